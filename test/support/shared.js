// Reference data lies beside the checkout.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { readRecords } from '../../bindings/index.js';
import { describeIf } from './needs.js';

export const shared = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const describeWithShared = (name, body) =>
  describeIf(existsSync(shared('reference')), 'the reference data in ../shared is absent', name, body);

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
