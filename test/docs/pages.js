import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const BLOCK = /^```(\w*)\n(.*?)^```/gms;
export const blocks = (page) =>
  [...read(page).matchAll(BLOCK)].map(([, language, code]) => ({ language, code }));
