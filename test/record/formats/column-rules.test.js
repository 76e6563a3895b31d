// The rules by which a plain table of numbers is read, from both sides of each threshold.
import { describe, expect, it } from 'vitest';
import { readClock } from '../../../bindings/record/formats/columns/clock.js';
import { counts, isIntegral, sampleOrder } from '../../../bindings/record/formats/columns/layout.js';
import { evenStep, inferStep, rises } from '../../../bindings/record/formats/columns/times.js';
import { itHasEdges, told } from '../../support/ranges.js';
import { read, text } from '../samples.js';

const list = (count, at) => Array.from({ length: count }, (_, i) => at(i));
const series = (count, at) => Float64Array.from(list(count, at));
const swing = (i) => (i % 2 ? -0.1 : 0.1) * (1 + (i % 3));
const readLines = (lines, options) => read(text(lines), { unit: 'g', ...options });

describe('a column', () => {
  it('counts rows from 0 or 1, in ones', () =>
    expect(
      [
        [0, 1, 2],
        [1, 2, 3],
        [2, 3, 4],
        [0, 1, 3],
      ].map(counts),
    ).toEqual([true, true, false, false]));

  it('rises with one step up', () =>
    expect(
      [
        [0, 0],
        [0, 1],
        [0, 1, 1, 1],
      ].map(rises),
    ).toEqual([false, true, true]));

  // In rows of [0, b, b] + i, the squared steps along are b²/2 within a row and (1 − b)² at its end, against 1 down.
  it.each([
    [0.23, 'rows'],
    [0.22, undefined],
    [1.09, 'rows'],
    [1.1, undefined],
    [1.82, undefined],
    [1.83, 'columns'],
    [-0.29, undefined],
    [-0.3, 'columns'],
  ])('with steps of %d within a row runs along the %s', (b, order) =>
    expect(sampleOrder([0, b, b, 1, 1 + b, 1 + b], 3)).toBe(order),
  );

  /** The trapezoidal integral of `of`, whose every step is disturbed by `extra`. */
  function integral(of, extra = () => 0) {
    let total = 0;
    return of.map((value, i) => (total += i && value + of[i - 1] + extra(i)));
  }
  const twoTones = (count, second) =>
    series(count, (i) => Math.cos((Math.PI * i) / 3) + second * Math.cos((Math.PI * i) / 2));

  it('is the integral of another from 50 samples on', () =>
    expect([49, 50].map((count) => isIntegral(integral(twoTones(count, 1)), twoTones(count, 1)))).toEqual([
      false,
      true,
    ]));

  it('is the integral of another at a correlation above 0.9', () => {
    // The steps have a mean square of (3 + 2)/2, so a disturbance of ±d leaves a correlation of 1/√(1 + d²/2.5).
    const motion = twoTones(121, 1);
    expect(
      [0.74, 0.79].map((d) =>
        isIntegral(
          integral(motion, (i) => d * (-1) ** i),
          motion,
        ),
      ),
    ).toEqual([true, false]);
  });

  it('is not the integral of a near sinusoid', () =>
    // The tones bend by −1 and −2 times themselves, so with p = a² the squared correlation is (1 + 2p)²/((1 + 4p)(1 + p)).
    // That is 0.953 at a = 0.255, and 0.947 at a = 0.278.
    expect([0.255, 0.278].map((a) => isIntegral(integral(twoTones(122, a)), twoTones(122, a)))).toEqual([
      false,
      true,
    ]));
});

describe('a column of times', () => {
  const step = (times) =>
    inferStep(
      Float64Array.from(times),
      list(times.length, (i) => i),
    );
  const printed = (count, rate, digits) => list(count, (i) => Number((i / rate).toFixed(digits)));
  const withStep = (odd) => step(list(40, (i) => (i + (i < 20 ? 0 : odd - 1)) * 0.0123457));

  it.each([
    0.3,
    0.035,
    1 / 30,
    0.0123,
    0.01234,
    0.012345,
    0.0123457,
    0.012345679,
    0.01234567891,
    0.0123456789123,
  ])('gives the step %d exactly', (dt) => expect(evenStep(series(50, (i) => i * dt - 1))).toBe(dt));

  it('that stands still, falls or is not finite has no step', () =>
    expect(
      [
        [1, 1, 1],
        [3, 2, 1],
        [0, 1, Infinity],
      ].map((times) => evenStep(Float64Array.from(times))),
    ).toEqual([undefined, undefined, undefined]));

  itHasEdges([
    ['there is a gap', 2.105, 2.095, withStep],
    ['there is a gap', 1.895, 1.905, withStep],
    [
      'of 0.0123457 s, found 0.2407412 s after 0.2345683 s',
      1,
      0.5,
      (odd) => step(list(40, (i) => Number(((i + (i < 20 ? 0 : odd - 1)) * 0.0123457 + 1e-10).toFixed(7)))),
    ],
    ['even steps of 0.00833333 s', 30, 31, (count) => step(printed(count, 120, 2))],
    // Hundredths show each step of 1/43 s, but not each of 1/47 s.
    ['expected', 43, 47, (rate) => step(printed(200, rate, 2))],
    ['a row is repeated', [0, 1, 2], [0, 0, 0], step],
  ]);
});

