import { expect, it } from 'vitest';
import { whyAbsent } from '../../bench/files.js';
import { jobTable } from '../../bench/jobs/table.js';

const cells = (rows) =>
  jobTable(rows, 5)
    .split('\n')
    .slice(2)
    .map((line) => line.split(/\s*\|\s*/).filter(Boolean));

it('sets a job beside its peer in Y and in milliseconds, warm and on the first call', () => {
  const row = { name: 'Work', best: 2e6, first: 20e6, peer: { name: 'Other', time: 80e6 } };
  const [met, missed] = cells([
    { ...row, budget: 4e5, firstCallBudget: 18 },
    { ...row, budget: 3e5, firstCallBudget: 17 },
  ]);
  expect(met).toEqual(['Work', 'Other', '400 000', '400 000', '2.0', '20', '80 000 000', '400', '200', '20']);
  expect(missed.slice(2, 6)).toEqual(['400 000 (over)', '300 000', '2.0', '20 (over)']);
});

it('says why a row is skipped', () => {
  expect([whyAbsent(), whyAbsent(['none.yaml'])]).toEqual([
    undefined,
    expect.stringMatching(/none\.yaml is absent$/),
  ]);
});
