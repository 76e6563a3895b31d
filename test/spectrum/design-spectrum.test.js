import { describe, expect, it } from 'vitest';
import { designSpectrum } from '../../bindings/index.js';
import { fitCornerPeriod, spectralPeriods } from '../../bindings/spectrum/corner-period.js';
import { readSpectrumTable } from '../../bindings/spectrum/read-spectrum.js';
import { closeToAll, expectBounds } from '../support/bounds.js';
import { sampled } from '../support/motions.js';

const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('Eurocode 8', () => {
  const at = (more, periods) =>
    designSpectrum({ spectrum: { type: 'ec8-type-1', ground: 'B', ag: 0.4, ...more }, periods });

  // By hand from the recommended S, TB, TC and TD at ag = 0.4: 0.4·S, 0.4·S·(1 + 0.045/TB), S, S·TC and S·TC·TD/16.
  it.each([
    [1, 'A', 0.4, [0.4, 0.52, 1, 0.4, 0.05]],
    [1, 'B', 0.5, [0.48, 0.624, 1.2, 0.6, 0.075]],
    [1, 'C', 0.6, [0.46, 0.5635, 1.15, 0.69, 0.08625]],
    [1, 'D', 0.8, [0.54, 0.6615, 1.35, 1.08, 0.135]],
    [1, 'E', 0.5, [0.56, 0.728, 1.4, 0.7, 0.0875]],
    [2, 'A', 0.25, [0.4, 0.76, 1, 0.25, 0.01875]],
    [2, 'B', 0.25, [0.54, 1.026, 1.35, 0.3375, 0.0253125]],
    [2, 'C', 0.25, [0.6, 0.87, 1.5, 0.375, 0.028125]],
    [2, 'D', 0.3, [0.72, 1.044, 1.8, 0.54, 0.0405]],
    [2, 'E', 0.25, [0.64, 1.216, 1.6, 0.4, 0.03]],
  ])('has every branch of type %i on ground %s', (type, ground, cornerPeriod, sa) => {
    expect(at({ type: `ec8-type-${type}`, ground }, [0, 0.03, 0.22, 1, 4])).toMatchObject({
      sa: closeToAll(sa, 12),
      cornerPeriod,
      warnings: [],
    });
  });

  it('corrects all but the ground acceleration for damping, by no less than 0.55', () => {
    // η = √(10/15.625) = 0.8.
    expect(at({ damping: 0.10625 }, [0, 0.075, 0.3]).sa).toEqual(closeToAll([0.48, 0.72, 0.96], 12));
    expect(at({ damping: 0.5 }, [0.3]).sa).toEqual(closeToAll([0.66], 12));
  });

  it('warns beyond 4 s', () => {
    expect(codes(at({}, [1, 4.01]))).toEqual(['outside-model-range']);
  });

  it('states its limits', () => {
    expectBounds((ag) => at({ ag }, [1]), { above: 0, max: 2 });
    expectBounds((damping) => at({ damping }, [1]), { min: 0, max: 0.99 });
    expectBounds((period) => at({}, [period]), { min: 0, max: 100 });
    expect(() => at({}, [])).toFailWith('invalid-input', 'at least 1');
  });
});

