import { isDeadToken } from '../errors.js';
import { baseOf, send, type Call, type Connection, type Send } from '../http.js';
import { createRefresh, isDue } from './refresh.js';
import { defaultStorage, type KeyValueStorage } from './storage.js';
import { createStore, type Held } from './store.js';

export interface ClientOptions extends Connection {
  /** `bearer`, the default, keeps the tokens in `storage`. `cookie` leaves them in cookies that no script can read. */
  mode?: 'bearer' | 'cookie';
  /** By default `localStorage` in a browser, and elsewhere this client's own memory. */
  storage?: KeyValueStorage;
}

export type Session = ReturnType<typeof createSession>;

/** Sends requests as the signed-in user, and keeps their tokens fresh. */
export function createSession(options: ClientOptions) {
  const { mode = 'bearer', storage = defaultStorage() } = options;
  const usesCookies = mode === 'cookie';
  const key = `latchkey:${mode}:${baseOf(options.url)}`;
  const store = createStore(storage, key);
  let started: Promise<unknown> | undefined;

  function headersOf(held?: Held | null): Record<string, string> {
    if (usesCookies) return { 'X-Auth-Mode': 'cookie' };
    return held ? { Authorization: `Bearer ${held.access_token}` } : {};
  }

  const sendAs = <T>(call: Call, held?: Held | null) =>
    send<T>(options, {
      ...call,
      headers: { ...headersOf(held), ...call.headers },
      init: { credentials: usesCookies ? 'include' : 'omit', ...call.init },
    });

  const refresh = createRefresh(store, sendAs, usesCookies);

  async function start() {
    // Only the service knows what the cookies hold: the hosted pages may have signed someone in or out.
    if (usesCookies) {
      await store
        .read()
        .then(refresh)
        .catch(() => undefined);
    }
    await store.show();
  }

  const ready = () => (started ??= start());

  /** The session, refreshed if it is due. If that fails, a token that has time left still serves. */
  async function fresh(): Promise<Held | null> {
    await ready();
    const held = await store.read();
    if (!held || !isDue(held)) return held;
    return refresh(held).catch((error: unknown) => {
      if (Date.now() < held.received_at + held.expires_in * 1000) return held;
      throw error;
    });
  }

  /** After a 401: the tokens to try again with. Never another session's, which did not make the request. */
  async function replacing(refused: Held | null): Promise<Held | null> {
    const next = await refresh(refused);
    return next && (refused ? next.session.id === refused.session.id : usesCookies) ? next : null;
  }

  async function authorised<T>(attempt: (held: Held | null) => Promise<T>): Promise<T> {
    const held = await fresh();
    try {
      return await attempt(held);
    } catch (error) {
      const next = isDeadToken(error) && (await replacing(held));
      if (next) return attempt(next);
      throw error;
    }
  }

  async function fetchAsUser(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const original = new Request(input, { ...(usesCookies && { credentials: 'include' }), ...init });
    const attempt = (held: Held | null) => {
      const request = original.clone();
      Object.entries(headersOf(held)).forEach(([name, value]) => request.headers.set(name, value));
      return (options.fetch ?? fetch)(request);
    };
    const held = await fresh();
    const response = await attempt(held);
    const next = response.status === 401 && (await replacing(held));
    if (!next) return response;
    await response.body?.cancel();
    return attempt(next);
  }

  const sendAsUser: Send = <T>(call: Call) => authorised((held) => sendAs<T>(call, held));

  return {
    usesCookies,
    key,
    storage,
    store,
    ready,
    refresh,
    fresh,
    authorised,
    sendAs,
    sendAsUser,
    fetchAsUser,
  };
}
