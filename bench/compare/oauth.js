// The token endpoint is a standard, so every product is sent the same requests.
import { randomUUID } from 'node:crypto';
import { NEXT_TOKEN } from '../lib/wrk.js';

/** @typedef {'RS256' | 'ES256'} Algorithm of ID tokens; each has a confidential client of its name */

/** @type {Algorithm[]} */
export const ALGORITHMS = ['RS256', 'ES256'];
export const SERVICE_CLIENT = 'service';
export const CLIENT_SECRET = randomUUID();
export const SCOPE = 'openid profile email';

/** @type {(path: string, fields: Record<string, string>) => import('../lib/http.js').Call} */
export const form = (path, fields) => ({
  method: 'POST',
  path,
  headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
  body: new URLSearchParams(fields).toString(),
});

/**
 * @param {string} path
 * @param {string} client
 * @param {Record<string, string>} fields
 */
export function asClient(path, client, fields) {
  const call = form(path, fields);
  return { ...call, headers: { ...call.headers, Authorization: `Basic ${btoa(`${client}:${CLIENT_SECRET}`)}` } };
}

/** @param {string} path */
export const clientCredentials = (path) => asClient(path, SERVICE_CLIENT, { grant_type: 'client_credentials' });

/**
 * @param {string} path
 * @param {Algorithm} algorithm
 * @param {{access_token: string, id_token: string, refresh_token: string}} tokens
 * @returns {import('../lib/wrk.js').PlannedCall}
 */
export function oauthRefresh(path, algorithm, tokens) {
  expectSigned(tokens.access_token, 'ES256');
  expectSigned(tokens.id_token, algorithm);
  const call = asClient(path, algorithm, { grant_type: 'refresh_token', refresh_token: NEXT_TOKEN });
  return { ...call, token: tokens.refresh_token, expected: '"id_token"' };
}

/**
 * @param {string} token
 * @param {Algorithm} algorithm
 */
export function expectSigned(token, algorithm) {
  const { alg } = JSON.parse(Buffer.from(token.split('.')[0], 'base64url').toString());
  if (alg !== algorithm) throw new Error(`Expected a token signed with ${algorithm}, got ${alg}`);
}
