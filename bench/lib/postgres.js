import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { temporaryDirectory } from './command.js';
import { freePort } from './http.js';
import { Child, pin } from './processes.js';

const BINARIES = process.env.POSTGRES_BIN ?? '/usr/lib/postgresql/15/bin';

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid() !== 0) return { uid: process.getuid(), gid: process.getgid() };
  const id = (/** @type {string} */ flag) => Number(execFileSync('id', [flag, 'postgres']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A throwaway cluster on loopback, as durable as one in production. */
export class Postgres {
  owner = owner();
  home = join(temporaryDirectory(), 'postgres');
  password = randomUUID();

  /**
   * @param {string} cores
   * @param {string[]} settings each `name=value`
   */
  static async create(cores, settings = []) {
    const cluster = new Postgres(await freePort(), cores, settings);
    writeFileSync(join(cluster.home, 'password'), cluster.password);
    const command = [
      `${BINARIES}/initdb`,
      '-D',
      'data',
      '-U',
      'bench',
      '--pwfile=password',
      '-A',
      'scram-sha-256',
      '-N',
    ];
    await new Child('initdb', command, { ...cluster.owner, cwd: cluster.home }).succeeded();
    await cluster.start();
    return cluster;
  }

  /**
   * @param {number} port
   * @param {string} cores
   * @param {string[]} settings
   */
  constructor(port, cores, settings) {
    this.port = port;
    this.cores = cores;
    this.settings = [
      `port=${port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      'fsync=on',
      'synchronous_commit=on',
      'max_connections=200',
      ...settings,
    ];
    mkdirSync(this.home, { mode: 0o700 });
    chownSync(this.home, this.owner.uid, this.owner.gid);
  }

  async start() {
    const command = [`${BINARIES}/postgres`, '-D', 'data', ...this.settings.flatMap((setting) => ['-c', setting])];
    this.child = new Child('postgres', command, {
      ...this.owner,
      cwd: this.home,
      cores: this.cores,
      lastSignal: 'SIGQUIT',
    });
    await this.child.firstAnswer(() =>
      this.query('postgres', 'SELECT 1').then(
        () => true,
        () => false,
      ),
    );
  }

  /** What `pg_ctl stop -m immediate` does: nothing is flushed, and the next start recovers from the WAL. */
  crash() {
    return this.child.stop('SIGQUIT');
  }

  /** From now on a commit waits until the standby has it on disk. */
  async addSynchronousStandby() {
    const standby = new Postgres(await freePort(), this.cores, []);
    standby.password = this.password;
    const source = ['-h', '127.0.0.1', '-p', String(this.port), '-U', 'bench'];
    const command = [`${BINARIES}/pg_basebackup`, ...source, '-D', 'data', '-R', '-N', '--checkpoint=fast'];
    const env = { PGPASSWORD: this.password };
    await new Child('pg_basebackup', command, { ...this.owner, cwd: standby.home, env }).succeeded();
    await standby.start();
    // After the copy, so that the standby does not wait for one of its own once it is promoted.
    await this.query('postgres', "ALTER SYSTEM SET synchronous_standby_names = '*'");
    await this.query('postgres', 'SELECT pg_reload_conf()');
    const synchronous = "SELECT FROM pg_stat_replication WHERE sync_state = 'sync'";
    await standby.child.firstAnswer(async () => (await this.query('postgres', synchronous)).length > 0);
    return standby;
  }

  /** Makes a standby the writer. */
  async promote() {
    const [{ promoted }] = await this.query('postgres', 'SELECT pg_promote() AS promoted');
    if (!promoted) throw this.child.failure();
  }

  /** @param {string} cores */
  moveTo(cores) {
    const { pid } = this.child.process;
    pin(pid, cores);
    for (const helper of String(execFileSync('pgrep', ['-P', String(pid)]))
      .trim()
      .split('\n')) {
      try {
        pin(Number(helper), cores);
      } catch (error) {
        if (!String(error.stderr).includes('No such process')) throw error;
      }
    }
  }

  /** @param {string} name */
  async createDatabase(name) {
    await this.query('postgres', `CREATE DATABASE ${name}`);
    return new Database(this, name);
  }

  /** @param {string} database */
  url(database, ports = [this.port]) {
    return `postgresql://bench:${this.password}@${ports.map((port) => `127.0.0.1:${port}`).join(',')}/${database}`;
  }

  /**
   * On a connection of its own, so that none is held across a crash.
   * @param {string} database
   * @param {string} sql
   * @param {unknown[]} [values]
   * @returns {Promise<any[]>}
   */
  async query(database, sql, values) {
    const client = new pg.Client(this.url(database));
    // The query's promise reports the same error.
    client.on('error', () => {});
    await client.connect();
    try {
      return (await client.query(sql, values)).rows;
    } finally {
      await client.end();
    }
  }
}

export class Database {
  /**
   * @param {Postgres} cluster
   * @param {string} name
   */
  constructor(cluster, name) {
    this.cluster = cluster;
    this.name = name;
    this.url = cluster.url(name);
  }

  /** @param {number[]} ports of relays or standbys on loopback, in the order to try them */
  urlThrough(ports) {
    return this.cluster.url(this.name, ports);
  }

  /**
   * @param {string} sql
   * @param {unknown[]} [values]
   */
  query(sql, values) {
    return this.cluster.query(this.name, sql, values);
  }
}
