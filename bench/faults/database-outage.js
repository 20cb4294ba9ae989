import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { figure, Tally } from '../lib/figures.js';
import { isOk } from '../lib/http.js';
import { calls } from '../lib/latchkey.js';

/**
 * @typedef {object} Fault
 * @property {() => unknown} begin
 * @property {() => unknown} end
 * @property {number} awayMs the least that it lasts
 * @property {number} refusalMs the longest that a request may wait for its 503
 */

const HEALS_WITHIN_MS = 10_000;

/** Takes the database away and brings it back, while requests go straight to each replica. */
export class DatabaseOutage {
  #whileAway = new Tally();
  /** @type {number[]} */
  #healingMs = [];

  /**
   * @param {import('./site.js').Site} site
   * @param {import('./ingress.js').Ingress} ingress
   * @param {Fault} fault
   */
  constructor(site, ingress, fault) {
    this.site = site;
    this.ingress = ingress;
    this.fault = fault;
  }

  get count() {
    return this.#healingMs.length;
  }

  async happen() {
    const { replicas } = this.ingress;
    const email = this.site.unusedUser();
    const session = await replicas[0].signIn(email);
    const currentUser = calls.currentUser(session.access_token);
    const probes = [currentUser, calls.refresh(session.refresh_token), calls.signIn(email)];
    await sleep(randomInt(500, 1500));

    await this.fault.begin();
    const returnsAt = Date.now() + this.fault.awayMs;
    do {
      const replies = replicas.flatMap((replica) => probes.map(replica.send));
      for (const reply of await Promise.all(replies)) this.#whileAway.add(reply);
      await sleep(250);
      // A slow round must not stretch the outage past the grace of a refresh.
    } while (Date.now() + this.fault.refusalMs < returnsAt);
    await sleep(Math.max(0, returnsAt - Date.now()));
    await this.fault.end();

    const returned = performance.now();
    for (const replica of replicas) {
      for (let inARow = 0; inARow < 5; await sleep(10)) inARow = isOk(await replica.send(currentUser)) ? inARow + 1 : 0;
    }
    this.#healingMs.push(performance.now() - returned);
    await this.ingress.untilReady();
  }

  /** @returns {import('../lib/report.js').Check[]} */
  checks() {
    const { refusalMs } = this.fault;
    return [
      {
        what: 'Requests while the database is away',
        measured: `${this.#whileAway}`,
        target: `503 within ${figure(refusalMs)} ms`,
        met: this.#whileAway.hasOnly(503) && this.#whileAway.slowestMs <= refusalMs,
      },
      {
        what: 'Both replicas serve again, with no restart',
        measured: `${this.#healingMs.map(figure).join(', ')} ms after the database`,
        target: `within ${figure(HEALS_WITHIN_MS)} ms`,
        met: Math.max(...this.#healingMs) <= HEALS_WITHIN_MS,
      },
    ];
  }
}
