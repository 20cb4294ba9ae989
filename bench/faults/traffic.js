import { setTimeout as sleep } from 'node:timers/promises';
import { Tally } from '../lib/figures.js';
import { expectOk, NO_ANSWER } from '../lib/http.js';
import { calls } from '../lib/latchkey.js';

/**
 * @typedef {import('../lib/http.js').Call} Call
 * @typedef {import('../lib/http.js').Reply & {retries: number}} FinalReply
 * @typedef {{access_token: string, refresh_token: string}} Session
 */

/** Runs the clients of a load, and counts their replies. */
export class Traffic {
  tally = new Tally();
  #stopped = false;
  /** @type {Promise<void>[]} */
  #clients = [];

  /**
   * @param {import('../lib/http.js').Send} send
   * @param {() => string} unusedUser gives the email of an active user
   */
  constructor(send, unusedUser) {
    this.send = async (/** @type {Call} */ call) => this.tally.add(await send(call));
    this.unusedUser = unusedUser;
  }

  /**
   * Adds a client.
   * @param {number} pauseMs
   * @param {() => Promise<unknown>} step
   */
  repeat(pauseMs, step) {
    const client = async () => {
      while (!this.#stopped) {
        await step();
        await sleep(pauseMs);
      }
    };
    this.#clients.push(client());
  }

  /** Lets each client finish what it has begun. */
  async stop() {
    this.#stopped = true;
    await Promise.all(this.#clients);
  }

  /**
   * @param {Call} call is sent again after a 5xx or no answer
   * @returns {Promise<FinalReply>}
   */
  async insist(call) {
    for (let retries = 0; ; retries++) {
      const reply = await this.send(call);
      if (reply.status !== NO_ANSWER && reply.status < 500) return { ...reply, retries };
      await sleep(200);
    }
  }

  /** @returns {Promise<Session>} */
  async signIn(email = this.unusedUser()) {
    return expectOk(await this.insist(calls.signIn(email))).json.data;
  }
}
