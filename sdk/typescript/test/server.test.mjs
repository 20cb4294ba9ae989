import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { createClient } from '@latchkey/client';
import { createAdmin, createVerifier, hasPermission, requirePermission, verifyWebhook } from '@latchkey/client/server';
import { decodeJwt, UnsecuredJWT } from 'jose';
import {
  admin,
  expired,
  newName,
  newUser,
  password,
  resigned,
  serve,
  signal,
  signedIn,
  url,
  wire,
} from './support/stage.mjs';

const verifier = createVerifier({ url });
const role = await admin.createRole({ name: newName(), permissions: ['orders:*'] });
const { auth, user } = await signedIn({}, { roles: [role.name] });
const token = await auth.getAccessToken();

test("a token gives its user's claims, from a Node or a Fetch request", async () => {
  const headers = { authorization: `bearer ${token}` };

  for (const request of [{ headers }, new Request(url, { headers })]) {
    const claims = await verifier.authenticate(request);
    assert.equal(claims.sub, user.id);
    requirePermission(claims, 'orders:refund');
    assert.throws(() => requirePermission(claims, 'users:read'), { code: 'FORBIDDEN', status: 403 });
  }
  await assert.rejects(verifier.authenticate({ headers: {} }), { code: 'UNAUTHORIZED', status: 401 });
});

test('an expired token is told from any other bad one', async () => {
  assert.equal((await verifier.verify(await resigned(token, {}))).sub, user.id);
  await assert.rejects(verifier.verify(await expired(token)), { code: 'TOKEN_EXPIRED', status: 401 });

  for (const bad of [
    await resigned(token, { iss: 'https://elsewhere.example' }),
    await resigned(token, { aud: 'a-client' }),
    await resigned(token, { exp: undefined }),
    await resigned(token, { sid: undefined }),
    await resigned(token, {}, generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey),
    token.replace(/^[^.]+/, Buffer.from('{"alg":"ES256","kid":"unknown"}').toString('base64url')),
    new UnsecuredJWT(decodeJwt(token)).encode(),
    process.env.API_KEY,
  ]) {
    await assert.rejects(verifier.verify(bad), { code: 'UNAUTHORIZED', status: 401 });
  }
});

test('keys that cannot be fetched are an outage, and not a bad token', async () => {
  const keysUrl = await serve((_, response) => response.writeHead(502).end());

  await assert.rejects(createVerifier({ url, keysUrl }).verify(token), { code: 'UNAVAILABLE', status: 503 });
});

test('a missing url is named at once', () => {
  for (const create of [createClient, createVerifier, createAdmin]) {
    for (const missing of [undefined, '']) {
      assert.throws(() => create({ url: missing }), { name: 'TypeError', message: /option url .* PUBLIC_URL/ });
    }
  }
});

test('wildcards cover what the service lets their holder grant', async () => {
  const wanted = ['orders:read', 'orders:*', 'orders:items:read', 'ordersx:read', 'billing:read', '*'];
  const verdicts = [];
  for (const held of ['*', 'orders:*', 'orders:read', 'orders:items:*']) {
    const { key } = await admin.createApiKey({ name: 'Holder', permissions: [held, 'roles:write'] });
    for (const permission of wanted) {
      const granting = createAdmin({ url, token: key }).createRole({ name: newName(), permissions: [permission] });
      const verdict = await granting.then(
        () => 'granted',
        ({ code }) => code,
      );
      assert.equal(
        hasPermission({ permissions: [held] }, permission) ? 'granted' : 'FORBIDDEN',
        verdict,
        `${held} ${permission}`,
      );
      verdicts.push(verdict);
    }
  }
  assert.equal(new Set(verdicts).size, 2);
  assert.ok(!hasPermission({}, 'orders:read') && !hasPermission(null, 'orders:read'));
});

test('a webhook verifies, and does not once it is changed or old', async (t) => {
  const arrived = signal();
  const receiver = await serve(async (request, response) => {
    arrived.resolve({ headers: request.headers, body: await buffer(request) });
    response.end();
  });
  const { id, secret } = await admin.createWebhook({ url: receiver, events: ['user.created'] });
  const patience = setTimeout(() => arrived.resolve({}), 30_000);
  const created = await newUser({ full_name: 'Zoë Ng' });
  const { headers, body } = await arrived.promise;
  clearTimeout(patience);
  await admin.deleteWebhook(id);

  const event = await verifyWebhook({ secret, headers, body });
  assert.deepEqual([event.id, event.type, event.data.id], [headers['webhook-id'], 'user.created', created.id]);
  const among = new Headers({ ...headers, 'webhook-signature': `v1,! v2,x ${headers['webhook-signature']}` });
  assert.deepEqual(await verifyWebhook({ secret, headers: among, body: body.toString() }), event);

  for (const change of [
    { body: body.toString().replace('Zoë', 'Zoe') },
    { secret: `whsec_${btoa('another secret')}` },
    { headers: { ...headers, 'webhook-id': 'another' } },
    { headers: { ...headers, 'webhook-signature': undefined } },
    { headers: {} },
  ]) {
    await assert.rejects(verifyWebhook({ secret, headers, body, ...change }), { code: 'UNAUTHORIZED' });
  }
  await assert.rejects(verifyWebhook({ secret, headers, body: JSON.parse(body) }), TypeError);
  t.mock.method(Date, 'now', () => (Number(headers['webhook-timestamp']) + 301) * 1000);
  await assert.rejects(verifyWebhook({ secret, headers, body }), { code: 'UNAUTHORIZED' });
});

test('the admin client imports, pages only as far as it is read, and exports', async () => {
  const net = wire();
  const watched = createAdmin({ url, token: process.env.API_KEY, fetch: net.fetch });
  const search = newName();
  const emails = [1, 2, 3, 4, 5].map((n) => `${search}-${n}@example.com`);
  assert.equal((await admin.importUsers(['email', ...emails].join('\n'), { dry_run: false })).created, 5);

  const users = watched.listUsers({ search, limit: 2 });
  assert.equal(net.paths.length, 0);
  assert.deepEqual((await users.all()).map(({ email }) => email).toSorted(), emails);
  assert.equal(net.paths.length, 3);
  for await (const { email } of users) if (emails.includes(email)) break;
  assert.equal(net.paths.length, 4);
  assert.deepEqual((await users.page()).meta, { page: 1, limit: 2, total: 5 });

  assert.ok((await (await admin.exportUsers({ format: 'csv' })).text()).includes(emails[0]));
  await assert.rejects(createAdmin({ url, token }).exportUsers(), { code: 'FORBIDDEN' });
});

test('a log is paged by its cursor, so a new entry repeats nothing', async () => {
  const someone = await signedIn();
  const signIn = () => someone.auth.signIn({ email: someone.email, password });
  await signIn();
  await signIn();

  const ids = [];
  for await (const { id } of admin.listLoginLogs({ user_id: someone.user.id, limit: 2 })) {
    if (ids.push(id) === 1) await signIn();
  }

  assert.deepEqual([ids.length, new Set(ids).size], [3, 3]);
});
