import { setTimeout as sleep } from 'node:timers/promises';
import { isOk } from '../lib/http.js';

/** @typedef {import('../lib/latchkey.js').Latchkey} Latchkey */

const PROBE_EVERY_MS = 250;

/** Deals requests to the ready replicas in turn. It retries nothing, so every failure reaches the client. */
export class Ingress {
  #turn = 0;
  #closed = false;
  /** @type {Map<Latchkey, number>} */
  #dealt = new Map();

  /** @param {Latchkey[]} replicas */
  constructor(replicas) {
    this.replicas = replicas;
    this.ready = new Set();
    this.probing = Promise.all(replicas.map((replica) => this.#probe(replica)));
  }

  /**
   * With no replica ready it uses them all, so that what is counted is their answer and not one made up here.
   * @type {import('../lib/http.js').Send}
   */
  send = (call) => {
    const candidates = this.ready.size > 0 ? [...this.ready] : this.replicas;
    const replica = candidates[this.#turn++ % candidates.length];
    this.#dealt.set(replica, this.dealtTo([replica]) + 1);
    return replica.send(call);
  };

  /** @param {Latchkey[]} replicas */
  dealtTo(replicas) {
    return replicas.reduce((sum, replica) => sum + (this.#dealt.get(replica) ?? 0), 0);
  }

  async untilReady(replicas = this.replicas) {
    do await sleep(PROBE_EVERY_MS);
    while (!replicas.every((replica) => this.ready.has(replica)));
  }

  close() {
    this.#closed = true;
    return this.probing;
  }

  /** @param {Latchkey} replica */
  async #probe(replica) {
    while (!this.#closed) {
      if (isOk(await replica.readiness())) this.ready.add(replica);
      else this.ready.delete(replica);
      await sleep(PROBE_EVERY_MS);
    }
  }
}
