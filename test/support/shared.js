// Reference data lies beside the checkout. Without it these tests skip, except in CI, where they fail.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { describe, it } from 'vitest';
import { readRecords } from '../../bindings/index.js';

export const shared = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export function describeWithShared(name, body) {
  if (existsSync(shared('reference'))) return describe(name, body);
  const reason = 'the reference data in ../shared is absent';
  return it(name, (context) => {
    if (process.env.CI) throw new Error(reason);
    process.stderr.write(`Skipped "${name}": ${reason}.\n`);
    context.skip(reason);
  });
}

export const sharedJson = (path) => JSON.parse(readFileSync(shared(path), 'utf8'));

export const sharedCsv = (path) =>
  Papa.parse(readFileSync(shared(path), 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true })
    .data;

const records = new Map();

export function sharedRecord(path) {
  if (!records.has(path)) {
    records.set(
      path,
      readRecords({ name: path, data: readFileSync(shared(`records/${path}`)), unit: 'g' }).records[0],
    );
  }
  return records.get(path);
}
