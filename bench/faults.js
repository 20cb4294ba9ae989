// Kills, cuts off, fails over, updates and overloads Latchkey, and counts what its clients saw and what was lost.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { failover, killsAndCrashes, partition, rollingRestart, silentFailover } from './faults/outages.js';
import { argon2Burst, bcryptBurst, smallPool } from './faults/overload.js';
import { Site } from './faults/site.js';
import { rollingUpdate } from './faults/update.js';
import { choose, progress, readFlags, ROOT, runCommand } from './lib/command.js';
import { NATIVE_BUILD } from './lib/latchkey.js';
import { printChecks, saveResults } from './lib/report.js';

const SCENARIOS = {
  kills: killsAndCrashes,
  partition,
  failover,
  'silent-failover': silentFailover,
  rolling: rollingRestart,
  update: rollingUpdate,
  burst: bcryptBurst,
  'argon2-burst': argon2Burst,
  pool: smallPool,
};

const flags = readFlags({
  native: NATIVE_BUILD,
  // A quarkus-run.jar, to run in place of the binary.
  jvm: '',
  release: join(ROOT, 'target/release-1/target/quarkus-app/quarkus-run.jar'),
  scenarios: Object.keys(SCENARIOS).join(','),
  kills: 20,
  crashes: 3,
  seconds: 10,
  limit: 600,
});

await runCommand(flags.limit, async () => {
  const chosen = choose(flags.scenarios, Object.keys(SCENARIOS));
  if (chosen.includes('update') && !existsSync(flags.release)) {
    throw new Error(`There is no build of release 1 at ${flags.release} (--release)`);
  }
  const site = await Site.create(flags.jvm || flags.native);
  const checks = {};
  let allMet = true;
  for (const name of chosen) {
    progress(`Scenario: ${name}`);
    checks[name] = await SCENARIOS[name](site, flags);
    saveResults('faults', { flags, checks });
    console.log(`## ${name}\n`);
    allMet = printChecks(checks[name]) && allMet;
  }
  return allMet;
});
