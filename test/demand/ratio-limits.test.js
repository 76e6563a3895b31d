// Where each model of the displacement ratio ends, and what is said there.
import { describe, expect, it } from 'vitest';
import { MODELS } from '../../bindings/demand/models/index.js';
import { expectedRatio, expectedRatioWarnings, outsideRange } from '../../bindings/demand/pulse-ratio.js';
import { coefficientMethod, predictRatios } from '../../bindings/index.js';
import { pulseRecord } from '../support/motions.js';
import { accepts, expectRange, messages, near } from '../support/worked.js';
import { codes, plastic } from './support.js';

const predict = (model, strengthRatios, periods, more) =>
  predictRatios({ model, periods, strengthRatios, pulsePeriod: 1, pulseDuration: 1, vs30: 400, ...more });
const HOLD = { longPulses: 'hold', strengthInterpolation: 'results' };

describe('a model at one point', () => {
  it.each([
    [
      'iervolino-2012',
      [8, 1],
      [8.01, 1],
      /ratio of 8.01 is above the limit of 8 of .*held at that limit and may be too low/,
    ],
    [
      'iervolino-2012',
      [4, 0.1],
      [4, 0.099],
      /T\/Tp of 0.099 is below the limit of 0.1 of .*held at that limit and is unsafe/,
    ],
    [
      'esfahanian-2015',
      [6, 0.3],
      [1.01, 0.299],
      /below the limit of 0.3 of .*extrapolated there and is unsafe/,
    ],
    ['ruiz-garcia-2011', [4, 0.35], [4, 0.351], /too low for T\/Tp from 0.35 to 0.775/],
    ['ruiz-garcia-2011', [4, 0.775], [4, 0.774], /too low for T\/Tp from 0.35 to 0.775/],
    ['yazgan-2003-pulse', [8, 0.1], [8.01, 0.1], /above the limit of 8 of .*extrapolated there\.$/],
    ['yazgan-2003-pulse', [4, 3], [4, 3.01], /period of 3.01 s is above the limit of 3 s/],
  ])('%s is silent at %j and warns at %j', (model, inside, outside, words) => {
    expect(predict(model, [inside[0]], [inside[1]]).warnings).toEqual([]);
    expect(messages(predict(model, [outside[0]], [outside[1]]))).toMatch(words);
    expect(predict(model, [1], [outside[1]]).warnings).toEqual([]);
  });

  it('calls the held value unsafe only below 0.2 s', () =>
    expect(
      [0.199, 0.2].map((period) =>
        /unsafe/.test(messages(predict('iervolino-2012', [4], [period], { pulsePeriod: 5 }))),
      ),
    ).toEqual([true, false]));

  it('names the furthest point, and the model to use in its place', () => {
    expect(messages(predict('yazgan-2003-pulse', [9, 12, 10], [1]))).toContain('ratio of 12 ');
    expect(() => predict('yazgan-2003-no-pulse', [4], [0.099])).toFailWith('out-of-range', 'Use fema-440');
  });

  it('takes Ts from a record only where it needs one', () => {
    const record = pulseRecord(1);
    expect(predict('fema-440', [4], [1], { record })).toMatchObject({ cornerPeriod: null, warnings: [] });
    expect(() => predict('fema-356', [4], [1], { record, cornerPeriod: 1 })).toFailWith(
      'invalid-input',
      'both',
    );
    expect(() =>
      predictRatios({ model: 'yazgan-2003-normalised', periods: [1], strengthRatios: [4] }),
    ).toFailWith('invalid-input', 'pulseDuration: expected Tv');
  });

  it('bounds its inputs', () => {
    expectRange((pulsePeriod) => predict('fema-440', [4], [1], { pulsePeriod }), 0.01, 100);
    expectRange((cornerPeriod) => predict('fema-356', [4], [1], { cornerPeriod }), 0.01, 20);
    expectRange((strength) => predict('fema-440', [strength], [1]), 1e-6, 1000);
    expect(accepts(() => predict('fema-440', [], [1]))).toBe(false);
  });
});

describe('a model over many pulses', () => {
  // Each period is repeated, so that its probability lies at that period and not across a cell.
  const pulses = (...pairs) => ({
    periods: pairs.flatMap(([period]) => [period, period, period]),
    probabilities: pairs.flatMap(([, probability]) => [0, probability, 0]),
  });
  /** For T = 2 s: T/Tp of 4, 1, 0.5, 0.09 and 0.05. */
  const SPREAD = pulses([0.5, 0.15], [2, 0.2], [4, 0.35], [22, 0.18], [40, 0.12]);
  const said = (id, strength, given = SPREAD, conventions = HOLD) =>
    messages({ warnings: expectedRatioWarnings(MODELS[id], strength, 2, given, conventions) });

  it('counts the pulses outside its range', () => {
    expect(outsideRange(MODELS['iervolino-2012'], 2, SPREAD)).toEqual(
      near({ longPulses: 0.3, shortPulses: 0.15 }),
    );
    expect(outsideRange(MODELS['yazgan-2003-pulse'], 2, SPREAD)).toEqual({ longPulses: 0, shortPulses: 0 });
  });

  it('says what share passes each limit, or lies in its gap', () => {
    expect(said('iervolino-2012', 1.01)).toMatch(
      /^30 % of pulses have T\/Tp below 0.1, the limit of [^;]*2012\); C_R is held/,
    );
    expect(said('iervolino-2012', 4, SPREAD, { longPulses: 'extrapolate' })).toContain('(12 % below 0.08)');
    expect(said('yazgan-2003-normalised', 4)).toContain('15 % of pulses have T/Tp above 3');
    expect(said('ruiz-garcia-2011', 4)).toContain('35 % of pulses have T/Tp from 0.35 to 0.775');
    expect(said('iervolino-2012', 1)).toBe('');
  });

  it('is silent about less than a thousandth of them', () => {
    for (const [id, period] of [
      ['iervolino-2012', 40],
      ['ruiz-garcia-2011', 4],
    ])
      expect(
        [0.00099, 0.00101].map((share) => said(id, 4, pulses([2, 1 - share], [period, share])) !== ''),
      ).toEqual([false, true]);
  });

  it('refuses only a structure that yields', () => {
    const refusals = (strength) =>
      expectedRatioWarnings(MODELS['yazgan-2003-no-pulse'], strength, 0.05, undefined, HOLD);
    expect([1, 1.01].map((strength) => codes({ warnings: refusals(strength) }))).toEqual([
      [],
      ['target-unavailable'],
    ]);
  });

  it('ignores their periods if it has no use for them', () =>
    expect(
      expectedRatio(MODELS['yazgan-2003-pulse'], 3, 0.25, pulses([1, 0.5]), { conventions: HOLD }),
    ).toBeWithin(2.3246946, 1e-6));

  it('gives no target where it refuses', () =>
    expect(() =>
      coefficientMethod({
        pushover: plastic(1),
        sa: 0.7,
        vs30: 400,
        pulsePeriods: { periods: [2], probabilities: [1] },
        pulseRatio: 'esfahanian-2015',
      }),
    ).toFailWith('out-of-range', 'ratio of 7 is above the limit of 6'));
});
