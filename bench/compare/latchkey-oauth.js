import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryDirectory } from '../lib/command.js';
import { expectOk, get, post } from '../lib/http.js';
import { ALGORITHMS, asClient, CLIENT_SECRET, oauthRefresh, SCOPE, SERVICE_CLIENT } from './oauth.js';

export const TOKEN = '/oauth/token';

/** Nothing is sent to either: the redirects are read, not followed. */
const [LOGIN_URL, REDIRECT_URI] = ['http://localhost/login', 'http://localhost/callback'];

/** The clients, and headless mode, in which a code needs no browser. */
export function oauthSettings() {
  const clients = [
    { client_id: SERVICE_CLIENT, grant_types: ['client_credentials'] },
    ...ALGORITHMS.map((algorithm) => ({
      client_id: algorithm,
      id_token_signed_response_alg: algorithm,
      redirect_uris: [REDIRECT_URI],
    })),
  ].map((client) => ({ ...client, name: client.client_id, client_secret: CLIENT_SECRET, first_party: true }));
  const file = join(temporaryDirectory(), 'clients.json');
  writeFileSync(file, JSON.stringify(clients), { mode: 0o600 });
  return { OAUTH_CLIENTS_FILE: file, OAUTH_LOGIN_URL: LOGIN_URL };
}

/**
 * @param {import('../lib/http.js').Reply} reply
 * @param {string} name
 */
function redirectedWith({ status, headers: { location } }, name) {
  const value = location && new URL(location).searchParams.get(name);
  if (!value) throw new Error(`Expected a redirect with ${name}, got ${status} ${location ?? ''}`);
  return value;
}

/**
 * Goes through the code flow, and gives the refresh of what it granted.
 * @param {import('../lib/latchkey.js').Latchkey} server
 * @param {import('./oauth.js').Algorithm} algorithm
 * @param {string} accessToken of the user who agrees
 */
export async function refreshOfNewGrant(server, algorithm, accessToken) {
  const query = { response_type: 'code', client_id: algorithm, redirect_uri: REDIRECT_URI, scope: SCOPE };
  const begun = await server.send(get(`/oauth/authorize?${new URLSearchParams(query)}`));
  const approve = post(`/v1/oauth/requests/${redirectedWith(begun, 'request_id')}/approve`, {}, accessToken);
  const onward = new URL(expectOk(await server.send(approve)).json.data.redirect_to);
  const headers = { Cookie: begun.headers['set-cookie'].map((one) => one.split(';')[0]).join('; ') };
  const code = redirectedWith(await server.send({ ...get(onward.pathname + onward.search), headers }), 'code');
  const exchange = asClient(TOKEN, algorithm, { grant_type: 'authorization_code', code, redirect_uri: REDIRECT_URI });
  return oauthRefresh(TOKEN, algorithm, expectOk(await server.send(exchange)).json);
}
