/* global auth, parts, document */
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { renderToString } from 'react-dom/server';
import { browser, newTab, newWindow, shows, signIn } from './support/browser.mjs';
import { screenOf } from './support/screen.mjs';
import {
  admin,
  appUrl,
  enableMfa,
  expired,
  newName,
  newUser,
  password,
  signal,
  signedIn,
  url,
  wire,
} from './support/stage.mjs';

const REFRESH = `${url}/v1/auth/refresh`;
const emailIn = (tab) =>
  tab.evaluate(() =>
    auth.getCurrentUser().then(
      ({ email }) => email,
      ({ code }) => code,
    ),
  );

after(() => browser.close());

for (const mode of ['bearer', 'cookie']) {
  test(`${mode}: two tabs share a sign-in, one refresh, an outage and a sign-out`, async (t) => {
    const { email } = await newUser();
    const context = await newWindow(t, { mode });
    const tabs = [await newTab(context), await newTab(context)];
    const [first, second] = tabs;

    await signIn(first, email);
    await shows(second, email);
    await second.evaluate(() => auth.updateProfile({ full_name: 'Ada' }));
    await first.waitForFunction(() => auth.getState().user.full_name === 'Ada');

    const [asked, released] = [signal(), signal()];
    let refreshes = 0;
    await context.route(REFRESH, async (route) => {
      refreshes++;
      asked.resolve();
      await released.promise;
      await route.continue();
    });
    await context.clock.setFixedTime(Date.now() + 3_600_000);
    const calls = Promise.all([...tabs, ...tabs].map(emailIn));
    await asked.promise;
    await first.evaluate(async () => {
      while ((await navigator.locks.query()).pending.length === 0);
    });
    assert.equal(refreshes, 1);
    released.resolve();
    assert.deepEqual(await calls, [email, email, email, email]);

    await context.setOffline(true);
    await context.unroute(REFRESH);
    assert.equal(await first.evaluate(() => auth.refresh().catch(({ code }) => code)), 'NETWORK_ERROR');
    await context.setOffline(false);
    await second.reload();
    await shows(second, email);

    await second.getByRole('button').click();
    await shows(first, 'signed-out');
    assert.equal(await emailIn(first), 'UNAUTHORIZED');
  });
}

test('cookie: no script sees a token, an expired one is replaced, and a failed sign-out says so', async (t) => {
  const { auth: elsewhere, email } = await signedIn();
  const [code] = await enableMfa(elsewhere);
  const context = await newWindow(t, { mode: 'cookie' });
  const tab = await newTab(context);
  await tab.evaluate(
    async ([body, given]) => (await auth.signIn(body)).verify(given, { trust_device: true }),
    [{ email, password }, code],
  );

  const cookies = await context.cookies();
  const readable = await tab.evaluate(() => document.cookie + JSON.stringify(localStorage));
  assert.deepEqual(
    cookies.map(({ value }) => readable.includes(value)),
    [false, false, false],
  );
  assert.equal(await tab.evaluate(() => auth.getAccessToken()), null);

  const access = cookies.find(({ name }) => name.endsWith('access'));
  await context.addCookies([{ ...access, value: await expired(access.value) }]);
  const statuses = [];
  tab.on('response', (response) => statuses.push(response.status()));
  assert.equal(await tab.evaluate(async (me) => (await auth.fetch(me)).status, `${url}/v1/users/me`), 200);
  assert.equal(statuses[0], 401);

  await context.setOffline(true);
  await tab.getByRole('button').click();
  assert.equal(await tab.getByRole('alert').textContent(), 'NETWORK_ERROR');
  await shows(tab, email);
  await context.setOffline(false);
  await tab.evaluate(() => auth.signOut());
  assert.equal((await signIn(tab, email)).status, 'signed-in');
});

test("cookie: a tab finds the hosted pages' session, and hears of a sign-out with no storage in common", async (t) => {
  const { email } = await newUser();
  const context = await newWindow(t, { mode: 'cookie', storage: 'sessionStorage' });
  const first = await context.newPage();
  await first.goto(`${url}/signin?${new URLSearchParams({ return_to: `${appUrl}/` })}`);
  await first.fill('[name=email]', email);
  await first.fill('[name=password]', password);
  await first.keyboard.press('Enter');
  await shows(first, email);
  const second = await newTab(context, email);

  await first.getByRole('button').click();

  await shows(second, 'signed-out');
});

test("cookie: the state follows cookies that have become someone else's", async (t) => {
  const [one, other] = await Promise.all([newUser(), newUser()]);
  const tab = await newTab(await newWindow(t, { mode: 'cookie' }));
  await signIn(tab, one.email);
  const request = {
    method: 'POST',
    credentials: 'include',
    headers: { 'X-Auth-Mode': 'cookie', 'Content-Type': 'application/json' },
    body: JSON.stringify({ email: other.email, password }),
  };
  await tab.evaluate((values) => fetch(...values).then(({ status }) => status), [`${url}/v1/auth/signin`, request]);

  assert.equal(await emailIn(tab), other.email);
  await shows(tab, other.email);
});

