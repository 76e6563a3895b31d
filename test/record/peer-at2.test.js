import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readRecords } from '../../bindings/index.js';
import { parseNumber } from '../../bindings/table/numbers.js';
import { at2Text, noise } from '../support/motions.js';

const TITLE = 'PEER NGA STRONG MOTION DATABASE RECORD\nQuake, 1/2/2000, Hill, North Side, 230\n';
const HEADER = `${TITLE}ACCELERATION TIME SERIES IN UNITS OF G\n`;
const read = (data, options) => readRecords({ name: 'folder/a.AT2', data, ...options }).records[0];

describe('reading', () => {
  it('takes both header styles alike, with the station and azimuth', () => {
    const record = read(`${HEADER}NPTS= 3, DT= .00500 SEC\n.1 .2 .3\n`);
    expect(record).toMatchObject({
      name: 'a.AT2',
      dt: 0.005,
      azimuth: 230,
      station: 'Hill, North Side',
      event: 'Quake, 1/2/2000',
    });
    expect([...record.acceleration]).toEqual([0.1, 0.2, 0.3]);
    expect(read(`${HEADER}3 0.00500 NPTS, DT\r\n.1 .2\r\n.3`)).toEqual(record);
  });

  it('parts fields that touch, and reads D exponents', () => {
    expect([...read(`${HEADER}NPTS=3, DT=.01\n.1234E-01-.5678E-02 1.5D-1\n`).acceleration]).toEqual([
      0.01234, -0.005678, 0.15,
    ]);
  });

  it("converts a stated unit once, and prefers it to the caller's", () => {
    const text = `${TITLE}ACCELERATION TIME SERIES IN UNITS OF CM/SEC/SEC\nNPTS=2, DT=.01\n100 0\n`;
    expect(read(text, { unit: 'g' }).acceleration[0]).toBeCloseTo(0.10197, 5);
  });

  it('converts decimals exactly as the language does', () => {
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
        fc.double({ noNaN: true, min: -1e4, max: 1e4 }),
        fc.nat(18),
        (wide, plain, digits) => {
          for (const text of [wide.toExponential(digits), plain.toExponential(digits), plain.toFixed(digits)])
            expect(parseNumber(text)).toBe(Number(text));
        },
      ),
      { numRuns: 2000 },
    );
  });
});

describe('refusing', () => {
  it.each([
    [
      'too few values',
      'NPTS= 3, DT= .005 SEC\n.1 .2\n',
      /a\.AT2: line 4: NPTS promises 3 values, but the file holds 2/,
    ],
    ['too many values', 'NPTS= 2, DT= .005 SEC\n.1 .2 .3\n', /promises 2 values, but the file holds 3/],
    ['NaN', 'NPTS= 3, DT= .005 SEC\n.1\nNaN .3\n', /line 6: expected a number, found "NaN"/],
    ['an overflow', 'NPTS= 2, DT= .005 SEC\n.1 1e999\n', /line 5.*1e999/],
    [
      'unsigned fields that touch',
      'NPTS= 2, DT= .005 SEC\n1234.567891234.56789\n',
      /line 5: expected a number/,
    ],
    ['a step of zero', 'NPTS= 2, DT= 0 SEC\n.1 .2\n', /line 4: expected a time step above 0/],
    [
      'a cut inside the last number',
      'NPTS= 4, DT= .005 SEC\n.1234E-02 .1234E-02 .1234E-02 .1234E-0',
      /line 5: the file is cut short/,
    ],
    ['a header alone', '', /line 4: expected NPTS and DT/],
  ])('%s', (_, body, message) => expect(() => read(HEADER + body)).toFailWith('invalid-record', message));

  it('velocity, whatever unit is offered', () => {
    expect(() =>
      read(`${TITLE}VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS=2, DT=.01\n1 2\n`, { unit: 'g' }),
    ).toFailWith('not-acceleration', 'velocity');
  });

  it('a file with no unit, unless one is given', () => {
    expect(() => read('NPTS=2, DT=.01\n1 2\n')).toFailWith('invalid-record', '--unit');
    expect(read('NPTS=2, DT=.01\n1 2\n', { unit: 'g' }).acceleration[1]).toBe(2);
  });

  it('a billion samples, at once', () => {
    expect(() => read(`${HEADER}NPTS=1000000000, DT=.01\n1 2\n`)).toFailWith('limit-exceeded', '10000000');
  });

  it('every truncation that would change a value', () => {
    const text = at2Text(noise(1, { count: 12 })).trimEnd();
    for (let end = 0; end < text.length; end++)
      expect(() => read(text.slice(0, end)), `${end}`).toThrow(/a\.AT2/);
  });
});
