import { randomUUID } from 'node:crypto';
import { expectOk, get, isOk, post } from '../lib/http.js';
import { noneLost } from './losses.js';

/** Staff who invite users to an organisation, and every second user accepting. */
export class InvitationLoad {
  /** @type {string[]} */
  #invited = [];
  /** @type {string[]} */
  #accepted = [];

  /** @param {import('./traffic.js').Traffic} traffic */
  constructor(traffic) {
    this.traffic = traffic;
  }

  /** @param {string} adminToken */
  async start(adminToken) {
    const made = await this.traffic.send(post('/v1/admin/organizations', { name: randomUUID() }, adminToken));
    this.organization = `/v1/admin/organizations/${expectOk(made).json.data.id}`;
    this.adminToken = adminToken;
    this.traffic.repeat(200, () => this.#invite());
  }

  promisedMails() {
    return this.#invited.map((to) => ({ to, subject: /You are invited/ }));
  }

  /** @param {import('../lib/http.js').Send} send */
  async checks(send) {
    const isAmong = async (/** @type {string} */ list, /** @type {string} */ email) =>
      expectOk(await send(get(`${this.organization}/${list}?search=${email}`, this.adminToken))).json.data.length === 1;
    const isMember = (/** @type {string} */ email) => isAmong('members', email);
    // An acceptance whose reply was lost may have happened.
    const isOpenOrAccepted = async (/** @type {string} */ email) =>
      (await isAmong('invitations', email)) || isMember(email);
    return [
      await noneLost('invitations', this.#invited, isOpenOrAccepted),
      await noneLost('acceptances of invitations', this.#accepted, isMember),
    ];
  }

  async #invite() {
    const email = this.traffic.unusedUser();
    const reply = await this.traffic.send(post(`${this.organization}/invitations`, { email }, this.adminToken));
    if (!isOk(reply) || this.#invited.push(email) % 2 === 0) return;
    const { access_token: token } = await this.traffic.signIn(email);
    const acceptance = post('/v1/invitations/accept', { id: reply.json.data.id }, token);
    if (isOk(await this.traffic.send(acceptance))) this.#accepted.push(email);
  }
}
