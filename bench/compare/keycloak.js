import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporaryDirectory } from '../lib/command.js';
import { times } from '../lib/figures.js';
import { expectOk, freePort, get, isOk, send } from '../lib/http.js';
import { emailOf, PASSWORD } from '../lib/latchkey.js';
import { BOTH_CORES, Child } from '../lib/processes.js';
import { CONNECTIONS, NEXT_TOKEN } from '../lib/wrk.js';
import { keycloakCrowd } from './keycloak-crowd.js';
import { REALM } from './keycloak-realm.js';
import { asClient, clientCredentials, expectSigned, form, oauthRefresh, SCOPE } from './oauth.js';

const VERSION = '26.7.3';
const PROTOCOL = '/realms/bench/protocol/openid-connect';
const TOKEN = `${PROTOCOL}/token`;

/** @type {(n: number, scope: string) => Record<string, string>} */
const password = (n, scope) => ({ grant_type: 'password', scope, username: emailOf(n), password: PASSWORD });

/** Without `openid` it signs no ID token, as Latchkey's own sign-in and refresh do not. */
const signIn = (/** @type {number} */ n, scope = 'email') => form(TOKEN, { client_id: 'bench', ...password(n, scope) });

/** @param {string} token */
const userinfo = (token) => get(`${PROTOCOL}/userinfo`, token);

/** @param {string} home */
async function download(home) {
  const artifact = `-Dartifact=org.keycloak:keycloak-quarkus-dist:${VERSION}:tar.gz`;
  const copy = [join(ROOT, 'mvnw'), '-B', '-q', 'dependency:copy', artifact, `-DoutputDirectory=${home}`];
  await new Child('keycloak-download', copy, { cwd: ROOT, env: process.env }).succeeded();
  const unpack = ['tar', '-xzf', `keycloak-quarkus-dist-${VERSION}.tar.gz`, '--strip-components=1'];
  await new Child('keycloak-download', unpack, { cwd: home }).succeeded();
}

/**
 * Latchkey is set to this cost, and another version of Keycloak may have another default.
 * @param {import('../lib/postgres.js').Database} database
 */
async function expectDefaultCost(database) {
  const [{ credential_data: stored }] = await database.query('SELECT credential_data FROM credential LIMIT 1');
  const { hashIterations, additionalParameters: { type, memory, parallelism } = {} } = JSON.parse(stored);
  const cost = [type, memory, hashIterations, parallelism].join();
  if (cost !== 'id,7168,5,1') throw new Error(`Keycloak hashes at another cost than Latchkey: ${stored}`);
}

/**
 * In production mode, built ahead as its guide advises, with the local cache of a single node.
 * @param {string} unpacked a Keycloak to copy, or '' to fetch one
 * @param {string} javaHome
 * @param {import('../lib/postgres.js').Database} database
 * @returns {Promise<import('./entrant.js').Product>}
 */
export async function keycloak(unpacked, javaHome, database) {
  const home = temporaryDirectory();
  if (unpacked) cpSync(unpacked, home, { recursive: true });
  else await download(home);
  mkdirSync(join(home, 'data/import'), { recursive: true });
  writeFileSync(join(home, 'data/import/bench-realm.json'), JSON.stringify(REALM));

  const port = await freePort();
  const script = join(home, 'bin/kc.sh');
  const env = {
    JAVA_HOME: javaHome,
    // Keycloak looks for SSSD on the system's bus; this keeps it away.
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(home, 'no-bus')}`,
    KC_DB_URL: `jdbc:postgresql://127.0.0.1:${database.cluster.port}/${database.name}`,
    KC_DB_USERNAME: 'bench',
    KC_DB_PASSWORD: database.cluster.password,
    KC_CACHE: 'local',
    KC_HTTP_ENABLED: 'true',
    KC_HTTP_HOST: '127.0.0.1',
    KC_HTTP_PORT: String(port),
    KC_HOSTNAME: `http://127.0.0.1:${port}`,
  };
  await new Child('compare-keycloak', [script, 'build', '--db=postgres'], { env }).succeeded();

  /** @type {Child} */
  let child;
  /** @type {(cores: string, ...options: string[]) => Promise<number>} */
  const start = (cores, ...options) => {
    child = new Child('compare-keycloak', [script, 'start', '--optimized', ...options], { cores, env });
    return child.firstAnswer(async () => isOk(await send(port, get(`${PROTOCOL}/certs`))));
  };
  await start(BOTH_CORES, '--import-realm');
  // The first sign-in makes the ES256 key. Several at once would make one each.
  expectOk(await send(port, signIn(0)));
  await child.stop();
  await expectDefaultCost(database);

  return {
    port,
    warmUp: Infinity,
    start,
    child: () => child,
    ...loadsOf(port, database),
  };
}

/**
 * @param {number} port
 * @param {import('../lib/postgres.js').Database} database
 * @returns {Pick<import('./entrant.js').Product, 'plans' | 'crowd'>}
 */
function loadsOf(port, database) {
  const tokensFor = async (/** @type {import('../lib/http.js').Call} */ call) => {
    const tokens = expectOk(await send(port, call)).json;
    expectSigned(tokens.access_token, 'ES256');
    return tokens;
  };
  const sessions = (/** @type {(n: number) => import('../lib/http.js').Call} */ open) =>
    Promise.all(times(CONNECTIONS, (n) => tokensFor(open(n))));
  const refresh = form(TOKEN, { client_id: 'bench', grant_type: 'refresh_token', refresh_token: NEXT_TOKEN });
  const grants = async (/** @type {import('./oauth.js').Algorithm} */ algorithm) => {
    const opened = await sessions((n) => asClient(TOKEN, algorithm, password(n, SCOPE)));
    return opened.map((tokens) => oauthRefresh(TOKEN, algorithm, tokens));
  };
  return {
    plans: {
      refresh: async () => (await sessions(signIn)).map((one) => ({ ...refresh, token: one.refresh_token })),
      'current-user': async () => (await sessions((n) => signIn(n, SCOPE))).map((one) => userinfo(one.access_token)),
      'client-credentials': async () => times(CONNECTIONS, () => clientCredentials(TOKEN)),
      'oauth-rs256': () => grants('RS256'),
      'oauth-es256': () => grants('ES256'),
      argon2: async () => times(CONNECTIONS, signIn),
    },
    crowd: {
      currentUser: userinfo,
      gather: async (people) => keycloakCrowd(database, (await tokensFor(signIn(0, SCOPE))).access_token, people),
    },
  };
}
