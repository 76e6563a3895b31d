// What the release bd24ec7 offered and wrote. Nothing in that folder is ever changed or made again.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { readFolder } from './outline.js';

export const fixture = (name = '') => fileURLToPath(new URL(`bd24ec7/${name}`, import.meta.url));

export function fixtureText(name) {
  const data = readFileSync(fixture(name));
  return String(name.endsWith('.gz') ? gunzipSync(data) : data);
}

export const fixtureJson = (name) => JSON.parse(fixtureText(name));

/** The studies, records and tables that the release was given. */
export const inputFiles = () => readFolder(fixture('inputs'));
