import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import { LatchkeyError } from '../errors.js';

/** As long as the key set's `Cache-Control` allows, so that a revoked key is soon refused. */
const LIFE = 60_000;

/** Neither an unknown key nor an outage has the set fetched more often than this. */
const PAUSE = 1000;

/** Either way, so that a clock that was set back cannot keep keys for ever. */
const since = (time: number) => Math.abs(Date.now() - time);

/** Finds a token's key. While the set cannot be fetched, the last good one serves for `tolerance` ms past its life. */
export function createKeys(url: URL, tolerance: number): JWTVerifyGetKey {
  // It fetches only when told to, and keeps its keys when that fails.
  const keys = createRemoteJWKSet(url, { cacheMaxAge: Infinity, cooldownDuration: Infinity });
  let fetchedAt = -Infinity;
  let triedAt = -Infinity;
  let failure: { cause: unknown } | undefined;
  let running: Promise<void> | undefined;

  async function load() {
    try {
      await keys.reload();
      fetchedAt = Date.now();
      failure = undefined;
    } catch (cause) {
      failure = { cause };
    }
    triedAt = Date.now();
    running = undefined;
  }

  const reload = () => (since(triedAt) < PAUSE ? undefined : (running ??= load()));
  const isUsable = () => since(fetchedAt) < LIFE + tolerance;

  // An outage must not look like a bad token, or apps would sign people out.
  const outage = () =>
    new LatchkeyError('UNAVAILABLE', "Latchkey's keys could not be fetched.", { status: 503, ...failure });

  return async (header, token) => {
    if (since(fetchedAt) >= LIFE) {
      const reloading = reload();
      // Once an outage is known, requests do not each wait for another try to time out.
      if (!failure || !isUsable()) await reloading;
      if (!isUsable()) throw outage();
    }
    try {
      return await keys(header, token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      await reload();
      // The key may be a new one, which only the service could tell.
      if (failure) throw outage();
      return keys(header, token);
    }
  };
}
