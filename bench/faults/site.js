import { addUsers, emailOf, Latchkey } from '../lib/latchkey.js';
import { openMailbox } from '../lib/mailbox.js';
import { Postgres } from '../lib/postgres.js';
import { BOTH_CORES } from '../lib/processes.js';
import { Ingress } from './ingress.js';
import { MixedLoad } from './mixed-load.js';

const USERS = 10_000;

/** Leaves the ingress time to see that a stopping replica is not ready. */
export const DRAINING = { SHUTDOWN_DELAY: '2s' };

/** The database, mail server and users that a scenario runs on. */
export class Site {
  #usedUsers = 0;

  /**
   * @param {string} build
   * @param {string} schemaBuild the build that first migrates the database
   */
  static async create(build, schemaBuild = build) {
    const postgres = await Postgres.create(BOTH_CORES);
    const site = new Site(build, await postgres.createDatabase('latchkey'), await openMailbox());
    const migrating = await site.replica('migration', { build: schemaBuild });
    await migrating.start();
    await migrating.child.stop('SIGKILL');
    await addUsers(site.database, USERS);
    return site;
  }

  /**
   * @param {string} build
   * @param {import('../lib/postgres.js').Database} database
   * @param {import('../lib/mailbox.js').Mailbox} mailbox
   */
  constructor(build, database, mailbox) {
    this.build = build;
    this.database = database;
    this.mailbox = mailbox;
  }

  /** For a scenario that would spoil this one for the others. */
  another(schemaBuild = this.build) {
    return Site.create(this.build, schemaBuild);
  }

  unusedUser = () => emailOf(this.#usedUsers++);

  /**
   * @param {string} name
   * @param {{build?: string, flags?: string[], settings?: Record<string, string>}} [options]
   */
  replica(name, options) {
    const { build, database, mailbox } = this;
    return Latchkey.create({ name: `faults-${name}`, build, database, mailPort: mailbox.port, ...options });
  }

  /**
   * Runs a scenario on two replicas behind an ingress, under mixed load.
   * @template T
   * @param {(ingress: Ingress, load: MixedLoad) => Promise<T>} scenario
   * @param {Record<string, string>} [ownSettings]
   */
  async underLoad(scenario, ownSettings) {
    const settings = { ...DRAINING, ...ownSettings };
    const replicas = await Promise.all(['a', 'b'].map((name) => this.replica(name, { settings })));
    await Promise.all(replicas.map((replica) => replica.start()));
    const ingress = new Ingress(replicas);
    await ingress.untilReady();
    const load = new MixedLoad(ingress.send, this);
    await load.startAccounts();
    await load.startNewer();
    const result = await scenario(ingress, load);
    await load.stop();
    await ingress.close();
    await Promise.all(replicas.map((replica) => replica.child.stop('SIGKILL')));
    return result;
  }
}
