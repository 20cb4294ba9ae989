import { isDeadToken, isLatchkeyError } from '../errors.js';
import type { Schemas } from '../generated/schemas.js';
import type { Send } from '../http.js';
import { heldOf, type Held, type Store } from './store.js';

const MARGIN = 30_000;
const TIMEOUT = 8000;

/**
 * A refresh whose reply was lost has spent its token, which then works only within the service's grace of 30 seconds.
 * So it is repeated at once, and then after each of these pauses, whether or not the app asks.
 */
const PAUSES = [2000, 6000, 12_000];

/** By the time that has passed, not by the token's `exp`. A clock that was set back makes it due too. */
export function isDue({ received_at, expires_in }: Held): boolean {
  const age = Date.now() - received_at;
  const life = expires_in * 1000;
  return age < 0 || age >= life - Math.min(MARGIN, life / 2);
}

const mayHaveArrived = (error: unknown) => isLatchkeyError(error) && (error.status < 400 || error.status >= 500);

/** Replaces the tokens that the caller has seen. Gives null if the session is over, and throws if that is not known. */
export type Refresh = (seen: Held | null) => Promise<Held | null>;

export function createRefresh(store: Store, send: Send, usesCookies: boolean): Refresh {
  const running = new Map<number | undefined, Promise<Held | null>>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function ask(held: Held | null): Promise<Held | null> {
    try {
      const { data } = await send<Schemas['SigninComplete']>({
        method: 'POST',
        path: '/auth/refresh',
        body: { refresh_token: held?.refresh_token },
        timeout: TIMEOUT,
        // The new cookies must arrive even if the tab is closed meanwhile.
        init: { keepalive: usesCookies },
      });
      return heldOf(data);
    } catch (error) {
      if (isDeadToken(error)) return null;
      throw error;
    }
  }

  const renew = (seen: Held | null) =>
    store.locked(async (held) => {
      if (held?.stamp !== seen?.stamp || !(held || usesCookies)) return held;
      const next = await ask(held).catch((error: unknown) => {
        if (mayHaveArrived(error)) return ask(held);
        throw error;
      });
      // Another tab's write can reach this one after the lock does.
      const latest = await store.read();
      if (latest?.stamp !== held?.stamp) return latest;
      return store.write(next, next ? undefined : held?.session.id);
    });

  function retryLater(seen: Held | null, [pause, ...later]: number[]) {
    clearTimeout(timer);
    if (!pause) return;
    timer = setTimeout(() => renew(seen).catch(() => retryLater(seen, later)), pause);
    (timer as { unref?: () => void }).unref?.();
  }

  return (seen) => {
    const shared =
      running.get(seen?.stamp) ??
      renew(seen)
        .catch((error: unknown) => {
          if (mayHaveArrived(error)) retryLater(seen, PAUSES);
          throw error;
        })
        .finally(() => running.delete(seen?.stamp));
    running.set(seen?.stamp, shared);
    return shared;
  };
}
