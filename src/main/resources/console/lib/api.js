// The public API in cookie mode. No token ever reaches a script.
import { count } from './format.js';

const ROOT = new URL('../../v1', import.meta.url).href;

export class ApiError extends Error {
  /** Whether the viewer must sign in again. */
  endsSession = false;

  /**
   * @param {number} status 0 if no answer came
   * @param {{code?: string, message: string, details?: {field: string, message: string}[]}} error
   */
  constructor(status, { code, message, details = [] }) {
    super(message);
    Object.assign(this, { status, code, details });
  }
}

/**
 * @param {string} path
 * @param {Record<string, any>} [query] empty values are left out
 */
export function withQuery(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => (value ?? '') !== '');
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** @param {string} path */
export const urlOf = (path) => ROOT + path;

/**
 * @param {Response} reply
 * @param {ConstructorParameters<typeof ApiError>[1]} [error]
 */
function refusal(reply, error = { message: `The service answered with status ${reply.status}.` }) {
  if (reply.status !== 429) {
    return new ApiError(reply.status, error);
  }
  const seconds = Number(reply.headers.get('Retry-After')) || 60;
  return new ApiError(429, {
    ...error,
    message: `That was a lot of requests at once. Try again in ${count(seconds, 'second')}.`,
  });
}

/** @type {typeof fetch} */
const reach = (url, options) =>
  fetch(url, options).catch(() => {
    throw new ApiError(0, { message: 'The service cannot be reached. Check your connection.' });
  });

/**
 * One request, with no thought for the session.
 * @param {string} method
 * @param {string} path
 * @param {object | File} [body]
 * @param {Record<string, string>} [headers]
 * @returns {Promise<Envelope>}
 */
export async function sendOnce(method, path, body, headers) {
  const isFile = body instanceof File;
  const type = body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' };
  const reply = await reach(urlOf(path), {
    method,
    headers: { 'X-Auth-Mode': 'cookie', ...type, ...headers },
    body: isFile ? body : JSON.stringify(body),
  });
  const envelope = await reply.json().catch(() => null);
  if (envelope?.error?.code === 'MFA_REQUIRED') {
    dispatchEvent(new Event('mfarequired'));
  }
  if (!envelope?.success) {
    throw refusal(reply, envelope?.error);
  }
  return envelope;
}

/** @type {?Promise<Envelope>} shared by the requests that find the access token expired together */
let refreshing = null;

async function refresh() {
  try {
    refreshing ??= sendOnce('POST', '/auth/refresh', {});
    await refreshing;
  } catch (error) {
    error.endsSession = error.status === 401 || error.status === 403;
    if (error.endsSession) {
      dispatchEvent(new Event('sessionended'));
    }
    throw error;
  } finally {
    refreshing = null;
  }
}

/** A wrong password or code is a 401 too, but a second try would count against the account. */
const STALE_TOKEN = ['UNAUTHORIZED', 'TOKEN_EXPIRED'];

/** @type {typeof sendOnce} renews an expired access token, once */
export async function send(...request) {
  try {
    return await sendOnce(...request);
  } catch (error) {
    if (!STALE_TOKEN.includes(error.code)) {
      throw error;
    }
    await refresh();
    return sendOnce(...request);
  }
}

/**
 * @param {string} path
 * @param {Record<string, any>} [query]
 */
export const get = (path, query) => send('GET', withQuery(path, query));

/** @returns {Promise<Record<string, string>>} the provider's addresses, as apps are told them */
export async function discovery() {
  const reply = await reach(new URL('.well-known/openid-configuration', ROOT));
  if (!reply.ok) {
    throw refusal(reply);
  }
  return reply.json();
}

/** Before a transfer that cannot simply be tried again. */
export const renewIfExpired = () => get('/users/me');

/**
 * Every item of a short list, such as the roles.
 * @param {string} path
 */
export async function getAll(path) {
  const items = [];
  for (let page = 1; ; page++) {
    const { data, meta } = await get(path, { page, limit: 100 });
    items.push(...data);
    if (page * meta.limit >= meta.total) {
      return items;
    }
  }
}
