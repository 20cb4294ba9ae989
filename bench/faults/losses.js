import { setTimeout as sleep } from 'node:timers/promises';

/**
 * @typedef {import('../lib/report.js').Check} Check
 * @typedef {{to: string, subject: RegExp}} Mail
 */

/** Twice the lease that a killed replica may hold on a message. */
const MAIL_WAIT_MS = 40_000;

/**
 * @template T
 * @param {string} what
 * @param {T[]} acknowledged
 * @param {(item: T) => Promise<boolean> | boolean} holds
 * @returns {Promise<Check>}
 */
export async function noneLost(what, acknowledged, holds) {
  let lost = 0;
  for (const item of acknowledged) if (!(await holds(item))) lost++;
  return lossCheck(what, lost, acknowledged.length);
}

/**
 * @param {string} what
 * @param {number} lost
 * @param {number} acknowledged
 * @returns {Check}
 */
export function lossCheck(what, lost, acknowledged) {
  const met = lost === 0 && acknowledged > 0;
  return { what: `Acknowledged ${what}`, measured: `${lost} lost of ${acknowledged}`, target: 'none lost', met };
}

/**
 * @param {Mail[]} promised
 * @param {import('../lib/mailbox.js').Mailbox} mailbox
 * @returns {Promise<Check>}
 */
export async function mailCheck(promised, mailbox) {
  const copies = () => promised.map(({ to, subject }) => mailbox.count(to, subject));
  const deadline = Date.now() + MAIL_WAIT_MS;
  while (copies().includes(0) && Date.now() < deadline) await sleep(250);
  const missing = copies().filter((count) => count === 0).length;
  const repeated = copies().filter((count) => count > 1).length;
  const measured = `${missing} missing of ${promised.length}; ${repeated} came more than once`;
  return { what: 'Promised mails', measured, target: 'all arrive', met: missing === 0 && promised.length > 0 };
}
