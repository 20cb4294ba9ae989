import { times } from '../lib/figures.js';
import { addUsers, calls, emailOf, Latchkey } from '../lib/latchkey.js';
import { CONNECTIONS, NEXT_TOKEN } from '../lib/wrk.js';
import { TOKEN_SECONDS } from './crowd.js';
import { latchkeyCrowd } from './latchkey-crowd.js';
import { oauthSettings, refreshOfNewGrant, TOKEN } from './latchkey-oauth.js';
import { clientCredentials } from './oauth.js';

/**
 * @param {string} build
 * @param {import('../lib/postgres.js').Database} database
 * @param {number} mailPort
 * @returns {Promise<import('./entrant.js').Product>}
 */
export async function latchkey(build, database, mailPort) {
  const settings = { JWT_EXPIRATION: `${TOKEN_SECONDS}s`, ...oauthSettings() };
  const server = await Latchkey.create({ name: `compare-${database.name}`, build, database, mailPort, settings });
  await server.start();
  await server.child.stop('SIGKILL');
  await addUsers(database, CONNECTIONS);

  const sessions = () => Promise.all(times(CONNECTIONS, (n) => server.signIn(emailOf(n))));
  const signIns = async () => times(CONNECTIONS, (n) => calls.signIn(emailOf(n)));
  const grants = async (/** @type {import('./oauth.js').Algorithm} */ algorithm) =>
    Promise.all((await sessions()).map((one) => refreshOfNewGrant(server, algorithm, one.access_token)));
  return {
    port: server.port,
    warmUp: build.endsWith('.jar') ? Infinity : 12,
    start: (cores) => server.start(cores),
    child: () => server.child,
    plans: {
      refresh: async () =>
        (await sessions()).map((one) => ({ ...calls.refresh(NEXT_TOKEN), token: one.refresh_token })),
      'current-user': async () => (await sessions()).map((one) => calls.currentUser(one.access_token)),
      'client-credentials': async () => times(CONNECTIONS, () => clientCredentials(TOKEN)),
      'oauth-rs256': () => grants('RS256'),
      'oauth-es256': () => grants('ES256'),
      bcrypt: signIns,
      argon2: signIns,
    },
    crowd: {
      currentUser: calls.currentUser,
      gather: async (people) => latchkeyCrowd(server, (await server.signIn(emailOf(0))).access_token, people),
    },
    async switchToArgon2(cores) {
      await server.child.stop('SIGKILL');
      server.env.PASSWORD_HASH = 'argon2id';
      await server.start(cores);
      // A hash moves at its user's next sign-in.
      await sessions();
      const moved = await database.query(
        "SELECT FROM auth.users WHERE password_hash LIKE '$argon2id$%m=7168,t=5,p=1$%'",
      );
      if (moved.length < CONNECTIONS) throw new Error("The hashes did not move to Argon2id at Keycloak's cost");
    },
  };
}
