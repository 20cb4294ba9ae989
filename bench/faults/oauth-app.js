import { createHash, randomBytes } from 'node:crypto';
import { expectOk, post } from '../lib/http.js';

/** @typedef {import('../lib/http.js').Call} Call */

/** No redirect is followed. */
const CALLBACK = 'https://app.example.com/callback';
const VERIFIER = randomBytes(32).toString('base64url');

/** The calls of a confidential, first-party OAuth client. */
export class OAuthApp {
  /**
   * @param {import('../lib/http.js').Send} send
   * @param {string} adminToken
   */
  static async create(send, adminToken) {
    const fields = { name: 'Ledger', first_party: true, redirect_uris: [CALLBACK] };
    return new OAuthApp(expectOk(await send(post('/v1/admin/clients', fields, adminToken))).json.data);
  }

  /** @param {{client_id: string, client_secret: string}} client */
  constructor({ client_id, client_secret }) {
    this.credentials = { client_id, client_secret };
  }

  /**
   * @param {import('./traffic.js').Session} browser
   * @returns {Call}
   */
  authorize(browser) {
    const query = new URLSearchParams({
      response_type: 'code',
      client_id: this.credentials.client_id,
      redirect_uri: CALLBACK,
      scope: 'openid email',
      code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
      code_challenge_method: 'S256',
    });
    const headers = { Cookie: `__Host-latchkey_refresh=${browser.refresh_token}` };
    return { method: 'GET', path: `/oauth/authorize?${query}`, headers };
  }

  /** @param {string} code */
  redeem = (code) =>
    this.#form('token', { grant_type: 'authorization_code', code, redirect_uri: CALLBACK, code_verifier: VERIFIER });

  /** @param {string} token */
  refresh = (token) => this.#form('token', { grant_type: 'refresh_token', refresh_token: token });

  /** @param {string} token */
  revoke = (token) => this.#form('revoke', { token });

  /**
   * @param {string} endpoint
   * @param {Record<string, string>} fields
   * @returns {Call}
   */
  #form(endpoint, fields) {
    return {
      method: 'POST',
      path: `/oauth/${endpoint}`,
      headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
      body: String(new URLSearchParams({ ...this.credentials, ...fields })),
    };
  }
}
