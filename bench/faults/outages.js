import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { progress } from '../lib/command.js';
import { QUICK_MS } from '../lib/report.js';
import { DatabaseOutage } from './database-outage.js';
import { Relay } from './relay.js';

/**
 * @typedef {import('../lib/report.js').Check} Check
 * @typedef {import('./site.js').Site} Site
 */

/** The default of DATABASE_TIMEOUT. */
const TIMEOUT_MS = 10_000;

const NOISY = { awayMs: 4000, refusalMs: QUICK_MS };
const SILENT = { awayMs: TIMEOUT_MS + 2000, refusalMs: TIMEOUT_MS };

/** Of load, before an outage and after it. */
const CALM_MS = 4000;

/**
 * @param {Site} site
 * @param {{kills: number, crashes: number}} counts
 * @returns {Promise<Check[]>}
 */
export function killsAndCrashes(site, { kills, crashes }) {
  const { cluster } = site.database;
  const fault = { ...NOISY, begin: () => cluster.crash(), end: () => cluster.start() };
  return site.underLoad(async (ingress, load) => {
    const crash = new DatabaseOutage(site, ingress, fault);
    for (let kill = 1; kill <= kills; kill++) {
      await sleep(randomInt(1000, 3000));
      progress(`kill -9, ${kill} of ${kills}`);
      const replica = ingress.replicas[kill % 2];
      await replica.child.stop('SIGKILL');
      await replica.start();
      await ingress.untilReady();
      while (crash.count < Math.floor((kill * crashes) / kills)) {
        progress('PostgreSQL crashes');
        await crash.happen();
      }
    }
    await load.stop();
    return [load.onlyHonestFailures(), ...(await load.lossChecks()), ...crash.checks()];
  });
}

/** @param {Site} site */
export async function partition(site) {
  const relay = await Relay.open(site.database.cluster.port);
  return oneOutage(site, [relay.port], { ...SILENT, begin: () => relay.silence(), end: () => relay.resume() });
}

/**
 * The primary crashes, and its port refuses connections.
 * @param {Site} shared
 */
export async function failover(shared) {
  const { site, primary, standby } = await replicated(shared);
  const fault = { ...NOISY, begin: () => primary.crash(), end: () => standby.promote() };
  return oneOutage(site, [primary.port, standby.port], fault).finally(() => standby.crash());
}

/**
 * The primary's machine is lost, so nothing tells the replicas that it has gone.
 * @param {Site} shared
 */
export async function silentFailover(shared) {
  const { site, primary, standby } = await replicated(shared);
  const relay = await Relay.open(primary.port);
  const begin = () => {
    relay.silence();
    return primary.crash();
  };
  const fault = { ...SILENT, begin, end: () => standby.promote() };
  return oneOutage(site, [relay.port, standby.port], fault).finally(() => standby.crash());
}

/**
 * @param {Site} site
 * @returns {Promise<Check[]>}
 */
export function rollingRestart(site) {
  return site.underLoad(async (ingress, load) => {
    await sleep(2000);
    for (const replica of ingress.replicas) {
      await replica.child.stop('SIGTERM');
      await replica.start();
      await ingress.untilReady();
      await sleep(2000);
    }
    await load.stop();
    return [load.noFailures()];
  });
}

/**
 * A site of its own, as its primary does not come back.
 * @param {Site} shared
 */
async function replicated(shared) {
  const site = await shared.another();
  const primary = site.database.cluster;
  return { site, primary, standby: await primary.addSynchronousStandby() };
}

/**
 * @param {Site} site
 * @param {number[]} ports those that the replicas' DATABASE_URL names
 * @param {import('./database-outage.js').Fault} fault
 * @returns {Promise<Check[]>}
 */
function oneOutage(site, ports, fault) {
  const settings = { DATABASE_URL: site.database.urlThrough(ports) };
  return site.underLoad(async (ingress, load) => {
    const outage = new DatabaseOutage(site, ingress, fault);
    await sleep(CALM_MS);
    progress('The database goes away');
    await outage.happen();
    await sleep(CALM_MS);
    await load.stop();
    return [load.onlyHonestFailures(), ...(await load.lossChecks()), ...outage.checks()];
  }, settings);
}
