// Chromium, and an app on localhost that is rendered on the server and hydrated in React's strict mode.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@latchkey/client';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { renderToString } from 'react-dom/server';
import { screenOf } from './screen.mjs';
import { appUrl, password, serve, url } from './stage.mjs';

const entry = fileURLToPath(new URL('page.mjs', import.meta.url));
const [script] = (await build({ entryPoints: [entry], bundle: true, write: false })).outputFiles;
const html = `<!doctype html><link rel="icon" href="data:,"><div id="root">${renderToString(screenOf(createClient({ url })))}</div><script src="/page.js"></script>`;

await serve((request, response) => {
  const isScript = request.url === '/page.js';
  response.setHeader('Content-Type', `${isScript ? 'text/javascript' : 'text/html'}; charset=utf-8`);
  response.end(isScript ? script.contents : html);
}, new URL(appUrl).port);

const onPath = (name) => process.env.PATH.split(delimiter).map((directory) => join(directory, name));
const executablePath = process.env.CHROMIUM ?? ['chromium', 'chromium-browser'].flatMap(onPath).find(existsSync);

export const browser = await chromium.launch({
  ...(executablePath ? { executablePath } : { channel: 'chrome' }),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  ],
});

/** A window with no cookies. An uncaught error, or a complaint from React, fails the test. */
export async function newWindow(t, settings) {
  const context = await browser.newContext();
  const complaints = [];
  context.setDefaultTimeout(20_000);
  context.on('weberror', (failure) => complaints.push(failure.error().message));
  context.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load')) complaints.push(message.text());
  });
  await context.addInitScript((given) => (globalThis.settings = given), { url, ...settings });
  t.after(async () => {
    await context.close();
    assert.deepEqual(complaints, []);
  });
  return context;
}

export async function newTab(context, heading = 'signed-out') {
  const tab = await context.newPage();
  await tab.goto(appUrl);
  await shows(tab, heading);
  return tab;
}

export const shows = (tab, name) => tab.getByRole('heading', { name, exact: true }).waitFor();

export const signIn = (tab, email) => tab.evaluate((body) => globalThis.auth.signIn(body), { email, password });
