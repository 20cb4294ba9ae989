import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createVerifier } from '@latchkey/client/server';
import { serve, signal, signedIn, url } from './support/stage.mjs';

const OUTAGE = { code: 'UNAVAILABLE', status: 503 };
const REFUSAL = { code: 'UNAUTHORIZED', status: 401 };

const keySet = await (await fetch(`${url}/.well-known/jwks.json`)).text();
const token = await (await signedIn()).auth.getAccessToken();
const ofUnknownKey = token.replace(/^[^.]+/, Buffer.from('{"alg":"ES256","kid":"new"}').toString('base64url'));

const up = (response) => response.end(keySet);
const down = (response) => response.writeHead(502).end();
const revoked = (response) => response.end('{"keys":[]}');

/** A verifier that has the keys. The test sets the `answer` to later fetches, and the `seconds` that have passed. */
async function primed(t, options) {
  const world = { answer: up, seconds: 0, fetches: 0 };
  const start = Date.now();
  t.mock.method(Date, 'now', () => start + world.seconds * 1000);
  const keysUrl = await serve((_, response) => {
    world.fetches++;
    world.answer(response);
  });
  const { verify } = createVerifier({ url, keysUrl, ...options });
  await verify(token);
  return { verify, world };
}

test('the last good keys serve for 15 minutes of an outage, and no longer', async (t) => {
  const { verify, world } = await primed(t);

  Object.assign(world, { answer: down, seconds: 61 });
  await Promise.all([verify(token), verify(token)]);
  await verify(token);
  await assert.rejects(verify(ofUnknownKey), OUTAGE);
  await assert.rejects(verify(token.replace(/[^.]+$/, 'A'.repeat(86))), REFUSAL);
  assert.equal(world.fetches, 2);

  world.seconds = 959;
  await verify(token);
  world.seconds = 960;
  await assert.rejects(verify(token), OUTAGE);

  Object.assign(world, { answer: up, seconds: 962 });
  await verify(token);
  await assert.rejects(verify(ofUnknownKey), REFUSAL);
});

test('in a known outage no request waits for the next try, whose keys then count', async (t) => {
  const { verify, world } = await primed(t);
  Object.assign(world, { answer: (response) => response.end('<h1>Maintenance</h1>'), seconds: 61 });
  await verify(token);

  const asked = signal();
  Object.assign(world, { answer: asked.resolve, seconds: 63 });
  await verify(token);
  revoked(await asked.promise);

  // An unknown key waits for the fetch that is under way.
  await assert.rejects(verify(ofUnknownKey), REFUSAL);
  await assert.rejects(verify(token), REFUSAL);
  assert.equal(world.fetches, 3);
});

test('with no outage a revoked key is refused after a minute, and a new one is found at once', async (t) => {
  const { verify, world } = await primed(t);

  Object.assign(world, { answer: revoked, seconds: 59 });
  await verify(token);
  world.seconds = 60;
  await assert.rejects(verify(token), REFUSAL);
  Object.assign(world, { answer: up, seconds: 61 });
  await verify(token);
});

test('a tolerance of 0 uses no keys past their minute', async (t) => {
  const { verify, world } = await primed(t, { outageTolerance: 0 });

  Object.assign(world, { answer: down, seconds: 60 });

  await assert.rejects(verify(token), OUTAGE);
});
