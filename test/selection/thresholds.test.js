// The limits of a library's metadata, and where a selection begins to draw warnings.
import { it } from 'vitest';
import { validate } from '../../bindings/common/validate.js';
import { readRecordMetadata } from '../../bindings/index.js';
import { binWarnings, distanceWarnings } from '../../bindings/selection/fit-warnings.js';
import { metadataSchema } from '../../bindings/selection/metadata.js';
import { itHasEdges, rangeCases } from '../support/ranges.js';

const metadata = (row) => validate(metadataSchema, [row]);
const distant = (mean, ...rrups) =>
  distanceWarnings([{ metadata: null }, ...rrups.map((rrup) => ({ metadata: { rrup } }))], mean);
const bin = (meanRatio) => binWarnings({ from: 1, to: 2, wanted: 1, selected: 1, targetRatio: 2, meanRatio });

it.each(
  rangeCases(
    metadata,
    { file: 'a' },
    {
      rsn: '[0, ]',
      magnitude: '[0, 10]',
      rrup: '[0, 2000]',
      rjb: '[0, 2000]',
      vs30: '[10, 5000]',
      strike: '[-360, 360]',
      lowestFrequency: '[0, ]',
    },
  ),
)('%s has its range', (_, check) => check());

itHasEdges([
  // 0.3 in the logarithm is a factor of 1.35.
  ['mean C_R', 2.69, 2.71, bin],
  ['mean C_R', 1.49, 1.47, bin],
  ['1 record from', 30, 31, (rrup) => distant(2, rrup)],
  ['1 record from', 60, 61, (rrup) => distant(20, rrup)],
  [
    '2 records from as far as 90 km, where the hazard comes from 12 km',
    20,
    50,
    (rrup) => distant(12.3, rrup, 90),
  ],
  [
    'some of rsn, event,',
    9,
    10,
    (titles) =>
      readRecordMetadata({ data: `${'A title\n# a remark\n\n'.repeat(titles)}file,magnitude\na,6\n` }),
  ],
]);
