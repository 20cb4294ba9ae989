import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { times } from '../lib/figures.js';
import { expectOk, freePort, get, isOk, post, send } from '../lib/http.js';
import { emailOf, PASSWORD } from '../lib/latchkey.js';
import { BOTH_CORES, Child } from '../lib/processes.js';
import { CONNECTIONS } from '../lib/wrk.js';

const SERVER = fileURLToPath(new URL('better-auth-server.js', import.meta.url));

/** @param {number} n */
const signUp = (n) => post('/api/auth/sign-up/email', { email: emailOf(n), password: PASSWORD, name: 'Ada Lovelace' });

/** @param {number} n */
const signIn = (n) => post('/api/auth/sign-in/email', { email: emailOf(n), password: PASSWORD });

/**
 * @param {import('../lib/postgres.js').Database} database
 * @returns {Promise<import('./entrant.js').Product>}
 */
export async function betterAuth(database) {
  const port = await freePort();
  const env = {
    NODE_ENV: 'production',
    PORT: String(port),
    DATABASE_URL: database.url,
    BETTER_AUTH_SECRET: randomBytes(32).toString('base64'),
  };
  /** @type {Child} */
  let child;
  /** @type {(cores: string, ...options: string[]) => Promise<number>} */
  const start = (cores, ...options) => {
    child = new Child('compare-better-auth', [process.execPath, SERVER, ...options], { cores, env });
    return child.firstAnswer(async () => isOk(await send(port, get('/api/auth/ok'))));
  };
  await start(BOTH_CORES, '--migrate');
  await Promise.all(times(CONNECTIONS, async (n) => expectOk(await send(port, signUp(n)))));
  await child.stop();

  const currentUser = async (/** @type {number} */ n) => {
    const cookies = expectOk(await send(port, signIn(n))).headers['set-cookie'];
    return { ...get('/api/auth/get-session'), headers: { Cookie: cookies.map((one) => one.split(';')[0]).join('; ') } };
  };
  return {
    port,
    warmUp: 20,
    start,
    child: () => child,
    plans: {
      bcrypt: async () => times(CONNECTIONS, signIn),
      'current-user': () => Promise.all(times(CONNECTIONS, currentUser)),
    },
  };
}
