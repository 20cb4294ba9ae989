// Measures Latchkey beside Keycloak and Better Auth. The server has one core; PostgreSQL and the load share another.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { betterAuth } from './compare/better-auth.js';
import { chart } from './compare/chart.js';
import { Contest } from './compare/contest.js';
import { Entrant } from './compare/entrant.js';
import { keycloak } from './compare/keycloak.js';
import { latchkey } from './compare/latchkey.js';
import { PRODUCTS, ROWS } from './compare/rows.js';
import { checksOf, tableOf } from './compare/targets.js';
import { atEnd, choose, OUTPUT, progress, readFlags, runCommand } from './lib/command.js';
import { JVM_BUILD, NATIVE_BUILD } from './lib/latchkey.js';
import { openMailbox } from './lib/mailbox.js';
import { Postgres } from './lib/postgres.js';
import { LOAD_CORE, pin } from './lib/processes.js';
import { printChecks, printTable, saveResults } from './lib/report.js';

const flags = readFlags({
  products: 'native,keycloak,better-auth',
  rows: Object.keys(ROWS).join(','),
  rounds: 3,
  seconds: 8,
  crowd: 100_000,
  // Their sessions fit Keycloak's caches, which hold 10,000 by default.
  people: 5000,
  'warm-up': 480,
  native: NATIVE_BUILD,
  jar: JVM_BUILD,
  'keycloak-home': '',
  'keycloak-java-home': process.env.JAVA_HOME ?? '',
  chart: join(OUTPUT, 'compare.svg'),
  limit: 2700,
});

/** @param {Contest} contest */
function report({ method, results, failures }) {
  if (Object.keys(results).length === 0) return;
  const checks = checksOf(results);
  printTable(tableOf(results));
  if (checks.length > 0) printChecks(checks);
  // A run of one product, as for a profile, leaves the last comparison in place.
  saveResults(checks.length > 0 ? 'compare' : 'compare-alone', { method, results, checks, failures });
  if (checks.length > 0) writeFileSync(flags.chart, chart(results));
}

await runCommand(flags.limit, async () => {
  const chosen = choose(flags.products, Object.keys(PRODUCTS));
  const { rounds, seconds, crowd, people, 'warm-up': warmUp } = flags;
  const contest = new Contest({ rows: choose(flags.rows, Object.keys(ROWS)), rounds, seconds, warmUp, crowd, people });
  // At the end, so that a run that is cut short still tells what it has.
  atEnd(() => report(contest));

  pin(process.pid, LOAD_CORE);
  const postgres = await Postgres.create(LOAD_CORE);
  const mailbox = await openMailbox();
  const install = {
    native: (database) => latchkey(flags.native, database, mailbox.port),
    jvm: (database) => latchkey(flags.jar, database, mailbox.port),
    keycloak: (database) => keycloak(flags['keycloak-home'], flags['keycloak-java-home'], database),
    'better-auth': betterAuth,
  };
  const entrants = [];
  for (const id of chosen) {
    progress(`${PRODUCTS[id]}: setting up`);
    const product = await install[id](await postgres.createDatabase(id.replace('-', '_')));
    entrants.push(new Entrant(id, PRODUCTS[id], product));
  }

  await contest.run(entrants);
  contest.throwIfFailed();
  return checksOf(contest.results).every(({ met }) => met);
});