describe('a tabulated spectrum', () => {
  const table = { type: 'table', periods: [0.5, 2, 4], sa: [1.6, 0.4, 0.1], cornerPeriod: 0.6 };
  const at = (more, periods = [1]) => designSpectrum({ spectrum: { ...table, ...more }, periods });

  it('is straight on logarithmic axes, but on plain ones from a period of 0', () => {
    expect(at({}, [0.5, 1, 2.5, 4])).toMatchObject({
      sa: closeToAll([1.6, 0.8, 0.256, 0.1], 12),
      cornerPeriod: 0.6,
      warnings: [],
    });
    expect(at({ periods: [0, 0.5, 2], sa: [0.4, 1, 0.25] }, [0, 0.25, 0.8]).sa).toEqual(
      closeToAll([0.4, 0.7, 0.625], 12),
    );
  });

  it('forgives a millionth beyond each end, and no more', () => {
    expect(at({}, [0.5 * (1 - 0.95e-6), 4 * (1 + 0.95e-6)]).sa).toEqual(closeToAll([1.6, 0.1], 12));
    expect(() => at({}, [0.5 * (1 - 1.05e-6), 1])).toFailWith('out-of-range', 'from 0.5 to 4 s');
    expect(() => at({}, [1, 4 * (1 + 1.05e-6)])).toFailWith('out-of-range', 'from 0.5 to 4 s');
    expect(() => at({}, [4.32109])).toFailWith('out-of-range', 'needed at 4.321 s');
  });

  it('refuses a table that is out of order or out of range', () => {
    expect(() => at({ periods: [0.5, 0.5, 4] })).toFailWith(
      'invalid-input',
      'periods[1]: expected a period above 0.5, found 0.5',
    );
    expect(() => at({ periods: [0.5, 4, 2] })).toFailWith('invalid-input', 'above 4, found 2');
    expect(() => at({ sa: [1, 1] })).toFailWith('invalid-input', 'expected 3 values, found 2');
    expect(() => at({ periods: [1], sa: [1] })).toFailWith('invalid-input', 'at least 2');
    expectBounds((sa) => at({ sa: [1, 1, sa] }), { above: 0, max: 20 });
    expectBounds((cornerPeriod) => at({ cornerPeriod }), { min: 0.01, max: 20 });
  });
});

describe('the corner period', () => {
  it('is 0.9·max(T·Sa) over Sa at 0.2 s, or over 90 % of the peak if that is more', () => {
    expect(fitCornerPeriod([0.1, 0.3, 2], [2, 1.8, 0.38])).toBeWithin(0.36, 1e-12);
    expect(fitCornerPeriod([0.1, 0.5, 2], [1, 2, 0.75])).toBeWithin(0.75, 1e-12);
  });

  it('of a steady wave is its own period, as is the predominant one', () => {
    // 0.05 s times the 80th of 159 equal steps towards 20 s, so it lies on the grid.
    const record = sampled(0.02, 1500, (t) => 0.1 * Math.sin((2 * Math.PI * t) / 1.019));
    expect(spectralPeriods(record)).toEqual({
      cornerPeriod: expect.closeTo(1.019, 9),
      predominantPeriod: 1.019,
    });
    expect(() => spectralPeriods(sampled(0.02, 9, () => 0))).toFailWith('invalid-record', 'only zeros');
  });
});

describe('a spectrum in a file', () => {
  const read = (heading, options = {}, rows = '0.1,50\n1,20\n') =>
    readSpectrumTable('s.csv', `${heading}\n${rows}`, options);

  it('takes its unit from the heading, or else from the caller', () => {
    expect(read('T (s),Sa (%g)', { cornerPeriod: 0.4 })).toEqual({
      type: 'table',
      periods: [0.1, 1],
      sa: [0.5, 0.2],
      cornerPeriod: 0.4,
    });
    const inG = closeToAll([0.0509858, 0.0203943], 7);
    expect(read('T,Sa', { unit: 'cm/s2' }).sa).toEqual(inG);
    expect(read('T,Sa [gal]', { unit: 'cm/s2' }).sa).toEqual(inG);
  });

  it.each([
    ['the unit of Sa', 'T,Sa', {}],
    ['contradicts g', 'T,Sa (cm/s2)', { unit: 'g' }],
    ['expected periods in s', 'f (Hz),Sa (%g)', {}],
    ['the heading or number of Sa', 'T,Sa 2 % (g),Sa 5 % (g)', {}, '0.1,1,2\n1,1,2\n'],
    ['found nan or inf', 'T,Sa (g)', {}, '0.1,1\n0.5,1\n1,1\n2,nan\n'],
  ])('is refused with "%s"', (cause, ...input) => {
    expect(() => read(...input)).toFailWith('invalid-input', cause);
  });
});
