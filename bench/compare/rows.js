/**
 * @typedef {object} Row
 * @property {string} label
 * @property {string} [rival] whose figure the native build's is divided by
 * @property {number} [atLeast] the target for that ratio
 * @property {number} [atMost]
 * @property {boolean} [isRate] requests a second under load, of which more is better
 * @property {boolean} [hashes]
 */

/** @type {(label: string, atLeast?: number) => Row} */
const rate = (label, atLeast) => ({ label, rival: 'keycloak', atLeast, isRate: true });

/** @type {Record<string, Row>} */
export const ROWS = {
  refresh: rate('Refresh with rotation', 9),
  'current-user': rate('Current user, 16 tokens', 4.5),
  crowd: rate('Current user, a crowd of tokens seen before', 3),
  'first-sight': rate('Current user, a token at first sight'),
  'client-credentials': rate('Client credentials', 4),
  'oauth-rs256': rate('OAuth refresh, RS256 ID token', 1.5),
  'oauth-es256': rate('OAuth refresh, ES256 ID token', 5),
  argon2: { ...rate('Sign-in, Argon2id', 1), hashes: true },
  bcrypt: { ...rate('Sign-in, bcrypt 10', 0.9), hashes: true, rival: 'better-auth' },
  memory: { label: 'Resident MiB after load', rival: 'keycloak', atMost: 1 / 5 },
  anonymous: { label: 'Resident MiB that no file backs', rival: 'keycloak' },
  start: { label: 'Seconds to first answer', rival: 'keycloak', atMost: 1 / 50 },
};

export const PRODUCTS = {
  native: 'Latchkey native',
  jvm: 'Latchkey JVM',
  keycloak: 'Keycloak',
  'better-auth': 'Better Auth',
};
