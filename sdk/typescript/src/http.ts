import { LatchkeyError } from './errors.js';
import type { Schemas } from './generated/schemas.js';

export interface Connection {
  /** Latchkey's `PUBLIC_URL`. */
  url: string;
  /** In place of the global `fetch`. */
  fetch?: typeof fetch;
  /** The milliseconds to wait for a reply, by default 30,000. Uploads and downloads have no limit. */
  timeout?: number;
}

export interface Call {
  method: string;
  /** Under `/v1`. */
  path: string;
  query?: object;
  /** Sent as JSON. */
  body?: object;
  /** Sent as it is, in place of `body`. */
  file?: BodyInit;
  headers?: Record<string, string>;
  init?: RequestInit;
  /** In milliseconds; 0 waits for as long as it takes. */
  timeout?: number;
}

export interface Envelope<T> {
  data: T;
  meta?: Schemas['PaginationMeta'];
}

export type Send = <T>(call: Call) => Promise<Envelope<T>>;

const TIMEOUT = 30_000;

export function baseOf(url: string): string {
  // The types do not stop an environment variable that was never set.
  if (!url || typeof url !== 'string') throw new TypeError("The option url must be Latchkey's PUBLIC_URL.");
  return url.replace(/\/+$/, '');
}

export function addressOf(url: string, path: string, query: object = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
  const search = new URLSearchParams(given as string[][]).toString();
  return `${baseOf(url)}/v1${path}${search && '?'}${search}`;
}

/** Gives a successful response, unread. */
export async function respond(connection: Connection, call: Call): Promise<Response> {
  const { method, body, timeout = connection.timeout ?? TIMEOUT } = call;
  const response = await (connection.fetch ?? fetch)(addressOf(connection.url, call.path, call.query), {
    method,
    headers: { ...(body && { 'Content-Type': 'application/json' }), ...call.headers },
    body: call.file ?? JSON.stringify(body),
    signal: timeout ? AbortSignal.timeout(timeout) : null,
    ...call.init,
  }).catch(unreachable);
  if (!response.ok) throw failureOf(response, await jsonOf(response));
  return response;
}

export async function send<T>(connection: Connection, call: Call): Promise<Envelope<T>> {
  const response = await respond(connection, call);
  const reply = await jsonOf(response);
  if (reply?.success !== true) throw failureOf(response, reply);
  return reply as Envelope<T>;
}

type Reply = Partial<Schemas['ErrorResponse']> | undefined;

async function jsonOf(response: Response): Promise<Reply> {
  const text = await response.text().catch(unreachable);
  try {
    return JSON.parse(text) as Reply;
  } catch {
    return undefined;
  }
}

function failureOf({ status, headers }: Response, reply: Reply): LatchkeyError {
  const particulars = {
    status,
    retryAfter: Number(headers.get('Retry-After')) || undefined,
    requestId: headers.get('X-Request-Id') ?? undefined,
  };
  const error = reply?.success === false ? reply.error : undefined;
  return error?.code
    ? new LatchkeyError(error.code, error.message, { ...particulars, details: error.details })
    : new LatchkeyError('UNEXPECTED_REPLY', `A reply with status ${status} was not Latchkey's.`, particulars);
}

function unreachable(cause: unknown): never {
  throw new LatchkeyError('NETWORK_ERROR', 'Latchkey could not be reached.', { cause });
}
