import { expect, it } from 'vitest';
import { checkAgreement } from '../../bench/rivals/index.js';
import { markdownTable } from '../../bench/kernels/table.js';

it('refuses a rival whose results are wrong, missing or not numbers', () => {
  const ours = { job: { task: 'hazard' }, results: [1, 1e-9], tolerance: 0.01, least: 1e-6 };
  expect(() => checkAgreement('C', [1.009, 5e-9], ours)).not.toThrow();
  expect(() => checkAgreement('C', [1.011, 1e-9], ours)).toThrow('C gave 1.011 as result 1 of hazard');
  expect(() => checkAgreement('C', [1, 1e-3], ours)).toThrow('result 2');
  expect(() => checkAgreement('C', [1, NaN], ours)).toThrow('NaN');
  expect(() => checkAgreement('C', [1], ours)).toThrow('gave 1 results');
});

it('states times in Y, and marks a budget that is missed', () => {
  const row = { name: 'Work', unit: 'step', units: 1000, time: 1500, rivals: new Map([['Numba', 6e7]]) };
  const [, , met, missed] = markdownTable(
    [
      { ...row, budget: 1.5 },
      { ...row, budget: 0.25 },
    ],
    5,
  )
    .split('\n')
    .map((line) => line.split(/\s*\|\s*/).filter(Boolean));
  expect(met).toEqual(['Work', 'step', '0.30', '1.5', '12 000', '0.0015']);
  expect(missed.slice(2, 4)).toEqual(['0.30 (over)', '0.25']);
});
