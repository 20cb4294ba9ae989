// A realm that does what Latchkey does: ES256 access tokens, refresh rotation, and a log of sign-ins only.
import { times } from '../lib/figures.js';
import { emailOf, PASSWORD } from '../lib/latchkey.js';
import { CONNECTIONS } from '../lib/wrk.js';
import { TOKEN_SECONDS } from './crowd.js';
import { ALGORITHMS, CLIENT_SECRET, SERVICE_CLIENT } from './oauth.js';

export const REALM = {
  realm: 'bench',
  enabled: true,
  revokeRefreshToken: true,
  refreshTokenMaxReuse: 0,
  eventsEnabled: true,
  enabledEventTypes: ['LOGIN', 'LOGIN_ERROR'],
  defaultSignatureAlgorithm: 'ES256',
  accessTokenLifespan: TOKEN_SECONDS,
  ssoSessionIdleTimeout: TOKEN_SECONDS,
  clients: [
    { clientId: 'bench', publicClient: true, directAccessGrantsEnabled: true },
    { clientId: SERVICE_CLIENT, secret: CLIENT_SECRET, serviceAccountsEnabled: true },
    ...ALGORITHMS.map((algorithm) => ({
      clientId: algorithm,
      secret: CLIENT_SECRET,
      directAccessGrantsEnabled: true,
      attributes: { 'id.token.signed.response.alg': algorithm },
    })),
  ],
  users: times(CONNECTIONS, (n) => ({
    username: emailOf(n),
    email: emailOf(n),
    emailVerified: true,
    firstName: 'Ada',
    lastName: 'Lovelace',
    enabled: true,
    credentials: [{ type: 'password', value: PASSWORD }],
  })),
};
