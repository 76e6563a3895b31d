// Factors and replacements in a scaled suite, on copies of one motion, whose strengths are then in proportion.
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { responseSpectrum } from '../../../bindings/index.js';
import { makeBrief } from '../../../bindings/selection/suite/brief.js';
import { evenFactors, replacement, suiteFactors } from '../../../bindings/selection/suite/scaling.js';
import { suiteSchema } from '../../../bindings/selection/suite/settings.js';
import { close } from '../../support/close.js';
import { noise } from '../../support/motions.js';

const record = noise(1, { count: 60 });
/** Eurocode 8 asks for 90 % of the target, and a suite for 0.1 % more. So a pair of strength 1 just suffices. */
const sa = (period) => responseSpectrum({ record, periods: [period] }).psa[0] / (0.9 * 1.001);
const known = new Map();
const brief = makeBrief({
  ...validate(suiteSchema, { code: 'asce-7-22' }),
  code: 'ec8',
  target: {
    sa: (period) => known.get(period) ?? known.set(period, sa(period)).get(period),
    corners: [],
    span: [1, 2],
  },
  range: [1, 1.01],
});

function candidate(strength, more) {
  const own = { ...record, acceleration: record.acceleration.map((value) => strength * value) };
  return { strength, pair: [own, own], orientation: 'recorded', scale: 1, shape: [1, 1], misfit: 0, ...more };
}

it('raises all factors alike until the mean suffices, and holds each at its limit of 4', () => {
  const factors = (strength) =>
    suiteFactors(
      [1, 3].map((scale) => candidate(strength, { scale })),
      brief,
    );
  expect([0.4, 0.3, 0.1].map(factors)).toEqual(
    close(
      [
        [1.25, 3.75],
        [8 / 3, 4],
        [4, 4],
      ],
      1e-6,
    ),
  );
});

it('evens out a mean whose band is above 1.16 by steps of 10 %, to 1.5 at most', () => {
  const factors = (...shapes) =>
    evenFactors(
      shapes.map((shape) => ({ shape, scale: 1 })),
      brief,
    );
  expect(factors([1.159, 0], [0, 1])).toEqual([1, 1]);
  expect(factors([1.161, 0], [0, 1])).toEqual(close([1 / 1.1, 1.1]));
  expect(factors([9, 0], [0, 1])).toEqual(close([1 / 1.5, 1.5]));
});

describe('a replacement', () => {
  /** The other two bring 0.8 and 1 of the 3 that are needed. */
  const replace = (...free) => {
    const { candidate: chosen, factors } = replacement(
      free,
      [0.4, 9, 1].map((own) => candidate(own)),
      [2, 3, 1],
      1,
      brief,
    );
    return [chosen.strength, ...factors];
  };

  it.each([
    ['makes up what the others lack', 1, [2, 1.2, 1]],
    ['stays within 1.5 of its own best factor', 3, [2, 1 / 1.5, 1]],
    // At 1.5 it brings 0.6, so all must rise by 3/2.4.
    ['raises the others only if it must', 0.4, [2.5, 1.875, 1.25]],
  ])('%s', (_, strength, factors) =>
    expect(replace(candidate(strength))).toEqual(close([strength, ...factors], 1e-6)),
  );

  it('leaves the others alone before all else, and then overshoots least', () => {
    const weak = candidate(0.4, { shape: [0.01, 0.01] });
    const [high, low] = [candidate(1, { shape: [3, 3] }), candidate(1.1, { shape: [1, 2] })];
    expect([replace(weak, high)[0], replace(weak, high, low)[0]]).toEqual([1, 1.1]);
  });

  it('is one of the twelve that fit best', () => {
    const [weak, misfit] = [candidate(0.4), candidate(1, { misfit: 1 })];
    const chosen = (count) => replace(misfit, ...Array.from({ length: count }, () => ({ ...weak })))[0];
    expect([chosen(11), chosen(12)]).toEqual([1, 0.4]);
  });
});
