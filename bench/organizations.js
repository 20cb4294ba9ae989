// Times each list and a refresh among few organisations and among very many. The two take turns, request by request.
import { fill } from './growth/fill.js';
import { fillOrganizations } from './growth/organizations.js';
import { progress, readFlags, runCommand } from './lib/command.js';
import { figure, median } from './lib/figures.js';
import { expectOk, get, post } from './lib/http.js';
import { ADMIN_EMAIL, calls, Latchkey, NATIVE_BUILD } from './lib/latchkey.js';
import { openMailbox } from './lib/mailbox.js';
import { Postgres } from './lib/postgres.js';
import { BOTH_CORES } from './lib/processes.js';
import { printChecks, saveResults } from './lib/report.js';

/** @typedef {Record<string, () => Promise<number>>} Timers each sends one request, and gives its milliseconds */

const MOST_SLOWDOWN = 2;

const flags = readFlags({ build: NATIVE_BUILD, users: 100_000, requests: 200, limit: 400 });
const SIZES = { small: { users: 100, joined: 25 }, large: { users: flags.users, joined: Math.min(1000, flags.users) } };

/**
 * @param {Latchkey} server
 * @param {Awaited<ReturnType<typeof fillOrganizations>>} filled
 * @param {number} users
 * @returns {Promise<Timers>}
 */
async function timersOf(server, { id, owner, surname }, users) {
  const admin = (await server.signIn(ADMIN_EMAIL)).access_token;
  let session = await server.signIn(owner);
  const token = session.access_token;
  const members = `/v1/organizations/${id}/members`;
  const choice = post('/v1/users/me/organization', { organization_id: id }, token);
  expectOk(await server.send({ ...choice, method: 'PUT' }));
  const middle = `${members}?limit=50&page=${Math.ceil(users / 100)}`;
  const cursor = expectOk(await server.send(get(middle, token))).json.meta.next_cursor;
  const list = (/** @type {string} */ path, /** @type {string} */ bearer) => async () => {
    const { json, ms } = expectOk(await server.send(get(path, bearer)));
    if (json.data.length === 0) throw new Error(`${path} is empty`);
    return ms;
  };
  return {
    'Members, first page': list(members, token),
    'Members, halfway by cursor': list(`${members}?cursor=${cursor}`, token),
    'Members, by surname': list(`${members}?search=${surname}`, token),
    "A user's organisations": list('/v1/organizations', token),
    "A user's organisations, by name": list(`/v1/organizations?search=${surname}`, token),
    'All organisations': list('/v1/admin/organizations', admin),
    'All organisations, by name': list(`/v1/admin/organizations?search=${surname}`, admin),
    'Refresh with an active organisation': async () => {
      const { json, ms } = expectOk(await server.send(calls.refresh(session.refresh_token)));
      session = json.data;
      return ms;
    },
  };
}

await runCommand(flags.limit, async () => {
  const postgres = await Postgres.create(BOTH_CORES, ['shared_buffers=512MB']);
  const mailPort = (await openMailbox()).port;
  const timers = [];
  for (const [name, { users, joined }] of Object.entries(SIZES)) {
    progress(`Filling a database with ${figure(users)} users and organisations`);
    const database = await postgres.createDatabase(name);
    const server = await Latchkey.create({ name: `organizations-${name}`, build: flags.build, database, mailPort });
    await server.start();
    await fill(database, users, 2);
    timers.push(await timersOf(server, await fillOrganizations(database, joined), users));
  }
  const checks = [];
  for (const what of Object.keys(timers[0])) {
    const samples = timers.map(() => []);
    for (let request = 0; request < flags.requests; request++) {
      for (const [size, timer] of timers.entries()) samples[size].push(await timer[what]());
    }
    const [small, large] = samples.map(median);
    const measured = `${figure(small)} → ${figure(large)} ms: ${figure(large / small)} ×`;
    checks.push({ what, measured, target: `at most ${MOST_SLOWDOWN} ×`, met: large / small <= MOST_SLOWDOWN });
  }
  saveResults('organizations', { flags, checks });
  return printChecks(checks);
});
