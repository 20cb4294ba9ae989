import { figure, Tally, times } from '../lib/figures.js';
import { isOk } from '../lib/http.js';
import { calls } from '../lib/latchkey.js';
import { BOTH_CORES, LOAD_CORE, pin, SERVER_CORE } from '../lib/processes.js';
import { watchDuring } from '../lib/watch.js';

/**
 * @typedef {import('../lib/report.js').Check} Check
 * @typedef {import('./site.js').Site} Site
 */

/** As in k8s/base/deployment.yaml. */
const MEMORY_LIMIT_MIB = 256;
const SIGNINS_AT_ONCE = 200;
const POOL_CLIENTS = 50;

/** @param {Site} site */
export const bcryptBurst = (site) => burstAt(site, { flags: [], settings: {} });

/**
 * The runtime is told of a large node's cores, so that only memory bounds how many hashes run at once.
 * @param {Site} site
 */
export const argon2Burst = (site) =>
  burstAt(site, { flags: ['-XX:ActiveProcessorCount=32'], settings: { PASSWORD_HASH: 'argon2id' } });

/**
 * No cgroup enforces the limit. The runtime is told that it has that much, as a container would tell it, and its peak
 * resident memory is held against it.
 * @param {Site} site
 * @param {{flags: string[], settings: Record<string, string>}} replica
 * @returns {Promise<Check[]>}
 */
async function burstAt(site, { flags, settings }) {
  const server = await site.replica('burst', { flags: [`-XX:MaxRAM=${MEMORY_LIMIT_MIB * 2 ** 20}`, ...flags], settings });
  await server.start(SERVER_CORE);
  pin(process.pid, LOAD_CORE);
  const tally = new Tally();
  const signIn = async () => tally.add(await server.send(calls.signIn(site.unusedUser())));
  const burst = () => Promise.all(times(SIGNINS_AT_ONCE, signIn));
  const { checks } = await watchDuring(server, site.unusedUser(), 'the burst', burst);
  const peak = server.child.mebibytes('VmHWM');
  await server.child.stop('SIGKILL');
  pin(process.pid, BOTH_CORES);
  return [
    {
      what: `${SIGNINS_AT_ONCE} sign-ins at once on one core`,
      measured: `${tally}`,
      target: 'only 200, 429 or 503',
      met: tally.hasOnly(200, 429, 503) && tally.statuses.has(200),
    },
    ...checks,
    {
      what: 'Peak resident memory in the burst (measured, not enforced)',
      measured: `${figure(peak)} MiB`,
      target: `under ${MEMORY_LIMIT_MIB} MiB`,
      met: peak < MEMORY_LIMIT_MIB,
    },
  ];
}

/**
 * Five clients share each user, so that they also wait for each other's locks. A deadlock shows as a 503, when the
 * wait for a connection runs out, or as no answer.
 * @param {Site} site
 * @param {{seconds: number}} duration
 * @returns {Promise<Check[]>}
 */
export async function smallPool(site, { seconds }) {
  const server = await site.replica('pool', { settings: { DATABASE_POOL_SIZE: '2' } });
  await server.start();
  const users = times(POOL_CLIENTS / 5, site.unusedUser);
  const tally = new Tally();
  const send = async (/** @type {import('../lib/http.js').Call} */ call) => tally.add(await server.send(call));
  const endsAt = Date.now() + seconds * 1000;

  const visit = async (/** @type {string} */ email) => {
    let reply = await send(calls.signIn(email));
    for (let step = 0; step < 20 && isOk(reply); step++) {
      await send(calls.currentUser(reply.json.data.access_token));
      reply = await send(calls.refresh(reply.json.data.refresh_token));
    }
    if (isOk(reply)) await send(calls.signOut(reply.json.data.access_token));
  };
  const client = async (/** @type {number} */ n) => {
    while (Date.now() < endsAt) await visit(users[n % users.length]);
  };
  await Promise.all(times(POOL_CLIENTS, client));
  await server.child.stop('SIGKILL');
  const what = `${POOL_CLIENTS} clients on a pool of 2`;
  return [{ what, measured: `${tally}`, target: 'every request gets 200', met: tally.hasOnly(200) }];
}
