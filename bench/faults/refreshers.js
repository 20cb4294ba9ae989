import { figure, times } from '../lib/figures.js';
import { isOk } from '../lib/http.js';

/**
 * @typedef {import('./traffic.js').Session} Session
 * @typedef {object} Protocol
 * @property {() => Promise<Session>} signIn
 * @property {(token: string) => import('../lib/http.js').Call} refresh
 * @property {(json: any) => Session} sessionIn
 * @property {(accessToken: string) => import('../lib/http.js').Call} use
 */

/** Clients that each follow a chain of refresh tokens, and retry a refresh until it is answered. */
export class Refreshers {
  #done = 0;
  #retried = 0;
  #signedOut = 0;

  /**
   * @param {string} what
   * @param {import('./traffic.js').Traffic} traffic
   * @param {Protocol} protocol
   */
  constructor(what, traffic, protocol) {
    this.what = what;
    this.traffic = traffic;
    this.protocol = protocol;
  }

  /** @param {number} clients */
  async start(clients) {
    for (let session of await Promise.all(times(clients, () => this.protocol.signIn()))) {
      this.traffic.repeat(40, async () => (session = await this.#refresh(session)));
    }
  }

  /** @returns {import('../lib/report.js').Check} */
  check() {
    return {
      what: this.what,
      measured: `${this.#signedOut} signed out in ${figure(this.#done)} refreshes, ${this.#retried} of them retried`,
      target: 'none signed out',
      met: this.#signedOut === 0 && this.#done > 0,
    };
  }

  /** @param {Session} session */
  async #refresh(session) {
    const reply = await this.traffic.insist(this.protocol.refresh(session.refresh_token));
    if (reply.retries > 0) this.#retried++;
    if (!isOk(reply)) {
      this.#signedOut++;
      return this.protocol.signIn();
    }
    this.#done++;
    const next = this.protocol.sessionIn(reply.json);
    await this.traffic.send(this.protocol.use(next.access_token));
    return next;
  }
}
