import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createClient, isLatchkeyError, memoryStorage } from '@latchkey/client';
import {
  enableMfa,
  mailTo,
  newEmail,
  newName,
  newUser,
  offline,
  password,
  serve,
  signal,
  signedIn,
  url,
  wire,
} from './support/stage.mjs';

const REVOKE = '/v1/auth/token/revoke';
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex');

test('sign-up, verification and sign-out, with each change told once', async () => {
  const auth = createClient({ url: `${url}/` });
  const email = newEmail();
  const told = [];
  auth.onChange(({ status, user }) => told.push([status, user?.email]));
  assert.equal(auth.getState().status, 'loading');

  assert.equal((await auth.signUp({ email, password })).next_step, 'verification');
  await assert.rejects(auth.signIn({ email, password }), { code: 'EMAIL_NOT_VERIFIED', status: 403 });
  const step = await auth.verifyEmail({ email, code: (await mailTo(email)).code });
  assert.deepEqual([step.status, step.next_step], ['signed-in', 'profile']);
  const token = await auth.getAccessToken();
  assert.deepEqual(await auth.signOut(), { revoked: true });

  assert.deepEqual(told, [
    ['signed-out', undefined],
    ['signed-in', email],
    ['signed-out', undefined],
  ]);
  assert.equal(await auth.getAccessToken(), null);
  assert.equal((await fetch(`${url}/v1/users/me`, { headers: { Authorization: `Bearer ${token}` } })).status, 401);
});

test('an error has its code, its fields and the request id', async () => {
  const error = await createClient({ url })
    .signUp({ email: 'nobody', password: 'short' })
    .catch((thrown) => thrown);

  assert.ok(isLatchkeyError(error, 'VALIDATION_ERROR'));
  assert.ok(!isLatchkeyError(error, 'UNAUTHORIZED') && !isLatchkeyError(new Error()));
  assert.ok(error.details.some(({ field }) => field === 'email'));
  assert.ok(error.requestId);
});

test("a page that is not Latchkey's is an error, even with status 200", async () => {
  const auth = createClient({ url, fetch: async () => new Response('<h1>Hotel wi-fi</h1>') });

  await assert.rejects(auth.listProviders(), { code: 'UNEXPECTED_REPLY', status: 200 });
});

test('a service that says nothing is a network error', async () => {
  const auth = createClient({ url: await serve(() => undefined), timeout: 1 });

  await assert.rejects(auth.listProviders(), { code: 'NETWORK_ERROR', status: 0 });
});

test('the second factor is a step, which outlasts a wrong code', async () => {
  const { auth, email } = await signedIn();
  const codes = await enableMfa(auth);
  assert.equal(auth.getState().user.mfa_enabled, true);
  assert.deepEqual((await auth.listBackupCodes({ password })).backup_codes.toSorted(), codes.toSorted());
  await auth.signOut();

  const step = await auth.signIn({ email, password });
  assert.deepEqual([step.status, step.methods], ['second-factor', ['totp', 'backup_code']]);
  await assert.rejects(step.verify('AAAA-AAAA'), { code: 'INVALID_MFA_CODE' });
  assert.equal(auth.getState().status, 'signed-out');

  assert.equal((await step.verify(codes[0])).status, 'signed-in');
  assert.equal((await auth.getCurrentUser()).email, email);
});

test("a trusted device stays trusted after a sign-out and someone else's sign-in", async () => {
  const storage = memoryStorage();
  const username = newName();
  const { auth, email } = await signedIn({ storage }, { username });
  const [code] = await enableMfa(auth);
  await (await auth.signIn({ email, password })).verify(code, { trust_device: true });
  await auth.signOut();
  await auth.signIn({ email: (await newUser()).email, password });
  await auth.signOut();

  const later = createClient({ url, storage });
  assert.equal((await later.signIn({ username: username.toUpperCase(), password })).status, 'signed-in');
  assert.equal((await later.signIn({ email, password })).status, 'signed-in');
  assert.equal((await createClient({ url }).signIn({ email, password })).status, 'second-factor');
});

test('a magic link signs in, and a reset of the password signs out', async () => {
  const { email } = await newUser();
  const auth = createClient({ url });

  await auth.sendMagicLink({ email });
  assert.equal((await auth.signInWithMagicLink({ token: (await mailTo(email, 'link')).token })).user.email, email);
  await auth.forgotPassword({ email });
  await auth.resetPassword({ token: (await mailTo(email, 'password')).token, new_password: 'Quince-Lantern-48' });

  assert.equal(auth.getState().status, 'signed-out');
});

