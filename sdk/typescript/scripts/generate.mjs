// Rewrites src/generated from docs/openapi.yaml.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { sourcesOf } from './sources.mjs';

const document = parse(readFileSync(new URL('../../../docs/openapi.yaml', import.meta.url), 'utf8'));

for (const [name, text] of Object.entries(await sourcesOf(document))) {
  writeFileSync(new URL(`../src/generated/${name}`, import.meta.url), text);
}
