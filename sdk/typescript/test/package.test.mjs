import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { sourcesOf } from '../scripts/sources.mjs';
import { newUser, url } from './support/stage.mjs';

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(here(path), 'utf8');

test('the generated sources are those of the OpenAPI document', async () => {
  for (const [name, text] of Object.entries(await sourcesOf(parse(read('../../docs/openapi.yaml'))))) {
    assert.ok(read(`src/generated/${name}`) === text, `${name} is stale: npm run generate --prefix sdk/typescript`);
  }
});

test('the core is under 6 KB, minified and gzipped, with nothing left out', async (t) => {
  const options = { entryPoints: [here('dist/index.js')], bundle: true, minify: true, format: 'esm', write: false };
  const size = gzipSync((await build(options)).outputFiles[0].contents).length;

  t.diagnostic(`${size} bytes`);
  assert.ok(size < 6000, `${size} bytes`);
});

test("the tarball installs in an empty project, where the manual's snippets compile and the README's runs", async (t) => {
  const project = mkdtempSync(join(tmpdir(), 'latchkey-consumer-'));
  t.after(() => rmSync(project, { recursive: true }));
  const run = (program, ...values) => execFileSync(program, values, { cwd: project, encoding: 'utf8' });
  const npm = (...values) => run('npm', ...values, '--offline', '--ignore-scripts', '--no-audit', '--loglevel=error');

  // jose comes from a tarball too, so that no registry is asked. An override installs nothing that is not declared.
  const [client, jose] = npm('pack', here(''), here('node_modules/jose')).trim().split('\n');
  const manifest = { type: 'module', overrides: { jose: `file:${join(project, jose)}` } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  npm('install', `./${client}`);

  const { email } = await newUser();
  const snippets = [
    ...(read('README.md') + read('../../README.md')).matchAll(/```js\n(import [^\n]*@latchkey.*?)```/gs),
  ];
  assert.notEqual(snippets.length, 0);
  for (const [, snippet] of snippets) {
    const ours = snippet.replaceAll('http://localhost:8080', url).replaceAll('ada@example.com', email);
    writeFileSync(join(project, 'snippet.js'), ours);
    assert.ok(run('node', 'snippet.js').includes(email));
  }

  const sources = ['consumer.ts', 'manual.d.ts'];
  sources.forEach((name) => copyFileSync(here(`test/support/${name}`), join(project, name)));
  const manual = [...read('../../docs/client.md').matchAll(/```ts\n(.*?)```/gs)];
  assert.notEqual(manual.length, 0);
  for (const [index, [, snippet]] of manual.entries()) {
    sources.push(`snippet-${index + 1}.ts`);
    writeFileSync(join(project, sources.at(-1)), snippet);
  }
  const flags = '--noEmit --strict --skipDefaultLibCheck --module nodenext --target es2022'.split(' ');
  const tsc = spawnSync(here('node_modules/.bin/tsc'), [...flags, ...sources], { cwd: project, encoding: 'utf8' });
  assert.deepEqual([tsc.stdout, tsc.status], ['', 0]);
});
