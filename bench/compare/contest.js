// Entrants take turns row by row, round after round, so that the machine's drift falls on all alike.
import { progress } from '../lib/command.js';
import { figure, inTurn } from '../lib/figures.js';
import { SERVER_CORE } from '../lib/processes.js';
import { CROWD_ROWS } from './entrant.js';
import { ROWS } from './rows.js';

/**
 * @typedef {import('./entrant.js').Entrant} Entrant
 * @typedef {import('./entrant.js').Sample} Sample
 * @typedef {Record<string, Record<string, Sample[]>>} Results by row, entrant and round; a failed turn leaves a hole
 * @typedef {{rows: string[], rounds: number, seconds: number, warmUp: number, crowd: number, people: number}} Method
 */

const ARGON2_WARM_UP = 24;

/** @type {Record<string, keyof Sample>} */
const MEMORY_ROWS = { memory: 'residentMb', anonymous: 'anonymousMb' };

export class Contest {
  /** @type {Results} */
  results = {};
  /** @type {string[]} */
  failures = [];

  /** @param {Method} method */
  constructor(method) {
    this.method = method;
  }

  /** @param {Entrant[]} entrants */
  async run(entrants) {
    const { rows, rounds } = this.method;
    const loads = Object.keys(ROWS).filter((row) => rows.includes(row) && ROWS[row].isRate && row !== 'argon2');
    await this.start(entrants);
    for (const entrant of entrants) await this.prepare(entrant, loads);
    for (let round = 0; round < rounds; round++) {
      for (const row of loads) await this.turns(entrants, row, round);
      for (const entrant of entrants) this.noteMemory(entrant, loads, round);
    }
    // Last, so that its memory does not count.
    if (rows.includes('argon2')) await this.argon2(entrants.filter((entrant) => entrant.offers('argon2')));
  }

  /**
   * The process of the last start serves the loads.
   * @param {Entrant[]} entrants
   */
  async start(entrants) {
    const isTimed = this.method.rows.includes('start');
    for (let round = 0; round < (isTimed ? this.method.rounds : 1); round++) {
      for (const entrant of inTurn(entrants, round)) {
        await this.attempt(`${entrant.name}, start`, async () => {
          const sample = await entrant.restart();
          if (isTimed) this.note('start', entrant, round, sample);
        });
      }
    }
    for (const { name, product } of entrants) progress(`${name} is process ${product.child().process.pid}`);
  }

  /**
   * @param {Entrant} entrant
   * @param {string[]} loads
   */
  async prepare(entrant, loads) {
    const { warmUp, crowd, people } = this.method;
    if (entrant.offers('crowd') && loads.some((row) => CROWD_ROWS.includes(row))) {
      const sessions = Math.min(people, crowd);
      const tokens = loads.includes('crowd') ? crowd : sessions;
      await this.attempt(`${entrant.name}, gathering the crowd`, () => entrant.gatherCrowd(sessions, tokens));
    }
    await this.attempt(`${entrant.name}, warm-up`, () => entrant.warmUp(loads, warmUp));
  }

  /** @param {Entrant[]} entrants */
  async argon2(entrants) {
    const ready = [];
    for (const entrant of entrants) {
      await this.attempt(`${entrant.name}, preparing Argon2`, async () => {
        await entrant.awake(async () => entrant.product.switchToArgon2?.(SERVER_CORE));
        progress(`${entrant.name} is process ${entrant.product.child().process.pid}`);
        await entrant.warmUp(['argon2'], Math.min(this.method.warmUp, ARGON2_WARM_UP));
        ready.push(entrant);
      });
    }
    for (let round = 0; round < this.method.rounds; round++) await this.turns(ready, 'argon2', round);
  }

  /**
   * @param {Entrant[]} entrants
   * @param {string} row
   * @param {number} round
   */
  async turns(entrants, row, round) {
    for (const entrant of inTurn(entrants, round).filter((one) => one.offers(row))) {
      await this.attempt(`${entrant.name}, ${row} in round ${round + 1}`, async () => {
        this.note(row, entrant, round, await entrant.awake(() => entrant.load(row, this.method.seconds)));
      });
    }
  }

  /**
   * The most that it held at the end of a turn, as the kernel may take pages from a paused process.
   * @param {Entrant} entrant
   * @param {string[]} loads
   * @param {number} round
   */
  noteMemory(entrant, loads, round) {
    for (const row of this.method.rows.filter((one) => one in MEMORY_ROWS)) {
      const sizes = loads.flatMap((load) => this.results[load]?.[entrant.id]?.[round]?.[MEMORY_ROWS[row]] ?? []);
      if (sizes.length > 0) this.note(row, entrant, round, { value: Math.max(...sizes) });
    }
  }

  /**
   * @param {string} row
   * @param {Entrant} entrant
   * @param {number} round
   * @param {Sample} sample
   */
  note(row, { id, name }, round, sample) {
    ((this.results[row] ??= {})[id] ??= [])[round] = sample;
    const { value, p99Ms, cpuMs } = sample;
    const more = ROWS[row].isRate ? ` a second, p99 ${figure(p99Ms)} ms, ${figure(cpuMs)} processor ms each` : '';
    progress(`Round ${round + 1}, ${row}, ${name}: ${figure(value)}${more}`);
  }

  /**
   * A failure costs its own figure, not the rest of a long run.
   * @param {string} what
   * @param {() => Promise<unknown>} work
   */
  async attempt(what, work) {
    try {
      await work();
    } catch (error) {
      progress(`FAILED: ${what}: ${error.message}`);
      this.failures.push(what);
    }
  }

  throwIfFailed() {
    if (this.failures.length > 0) throw new Error(`These failed: ${this.failures.join('; ')}`);
  }
}
