// Measures builds of Latchkey against one another. They take turns, so that the machine's drift falls on all alike.
import { basename } from 'node:path';
import { Contest } from './compare/contest.js';
import { Entrant } from './compare/entrant.js';
import { latchkey } from './compare/latchkey.js';
import { ROWS } from './compare/rows.js';
import { measuredRows, valuesOf } from './compare/targets.js';
import { choose, readFlags, runCommand } from './lib/command.js';
import { spread } from './lib/figures.js';
import { NATIVE_BUILD } from './lib/latchkey.js';
import { openMailbox } from './lib/mailbox.js';
import { Postgres } from './lib/postgres.js';
import { LOAD_CORE, pin } from './lib/processes.js';
import { printTable, saveResults } from './lib/report.js';

const flags = readFlags({
  builds: NATIVE_BUILD,
  rows: 'refresh,current-user,bcrypt,memory,start',
  rounds: 3,
  seconds: 4,
  crowd: 100_000,
  people: 5000,
  'warm-up': 120,
  limit: 1200,
});

/**
 * @param {import('./compare/contest.js').Results} results
 * @param {Entrant[]} entrants
 */
function tableOf(results, entrants) {
  /** @type {(row: string, field: 'value' | 'cpuMs') => string[]} */
  const cells = (row, field) =>
    entrants.map(({ id }) => (results[row][id] ? spread(valuesOf(results[row][id], field)) : ''));
  const lines = measuredRows(results).flatMap((row) => {
    const { label, isRate } = ROWS[row];
    if (!isRate) return [[label, ...cells(row, 'value')]];
    return [
      [`${label}: per second`, ...cells(row, 'value')],
      [`${label}: processor ms`, ...cells(row, 'cpuMs')],
    ];
  });
  return [['Median and range', ...entrants.map(({ name }) => name)], ...lines];
}

await runCommand(flags.limit, async () => {
  const { rounds, seconds, crowd, people, 'warm-up': warmUp } = flags;
  const contest = new Contest({ rows: choose(flags.rows, Object.keys(ROWS)), rounds, seconds, warmUp, crowd, people });
  pin(process.pid, LOAD_CORE);
  const postgres = await Postgres.create(LOAD_CORE);
  const mailbox = await openMailbox();
  const entrants = [];
  for (const [index, file] of flags.builds.split(',').entries()) {
    const id = `build_${index}`;
    entrants.push(
      new Entrant(id, basename(file), await latchkey(file, await postgres.createDatabase(id), mailbox.port)),
    );
  }
  await contest.run(entrants);
  printTable(tableOf(contest.results, entrants));
  saveResults('builds', { flags, results: contest.results, failures: contest.failures });
  contest.throwIfFailed();
  return true;
});
