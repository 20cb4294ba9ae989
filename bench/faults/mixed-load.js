import { progress } from '../lib/command.js';
import { NO_ANSWER } from '../lib/http.js';
import { ADMIN_EMAIL } from '../lib/latchkey.js';
import { AccountLoad } from './account-load.js';
import { InvitationLoad } from './invitation-load.js';
import { mailCheck } from './losses.js';
import { OAuthLoad } from './oauth-load.js';
import { ScimLoad } from './scim-load.js';
import { Traffic } from './traffic.js';

/** @typedef {import('../lib/report.js').Check} Check */

const SUCCESSES = [200, 201, 204, 303];

/** Every kind of client at once. Each notes what it was told had been done. */
export class MixedLoad {
  /**
   * @param {import('../lib/http.js').Send} send
   * @param {import('./site.js').Site} site
   */
  constructor(send, { unusedUser, mailbox }) {
    this.send = send;
    this.mailbox = mailbox;
    this.traffic = new Traffic(send, unusedUser);
    this.accounts = new AccountLoad(this.traffic);
    this.oauth = new OAuthLoad(this.traffic);
    this.newer = [this.oauth, new InvitationLoad(this.traffic), new ScimLoad(this.traffic)];
  }

  /** Starts the clients that release 1 can serve. */
  startAccounts() {
    return this.accounts.start();
  }

  /** Starts the rest. */
  async startNewer() {
    const admin = await this.traffic.signIn(ADMIN_EMAIL);
    for (const part of this.newer) await part.start(admin.access_token);
  }

  stop() {
    return this.traffic.stop();
  }

  /** @returns {Check} */
  noFailures() {
    const { tally } = this.traffic;
    return { what: 'Replies', measured: `${tally}`, target: 'no request fails', met: tally.hasOnly(...SUCCESSES) };
  }

  /** @returns {Check} missed too if no request failed, as the outage then proved nothing */
  onlyHonestFailures() {
    const { tally } = this.traffic;
    const met =
      tally.hasOnly(...SUCCESSES, 400, 503, NO_ANSWER) &&
      (tally.statuses.get(400) ?? 0) === this.oauth.refusedCodes &&
      !tally.hasOnly(...SUCCESSES);
    const target = 'success, 503, a broken connection, or 400 for a spent code';
    return { what: 'Replies', measured: `${tally}`, target, met };
  }

  /**
   * Holds the service, through its API, to everything that it acknowledged.
   * @returns {Promise<Check[]>}
   */
  async lossChecks() {
    progress('Looking for losses');
    const parts = [this.accounts, ...this.newer];
    const checks = await Promise.all(parts.map((part) => part.checks(this.send)));
    const mails = parts.flatMap((part) => part.promisedMails());
    return [...checks.flat(), await mailCheck(mails, this.mailbox)];
  }
}
