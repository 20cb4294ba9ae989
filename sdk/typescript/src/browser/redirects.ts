import { base64UrlOf } from '../base64.js';
import type { Client } from '../client.js';
import { LatchkeyError, type ErrorCode } from '../errors.js';
import type { Schemas } from '../generated/schemas.js';
import { addressOf } from '../http.js';
import { segmentOf } from '../routes.js';
import { slot } from '../session/storage.js';
import type { SigninOptions, SigninStep } from '../signin.js';

export interface RedirectOptions extends SigninOptions {
  /** An entry of `REDIRECT_URLS` on this origin. By default this page, without its query. */
  redirect_uri?: string;
}

/** A work address, or an organisation's slug. */
export type SsoOptions = RedirectOptions &
  ({ email: string; organization?: never } | { organization: string; email?: never });

export type RedirectResult = SigninStep | { status: 'linked'; provider: string } | null;

/** What this tab keeps while the browser is away. A link to a provider needs none of it. */
interface Trip {
  state?: string;
  code_verifier?: string;
  options?: SigninOptions;
}

const RETURNED = ['code', 'linked', 'error', 'error_description', 'state'];

const finished = new WeakMap<Client, Promise<RedirectResult>>();

const tripOf = (client: Client) => slot<Trip>(sessionStorage, `latchkey:trip:${client.url}`);
const randomText = () => base64UrlOf(crypto.getRandomValues(new Uint8Array(32)));
const thisPage = () => location.origin + location.pathname;

/** Leaves for the provider, with PKCE. Call `finishRedirect` on the page that the browser comes back to. */
export async function signInWithProvider(
  client: Client,
  provider: Schemas['ProviderName'],
  options: RedirectOptions = {},
): Promise<void> {
  await leave(client, `/auth/oauth/${segmentOf(provider)}`, options);
}

/** Leaves for an organisation's own provider, with PKCE. It ends with `finishRedirect` too. */
export async function signInWithSso(client: Client, { email, organization, ...options }: SsoOptions): Promise<void> {
  // The service would refuse it too, but only after the browser has left the app.
  if (!email === !organization) {
    throw new LatchkeyError('VALIDATION_ERROR', 'An email or an organization is required, and not both.');
  }
  await leave(client, '/auth/sso', options, email ? { email } : { organization });
}

async function leave(
  client: Client,
  path: string,
  { redirect_uri = thisPage(), ...options }: RedirectOptions,
  query?: object,
): Promise<void> {
  const state = randomText();
  const code_verifier = randomText();
  const code_challenge = base64UrlOf(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(code_verifier)));
  await tripOf(client).write({ state, code_verifier, options });
  location.assign(addressOf(client.url, path, { ...query, redirect_uri, state, code_challenge }));
}

/** Leaves for the provider, to add it to the signed-in user. It ends with `finishRedirect` too. */
export async function linkProvider(
  client: Client,
  provider: Schemas['ProviderName'],
  { password, redirect_uri = thisPage() }: { password?: string; redirect_uri?: string } = {},
): Promise<void> {
  const { authorization_url } = await client.linkProvider(provider, { password, redirect_uri });
  await tripOf(client).write({});
  if (authorization_url) location.assign(authorization_url);
}

/** Gives null unless this tab has just come back from a provider. Later calls give the first one's result. */
export function finishRedirect(client: Client): Promise<RedirectResult> {
  const result = finished.get(client) ?? finish(client);
  finished.set(client, result);
  return result;
}

async function finish(client: Client): Promise<RedirectResult> {
  const here = new URL(location.href);
  const [code, linked, error, description, state] = RETURNED.map((name) => here.searchParams.get(name) ?? undefined);
  if (!(code ?? linked ?? error)) return null;
  const trip = await tripOf(client).read();
  // An address that this tab did not ask for may be someone's attempt to sign it in to their own account.
  if (!trip || trip.state !== state) return null;
  await tripOf(client).write(null);
  RETURNED.forEach((name) => here.searchParams.delete(name));
  history.replaceState(history.state, '', here);
  if (error) throw new LatchkeyError(error.toUpperCase() as ErrorCode, description ?? error);
  if (linked) return { status: 'linked', provider: linked };
  const { options, code_verifier } = trip;
  return code && code_verifier ? client.exchangeOAuthCode({ ...options, code, code_verifier }) : null;
}
