// The fields are converted here, as browsers from before 2025 lack WebAuthn's JSON methods.
import { base64UrlOf, bytesOf } from '../base64.js';
import type { Client } from '../client.js';
import { LatchkeyError } from '../errors.js';
import type { Schemas } from '../generated/schemas.js';
import type { SigninOptions, SigninStep } from '../signin.js';

export interface PasskeySigninOptions extends SigninOptions {
  /** Offers passkeys in an input with `autocomplete="username webauthn"`, and not in a dialog. */
  autofill?: boolean;
  signal?: AbortSignal;
}

export interface NewPasskey {
  password?: string;
  name?: string;
  signal?: AbortSignal;
}

async function ceremony(ask: () => Promise<Credential | null>, signal?: AbortSignal): Promise<PublicKeyCredential> {
  try {
    return (await ask()) as PublicKeyCredential;
  } catch (cause) {
    const { name, message } = cause as Error;
    const code = signal?.aborted || name === 'NotAllowedError' ? 'PASSKEY_CANCELLED' : 'PASSKEY_FAILED';
    throw new LatchkeyError(code, message, { cause });
  }
}

export async function signInWithPasskey(
  client: Client,
  { autofill, signal, ...options }: PasskeySigninOptions = {},
): Promise<SigninStep> {
  const asked = await client.getPasskeySigninOptions();
  const publicKey = { ...asked, challenge: bytesOf(asked.challenge) } as PublicKeyCredentialRequestOptions;
  const mediation = autofill ? 'conditional' : undefined;
  const credential = await ceremony(() => navigator.credentials.get({ publicKey, mediation, signal }), signal);
  const answer = credential.response as AuthenticatorAssertionResponse;
  const response = {
    clientDataJSON: base64UrlOf(answer.clientDataJSON),
    authenticatorData: base64UrlOf(answer.authenticatorData),
    signature: base64UrlOf(answer.signature),
    userHandle: answer.userHandle && base64UrlOf(answer.userHandle),
  };
  return client.signInWithPasskey({ ...options, id: credential.id, response });
}

export async function addPasskey(
  client: Client,
  { password, name, signal }: NewPasskey = {},
): Promise<Schemas['Passkey']> {
  const asked = await client.getPasskeyCreationOptions({ password });
  const publicKey = {
    ...asked,
    challenge: bytesOf(asked.challenge),
    user: { ...asked.user, id: bytesOf(asked.user.id) },
    excludeCredentials: asked.excludeCredentials.map((known) => ({ ...known, id: bytesOf(known.id) })),
  } as PublicKeyCredentialCreationOptions;
  const credential = await ceremony(() => navigator.credentials.create({ publicKey, signal }), signal);
  const answer = credential.response as AuthenticatorAttestationResponse;
  const response = {
    clientDataJSON: base64UrlOf(answer.clientDataJSON),
    attestationObject: base64UrlOf(answer.attestationObject),
    transports: answer.getTransports(),
  };
  return client.addPasskey({ name, response });
}
