'use client';

import {
  createContext,
  createElement,
  useCallback,
  useContext,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { finishRedirect, type RedirectResult } from './browser/redirects.js';
import type { Client } from './client.js';
import { hasPermission } from './permissions.js';
import { LOADING, type AuthState } from './session/store.js';

const Context = createContext<Client | null>(null);

export function LatchkeyProvider({ client, children }: { client: Client; children?: ReactNode }): ReactElement {
  return createElement(Context.Provider, { value: client }, children);
}

export function useLatchkey(): Client {
  const client = useContext(Context);
  if (!client) throw new Error("Latchkey's hooks need a <LatchkeyProvider> above them.");
  return client;
}

/** On a server and during hydration it is always `loading`, so that no page is rendered with somebody's session. */
export function useAuth(): AuthState {
  const { onChange, getState } = useLatchkey();
  return useSyncExternalStore(onChange, getState, () => LOADING);
}

export const useUser = (): AuthState['user'] => useAuth().user;

/** For showing and hiding. Your API must check the token. */
export const usePermission = (wanted: string): boolean => hasPermission(useUser(), wanted);

export interface Outcome<Result> {
  pending: boolean;
  result?: Result;
  error?: Error;
}

/** Follows a call that a form makes. `run` never throws, and only its latest call shows. */
export function useAction<Values extends unknown[], Result>(
  action: (...values: Values) => Promise<Result>,
): Outcome<Result> & { run: (...values: Values) => Promise<void> } {
  const [outcome, setOutcome] = useState<Outcome<Result>>({ pending: false });
  const calls = useRef(0);
  const run = useCallback(
    async (...values: Values) => {
      const call = ++calls.current;
      setOutcome({ pending: true });
      const settled = await outcomeOf(() => action(...values));
      if (call === calls.current) setOutcome(settled);
    },
    [action],
  );
  return { ...outcome, run };
}

/** Finishes a sign-in or a link that a provider has sent the browser back from. The code is spent once, in strict mode too. */
export function useRedirectResult(): Outcome<RedirectResult> {
  const client = useLatchkey();
  const [outcome, setOutcome] = useState<Outcome<RedirectResult>>({ pending: true });
  useEffect(() => {
    void outcomeOf(() => finishRedirect(client)).then(setOutcome);
  }, [client]);
  return outcome;
}

async function outcomeOf<Result>(work: () => Promise<Result>): Promise<Outcome<Result>> {
  try {
    return { pending: false, result: await work() };
  } catch (error) {
    return { pending: false, error: error instanceof Error ? error : new Error(String(error)) };
  }
}
