// This shows only that no number was changed after its script wrote it. The reference data checks the numbers themselves.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MECHANISM_REFITS } from '../../bindings/demand/models/mechanism-refits.js';
import { SHIPPED_TABLES } from '../../bindings/predicted-ida/shipped-tables.js';
import { seal } from '../../scripts/seal.js';

it.each([
  ['demand/models/mechanism-refits.ts', MECHANISM_REFITS],
  ['predicted-ida/shipped-tables.ts', SHIPPED_TABLES],
])('%s holds the data that its script sealed', (path, data) =>
  expect(readFileSync(new URL(`../../bindings/${path}`, import.meta.url), 'utf8').split('\n')[1]).toBe(
    seal(data),
  ),
);
