import { progress } from '../lib/command.js';
import { figure, median } from '../lib/figures.js';
import { SERVER_CORE } from '../lib/processes.js';
import { wrk } from '../lib/wrk.js';

/**
 * @typedef {object} Product one whose database is migrated and holds a user for each connection
 * @property {number} port
 * @property {number} warmUp the most seconds of warm-up that it needs
 * @property {number} starts the most starts that there is time for
 * @property {(cores: string) => Promise<number>} start gives the seconds to the first answer
 * @property {() => import('../lib/processes.js').Child} child
 * @property {Record<string, () => Promise<import('../lib/wrk.js').PlannedCall[]>>} scenarios
 * @property {() => Promise<number>} [hashRate]
 *
 * @typedef {{seconds: number, warmUp: number, starts: number}} Method
 * @typedef {{measuredAt: string, method: Method, figures: Record<string, number | undefined>, starts: number[],
 *   loads: Record<string, import('../lib/wrk.js').Load>, kept?: boolean}} Result
 */

/** Hashing is compiled within moments, so warm-up goes mostly to the other scenarios. */
const WARM_UP_WEIGHTS = { signIn: 1, refresh: 3, currentUser: 2 };

/**
 * @param {Product} product
 * @param {Method} method
 * @returns {Promise<Result>}
 */
export async function measure(product, method) {
  const starts = [await product.start(SERVER_CORE)];
  while (starts.length < method.starts) {
    await product.child().stop('SIGKILL');
    starts.push(await product.start(SERVER_CORE));
  }

  progress(`  first answer after ${figure(median(starts))} s; warming up for ${method.warmUp} s`);
  const scenarios = Object.entries(product.scenarios);
  const weights = scenarios.reduce((sum, [name]) => sum + WARM_UP_WEIGHTS[name], 0);
  for (const [name, plan] of scenarios) {
    await wrk(product.port, await plan(), (method.warmUp * WARM_UP_WEIGHTS[name]) / weights);
  }

  const loads = {};
  const figures = { startSeconds: median(starts) };
  for (const [name, plan] of scenarios) {
    const calls = await plan();
    const cpuBefore = product.child().cpuSeconds();
    loads[name] = await wrk(product.port, calls, method.seconds);
    if (loads[name].requests === 0) throw new Error(`No ${name} request was answered in ${method.seconds} s`);
    figures[name] = loads[name].perSecond;
    figures[`${name}CpuMs`] = ((product.child().cpuSeconds() - cpuBefore) * 1000) / loads[name].requests;
    progress(`  ${name}: ${figure(figures[name])} a second`);
  }
  figures.residentMb = product.child().mebibytes('VmRSS');
  figures.hashRate = await product.hashRate?.();
  await product.child().stop('SIGKILL');
  return { measuredAt: new Date().toISOString(), method, figures, starts, loads };
}
