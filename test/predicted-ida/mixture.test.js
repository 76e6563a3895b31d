// The mixture over a made-up hazard whose rates are powers of Sa. Eqs 5.13 to 5.16 were worked for it in SciPy.
import { expect, it } from 'vitest';
import { nearSourceIda } from '../../bindings/index.js';
import { mixMoments, mixOverHazard } from '../../bindings/predicted-ida/mixture.js';
import { CHARACTERISTIC, paperSetting } from '../support/studies.js';
import { expectRange, messages, near } from '../support/worked.js';
import { codes } from '../demand/support.js';
import { BACKBONE, TABLES } from './support.js';

/** Each rate is a/Sa^n. `pulses` holds a Tp, a and n for each pulse period. */
const hazard = (pulses, [a, n] = [4, 3], period = 1) => ({
  period,
  rates: (_, levels) => levels.map((sa) => a / sa ** n),
  ratesByPulsePeriod: (levels) => ({
    periods: pulses.map(([pulsePeriod]) => pulsePeriod),
    rates: levels.map((sa) => pulses.map(([, size, power]) => size / sa ** power)),
  }),
});

it('weighs each curve by its rate of occurrence', () => {
  const mixed = mixOverHazard(
    hazard([
      [8, 2, 1],
      [2, 9, 2],
      [0.5, 1, 2],
    ]),
    BACKBONE,
    0.15,
    TABLES,
    [0.075, 0.2, 0.3, 0.5],
  );
  const { pulseProbability, p16, p50, p84, collapseProbability, outsideRange } = mixed;
  expect(pulseProbability.slice(1)).toEqual(near([0.25366875, 0.3398594, 0.46658302]));
  expect([p16, p50, p84]).toEqual(
    near([
      [0.5, 1.2058259, 1.661242, null],
      [0.5, 1.3336929, 2.0968845, null],
      [0.5, 1.475119, 2.6467695, null],
    ]),
  );
  expect(collapseProbability).toEqual(near([0, 0.00023007239, 0.013834249, 0.32626696]));
  expect([outsideRange.longPulses[3], outsideRange.shortPulses[3]]).toEqual(near([0.022214091, 0.044436893]));
  expect(messages(mixed)).toContain(
    '2.2 % of motions, where it is below 0.25, and 4.4 %, where it is above 1',
  );
});

it('divides by the sum of the weights', () =>
  // ln μ is 1 and 3, with weights of 3 and 1: the mean is 1.5, and the variance 0.75 between and 0.25 within.
  expect(
    mixMoments([
      { weight: 3, ductilities: [0.5, 1, 1.5].map(Math.exp) },
      { weight: 1, ductilities: [2.5, 3, 3.5].map(Math.exp) },
    ]),
  ).toEqual(near({ mean: 1.5, variance: 1 })));

it('lets less than a thousandth of the motions collapse, or lie beyond the tables, unremarked', () => {
  const withShare = (share, sa) =>
    mixOverHazard(hazard([[8, share, 3]], [1 - share, 3]), BACKBONE, 0.1, TABLES, [sa]);
  // At R = 2.3 only the pulse's 84 % curve has collapsed.
  const [less, more] = [0.00099, 0.00101].map((share) => withShare(share, 0.23));
  expect([less.p50[0] > 2, codes(less)]).toEqual([true, ['own-fit']]);
  expect([more.p50[0], codes(more)]).toEqual([null, ['held-at-limit', 'own-fit']]);
  expect(codes(withShare(0.5, 0.1))).toEqual(['own-fit']);
});

it('holds no pulse on the very edge of the tables, and divides T by Tp', () =>
  expect(
    mixOverHazard(
      hazard(
        [
          [8, 1, 3],
          [2, 1, 3],
        ],
        [4, 3],
        2,
      ),
      BACKBONE,
      0.1,
      TABLES,
      [0.15],
    ).outsideRange,
  ).toEqual({ longPulses: [0], shortPulses: [0] }));

it('follows a backbone that only hardens as far as its models go', () => {
  // All motions are pulses with T/Tp = 1, where μ = R, R^1.2 and R^1.5 up to R = 16.
  const pulses = (levels) =>
    mixOverHazard(hazard([[2, 1, 3]], [0, 3], 2), { hardening: 0 }, 0.1, TABLES, levels);
  const mixed = pulses([0.4, 0.5, 1.5, 1.7]);
  expect(mixed.p50).toEqual(near([4 ** 1.2, 5 ** 1.2, 15 ** 1.2, null]));
  expect(mixed.collapseProbability).toEqual([0, 0, 0, 0]);
  expect(messages(mixed)).toMatch(/^from 0.5 g, SPO2IDA may be extrapolated/);
  expect(pulses().sa.at(-1)).toBeWithin(1, 1e-12);
});

it('spaces 60 levels by squares up to 2.5 times the ordinary capacity, and drops those never reached', () => {
  const backbone = { hardening: 0.3, cappingDuctility: 4, postCapSlope: -0.4 };
  const { sa, warnings } = mixOverHazard(hazard([], [4, 3], 2.2), backbone, 0.1, TABLES);
  const top = 0.25 * 6.5967607;
  expect([sa.length, sa[0], sa[29], sa[59], warnings]).toEqual(near([60, top / 3600, top / 4, top, []]));
  expect(mixOverHazard(hazard([], [0, 3]), backbone, 0.1, TABLES, [0.2]).sa).toEqual([]);
});

it('bounds the yield strength', () =>
  expectRange(
    (yieldSa) =>
      nearSourceIda({ ...paperSetting(CHARACTERISTIC, 100, 60), period: 1, yieldSa, levels: [0.1] }),
    1e-4,
    100,
  ));
