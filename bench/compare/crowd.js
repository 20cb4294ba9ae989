// Keycloak would take many minutes to issue a crowd's tokens. So for every product, one real user and session are
// copied by SQL, and their real access token is signed anew for each copy with the product's own key.
import { randomUUID, sign } from 'node:crypto';
import { times } from '../lib/figures.js';

/**
 * @typedef {{sub: string, sid: string, email: string}} Person
 * @typedef {(count: number) => string[]} Mint gives access tokens that nobody has seen, dealt evenly to the people
 */

/** Longer than a run, so that no token of the crowd runs out. */
export const TOKEN_SECONDS = 7200;

/** @type {(count: number) => Person[]} */
export const newPeople = (count) =>
  times(count, (n) => ({ sub: randomUUID(), sid: randomUUID(), email: `crowd${n}@example.com` }));

/** @param {string} token */
export const claimsOf = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());

/**
 * Copies the rows of a table that match, once for each person.
 * @param {import('../lib/postgres.js').Database} database
 * @param {Person[]} people
 * @param {string} table
 * @param {[column: string, value: string]} original
 * @param {Record<string, string>} changes SQL for each column that differs, in terms of the person `p`
 */
export async function copyRows(database, people, table, [column, value], changes) {
  const [{ columns }] = await database.query(
    `SELECT array_agg(quote_ident(attname)) AS columns FROM pg_attribute
     WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = ''`,
    [table],
  );
  await database.query(
    `INSERT INTO ${table} (${columns}) SELECT ${columns.map((name) => changes[name] ?? `t.${name}`)}
     FROM ${table} t, json_to_recordset($1) AS p (sub uuid, sid uuid, email text) WHERE t.${column} = $2`,
    [JSON.stringify(people), value],
  );
  await database.query(`ANALYZE ${table}`);
}

/**
 * @param {string} original an ES256 access token that the product issued
 * @param {import('node:crypto').KeyObject} key that signed it
 * @param {Person[]} people
 * @returns {Mint}
 */
export function mintLike(original, key, people) {
  const [header] = original.split('.');
  const claims = claimsOf(original);
  // Keycloak keeps facts about a token in a prefix of its id.
  const prefix = claims.jti.slice(0, claims.jti.indexOf(':') + 1);
  return (count) =>
    times(count, (n) => {
      const { sub, sid, email } = people[n % people.length];
      const copy = { ...claims, sub, sid, jti: prefix + randomUUID(), email: claims.email && email };
      const signed = `${header}.${Buffer.from(JSON.stringify(copy)).toString('base64url')}`;
      const signature = sign('sha256', Buffer.from(signed), { key, dsaEncoding: 'ieee-p1363' });
      return `${signed}.${signature.toString('base64url')}`;
    });
}
