import { expectOk, get, isOk } from '../lib/http.js';
import { lossCheck, noneLost } from './losses.js';
import { OAuthApp } from './oauth-app.js';
import { Refreshers } from './refreshers.js';

/** @typedef {import('./traffic.js').Session} Session */

const REFRESHING_CLIENTS = 4;

/** Codes wait their turn, so that every outage falls between the issue and the redemption of some. */
const WAITING_CODES = 5;

/** An app that gets codes and redeems them, and keeps, revokes or refreshes its grants. */
export class OAuthLoad {
  /** A code works once, so the retry of a redemption whose reply was lost is refused. */
  refusedCodes = 0;
  #redeemedCodes = 0;
  /** @type {string[]} */
  #codes = [];
  /** @type {string[]} */
  #kept = [];
  /** @type {string[]} */
  #revoked = [];

  /** @param {import('./traffic.js').Traffic} traffic */
  constructor(traffic) {
    this.traffic = traffic;
  }

  /** @param {string} adminToken */
  async start(adminToken) {
    const { traffic } = this;
    this.app = await OAuthApp.create(traffic.send, adminToken);
    this.browser = await traffic.signIn();
    this.refreshers = new Refreshers('OAuth clients that retry their refresh', traffic, {
      signIn: async () => this.#grant(await traffic.signIn()),
      refresh: this.app.refresh,
      sessionIn: (json) => json,
      use: (token) => get('/oauth/userinfo', token),
    });
    await this.refreshers.start(REFRESHING_CLIENTS);
    traffic.repeat(100, () => this.#step());
  }

  promisedMails() {
    return [];
  }

  /** @param {import('../lib/http.js').Send} send */
  async checks(send) {
    // The service logs a code that came twice. Any other that it refused, it had lost.
    const log = await send(get('/v1/users/me/security-logs?event_type=app_code_reused', this.browser.access_token));
    const spent = expectOk(log).json.meta.total;
    const codes = lossCheck('OAuth codes', this.refusedCodes - spent, this.refusedCodes + this.#redeemedCodes);
    const refresh = (/** @type {string} */ token) => send(this.app.refresh(token));
    return [
      { ...codes, measured: `${codes.measured}; ${spent} spent by a request whose reply was lost` },
      await noneLost('OAuth grants', this.#kept, async (token) => isOk(await refresh(token))),
      await noneLost('OAuth revocations', this.#revoked, async (token) => (await refresh(token)).status === 400),
      this.refreshers.check(),
    ];
  }

  /** @param {Session} browser */
  async #code(browser) {
    const { status, headers } = await this.traffic.insist(this.app.authorize(browser));
    const code = new URLSearchParams(headers.location?.split('?')[1]).get('code');
    if (code === null) throw new Error(`A signed-in browser got no code, but ${status} ${headers.location}`);
    return code;
  }

  /**
   * @param {Session} browser
   * @returns {Promise<Session>}
   */
  async #grant(browser) {
    const reply = await this.traffic.insist(this.app.redeem(await this.#code(browser)));
    // A request whose reply was lost may have spent the code.
    return !isOk(reply) && reply.retries > 0 ? this.#grant(browser) : expectOk(reply).json;
  }

  async #step() {
    if (this.#codes.push(await this.#code(this.browser)) <= WAITING_CODES) return;
    const reply = await this.traffic.insist(this.app.redeem(this.#codes.shift()));
    if (!isOk(reply)) {
      this.refusedCodes++;
      return;
    }
    const token = reply.json.refresh_token;
    if (this.#redeemedCodes++ % 2 === 0) this.#kept.push(token);
    else if (isOk(await this.traffic.send(this.app.revoke(token)))) this.#revoked.push(token);
  }
}
