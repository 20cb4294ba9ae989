// The real service that `dev.latchkey.sdk.Stage` has started, and the people and requests that tests need.
import assert from 'node:assert/strict';
import { createHmac, createPrivateKey, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createClient } from '@latchkey/client';
import { createAdmin } from '@latchkey/client/server';
import { decodeJwt, decodeProtectedHeader, SignJWT } from 'jose';

export const { LATCHKEY_URL: url, APP_URL: appUrl, PASSWORD: password } = process.env;
assert.ok(url, 'These tests are started by ClientIT; see docs/client.md.');

export const admin = createAdmin({ url, token: process.env.API_KEY });

export const newName = () => `u${randomUUID().replaceAll('-', '').slice(0, 16)}`;
export const newEmail = () => `${newName()}@example.com`;

export async function newUser(fields = {}) {
  return admin.createUser({ email: newEmail(), password, ...fields });
}

export async function signedIn(options = {}, fields = {}) {
  const user = await newUser(fields);
  const auth = createClient({ url, ...options });
  await auth.signIn({ email: user.email, password });
  return { auth, user, email: user.email };
}

/** The code and the link's token in the next mail with these words in its subject. */
export async function mailTo(to, subject = '') {
  const text = await (await fetch(`${process.env.MAILBOX_URL}?${new URLSearchParams({ to, subject })}`)).text();
  return { code: /^\d{6}$/m.exec(text)?.[0], token: /\?token=(\S+)/.exec(text)?.[1] };
}

/** The same token with other claims, signed with the service's own key unless another is given. */
export function resigned(token, claims, key = serviceKey()) {
  return new SignJWT({ ...decodeJwt(token), ...claims }).setProtectedHeader(decodeProtectedHeader(token)).sign(key);
}

export const expired = (token) => resigned(token, { exp: decodeJwt(token).iat - 1 });

function serviceKey() {
  return createPrivateKey({ key: Buffer.from(process.env.SIGNING_KEY, 'base64'), format: 'der', type: 'pkcs8' });
}

/** Turns the second factor on, and gives the backup codes. */
export async function enableMfa(auth) {
  const { secret } = await auth.setUpMfa({ password });
  return (await auth.enableMfa({ code: totp(secret) })).backup_codes;
}

function totp(secret) {
  const bits = [...secret].map((letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
  );
  const key = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const step = Buffer.alloc(8);
  step.writeUInt32BE(Math.floor(Date.now() / 30_000), 4);
  const mac = createHmac('sha1', key).update(step).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

/** A `fetch` that notes each path. A function in `instead`, under a path, answers in the service's place. */
export function wire() {
  const paths = [];
  const instead = {};
  return {
    paths,
    instead,
    count: (path) => paths.filter((sent) => sent === path).length,
    async fetch(input, init) {
      const path = new URL(input.url ?? input).pathname;
      const forward = () => fetch(input, init);
      paths.push(path);
      return instead[path] ? instead[path](forward) : forward();
    },
  };
}

export const offline = () => Promise.reject(new TypeError('fetch failed'));

/** A server on loopback, which does not keep the process alive. Gives its address. */
export async function serve(handler, port = 0) {
  const server = createServer(handler).listen(port, '127.0.0.1').unref();
  server.on('connection', (socket) => socket.unref());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** A promise, and the function that resolves it. */
export function signal() {
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  return { promise, resolve };
}
