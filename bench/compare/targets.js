import { figure, median, spread } from '../lib/figures.js';
import { PRODUCTS, ROWS } from './rows.js';

/** @typedef {import('./contest.js').Results} Results */

/** @param {Results} results */
export const measuredRows = (results) => Object.keys(ROWS).filter((row) => row in results);

/**
 * @param {import('./entrant.js').Sample[]} samples
 * @param {keyof import('./entrant.js').Sample} [field]
 */
export const valuesOf = (samples, field = 'value') => samples.flatMap((sample) => sample[field]);

/**
 * A ratio is of two turns in the same round.
 * @param {Results} results
 * @returns {import('../lib/report.js').Check[]}
 */
export function checksOf(results) {
  return measuredRows(results).flatMap((row) => {
    const { label, rival, atLeast = 0, atMost } = ROWS[row];
    const { native = [], [rival]: theirs = [] } = results[row];
    const ratios = native.flatMap(({ value }, round) => (theirs[round] ? value / theirs[round].value : []));
    if (ratios.length === 0) return [];
    const show = (/** @type {number} */ ratio) => (atMost ? `1/${figure(1 / ratio)}` : `${figure(ratio)} ×`);
    const least = atLeast ? `at least ${show(atLeast)}` : 'none';
    return {
      what: `${label}, against ${PRODUCTS[rival]}`,
      measured: spread(ratios, show),
      target: atMost ? `at most ${show(atMost)}` : least,
      met: median(ratios) >= atLeast && median(ratios) <= (atMost ?? Infinity),
    };
  });
}

/** @param {Results} results */
export function tableOf(results) {
  const ids = Object.keys(PRODUCTS).filter((id) => Object.values(results).some((row) => id in row));
  /** @type {(row: string, id: string) => string} */
  const cell = (row, id) => {
    const samples = results[row][id];
    if (!samples) return '';
    const value = figure(median(valuesOf(samples)));
    return ROWS[row].isRate ? `${value}/s, p99 ${figure(median(valuesOf(samples, 'p99Ms')))} ms` : value;
  };
  return [
    ['Median of the rounds', ...ids.map((id) => PRODUCTS[id])],
    ...measuredRows(results).map((row) => [ROWS[row].label, ...ids.map((id) => cell(row, id))]),
  ];
}
