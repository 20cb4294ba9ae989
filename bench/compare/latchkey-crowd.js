import { createDecipheriv, createPrivateKey, hkdfSync } from 'node:crypto';
import { claimsOf, copyRows, mintLike } from './crowd.js';

/** @typedef {import('../lib/latchkey.js').Latchkey} Latchkey */

/**
 * @param {Latchkey} server
 * @param {string} token of the session to copy
 * @param {import('./crowd.js').Person[]} people
 */
export async function latchkeyCrowd(server, token, people) {
  const { database } = server;
  const { sub, sid } = claimsOf(token);
  await copyRows(database, people, 'auth.users', ['id', sub], { id: 'p.sub', email: 'p.email' });
  await copyRows(database, people, 'auth.user_roles', ['user_id', sub], { id: 'gen_random_uuid()', user_id: 'p.sub' });
  const session = { id: 'p.sid', user_id: 'p.sub', family_hash: 'sha256(uuid_send(p.sid))' };
  await copyRows(database, people, 'auth.sessions', ['id', sid], session);
  return mintLike(token, await signingKeyOf(server), people);
}

/**
 * Opens it with the run's own AUTH_SECRET, as `Keyring` and `MasterKey` do.
 * @param {Latchkey} server
 */
async function signingKeyOf({ database, env }) {
  const [stored] = await database.query('SELECT sealed, sealed_private_key FROM auth.master_key, auth.signing_keys');
  const masterKey = unseal(env.AUTH_SECRET, 'master key', stored.sealed);
  const key = unseal(masterKey, 'seal signing key', stored.sealed_private_key);
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

/**
 * @param {string | Buffer} secret
 * @param {string} purpose
 * @param {Buffer} sealed the nonce, the ciphertext and the tag
 */
function unseal(secret, purpose, sealed) {
  const key = Buffer.from(hkdfSync('sha256', secret, 'latchkey', purpose, 32));
  const cipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(0, 12)).setAuthTag(sealed.subarray(-16));
  return Buffer.concat([cipher.update(sealed.subarray(12, -16)), cipher.final()]);
}
