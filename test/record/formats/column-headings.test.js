// Which line above a table holds its headings, and what each of them says.
import { expect, it } from 'vitest';
import { findHeadings, parseHeading } from '../../../bindings/record/formats/columns/headings.js';
import { readTable } from '../../../bindings/table/number-table.js';
import { itHasEdges } from '../../support/ranges.js';
import { read, text } from '../samples.js';

const list = (count, at) => Array.from({ length: count }, (_, i) => at(i));
const swing = (i) => (i % 2 ? -0.1 : 0.1) * (1 + (i % 3));
const pairs = (count = 30) => list(count, (i) => `${i / 100},${swing(i)}`);
const reading = (...lines) => read(text(...lines), { unit: 'g', dt: 0.01 }).records[0].reading;

it.each([
  ['Time S', { role: 'time', measures: 'time', seconds: 1 }],
  ['Acc S', { role: 'acceleration', measures: undefined, direction: { azimuth: 180 } }],
  ['time history (g)', { role: 'acceleration' }],
  ['acc (cm/s)', { role: 'velocity' }],
  ['velocity (g)', { role: 'velocity' }],
  ['N gal', { unit: { unit: 'cm/s2' }, direction: { azimuth: 0 } }],
  ['PGA .3 g', { unit: undefined }],
  ['t [ms]', { role: 'time', seconds: 0.001, unknownUnit: undefined }],
  ['time (ticks)', { role: 'time', unknownUnit: 'ticks' }],
  ['acc (1999)', { role: 'acceleration', unknownUnit: undefined }],
  ['acc (counts)', { unknownUnit: 'counts' }],
  ['acc x 100 (g)', { unit: undefined, unknownUnit: 'acc x 100 (g)' }],
  ['acc (NS) (ft/min)', { unknownUnit: 'ft/min' }],
  ['acc_cm_s2', { unit: { unit: 'cm/s2' } }],
  ['acc 90 (g)', { direction: { azimuth: 90 } }],
  ['acc 12 (g)', { direction: { component: '12' } }],
])('reads the heading "%s" as %j', (heading, expected) =>
  expect(parseHeading(heading, 0)).toMatchObject(expected),
);

it.each([
  [['time,acc (gal)', '-----,-----'], 'the heading "acc (gal)"'],
  [['title', 'time,acc', ',gal'], 'the heading "acc (gal)"'],
  [['time,acc', '(s),[gal]'], 'the heading "acc (gal)"'],
  [['time,acc', '-,gal'], 'the heading "acc (gal)"'],
  [['time,acc (gal) dt=0.01'], 'the heading "acc (gal) dt=0.01"'],
])('finds the unit under %j in %s', (head, words) => expect(reading(head, pairs()).unitFrom).toBe(words));

it.each([
  ['Ground acceleration (gal)', /^the heading/],
  ['The ground acceleration (gal)', /^line 1/],
  ['Shock (gal)', /^the heading/],
  ['Main shock (gal)', /^line 1/],
])('takes "%s" above a lone column for %s', (title, source) =>
  expect(reading(title, list(30, swing)).unitFrom).toMatch(source),
);

const headings = (head, rows = pairs()) => {
  const lines = [...head, ...rows];
  return findHeadings(lines, head.length, readTable(lines, head.length));
};

it.each([
  [
    ['time,acc', '-,gal'],
    ['time', 'acc (gal)'],
  ],
  [
    ['time,acc', '(ticks),gal'],
    ['time (ticks)', 'acc (gal)'],
  ],
  [
    ['time,acc', 't,gal'],
    ['time (t)', 'acc (gal)'],
  ],
  [
    ['time,acc', 'tt,gal'],
    ['tt', 'gal'],
  ],
  [
    ['time,acc', 't (s),gal'],
    ['t (s)', 'gal'],
  ],
  [
    ['time,acc', 'x,y'],
    ['x', 'y'],
  ],
  [['s,gal'], ['s', 'gal']],
  [['Period,Damping = 5 %'], ['Period', 'Damping = 5 %']],
  [['time=0,acc'], undefined],
  [['site,dt=0.01'], undefined],
])('under %j finds the headings %j', (head, expected) =>
  expect(headings(head)?.map(({ text }) => text)).toEqual(expected),
);

it('takes "Acceleration, gal" for a title only above ten or more rising times', () => {
  const isTitle = (rows, line = 'Acceleration,gal') => headings([line], rows) === undefined;
  const swings = list(30, (i) => `${swing(i)},1`);
  expect([pairs(10), pairs(9), swings].map((rows) => isTitle(rows))).toEqual([true, false, false]);
  expect(isTitle(pairs(), 'acc,time')).toBe(false);
});

it('reads 120 characters of a heading, and of their line 300 and 40 for each column', () => {
  const lengths = (...sizes) =>
    headings([sizes.map((size) => 'q'.repeat(size)).join()]).map(({ text }) => text.length);
  expect([lengths(121, 5), lengths(369, 50)].flat()).toEqual([120, 5, 120, 10]);
});

itHasEdges([
  [
    /line 1: expected columns of time or acceleration, found "p1", "p2"/,
    ['NS', 'EW'],
    ['p1', 'p2'],
    (names) =>
      reading(
        names.join(),
        list(30, (i) =>
          [
            [0, 1],
            [1, 0],
            [0, -1],
            [-1, 0],
          ][i % 4].join(),
        ),
      ),
  ],
  [
    'a table of 3 rows and 5 columns',
    4,
    3,
    (count) => reading(list(count, (i) => [i / 100, 5, -5, 7, -7].join())),
  ],
]);
