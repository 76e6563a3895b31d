import { readFileSync } from 'node:fs';
import { calibrationSuite, readRecordList } from '../../bindings/index.js';
import { G } from '../support/motions.js';
import { shared, sharedCsv, sharedJson, sharedRecord } from '../support/shared.js';

export const codes = ({ warnings }) => warnings.map(({ code }) => code);
export const sd = (sa, period) => sa * G * (period / 2 / Math.PI) ** 2;

export const checkValues = (group) => sharedJson('reference/demand/check-values.json')[group];

/** Elastic-perfectly-plastic with a yield strength of 0.1 g, so that R = 10·Sa. */
export const plastic = (period, changes) => ({
  period,
  weight: 1,
  c0: 1,
  curve: [
    [sd(0.1, period), 0.1],
    [100, 0.1],
  ],
  ...changes,
});

/** The 116 motions of the reference suite, with their mechanisms. */
export function referenceSuite() {
  const files = sharedCsv('reference/demand/pulse-suite.csv').flatMap((row) =>
    [row.file_1, row.file_2 ?? []].flat(),
  );
  const listings = ['reference/demand/pulse-suite.csv', 'records/index.csv'].flatMap(
    (name) => readRecordList({ name, data: readFileSync(shared(name)) }).listings,
  );
  return calibrationSuite({ records: files.map(sharedRecord), listings, listedPulses: true }).motions;
}
