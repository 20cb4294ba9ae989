import { bytesOf } from '../base64.js';
import { LatchkeyError } from '../errors.js';
import type { Schemas } from '../generated/schemas.js';
import { headerOf, type AnyHeaders } from './headers.js';

type UserChange = 'created' | 'verified' | 'updated' | 'password_changed' | 'deactivated' | 'locked' | 'banned';
type OtherSubject =
  | 'session'
  | 'role'
  | 'signing_key'
  | 'import'
  | 'client'
  | 'grant'
  | 'organization'
  | 'organization_role'
  | 'member'
  | 'invitation';

export type WebhookEvent = {
  /** The same on each retry, so that repeats can be dropped. */
  id: string;
  timestamp: string;
} & (
  | { type: `user.${UserChange}`; data: Schemas['User'] }
  | { type: 'user.deleted' | 'user.erased'; data: { id: string } }
  | { type: `${OtherSubject}.${string}`; data: Record<string, unknown> }
);

export interface Delivery {
  secret: string;
  /** Exactly as it came: JSON that was parsed and written again does not verify. */
  body: string | Uint8Array;
  headers: AnyHeaders;
  /** The seconds by which its time may differ from this server's. By default 300. */
  tolerance?: number;
}

const HMAC = { name: 'HMAC', hash: 'SHA-256' };

/** Checks a Standard Webhooks request. Throws `UNAUTHORIZED`, with status 401, unless it is genuine and recent. */
export async function verifyWebhook({ secret, body, headers, tolerance = 300 }: Delivery): Promise<WebhookEvent> {
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new TypeError('verifyWebhook needs the raw body, as text or bytes.');
  }
  const id = headerOf(headers, 'webhook-id');
  const sentAt = headerOf(headers, 'webhook-timestamp');
  if (!/^\d+$/.test(sentAt) || Math.abs(Date.now() / 1000 - Number(sentAt)) > tolerance) {
    throw refusal("The webhook's time is missing, or too far from now.");
  }
  const payload = new Blob([typeof body === 'string' ? body : new Uint8Array(body)]);
  const signed = await new Blob([`${id}.${sentAt}.`, payload]).arrayBuffer();
  const key = await crypto.subtle.importKey('raw', bytesOf(secret.replace(/^whsec_/, '')), HMAC, false, ['verify']);
  for (const entry of headerOf(headers, 'webhook-signature').split(' ')) {
    const signature = /^v1,([A-Za-z0-9+/]{43}=)$/.exec(entry)?.[1];
    if (signature && (await crypto.subtle.verify(HMAC, key, bytesOf(signature), signed))) {
      return { ...(JSON.parse(await payload.text()) as WebhookEvent), id };
    }
  }
  throw refusal("The webhook's signature does not match.");
}

const refusal = (message: string) => new LatchkeyError('UNAUTHORIZED', message, { status: 401 });
