import { setTimeout as sleep } from 'node:timers/promises';
import { progress } from '../lib/command.js';
import { figure } from '../lib/figures.js';
import { Ingress } from './ingress.js';
import { MixedLoad } from './mixed-load.js';
import { DRAINING } from './site.js';

/** The load's routes that release 1 lacks. It would answer 404, so they go to the new replicas alone. */
const NEWER_ROUTES = /^\/(oauth|scim|v1\/invitations|v1\/admin\/(clients|organizations))\b/;

/**
 * Two replicas of release 1 give way, one at a time, to two of this build. The first new one migrates their database.
 * @param {import('./site.js').Site} shared
 * @param {{release: string, seconds: number}} options `seconds` is the length of each stage with both builds
 * @returns {Promise<import('../lib/report.js').Check[]>}
 */
export async function rollingUpdate(shared, { release, seconds }) {
  const site = await shared.another(release);
  const pair = (/** @type {string} */ name, /** @type {string} */ build) =>
    Promise.all([1, 2].map((n) => site.replica(`${name}-${n}`, { build, settings: DRAINING })));
  const [old, fresh] = [await pair('old', release), await pair('new', site.build)];
  await Promise.all(old.map((replica) => replica.start()));
  const [toAny, toFresh] = [new Ingress([...old, ...fresh]), new Ingress(fresh)];
  await toAny.untilReady(old);
  const load = new MixedLoad((call) => (NEWER_ROUTES.test(call.path) ? toFresh : toAny).send(call), site);
  await load.startAccounts();
  await sleep(3000);

  for (const [n, replica] of fresh.entries()) {
    progress(`This build joins, ${n + 1} of ${fresh.length}`);
    await replica.start();
    await Promise.all([toAny, toFresh].map((ingress) => ingress.untilReady([replica])));
    if (n === 0) await load.startNewer();
    await sleep(seconds * 1000);
    await old[n].child.stop('SIGTERM');
  }
  await load.stop();

  // Release 1 records its own in another table.
  const applied = (await site.database.query("SELECT FROM auth.migration_history WHERE type = 'SQL'")).length;
  const [byOld, byFresh] = [old, fresh].map((replicas) => toAny.dealtTo(replicas));
  const checks = [
    {
      what: 'Migrations under load, and requests to the routes of both builds',
      measured: `${applied} migrations; ${figure(byOld)} to release 1, ${figure(byFresh)} to this build`,
      target: 'some of each',
      met: applied > 0 && byOld > 0 && byFresh > 0,
    },
    load.noFailures(),
    ...(await load.lossChecks()),
  ];
  await Promise.all([toAny.close(), toFresh.close(), ...fresh.map((replica) => replica.child.stop('SIGKILL'))]);
  await site.database.cluster.crash();
  return checks;
}
