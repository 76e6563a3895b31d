import { expect, it } from 'vitest';
import { warning } from '../../bindings/common/warnings.js';
import { aboutUsedRecords } from '../../bindings/pulse/used-warnings.js';

it('drops what is said of records that were not used, and nothing else', () => {
  const given = ['1.AT2', '11.AT2', '12.AT2', '13.AT2', 'my site.v2 E', 'my site.v2 UP', 'my other.v2 E'].map(
    (name) => ({ name }),
  );
  const motions = [
    { verdict: { name: '11.AT2 + 12.AT2' }, components: ['11.AT2', '12.AT2'] },
    { verdict: { name: 'my site.v2 E' } },
  ];
  const kept = [
    '12.AT2 peaks at 6 g.',
    '11.AT2 + 12.AT2: skew.',
    'my site.v2: uncorrected.',
    'unknown.AT2: odd.',
  ];
  const dropped = [
    '1.AT2 peaks at 6 g.',
    '1.AT2 + 13.AT2: skew.',
    'my site.v2 UP: clipped.',
    'my other.v2: uncorrected.',
  ];
  const warnings = [...dropped, ...kept].map((message) => warning('suspect-record', message));
  const failed = warning('record-failed', '1.AT2: unreadable.');
  expect(aboutUsedRecords([...warnings, failed], given, motions).map(({ message }) => message)).toEqual([
    ...kept,
    failed.message,
  ]);
});
