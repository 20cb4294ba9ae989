import { expectOk, get, isOk, post } from '../lib/http.js';
import { calls, PASSWORD } from '../lib/latchkey.js';
import { noneLost } from './losses.js';
import { Refreshers } from './refreshers.js';

/** @typedef {import('./traffic.js').Session} Session */

const NEW_PASSWORD = `${PASSWORD}!`;
const REFRESHING_CLIENTS = 8;

/** Clients that sign up, change passwords, revoke sessions and refresh. */
export class AccountLoad {
  /** @type {string[]} */
  #signups = [];
  /** @type {string[]} */
  #passwordChanges = [];
  /** @type {Session[]} */
  #revocations = [];

  /** @param {import('./traffic.js').Traffic} traffic */
  constructor(traffic) {
    this.traffic = traffic;
    this.refreshers = new Refreshers('Clients that retry their refresh', traffic, {
      signIn: () => traffic.signIn(),
      refresh: calls.refresh,
      sessionIn: (json) => json.data,
      use: calls.currentUser,
    });
  }

  async start() {
    await this.refreshers.start(REFRESHING_CLIENTS);
    this.traffic.repeat(200, () => this.#signUp());
    this.traffic.repeat(400, () => this.#changePassword());
    this.traffic.repeat(200, () => this.#revoke());
  }

  promisedMails() {
    return [
      ...this.#signups.map((to) => ({ to, subject: /Verify your email/ })),
      ...this.#passwordChanges.map((to) => ({ to, subject: /password was changed/ })),
    ];
  }

  /** @param {import('../lib/http.js').Send} send */
  async checks(send) {
    const isTaken = async (/** @type {string} */ email) =>
      expectOk(await send(get(`/v1/auth/check-availability?email=${email}`))).json.data.email_available === false;
    const hasNewPassword = async (/** @type {string} */ email) => isOk(await send(calls.signIn(email, NEW_PASSWORD)));
    const isEnded = async (/** @type {Session} */ session) =>
      (await send(calls.currentUser(session.access_token))).status === 401 &&
      (await send(calls.refresh(session.refresh_token))).status === 401;
    return [
      await noneLost('sign-ups', this.#signups, isTaken),
      await noneLost('password changes', this.#passwordChanges, hasNewPassword),
      await noneLost('revocations', this.#revocations, isEnded),
      this.refreshers.check(),
    ];
  }

  async #signUp() {
    const email = `new-${this.traffic.unusedUser()}`;
    if (isOk(await this.traffic.send(calls.signUp(email)))) this.#signups.push(email);
  }

  async #changePassword() {
    const email = this.traffic.unusedUser();
    const { access_token: token } = await this.traffic.signIn(email);
    const change = post('/v1/users/me/password', { current_password: PASSWORD, new_password: NEW_PASSWORD }, token);
    if (isOk(await this.traffic.send({ ...change, method: 'PATCH' }))) this.#passwordChanges.push(email);
  }

  async #revoke() {
    const session = await this.traffic.signIn();
    const byToken = post('/v1/auth/token/revoke', { refresh_token: session.refresh_token });
    const call = this.#revocations.length % 2 === 0 ? byToken : calls.signOut(session.access_token);
    if (isOk(await this.traffic.send(call))) this.#revocations.push(session);
  }
}
