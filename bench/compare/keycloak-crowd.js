import { createPrivateKey } from 'node:crypto';
import { claimsOf, copyRows, mintLike } from './crowd.js';

/**
 * @param {import('../lib/postgres.js').Database} database
 * @param {string} token of the session to copy
 * @param {import('./crowd.js').Person[]} people
 */
export async function keycloakCrowd(database, token, people) {
  const { sub, sid } = claimsOf(token);
  const names = { username: 'p.email', email: 'p.email', email_constraint: 'p.email' };
  await copyRows(database, people, 'user_entity', ['id', sub], { id: 'p.sub', ...names });
  // Despite their names, these tables hold the ordinary sessions too.
  for (const table of ['offline_user_session', 'offline_client_session']) {
    await copyRows(database, people, table, ['user_session_id', sid], { user_session_id: 'p.sid', user_id: 'p.sub' });
  }
  const keys = await database.query(
    `SELECT value FROM component_config k JOIN component c ON c.id = k.component_id JOIN realm r ON r.id = c.realm_id
     WHERE r.name = 'bench' AND k.name = 'ecdsaPrivateKey'`,
  );
  if (keys.length !== 1) throw new Error(`The realm has ${keys.length} ES256 keys`);
  const key = createPrivateKey({ key: keys[0].value, encoding: 'base64', format: 'der', type: 'pkcs8' });
  return mintLike(token, key, people);
}
