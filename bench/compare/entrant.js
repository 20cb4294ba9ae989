import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { progress } from '../lib/command.js';
import { drive, repeatedFor } from '../lib/drive.js';
import { figure } from '../lib/figures.js';
import { BOTH_CORES, pin, SERVER_CORE } from '../lib/processes.js';
import { wrk } from '../lib/wrk.js';
import { newPeople } from './crowd.js';
import { ROWS } from './rows.js';

/**
 * @typedef {object} Product one that is stopped, and whose database is migrated and holds a user for each connection
 * @property {number} port
 * @property {number} warmUp the most seconds of warm-up that it needs
 * @property {(cores: string) => Promise<number>} start gives the seconds to the first answer
 * @property {() => import('../lib/processes.js').Child} child
 * @property {Record<string, () => Promise<import('../lib/wrk.js').PlannedCall[]>>} plans by row
 * @property {{currentUser: (token: string) => import('../lib/http.js').Call,
 *   gather: (people: import('./crowd.js').Person[]) => Promise<import('./crowd.js').Mint>}} [crowd]
 * @property {(cores: string) => Promise<void>} [switchToArgon2]
 *
 * @typedef {{value: number, p99Ms?: number, cpuMs?: number, residentMb?: number, anonymousMb?: number}} Sample
 */

export const CROWD_ROWS = ['crowd', 'first-sight'];

/** Unseen tokens for each second of a turn. A product that uses them up fails the row. */
const MOST_FIRST_SIGHTS = 8000;

const WARM_UP_TURN = 12;

/** Enough to answer what wrk left behind, or to run the timers that fell due in a pause. */
const SETTLE_MS = 300;

/** A product in a contest. Between its turns it is paused, so that its compiler and collector leave the core alone. */
export class Entrant {
  /**
   * @param {string} id
   * @param {string} name
   * @param {Product} product
   */
  constructor(id, name, product) {
    this.id = id;
    this.name = name;
    this.product = product;
  }

  /** @param {string} row */
  offers(row) {
    return CROWD_ROWS.includes(row) ? 'crowd' in this.product : row in this.product.plans;
  }

  /** @returns {Promise<Sample>} */
  async restart() {
    await this.product.child().stop('SIGKILL');
    const value = await this.product.start(SERVER_CORE);
    this.signal('SIGSTOP');
    return { value };
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  async awake(work) {
    this.signal('SIGCONT');
    try {
      await sleep(SETTLE_MS);
      return await work();
    } finally {
      await sleep(SETTLE_MS);
      this.signal('SIGSTOP');
    }
  }

  /**
   * Work that is not timed may use both cores, on which a JVM gets its compiling done sooner.
   * @param {() => Promise<unknown>} work
   */
  async prepare(work) {
    this.moveTo(BOTH_CORES);
    await this.awake(work).finally(() => this.moveTo(SERVER_CORE));
  }

  /**
   * Goes round the rows in short turns. A JVM that met one row after another would compile for the first, and then undo it.
   * @param {string[]} rows
   * @param {number} mostSeconds for all of them together
   */
  async warmUp(rows, mostSeconds) {
    const kinds = new Set(rows.map((row) => (CROWD_ROWS.includes(row) ? 'current-user' : row)));
    const offered = [...kinds].filter((row) => this.offers(row));
    if (offered.length === 0) return;
    const seconds = Math.ceil(Math.min(mostSeconds, this.product.warmUp) / offered.length);
    for (let left = seconds; left > 0; left -= WARM_UP_TURN) {
      for (const row of offered) {
        await this.prepare(async () => {
          const { value } = await this.load(row, Math.min(left, WARM_UP_TURN));
          progress(`${this.name}: warming up, ${row} at ${figure(value)} a second`);
        });
      }
    }
  }

  /**
   * @param {number} people
   * @param {number} tokens each is shown to the product once
   */
  gatherCrowd(people, tokens) {
    const { crowd, port } = this.product;
    progress(`${this.name}: showing it ${tokens} tokens of ${people} people`);
    return this.prepare(async () => {
      this.mint = await crowd.gather(newPeople(people));
      const calls = this.mint(tokens).map(crowd.currentUser);
      await drive(port, calls.values());
      this.seen = calls;
    });
  }

  /**
   * @param {string} row
   * @param {number} seconds
   * @returns {Promise<Sample>}
   */
  async load(row, seconds) {
    const { port, child } = this.product;
    const calls = await this.callsOf(row, seconds);
    const cpuBefore = child().cpuSeconds();
    const { perSecond, p99Ms, requests } = await (ROWS[row].hashes
      ? drive(port, repeatedFor(seconds, calls))
      : wrk(port, calls, seconds, { once: row === 'first-sight' }));
    const cpuMs = ((child().cpuSeconds() - cpuBefore) * 1000) / requests;
    const memory = { residentMb: child().mebibytes('VmRSS'), anonymousMb: child().mebibytes('RssAnon') };
    return { value: perSecond, p99Ms, cpuMs, ...memory };
  }

  /**
   * @param {string} row
   * @param {number} seconds
   */
  callsOf(row, seconds) {
    const { crowd, plans } = this.product;
    if (!CROWD_ROWS.includes(row)) return plans[row]();
    if (!this.seen) throw new Error('It has no crowd');
    return shuffled(
      row === 'crowd' ? this.seen : this.mint(Math.ceil(seconds) * MOST_FIRST_SIGHTS).map(crowd.currentUser),
    );
  }

  /** @param {NodeJS.Signals} signal */
  signal(signal) {
    const child = this.product.child();
    if (!child.alive) throw child.failure();
    process.kill(-child.process.pid, signal);
  }

  /** @param {string} cores */
  moveTo(cores) {
    for (const stat of this.product.child().readOfEach('stat')) pin(parseInt(stat), cores);
  }
}

/**
 * @template T
 * @param {T[]} items
 */
function shuffled(items) {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = randomInt(last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}
