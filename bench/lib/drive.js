// Load that waits for every answer. wrk drops those under way at its end, which is much of a short run of sign-ins.
import { median, times } from './figures.js';
import { expectOk, send } from './http.js';
import { CONNECTIONS } from './wrk.js';

/** @typedef {import('./http.js').Call} Call */

/**
 * Sends each call once, on as many connections as wrk has. Fails on a reply other than 2xx.
 * @param {number} port
 * @param {IterableIterator<Call>} calls
 * @returns {Promise<import('./wrk.js').Load>}
 */
export async function drive(port, calls) {
  const start = performance.now();
  const latencies = [];
  await Promise.all(
    times(CONNECTIONS, async () => {
      for (const call of calls) latencies.push(expectOk(await send(port, call)).ms);
    }),
  );
  const requests = latencies.length;
  const perSecond = (requests * 1000) / (performance.now() - start);
  const p99Ms = latencies.toSorted((a, b) => a - b)[Math.ceil(requests * 0.99) - 1];
  return { requests, failed: 0, perSecond, medianMs: median(latencies), p99Ms };
}

/**
 * @param {number} seconds
 * @param {Call[]} calls
 */
export function* repeatedFor(seconds, calls) {
  const end = performance.now() + seconds * 1000;
  for (let n = 0; performance.now() < end; n++) yield calls[n % calls.length];
}
