import { errors, jwtVerify } from 'jose';
import { isLatchkeyError, LatchkeyError } from '../errors.js';
import { baseOf } from '../http.js';
import { hasPermission } from '../permissions.js';
import { headerOf, type AnyHeaders } from './headers.js';
import { createKeys } from './keys.js';

export interface Claims {
  /** The user's id. */
  sub: string;
  /** The session's id. */
  sid: string;
  email: string;
  /** Role names. */
  groups?: string[];
  permissions?: string[];
  amr: string[];
  app_metadata?: Record<string, unknown>;
  org_id?: string;
  org_slug?: string;
  org_role?: string;
  org_permissions?: string[];
  /** The lists that were left out of a token that would have been too long. */
  omitted_claims?: string[];
  iat: number;
  exp: number;
  jti: string;
}

export interface VerifierOptions {
  /** Latchkey's `PUBLIC_URL`, which is the tokens' issuer. */
  url: string;
  /** `JWT_AUDIENCE`, by default `latchkey`. */
  audience?: string;
  /** Where the key set is, if this server reaches Latchkey by another address. */
  keysUrl?: string;
  /** The seconds for which an expired token still passes. By default none. */
  clockTolerance?: number;
  /** The seconds for which the last good keys still serve when new ones are due and cannot be fetched. By default 900. */
  outageTolerance?: number;
}

/** Both throw `UNAUTHORIZED` or `TOKEN_EXPIRED` with status 401, or `UNAVAILABLE` with 503 if the keys cannot be had. */
export interface Verifier {
  verify(token: string): Promise<Claims>;
  /** Reads `Authorization: Bearer` from a Fetch or Node request. */
  authenticate(request: { headers: AnyHeaders }): Promise<Claims>;
}

/** A token's default life, so that those issued before an outage last their time. */
const OUTAGE_TOLERANCE = 900;

/** Make one and share it: it keeps the public keys, and nothing of any user. */
export function createVerifier(options: VerifierOptions): Verifier {
  const { url, audience = 'latchkey', keysUrl, clockTolerance, outageTolerance = OUTAGE_TOLERANCE } = options;
  const issuer = baseOf(url);
  const keyOf = createKeys(new URL(keysUrl ?? `${issuer}/.well-known/jwks.json`), outageTolerance * 1000);

  async function verify(token: string): Promise<Claims> {
    try {
      const requiredClaims = ['sub', 'sid', 'exp', 'jti'];
      const expected = { issuer, audience, algorithms: ['ES256'], requiredClaims, clockTolerance };
      return (await jwtVerify<Claims>(token, keyOf, expected)).payload;
    } catch (cause) {
      if (isLatchkeyError(cause)) throw cause;
      throw cause instanceof errors.JWTExpired
        ? new LatchkeyError('TOKEN_EXPIRED', 'The token has expired.', { status: 401, cause })
        : new LatchkeyError('UNAUTHORIZED', 'A valid token is required.', { status: 401, cause });
    }
  }

  return {
    verify,
    authenticate: ({ headers }) => verify(/^Bearer +(\S+)$/i.exec(headerOf(headers, 'authorization'))?.[1] ?? ''),
  };
}

/** Throws `FORBIDDEN`, with status 403. */
export function requirePermission(claims: Pick<Claims, 'permissions'>, wanted: string): void {
  if (!hasPermission(claims, wanted)) {
    throw new LatchkeyError('FORBIDDEN', `This needs the permission ${wanted}.`, { status: 403 });
  }
}

/** It takes the organisation's id because an owner's `*` counts in their own organisation alone. */
export function hasOrganizationPermission(
  claims: Pick<Claims, 'org_id' | 'org_permissions'>,
  organizationId: string,
  wanted: string,
): boolean {
  return claims.org_id === organizationId && hasPermission({ permissions: claims.org_permissions }, wanted);
}
