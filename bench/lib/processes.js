import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { atEnd, OUTPUT } from './command.js';

export const SERVER_CORE = '0';
export const LOAD_CORE = '1';
export const BOTH_CORES = '0,1';

/** @type {Set<string>} */
const logsOfThisRun = new Set();

/** A process in a group of its own. It sees only the environment that it is given, and ends with the command. */
export class Child {
  /**
   * @param {string} name names its log in target/bench/logs
   * @param {string[]} command
   * @param {{cores?: string, env?: NodeJS.ProcessEnv, cwd?: string, uid?: number, gid?: number,
   *   lastSignal?: NodeJS.Signals}} [options]
   */
  constructor(name, command, { cores = BOTH_CORES, env, lastSignal = 'SIGKILL', ...options } = {}) {
    this.name = name;
    this.log = join(OUTPUT, 'logs', `${name}.log`);
    const output = openSync(this.log, logsOfThisRun.has(name) ? 'a' : 'w');
    logsOfThisRun.add(name);
    this.startedAt = performance.now();
    this.process = spawn('taskset', ['-c', cores, ...command], {
      cwd: OUTPUT,
      ...options,
      env: { PATH: process.env.PATH, LANG: 'C.UTF-8', ...env },
      stdio: ['ignore', output, output],
      detached: true,
    });
    closeSync(output);
    this.exited = once(this.process, 'exit');
    atEnd(() => this.stop(lastSignal));
  }

  get alive() {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  /** @param {NodeJS.Signals} signal */
  async stop(signal = 'SIGTERM') {
    if (this.alive) process.kill(-this.process.pid, signal);
    await this.exited;
  }

  async succeeded() {
    const [code] = await this.exited;
    if (code !== 0) throw this.failure();
  }

  /**
   * @param {() => Promise<boolean>} answers
   * @returns {Promise<number>} the seconds from exec to the first answer
   */
  async firstAnswer(answers) {
    while (!(await answers())) {
      if (!this.alive) throw this.failure();
      await sleep(5);
    }
    return (performance.now() - this.startedAt) / 1000;
  }

  /** The processor time that the group has used, in the kernel too. Linux counts it in hundredths of a second. */
  cpuSeconds() {
    const ticks = this.readOfEach('stat').flatMap((stat) => stat.split(') ').at(-1).split(' ').slice(11, 13));
    return ticks.reduce((sum, some) => sum + Number(some), 0) / 100;
  }

  /**
   * Of the largest process in the group, as a start script may stay beside its server.
   * @param {'VmRSS' | 'VmHWM'} field resident memory now, or at its peak
   */
  mebibytes(field) {
    const sizes = this.readOfEach('status').map((status) => status.match(`${field}:\\s+(\\d+)`)?.[1] ?? 0);
    return Math.max(...sizes) / 1024;
  }

  /** @param {string} file what Linux says of each process in the group */
  readOfEach(file) {
    return String(execFileSync('pgrep', ['-g', String(this.process.pid)]))
      .trim()
      .split('\n')
      .map((pid) => readFileSync(`/proc/${pid}/${file}`, 'utf8'));
  }

  failure() {
    return new Error(`${this.name} failed. ${this.log} ends:\n${readFileSync(this.log, 'utf8').slice(-1500)}`);
  }
}

/**
 * @param {number} pid
 * @param {string} cores
 */
export function pin(pid, cores) {
  execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', cores, String(pid)]);
}