describe('times of day', () => {
  const clock = (...stamps) => readClock([...stamps, stamps.at(-1)].map((stamp) => `${stamp},0.1`));

  it.each([
    [['23:59:59.5', '00:00:00.5'], '1000000e-6,0.1'],
    [['12:00:01', '00:00:00'], '43199000000e-6,0.1'],
    [['12:00:00', '00:00:00'], '-43200000000e-6,0.1'],
  ])('%j pass midnight only by falling over half a day', (stamps, second) =>
    expect(clock(...stamps).lines[1]).toBe(second),
  );

  it('may follow a row number and a date', () =>
    expect(
      ['08:00:00', '7,08:00:00', '2000-01-02,08:00:00', '7,2000-01-02,08:00:00'].map(
        (stamp) => clock(stamp).column,
      ),
    ).toEqual([1, 2, 2, 3]));

  it('must stand in the three rows before the last', () => {
    const rows = (plain) => readClock(list(6, (i) => (i === plain ? '1,0.1' : `08:00:0${i},0.1`)));
    expect(list(6, (plain) => rows(plain) !== undefined)).toEqual([true, true, false, false, false, true]);
  });
});

describe('a table', () => {
  const PAIRS = list(30, (i) => `${i / 100},${swing(i)}`);
  const positive = (count, end = 1) =>
    readLines(
      list(
        count,
        (i) => `${(i + 1) / 100},${i === 0 ? end / 2 : i === count - 1 ? end : 2 + (i % 2) * 48}`,
      ).with(1, '0.02,50'),
    );
  const across = (count) => readLines([list(count, (i) => i / 100).join(), list(count, swing).join()]);

  itHasEdges([
    ['never negative', 4, 5, (count) => positive(count, 5)],
    ['never negative', 2001, 2000, (count) => positive(count, 5)],
    // A fiftieth of the peak of 50.
    ['never negative', 1, 1.05, (end) => positive(10, end)],
    ['first row is taken as the times', 19, 20, across],
    [
      'at most 1 s',
      1,
      1.01,
      (dt) => readLines(['time,acc', ...list(30, (i) => `${(i + 2) * dt},${swing(i)}`)]),
    ],
    [
      'column, 0.01 s, found 0.0101051 s',
      0.010095,
      0.01010512,
      (dt) => readLines([`# dt = ${dt} s`, ...PAIRS]),
    ],
    [
      '0.0101051 s in',
      0.010095,
      0.01010512,
      (dt) => readLines(['# dt = 0.01 s', `# dt = ${dt} s`, ...list(30, swing)]),
    ],
    ['0.0101012 s is not used', 0.010009, 0.0101012, (dt) => readLines(PAIRS, { dt })],
    ['is not used', 0.009991, 0.0099895, (dt) => readLines(PAIRS, { dt })],
    ['line 4 is blank', 0, 3, (at) => readLines(list(30, swing).toSpliced(at, 0, ''), { dt: 0.01 })],
    ['is blank', 30, 29, (at) => readLines(list(30, swing).toSpliced(at, 0, ''), { dt: 0.01 })],
    [
      'passed over "x1"',
      ['', ''],
      [',x1', ',5'],
      ([name, cell]) => readLines([`time,acc${name}`, ...PAIRS.map((row) => row + cell)]),
    ],
    [
      'are each taken as a channel',
      'NS,EW',
      'NS,other',
      (names) => readLines([`time,${names}`, ...PAIRS.map((row, i) => `${row},${swing(i + 1)}`)]),
    ],
    [
      /under "acc 2", found none$/,
      'remark',
      'acc 2',
      (name) => readLines([`time,acc 1,${name}`, ...PAIRS.map((row) => `${row},`)]),
    ],
    [
      'found none. Give times in seconds',
      'x',
      'time',
      (name) => readLines([`acc,${name}`, ...list(30, (i) => `${swing(i)},`)]),
    ],
    [
      'line 1: expected at most 1000 columns',
      1000,
      1001,
      (width) => readLines(list(2, (row) => list(width, (i) => swing(i + row)).join())),
    ],
  ]);

  it.each([
    [['# dt = 0.01234567 s', ...list(30, swing)], 'the time step of 0.0123457 s is from line 1,'],
    [['# missing value: -999', ...PAIRS.with(20, '0.2,-999')], 'line 22: expected a sample'],
    [
      ['time,acc 1,acc 2', ...PAIRS.map((row) => `${row},0.5`), '0.3,0.1'],
      /line 32: expected 3 numbers.* found 2/,
    ],
    [
      list(10, (i) => PAIRS.slice(3 * i, 3 * i + 3).join()).with(5, '0.15,0.1,0.165,0.1,0.17,0.1'),
      /line 6: .*0.165 s after 0.15 s/,
    ],
  ])('%# is told of its own line', (lines, words) => expect(told(() => readLines(lines))).toMatch(words));

  it.each([
    ['column 1', PAIRS],
    ['column 1', list(15, (i) => PAIRS.slice(2 * i, 2 * i + 2).join())],
    ['column 2', PAIRS.map((row, i) => `${i + 1},${row}`)],
    ['the first row', [list(30, (i) => i / 100).join(), list(30, swing).join()]],
  ])('has its times in %s', (place, lines) =>
    expect(readLines(lines).records.map(({ reading, dt }) => [reading.stepFrom, dt])).toEqual([
      [`the times in ${place}`, 0.01],
    ]),
  );

  it.each([
    [['time,acc', '(s),(gal)']],
    [['time,acc', '-,gal']],
    [['time,acc', '-----', 's,[gal]']],
    [['a title', 'time,acc', '[sec],cm/s2']],
  ])('takes its units from a row of their own in %j', (head) =>
    expect(read(text(head, PAIRS)).records[0].reading.unit).toBe('cm/s2'),
  );
});
