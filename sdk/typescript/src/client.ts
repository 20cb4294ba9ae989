import { accountMethods } from './account.js';
import { USER_ROUTES, type UserApi } from './generated/user.js';
import { methodsOf } from './routes.js';
import { createSession, type ClientOptions } from './session/session.js';
import type { AuthState } from './session/store.js';
import { createSignin } from './signin.js';

export interface SessionMethods {
  readonly url: string;
  /** The same object until something changes. It is `loading` until `ready` or `onChange` has found out. */
  getState(): AuthState;
  ready(): Promise<AuthState>;
  /** Tells of each change, made here or in another tab, from the end of `loading` on. Gives a function that stops it. */
  onChange(listener: (state: AuthState) => void): () => void;
  /** A token with time left. Null when nobody is signed in, and in cookie mode. */
  getAccessToken(): Promise<string | null>;
  /** Gets new tokens now, such as after a change of roles. */
  refresh(): Promise<AuthState>;
  /** `fetch` with the user's token, for your own API. After a 401 it refreshes and tries once more. */
  fetch: typeof fetch;
}

type OwnMethods = ReturnType<typeof accountMethods>;

export interface Client extends Omit<UserApi, keyof OwnMethods>, OwnMethods, SessionMethods {}

/** One person's client. Making one sends nothing and listens to nothing, so a server may import the module that does. */
export function createClient(options: ClientOptions): Client {
  const session = createSession(options);
  const { store, ready } = session;
  const api = methodsOf<UserApi>(USER_ROUTES, session.sendAsUser, {
    public: async (call) => (await session.sendAs(call)).data,
    signin: createSignin(session),
  });

  return {
    ...api,
    ...accountMethods(api, session),
    url: options.url,
    getState: store.state,
    ready: () => ready().then(store.show),
    onChange(listener) {
      // Refreshes if that is due, so that a screen does not show a session that ran out while the app was closed.
      session.fresh().catch(() => undefined);
      return store.subscribe(listener);
    },
    getAccessToken: async () => (await session.fresh())?.access_token ?? null,
    async refresh() {
      await ready();
      await session.refresh(await store.read());
      return store.state();
    },
    fetch: session.fetchAsUser,
  };
}
