import { randomUUID } from 'node:crypto';
import { expectOk, get, isOk, post } from '../lib/http.js';
import { noneLost } from './losses.js';

/** A directory that creates users, and in turn puts one in a group and deactivates one. */
export class ScimLoad {
  #domain = `${randomUUID()}.test`;
  /** @type {string[]} */
  #created = [];
  /** @type {string[]} */
  #grouped = [];
  /** @type {string[]} */
  #deactivated = [];

  /** @param {import('./traffic.js').Traffic} traffic */
  constructor(traffic) {
    this.traffic = traffic;
  }

  /** @param {string} adminToken */
  async start(adminToken) {
    const asStaff = async (/** @type {string} */ path, /** @type {object} */ body) =>
      expectOk(await this.traffic.send(post(`/v1/admin/organizations${path}`, body, adminToken))).json.data;
    const { id } = await asStaff('', { name: randomUUID() });
    await asStaff(`/${id}/domains`, { domain: this.#domain, verified: true });
    this.token = (await asStaff(`/${id}/scim-tokens`, { name: 'Directory' })).token;
    const group = await this.traffic.send(post('/scim/v2/Groups', { displayName: 'Everyone' }, this.token));
    this.group = `Groups/${expectOk(group).json.id}`;
    this.traffic.repeat(150, () => this.#provision());
  }

  promisedMails() {
    return [];
  }

  /** @param {import('../lib/http.js').Send} send */
  async checks(send) {
    const read = (/** @type {string} */ path) => send(get(`/scim/v2/${path}`, this.token));
    const { members = [] } = expectOk(await read(this.group)).json;
    const isInactive = async (/** @type {string} */ id) => (await read(`Users/${id}`)).json?.active === false;
    return [
      await noneLost('SCIM users', this.#created, async (id) => isOk(await read(`Users/${id}`))),
      await noneLost('SCIM group members', this.#grouped, (id) => members.some(({ value }) => value === id)),
      await noneLost('SCIM deactivations', this.#deactivated, isInactive),
    ];
  }

  async #provision() {
    const user = { userName: `${randomUUID()}@${this.#domain}`, active: true };
    const reply = await this.traffic.send(post('/scim/v2/Users', user, this.token));
    if (!isOk(reply)) return;
    const { id } = reply.json;
    if (this.#created.push(id) % 2 === 0) {
      if (await this.#patch(this.group, { op: 'add', path: 'members', value: [{ value: id }] })) this.#grouped.push(id);
    } else if (await this.#patch(`Users/${id}`, { op: 'replace', path: 'active', value: false })) {
      this.#deactivated.push(id);
    }
  }

  /**
   * @param {string} path
   * @param {object} operation
   */
  async #patch(path, operation) {
    const body = { schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], Operations: [operation] };
    return isOk(await this.traffic.send({ ...post(`/scim/v2/${path}`, body, this.token), method: 'PATCH' }));
  }
}
