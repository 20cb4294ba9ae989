// Measures builds of Latchkey against one another. They take turns, so that the machine's drift falls on all alike.
import { basename } from 'node:path';
import { latchkey } from './compare/latchkey.js';
import { measure } from './compare/measure.js';
import { progress, readFlags, runCommand } from './lib/command.js';
import { figure, median } from './lib/figures.js';
import { NATIVE_BUILD } from './lib/latchkey.js';
import { openMailbox } from './lib/mailbox.js';
import { Postgres } from './lib/postgres.js';
import { LOAD_CORE } from './lib/processes.js';
import { printTable, saveResults } from './lib/report.js';

const flags = readFlags({ builds: NATIVE_BUILD, rounds: 3, seconds: 4, limit: 1200 });

const ROWS = {
  refresh: 'Refreshes a second',
  currentUser: 'Current user a second',
  signIn: 'Sign-ins a second',
  refreshCpuMs: 'Processor ms a refresh',
  currentUserCpuMs: 'Processor ms a current user',
  signInCpuMs: 'Processor ms a sign-in',
  residentMb: 'Resident MiB after load',
  startSeconds: 'Seconds to first answer',
};

/** @param {number[]} values */
const summary = (values) =>
  `${figure(median(values))} (${figure(Math.min(...values))} to ${figure(Math.max(...values))})`;

await runCommand(flags.limit, async () => {
  const postgres = await Postgres.create(LOAD_CORE);
  const mailbox = await openMailbox();
  const builds = [];
  for (const [index, file] of flags.builds.split(',').entries()) {
    const product = await latchkey(file, await postgres.createDatabase(`build_${index}`), mailbox.port);
    builds.push({ name: basename(file), product: { ...product, hashRate: undefined }, rounds: [] });
  }
  for (let round = 1; round <= flags.rounds; round++) {
    for (const { name, product, rounds } of builds) {
      progress(`Round ${round}: ${name}`);
      rounds.push((await measure(product, { seconds: flags.seconds, warmUp: product.warmUp, starts: 3 })).figures);
    }
  }
  printTable([
    ['Median and range', ...builds.map(({ name }) => name)],
    ...Object.entries(ROWS).map(([key, label]) => [
      label,
      ...builds.map(({ rounds }) => summary(rounds.map((figures) => figures[key]))),
    ]),
  ]);
  saveResults('builds', { flags, builds: builds.map(({ name, rounds }) => ({ name, rounds })) });
  return true;
});
