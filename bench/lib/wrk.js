import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryDirectory } from './command.js';
import { Child, LOAD_CORE } from './processes.js';

/**
 * @typedef {import('./http.js').Call & {token?: string, expected?: string}} PlannedCall `token` begins a chain of
 *   refresh tokens, and every reply must hold `expected`
 * @typedef {{requests: number, failed: number, perSecond: number, medianMs: number, p99Ms: number}} Load
 */

export const CONNECTIONS = 16;

/** In a body, stands for the newest token of the call's chain. */
export const NEXT_TOKEN = 'NEXT_TOKEN';

const SCRIPT = fileURLToPath(new URL('load.lua', import.meta.url));

/**
 * Deals the calls out to the connections, which repeat them. Fails on a reply other than 2xx, or a socket error.
 * @param {number} port
 * @param {PlannedCall[]} calls at least one for each connection
 * @param {number} seconds
 * @param {{once?: boolean}} [options] with `once`, it fails where it would repeat a call
 * @returns {Promise<Load>}
 */
export async function wrk(port, calls, seconds, { once = false } = {}) {
  const plans = temporaryDirectory();
  for (let connection = 0; connection < CONNECTIONS; connection++) {
    const own = calls.filter((_, index) => index % CONNECTIONS === connection);
    writeFileSync(join(plans, String(connection)), own.map((call) => planEntry(port, call)).join(''), { mode: 0o600 });
  }
  const options = [`-t${CONNECTIONS}`, `-c${CONNECTIONS}`, `-d${Math.ceil(seconds)}s`, '--timeout=30s', '-s', SCRIPT];
  const command = ['wrk', ...options, `http://127.0.0.1:${port}`, '--', plans, once ? 'once' : 'repeat'];
  const child = new Child('wrk', command, { cores: LOAD_CORE });
  // At once, before the kernel writes a crowd's plans to the disk that PostgreSQL waits for.
  await child.succeeded().finally(() => rmSync(plans, { recursive: true }));
  const output = readFileSync(child.log, 'utf8').split('Running ').at(-1).trim();
  const load = JSON.parse(output.split('\n').at(-1));
  if (load.failed > 0) throw new Error(`${load.failed} requests failed. ${output.match(/(?:Failure|Socket errors).*/)}`);
  if (load.requests === 0) throw new Error(`No request was answered in ${seconds} s`);
  return load;
}

/**
 * @param {number} port
 * @param {PlannedCall} call
 */
function planEntry(port, { method, path, body = '', token = '', expected = '', headers = {} }) {
  const fields = Object.entries({ Host: `127.0.0.1:${port}`, ...headers }).map(
    ([name, text]) => `${name}: ${text}\r\n`,
  );
  const head = `${method} ${path} HTTP/1.1\r\n${fields.join('')}`;
  return `${[Buffer.byteLength(head), Buffer.byteLength(body), token, expected].join('\t')}\n${head}${body}`;
}
