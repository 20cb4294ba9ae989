// Times a directory's first sync as Entra ID does it: each user is looked up and then created, and groups are filled.
import { randomUUID } from 'node:crypto';
import { progress, readFlags, runCommand } from './lib/command.js';
import { figure, times } from './lib/figures.js';
import { expectOk, get, post } from './lib/http.js';
import { ADMIN_EMAIL, Latchkey, NATIVE_BUILD } from './lib/latchkey.js';
import { openMailbox } from './lib/mailbox.js';
import { Postgres } from './lib/postgres.js';
import { BOTH_CORES } from './lib/processes.js';
import { printChecks, saveResults } from './lib/report.js';

/** @typedef {(method: string, path: string, body?: object) => Promise<any>} Scim gives the reply's JSON */

const DOMAIN = 'acme.test';
const MOST_SECONDS = 120;
const LEAST_RATE = 25;
const MEMBERS_PER_PATCH = 100;
const SAMPLE = 200;

const flags = readFlags({ build: NATIVE_BUILD, users: 10_000, parallel: 4, limit: 400 });

/** @param {number} n */
const addressOf = (n) => `person${n}@${DOMAIN}`;

/** @type {(scim: Scim, filter: string) => Promise<number>} */
const countOf = async (scim, filter) => (await scim('GET', `/Users?filter=${encodeURIComponent(filter)}`)).totalResults;

/** @type {(scim: Scim, path: string, operation: object) => Promise<any>} */
const patch = (scim, path, operation) =>
  scim('PATCH', path, { schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], Operations: [operation] });

/**
 * @param {number} count
 * @param {(n: number) => Promise<unknown>} work
 * @returns {Promise<number>} the seconds that all of it took
 */
async function timed(count, work) {
  const start = performance.now();
  let next = 0;
  await Promise.all(
    times(flags.parallel, async () => {
      while (next < count) await work(next++);
    }),
  );
  return (performance.now() - start) / 1000;
}

/**
 * @param {Scim} scim
 * @param {number} n
 * @returns {Promise<string>} the id
 */
async function provision(scim, n) {
  if ((await countOf(scim, `userName eq "${addressOf(n)}"`)) !== 0) throw new Error(`${addressOf(n)} is there already`);
  const made = await scim('POST', '/Users', {
    schemas: [
      'urn:ietf:params:scim:schemas:core:2.0:User',
      'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User',
    ],
    externalId: `person${n}`,
    userName: addressOf(n),
    active: true,
    emails: [{ primary: true, type: 'work', value: addressOf(n) }],
    meta: { resourceType: 'User' },
    name: { formatted: `Ada Number${n}`, familyName: `Number${n}`, givenName: 'Ada' },
    roles: [],
  });
  return made.id;
}

await runCommand(flags.limit, async () => {
  const database = await (await Postgres.create(BOTH_CORES, [])).createDatabase('scim');
  const mailPort = (await openMailbox()).port;
  const settings = { THROTTLE_ENABLED: 'true' };
  const server = await Latchkey.create({ name: 'scim', build: flags.build, database, mailPort, settings });
  await server.start();
  const root = (await server.signIn(ADMIN_EMAIL)).access_token;
  const asStaff = async (/** @type {string} */ path, /** @type {object} */ body, method = 'POST') =>
    expectOk(await server.send({ ...post(`/v1/admin/organizations${path}`, body, root), method })).json.data;
  const { id } = await asStaff('', { name: 'Acme' });
  await asStaff(`/${id}/domains`, { domain: DOMAIN, verified: true });
  const { token } = await asStaff(`/${id}/scim-tokens`, { name: 'Entra ID' });
  /** @type {Scim} */
  const scim = async (method, path, body) => {
    const call = body ? post(`/scim/v2${path}`, body, token) : get(`/scim/v2${path}`, token);
    return expectOk(await server.send({ ...call, method })).json;
  };

  progress(`Creating ${figure(flags.users)} users`);
  const ids = [];
  const creating = await timed(flags.users, async (n) => (ids[n] = await provision(scim, n)));
  progress('Filling a group with them, which is mapped to a role');
  const group = (await scim('POST', '/Groups', { displayName: 'Everyone', externalId: randomUUID() })).id;
  await asStaff(`/${id}/scim-groups/${group}`, { role: 'member' }, 'PATCH');
  const grouping = await timed(Math.ceil(flags.users / MEMBERS_PER_PATCH), (n) => {
    const members = ids.slice(n * MEMBERS_PER_PATCH, (n + 1) * MEMBERS_PER_PATCH);
    return patch(scim, `/Groups/${group}`, { op: 'Add', path: 'members', value: members.map((value) => ({ value })) });
  });
  const members = (await asStaff(`/${id}`, {}, 'PATCH')).member_count;
  const grouped = (await scim('GET', `/Groups/${group}`)).members.length;

  const finding = (/** @type {(n: number) => string} */ filter) => async (/** @type {number} */ n) => {
    if ((await countOf(scim, filter(n))) !== 1) throw new Error(`Nobody has ${filter(n)}`);
  };
  const afterwards = {
    'Look-ups by externalId': finding((n) => `externalId eq "person${n}"`),
    'Look-ups by work email': finding((n) => `emails[type eq "work"].value eq "${addressOf(n)}"`),
    Deactivations: (/** @type {number} */ n) =>
      patch(scim, `/Users/${ids[n]}`, { op: 'Replace', path: 'active', value: 'False' }),
  };
  const checks = [
    {
      what: `${figure(flags.users)} users, and a group of them all`,
      measured: `${figure(creating)} + ${figure(grouping)} s`,
      target: `under ${MOST_SECONDS} s`,
      met: creating + grouping < MOST_SECONDS && members === flags.users && grouped === flags.users,
    },
  ];
  const sample = Math.min(SAMPLE, flags.users);
  for (const [what, work] of Object.entries(afterwards)) {
    const rate = sample / (await timed(sample, work));
    checks.push({
      what,
      measured: `${figure(rate)} a second`,
      target: `at least ${LEAST_RATE}`,
      met: rate >= LEAST_RATE,
    });
  }
  saveResults('scim', { flags, checks });
  return printChecks(checks);
});
