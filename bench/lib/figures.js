/** @typedef {import('./http.js').Reply} Reply */

/**
 * @template T
 * @param {number} length
 * @param {(index: number) => T} make
 */
export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** @param {number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** @param {number | undefined} value shown whole, or with three significant digits */
export function figure(value) {
  if (value === undefined) return '';
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** @param {number[]} values shown as their median and range */
export const spread = (values, show = figure) =>
  `${show(median(values))} (${show(Math.min(...values))} to ${show(Math.max(...values))})`;

/**
 * Who goes first changes with each round, so that a steady drift favours nobody.
 * @template T
 * @param {T[]} takers
 * @param {number} round from 0
 */
export const inTurn = (takers, round) => (round % 2 === 0 ? takers : takers.toReversed());

/** The statuses and the slowest of many replies. */
export class Tally {
  /** @type {Map<number, number>} */
  statuses = new Map();
  slowestMs = 0;

  /** @param {Reply} reply */
  add(reply) {
    this.statuses.set(reply.status, (this.statuses.get(reply.status) ?? 0) + 1);
    this.slowestMs = Math.max(this.slowestMs, reply.ms);
    return reply;
  }

  /** @param {number[]} allowed */
  hasOnly(...allowed) {
    return this.statuses.size > 0 && [...this.statuses.keys()].every((status) => allowed.includes(status));
  }

  toString() {
    const counts = [...this.statuses].sort().map(([status, count]) => `${figure(count)} × ${status || 'no answer'}`);
    return `${counts.join(', ')}; slowest ${figure(this.slowestMs)} ms`;
  }
}
