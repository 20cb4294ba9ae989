import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { freePort } from '../lib/http.js';

/** @typedef {import('node:net').Socket} Socket */

/** Stands for the network between two ports on loopback. */
export class Relay {
  /** @type {(() => unknown)[] | null} */
  #held = null;

  /** @param {number} targetPort */
  static async open(targetPort) {
    const relay = new Relay(await freePort());
    const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
      const far = connect({ host: '127.0.0.1', port: targetPort, allowHalfOpen: true, noDelay: true });
      relay.#forward(near, far);
      relay.#forward(far, near);
    });
    await once(server.listen(relay.port, '127.0.0.1'), 'listening');
    return relay;
  }

  /** @param {number} port */
  constructor(port) {
    this.port = port;
  }

  /** Nothing passes from now on, not even a close. New connections are accepted, and hear nothing. */
  silence() {
    this.#held = [];
  }

  /** What was sent meanwhile arrives late, as TCP would deliver it, though its sender may have given up. */
  resume() {
    const held = this.#held;
    this.#held = null;
    for (const pass of held) pass();
  }

  /**
   * @param {Socket} from
   * @param {Socket} to
   */
  #forward(from, to) {
    const pass = (/** @type {() => unknown} */ action) => (this.#held ? this.#held.push(action) : action());
    from.on('data', (bytes) => pass(() => to.write(bytes)));
    from.on('end', () => pass(() => to.end()));
    from.on('error', () => pass(() => to.destroy()));
  }
}
