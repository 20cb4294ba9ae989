import { times } from '../lib/figures.js';
import { expectOk, get, post } from '../lib/http.js';
import { ADMIN_EMAIL, calls } from '../lib/latchkey.js';
import { CONNECTIONS, NEXT_TOKEN } from '../lib/wrk.js';
import { LARGE_TEAM } from './teams.js';

/**
 * @typedef {import('../lib/latchkey.js').Latchkey} Latchkey
 * @typedef {import('../lib/wrk.js').PlannedCall} PlannedCall
 */

const SAMPLED_USERS = 2000;
const DEEP_PAGES = 2 * CONNECTIONS;

export const SIGN_IN = 'Sign-in';

/** @param {{refresh_token: string}} session */
const refreshOf = (session) => ({ ...calls.refresh(NEXT_TOKEN), token: session.refresh_token });

/**
 * What is timed at each size, on users from all over the table. All belong to the large organisation.
 * @param {Latchkey} server
 * @returns {Promise<Record<string, () => Promise<PlannedCall[]>>>}
 */
export async function scenariosOf(server) {
  const people = await server.database.query(
    `SELECT email, last_name FROM auth.users u JOIN auth.memberships m ON m.user_id = u.id
     WHERE m.organization_id = $1 ORDER BY u.id LIMIT $2`,
    [LARGE_TEAM, SAMPLED_USERS],
  );
  const admin = (await server.signIn(ADMIN_EMAIL)).access_token;
  let newSessions = 0;
  const sessions = () =>
    Promise.all(times(CONNECTIONS, () => server.signIn(people[newSessions++ % people.length].email)));
  const signedIn = await sessions();
  const search = (/** @type {string} */ field) =>
    withRows(
      server,
      people.map((one) => get(`/v1/admin/users?search=${encodeURIComponent(one[field])}`, admin)),
    );
  let deepPages;
  return {
    // From the other end, so that the cap on sessions ends none of those above.
    [SIGN_IN]: async () => people.toReversed().map(({ email }) => calls.signIn(email)),
    Refresh: async () => (await sessions()).map(refreshOf),
    'Current user': async () => signedIn.map((one) => calls.currentUser(one.access_token)),
    'Admin search by surname': () => search('last_name'),
    'Admin search by whole email': () => search('email'),
    'Deep page of logs by cursor': async () => withRows(server, (deepPages ??= await deepPagesOf(server, admin))),
    "An organisation's members": () =>
      withRows(
        server,
        signedIn.map((one) => get(`/v1/organizations/${LARGE_TEAM}/members`, one.access_token)),
      ),
    'Refresh with an active organisation': async () =>
      Promise.all((await sessions()).map(async (one) => refreshOf(await inLargeTeam(server, one)))),
  };
}

/**
 * Makes the large organisation a session's active one, and makes sure that a refresh keeps it so.
 * @param {Latchkey} server
 * @param {{access_token: string, refresh_token: string}} session
 */
async function inLargeTeam(server, session) {
  const choice = post('/v1/users/me/organization', { organization_id: LARGE_TEAM }, session.access_token);
  expectOk(await server.send({ ...choice, method: 'PUT' }));
  const refreshed = expectOk(await server.send(calls.refresh(session.refresh_token))).json.data;
  const claims = Buffer.from(refreshed.access_token.split('.')[1], 'base64url');
  if (!claims.includes(LARGE_TEAM)) throw new Error('A refresh dropped the organisation');
  return refreshed;
}

/**
 * Pages in the oldest tenth of the login history. A time filter yields each cursor; the timed request has none.
 * @param {Latchkey} server
 * @param {string} admin
 */
async function deepPagesOf(server, admin) {
  const pages = [];
  while (pages.length < DEEP_PAGES) {
    const to = new Date(Date.now() - (86 * 24 + pages.length * 2) * 3_600_000).toISOString();
    const { meta } = expectOk(await server.send(get(`/v1/admin/logs/login?to=${to}`, admin))).json;
    pages.push(get(`/v1/admin/logs/login?cursor=${meta.next_cursor}`, admin));
  }
  return pages;
}

/**
 * Makes sure, by the first of them, that what is timed is not an empty list.
 * @param {Latchkey} server
 * @param {PlannedCall[]} listCalls
 */
async function withRows(server, listCalls) {
  if (expectOk(await server.send(listCalls[0])).json.data.length === 0) {
    throw new Error(`${listCalls[0].path} is empty`);
  }
  return listCalls;
}