test('a passkey is added, refused a second time, and signs in', async (t) => {
  const role = await admin.createRole({ name: newName(), permissions: ['orders:*'] });
  const { email } = await newUser({ roles: [role.name] });
  const context = await newWindow(t);
  const tab = await newTab(context);
  const devTools = await context.newCDPSession(tab);
  await devTools.send('WebAuthn.enable');
  await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  await signIn(tab, email);
  const add = () =>
    tab.evaluate((given) => parts.addPasskey(auth, given).catch(({ code }) => code), { password, name: 'Laptop' });

  assert.equal((await add()).name, 'Laptop');
  assert.equal(await add(), 'PASSKEY_FAILED');
  await tab.evaluate(() => auth.signOut());
  const cancelled = () => parts.signInWithPasskey(auth, { signal: AbortSignal.abort() }).catch(({ code }) => code);
  assert.equal(await tab.evaluate(cancelled), 'PASSKEY_CANCELLED');
  await tab.getByText('No orders').waitFor();

  await tab.evaluate(() => parts.signInWithPasskey(auth, { remember_me: true }));
  await shows(tab, email);
  await tab.getByText('Orders', { exact: true }).waitFor();
});

test('a provider is refused, linked and signed in with, and a planted code is ignored', async (t) => {
  const { email } = await newUser();
  const context = await newWindow(t);
  const tab = await newTab(context);
  const exchanges = [];
  tab.on('request', (request) => request.url().endsWith('/exchange') && exchanges.push(request.postDataJSON()));
  const outcome = (text) => tab.getByRole('status').filter({ hasText: text }).waitFor();
  const leave = () => tab.evaluate(() => void parts.signInWithProvider(auth, 'oidc', { device_name: 'Kiosk' }));

  await leave();
  await tab.getByRole('link', { name: 'Cancel' }).waitFor();
  const atProvider = tab.url();
  await tab.goto(`${appUrl}/?code=planted&state=theirs`);
  assert.equal(await tab.evaluate(() => parts.finishRedirect(auth)), null);
  await tab.goto(atProvider);
  await tab.getByRole('link', { name: 'Cancel' }).click();
  await outcome('ACCESS_DENIED');

  await signIn(tab, email);
  await tab.evaluate((given) => void parts.linkProvider(auth, 'oidc', given), { password });
  await tab.fill('[name=login]', newName());
  await tab.fill('[name=password]', 'any');
  await tab.keyboard.press('Enter');
  await tab.getByRole('button', { name: 'Continue' }).click();
  await outcome('linked');

  await tab.evaluate(() => auth.signOut());
  await leave();
  await outcome('signed-in');
  await shows(tab, email);
  assert.equal(tab.url(), `${appUrl}/`);
  assert.deepEqual(
    exchanges.map((body) => [body.device_name, body.code_verifier.length]),
    [['Kiosk', 43]],
  );
});

for (const by of ['email', 'organization']) {
  test(`single sign-on starts from an ${by}, and ends as social sign-in does`, async (t) => {
    const { slug, id } = await admin.adminGetOrganization(process.env.SSO_ORGANIZATION);
    const name = newName();
    const email = `${name}@${slug}.example`;
    const tab = await newTab(await newWindow(t));
    const exchanges = [];
    tab.on('request', (request) => request.url().endsWith('/exchange') && exchanges.push(request.postDataJSON()));

    const options = { [by]: by === 'email' ? email : slug, device_name: 'Kiosk' };
    await tab.evaluate((given) => void parts.signInWithSso(auth, given), options);
    await tab.fill('[name=login]', name);
    await tab.fill('[name=password]', 'any');
    await tab.keyboard.press('Enter');
    await tab.getByRole('button', { name: 'Continue' }).click();

    await shows(tab, email);
    assert.equal(tab.url(), `${appUrl}/`);
    assert.equal(await tab.evaluate(() => auth.getState().session.organization_id), id);
    assert.deepEqual(
      exchanges.map((body) => [body.device_name, body.code_verifier.length, body[by]]),
      [['Kiosk', 43, undefined]],
    );
  });
}

test('single sign-on stays on the page when it is given neither or both', async (t) => {
  const tab = await newTab(await newWindow(t));

  for (const options of [{}, { email: '' }, { email: 'ada@acme.example', organization: 'acme' }]) {
    const code = await tab.evaluate((given) => parts.signInWithSso(auth, given).catch((error) => error.code), options);
    assert.equal(code, 'VALIDATION_ERROR');
  }
});

test("a server's rendering shows nobody's session, and sends nothing", async () => {
  const net = wire();
  const { auth: client } = await signedIn({ fetch: net.fetch });

  assert.match(renderToString(screenOf(client)), /<h1>loading<\/h1>/);
  assert.deepEqual(net.paths, ['/v1/auth/signin']);
});
