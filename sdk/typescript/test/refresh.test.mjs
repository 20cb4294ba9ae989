import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { createClient, memoryStorage } from '@latchkey/client';
import { admin, expired, newUser, offline, password, serve, signal, signedIn, url, wire } from './support/stage.mjs';

const REFRESH = '/v1/auth/refresh';
const ME = '/v1/users/me';
const KEY = `latchkey:bearer:${url}`;
const MINUTE = 60_000;
const YEAR = 365 * 24 * 60 * MINUTE;

async function watched() {
  const net = wire();
  const storage = memoryStorage();
  return { net, storage, ...(await signedIn({ fetch: net.fetch, storage })) };
}

/** Moves the device's clock, and not the service's. */
function moveClock(t, by) {
  const now = Date.now;
  t.mock.method(Date, 'now', () => now() + by);
}

async function expireStoredToken(storage) {
  const held = JSON.parse(storage.getItem(KEY));
  storage.setItem(KEY, JSON.stringify({ ...held, access_token: await expired(held.access_token) }));
}

const refusal = (status, code) => async () =>
  Response.json({ success: false, error: { code, message: code } }, { status, headers: { 'Retry-After': '7' } });

test('twenty calls by two clients of one storage wait for one refresh', async (t) => {
  const { auth, net, storage } = await watched();
  const twin = createClient({ url, storage, fetch: net.fetch });
  moveClock(t, 15 * MINUTE);

  await Promise.all(Array.from({ length: 20 }, (_, n) => (n % 2 ? auth : twin).getCurrentUser()));

  assert.deepEqual([net.count(REFRESH), net.count(ME)], [1, 20]);
});

test('calls that the service finds expired are repeated after one refresh', async () => {
  const { auth, net, storage } = await watched();
  await expireStoredToken(storage);

  await Promise.all([auth.getCurrentUser(), auth.getCurrentUser(), auth.getCurrentUser()]);

  assert.deepEqual([net.count(REFRESH), net.count(ME)], [1, 6]);
});

for (const [fault, answer, error] of [
  ['no network', offline, { code: 'NETWORK_ERROR' }],
  ['a 429', refusal(429, 'RATE_LIMITED'), { code: 'RATE_LIMITED', retryAfter: 7 }],
  ['a 503', refusal(503, 'UNAVAILABLE'), { code: 'UNAVAILABLE' }],
  ["a proxy's 401", async () => new Response('Who are you?', { status: 401 }), { code: 'UNEXPECTED_REPLY' }],
]) {
  test(`${fault} during a refresh signs nobody out`, async () => {
    const { auth, net, storage, email } = await watched();
    await expireStoredToken(storage);
    net.instead[REFRESH] = answer;

    await assert.rejects(auth.getCurrentUser(), error);
    assert.equal(auth.getState().status, 'signed-in');

    delete net.instead[REFRESH];
    assert.equal((await auth.getCurrentUser()).email, email);
  });
}

test('a token with time left serves while its refresh fails', async (t) => {
  const { auth, net, email } = await watched();
  net.instead[REFRESH] = refusal(429, 'RATE_LIMITED');
  moveClock(t, 15 * MINUTE - 29_000);

  assert.equal((await auth.getCurrentUser()).email, email);
  assert.equal(net.count(REFRESH), 1);
});

test('a refresh whose reply is lost is repeated at once', async () => {
  const { auth, net } = await watched();
  net.instead[REFRESH] = (forward) => (net.count(REFRESH) === 1 ? forward().then(offline) : forward());

  await auth.refresh();

  assert.equal(net.count(REFRESH), 2);
  assert.equal((await auth.refresh()).status, 'signed-in');
});

test('and again within the grace, though the app asks for nothing', async (t) => {
  const { auth, net } = await watched();
  const before = await auth.getAccessToken();
  const timers = t.mock.method(globalThis, 'setTimeout');
  net.instead[REFRESH] = (forward) => forward().then(offline);
  await assert.rejects(auth.refresh(), { code: 'NETWORK_ERROR' });
  delete net.instead[REFRESH];

  const retry = timers.mock.calls.findLast(({ arguments: [, pause] }) => pause === 2000);
  clearTimeout(retry.result);
  await retry.arguments[0]();

  assert.equal(net.count(REFRESH), 3);
  assert.notEqual(await auth.getAccessToken(), before);
});

test('a session that has ended signs out at its refresh', async (t) => {
  const { auth, user } = await watched();
  await admin.signOutUser(user.id);
  moveClock(t, 15 * MINUTE);

  assert.equal(await auth.getAccessToken(), null);
  assert.equal(auth.getState().status, 'signed-out');
});

for (const wrongBy of [YEAR, -YEAR]) {
  test(`a clock that is a year ${wrongBy > 0 ? 'fast' : 'slow'} causes no refresh`, async (t) => {
    moveClock(t, wrongBy);
    const { auth, net } = await watched();

    await auth.getCurrentUser();

    assert.equal(net.count(REFRESH), 0);
  });

  test(`a clock that jumps a year ${wrongBy > 0 ? 'on' : 'back'} causes one`, async (t) => {
    const { auth, net } = await watched();
    moveClock(t, wrongBy);

    await auth.getCurrentUser();
    await auth.getCurrentUser();

    assert.equal(net.count(REFRESH), 1);
  });
}

test('a refresh that is under way does not undo a sign-out', async () => {
  const { auth, net, storage } = await watched();
  const [answered, released] = [signal(), signal()];
  net.instead[REFRESH] = (forward) =>
    forward()
      .finally(answered.resolve)
      .finally(() => released.promise);

  const refreshing = auth.refresh();
  await answered.promise;
  const signingOut = auth.signOut();
  released.resolve();
  await Promise.all([refreshing, signingOut]);

  assert.equal(auth.getState().status, 'signed-out');
  assert.equal(storage.getItem(KEY), undefined);
});

test('a refused request is not repeated as whoever has signed in since', async () => {
  const { auth, net, storage } = await watched();
  const { email } = await newUser();
  await expireStoredToken(storage);
  net.instead[ME] = (forward) => forward().finally(() => auth.signIn({ email, password }));

  await assert.rejects(auth.updateProfile({ full_name: 'The first person' }), { code: 'TOKEN_EXPIRED' });

  assert.equal(net.count(ME), 1);
  assert.equal(auth.getState().user.email, email);
});

test("fetch adds the token, and after a 401 sends the request's body once more", async () => {
  const { auth, net } = await watched();
  const first = await auth.getAccessToken();
  const seen = [];
  const api = await serve(async (request, response) => {
    seen.push([request.headers.authorization, request.headers['x-mine'], await text(request)]);
    response.writeHead(401).end();
  });

  const response = await auth.fetch(new Request(api, { method: 'POST', headers: { 'X-Mine': 'kept' }, body: 'order' }));

  assert.equal(response.status, 401);
  assert.deepEqual(seen, [
    [`Bearer ${first}`, 'kept', 'order'],
    [`Bearer ${await auth.getAccessToken()}`, 'kept', 'order'],
  ]);
  assert.notEqual(await auth.getAccessToken(), first);
  assert.deepEqual([net.count(REFRESH), auth.getState().status], [1, 'signed-in']);
});
