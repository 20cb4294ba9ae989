// Times the same requests on a small database and a large one. The two take turns, so that drift hits both alike.
import { fill } from './growth/fill.js';
import { scenariosOf, SIGN_IN } from './growth/scenarios.js';
import { teams } from './growth/teams.js';
import { progress, readFlags, runCommand } from './lib/command.js';
import { drive, repeatedFor } from './lib/drive.js';
import { figure, inTurn, median } from './lib/figures.js';
import { expectOk, get, post, send } from './lib/http.js';
import { ADMIN_EMAIL, Latchkey, NATIVE_BUILD } from './lib/latchkey.js';
import { openMailbox } from './lib/mailbox.js';
import { Postgres } from './lib/postgres.js';
import { BOTH_CORES, LOAD_CORE, pin, SERVER_CORE } from './lib/processes.js';
import { printChecks, QUICK_MS, saveResults } from './lib/report.js';
import { watchDuring } from './lib/watch.js';
import { wrk } from './lib/wrk.js';

/** @typedef {import('./lib/report.js').Check} Check */

const MOST_SLOWDOWN = 1.5;
const POSTGRES_SETTINGS = ['shared_buffers=1GB', 'max_wal_size=8GB', 'wal_level=minimal', 'max_wal_senders=0'];

const flags = readFlags({
  build: NATIVE_BUILD,
  small: 100_000,
  large: 1_000_000,
  'logs-per-user': 10,
  seconds: 2,
  rounds: 3,
  limit: 900,
});

/**
 * @param {Latchkey[]} servers the small one, then the large
 * @returns {Promise<(Check & {loads: import('./lib/wrk.js').Load[][]})[]>}
 */
async function slowdowns(servers) {
  const scenarios = await Promise.all(servers.map(scenariosOf));
  const checks = [];
  for (const name of Object.keys(scenarios[0])) {
    const loads = servers.map(() => []);
    for (let round = 0; round < flags.rounds; round++) {
      for (const [size, server] of inTurn([...servers.entries()], round)) {
        const calls = await scenarios[size][name]();
        const load =
          name === SIGN_IN
            ? drive(server.port, repeatedFor(flags.seconds, calls))
            : wrk(server.port, calls, flags.seconds);
        loads[size].push(await load);
      }
    }
    const [small, large] = loads.map((rounds) => median(rounds.map(({ perSecond }) => perSecond)));
    checks.push({
      what: name,
      measured: `${figure(small)} → ${figure(large)} a second: ${figure(small / large)} × the time`,
      target: `at most ${MOST_SLOWDOWN} ×`,
      met: small > 0 && small / large <= MOST_SLOWDOWN,
      loads,
    });
    progress(`${name}: ${checks.at(-1).measured}`);
  }
  return checks;
}

/**
 * @param {Latchkey} server the large one
 * @returns {Promise<Check[]>}
 */
async function statistics(server) {
  const { access_token: admin } = await server.signIn(ADMIN_EMAIL);
  const checks = [];
  for (const what of ['Statistics, with no day counted yet', 'Statistics, again']) {
    const { ms } = expectOk(await server.send(get('/v1/admin/stats', admin)));
    checks.push({ what, measured: `${figure(ms)} ms`, target: `within ${QUICK_MS} ms`, met: ms <= QUICK_MS });
  }
  return checks;
}

/**
 * @param {Latchkey} server the large one
 * @returns {Promise<Check[]>}
 */
async function cleanUp(server) {
  const { access_token: admin } = await server.signIn(ADMIN_EMAIL);
  const run = () => send(server.port, post('/v1/admin/maintenance/cleanup', {}, admin), flags.limit * 1000);
  const { result, checks } = await watchDuring(server, ADMIN_EMAIL, 'clean-up', run);
  const { status, removed } = expectOk(result).json.data;
  const rows = Object.values(removed).reduce((sum, count) => sum + count, 0);
  const measured = `${status}: ${figure(rows)} rows in ${figure(result.ms / 1000)} s`;
  return [{ what: 'Clean-up', measured, target: 'removes rows', met: status === 'succeeded' && rows > 0 }, ...checks];
}

await runCommand(flags.limit, async () => {
  const postgres = await Postgres.create(BOTH_CORES, POSTGRES_SETTINGS);
  const mailPort = (await openMailbox()).port;
  const servers = [];
  for (const size of ['small', 'large']) {
    progress(`Filling a database with ${figure(flags[size])} users`);
    const database = await postgres.createDatabase(size);
    const server = await Latchkey.create({ name: `growth-${size}`, build: flags.build, database, mailPort });
    await server.start();
    await server.child.stop('SIGKILL');
    await fill(database, flags[size], flags[size] * flags['logs-per-user'], teams(flags[size]));
    servers.push(server);
  }

  progress('Measuring');
  postgres.moveTo(LOAD_CORE);
  pin(process.pid, LOAD_CORE);
  for (const server of servers) await server.start(SERVER_CORE);
  const checks = await slowdowns(servers);
  progress('Statistics and clean-up');
  checks.push(...(await statistics(servers[1])), ...(await cleanUp(servers[1])));
  saveResults('growth', { flags, postgres: POSTGRES_SETTINGS, checks });
  return printChecks(checks);
});