test('a deactivated account is signed out, and comes back', async () => {
  const { auth, email } = await signedIn();

  await auth.deactivateAccount({ password });
  assert.equal(auth.getState().status, 'signed-out');
  assert.equal((await auth.reactivate({ email, password })).status, 'signed-in');
  await auth.deleteAccount({ password, confirmation: 'DELETE' });
  assert.equal(auth.getState().status, 'signed-out');
});

test('changes to the profile reach the state', async () => {
  const { auth } = await signedIn();

  await auth.updateProfile({ full_name: 'Zoë Ng' });
  assert.equal(auth.getState().user.full_name, 'Zoë Ng');
  const { avatar_url } = await auth.uploadAvatar(new Blob([PNG]));
  assert.match(avatar_url, /\/v1\/avatars\//);
  assert.equal(auth.getState().user.avatar_url, avatar_url);
});

test('a wrong password on a confirmed route is sent once, and ends nothing', async () => {
  const net = wire();
  const { auth } = await signedIn({ fetch: net.fetch });

  await assert.rejects(auth.setUpMfa({ password: 'wrong' }), { code: 'INVALID_CREDENTIALS' });

  assert.deepEqual(net.paths, ['/v1/auth/signin', '/v1/auth/mfa/setup']);
  assert.equal(auth.getState().status, 'signed-in');
});

test('sessions are listed and ended, and an empty id ends none', async () => {
  const { auth, email } = await signedIn();
  const other = createClient({ url });
  const { session } = await other.signIn({ email, password });

  for (const id of ['', '.', '..', undefined]) await assert.rejects(auth.endSession(id), { code: 'VALIDATION_ERROR' });
  assert.equal((await auth.listSessions({ limit: 1 }).all()).length, 2);

  await auth.endSession(session.id);
  await assert.rejects(other.getCurrentUser(), { code: 'UNAUTHORIZED' });
  assert.deepEqual([auth.getState().status, other.getState().status], ['signed-in', 'signed-out']);
  await auth.endSession(auth.getState().session.id);
  assert.equal(auth.getState().status, 'signed-out');
});

test('a sign-out with no network drops the tokens, and says that the service was not told', async () => {
  const net = wire();
  const { auth } = await signedIn({ fetch: net.fetch });
  net.instead[REVOKE] = offline;

  assert.deepEqual(await auth.signOut(), { revoked: false });
  assert.equal(await auth.getAccessToken(), null);
});

test('a sign-in ends the session that it replaces, but only once it is complete', async () => {
  const net = wire();
  const { auth } = await signedIn({ fetch: net.fetch });
  const headers = { Authorization: `Bearer ${await auth.getAccessToken()}` };
  const { auth: elsewhere, email } = await signedIn();
  const [code] = await enableMfa(elsewhere);
  const revoked = signal();
  net.instead[REVOKE] = (forward) => forward().finally(revoked.resolve);

  await assert.rejects(auth.signIn({ email, password: 'wrong' }), { code: 'INVALID_CREDENTIALS' });
  const step = await auth.signIn({ email, password });
  assert.equal(net.count(REVOKE), 0);
  await step.verify(code);
  assert.equal(net.count(REVOKE), 1);
  await revoked.promise;

  assert.equal((await fetch(`${url}/v1/users/me`, { headers })).status, 401);
  assert.equal((await auth.refresh()).user.email, email);
});

test('a sign-in does not depend on ending the session before it', async () => {
  const net = wire();
  const { auth, email } = await signedIn({ fetch: net.fetch });

  for (const failure of [offline, () => new Response('', { status: 503 }), () => signal().promise]) {
    net.instead[REVOKE] = failure;
    const { session } = await auth.signIn({ email, password });
    assert.equal((await auth.refresh()).session.id, session.id);
  }
  assert.equal(net.count(REVOKE), 3);
});

test('two clients in one process share nothing', async () => {
  const people = await Promise.all([signedIn(), signedIn()]);
  const seen = await Promise.all(people.map(({ auth }) => auth.getCurrentUser()));

  assert.deepEqual(
    seen.map(({ id }) => id),
    people.map(({ user }) => user.id),
  );
  assert.equal((await createClient({ url }).ready()).status, 'signed-out');
});

test('a storage may answer with promises, and may hold rubbish', async () => {
  const items = new Map();
  const storage = {
    getItem: async (key) => items.get(key),
    setItem: async (key, value) => items.set(key, value),
    removeItem: async (key) => items.delete(key),
  };
  const { email } = await signedIn({ storage });
  assert.equal((await createClient({ url, storage }).ready()).user.email, email);

  for (const rubbish of ['{', '7', '{}']) {
    items.forEach((_, key) => items.set(key, rubbish));
    const auth = createClient({ url, storage });
    assert.equal((await auth.ready()).status, 'signed-out');
    assert.equal((await auth.signIn({ email, password })).status, 'signed-in');
  }
});
