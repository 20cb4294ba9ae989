import type { Schemas } from '../generated/schemas.js';
import { slot, type KeyValueStorage } from './storage.js';
import { inTurn, listenToTabs, tellTabs } from './tabs.js';

export type AuthState =
  | { status: 'loading' | 'signed-out'; user: null; session: null }
  | { status: 'signed-in'; user: Schemas['User']; session: Schemas['Session'] };

export const LOADING: AuthState = { status: 'loading', user: null, session: null };

/** A session as it is stored. In cookie mode it has no tokens. */
export interface Held extends Pick<
  Schemas['SigninComplete'],
  'user' | 'session' | 'access_token' | 'refresh_token' | 'expires_in'
> {
  /** By this device's clock, which is only ever compared with itself. */
  received_at: number;
  /** Changes whenever the tokens do. */
  stamp: number;
}

export const receivedNow = () => ({ received_at: Date.now(), stamp: Math.random() });

export function heldOf({ user, session, access_token, refresh_token, expires_in }: Schemas['SigninComplete']): Held {
  return { user, session, access_token, refresh_token, expires_in, ...receivedNow() };
}

export type Store = ReturnType<typeof createStore>;

/** The storage is the truth, since other tabs write to it. `state` is what was last seen there. */
export function createStore(storage: KeyValueStorage, key: string) {
  const stored = slot<Held>(storage, key);
  const listeners = new Set<(state: AuthState) => void>();
  let state = LOADING;
  let isShown = false;
  let stopListening: (() => void) | undefined;
  let lastAccess: Promise<unknown> = Promise.resolve();

  function publish(held: Held | null) {
    const next: AuthState = held
      ? { status: 'signed-in', user: held.user, session: held.session }
      : { status: 'signed-out', user: null, session: null };
    if (!isShown || JSON.stringify(next) === JSON.stringify(state)) return;
    state = next;
    // Each in a task of its own, so that one that throws harms neither the others nor the session.
    listeners.forEach((listener) => queueMicrotask(() => listeners.has(listener) && listener(next)));
  }

  /** In order, so that a slow read cannot show a session after its sign-out. */
  function access(work: () => Promise<Held | null>): Promise<Held | null> {
    const step = async () => {
      const held = await work();
      publish(held);
      return held;
    };
    const result = lastAccess.then(step, step);
    lastAccess = result;
    return result;
  }

  const read = () =>
    access(async () => {
      const held = await stored.read();
      return held?.user && held.session ? held : null;
    });

  async function write(held: Held | null, endedSession?: string) {
    await access(() => stored.write(held).then(() => held));
    tellTabs(key, endedSession);
    return held;
  }

  const locked = <T>(task: (held: Held | null) => Promise<T>) => inTurn(key, storage, async () => task(await read()));

  /** Forgets a session, unless another has taken its place. */
  const forget = (sessionId: string | undefined) =>
    locked(async (held) => (held && held.session.id === sessionId ? write(null, sessionId) : held));

  return {
    read,
    /** Call it inside `locked`. */
    write,
    locked,
    forget,
    state: () => state,
    /** Ends `loading`, and gives the state as it is stored now. */
    async show() {
      isShown = true;
      await read().catch(() => publish(null));
      return state;
    },
    subscribe(listener: (state: AuthState) => void) {
      const own = (next: AuthState) => listener(next);
      const hear = (ended?: string) => void (ended ? forget(ended) : read()).catch(() => undefined);
      listeners.add(own);
      stopListening ??= listenToTabs(key, hear);
      hear();
      return () => {
        listeners.delete(own);
        if (listeners.size > 0) return;
        stopListening?.();
        stopListening = undefined;
      };
    },
  };
}
