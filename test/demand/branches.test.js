// The branches with and without a pulse: how they are mixed, compared across models and averaged over records.
import { describe, expect, it } from 'vitest';
import { chosenRatios } from '../../bindings/demand/ratio-choice.js';
import { simulateMotion, summariseSimulation } from '../../bindings/demand/simulation.js';
import { faultingOfRake, modelSpread } from '../../bindings/demand/spread.js';
import { mixByPulse } from '../../bindings/demand/target-displacement.js';
import { simulatedDisplacement, targetDisplacement } from '../../bindings/index.js';
import { noise } from '../support/motions.js';
import { CHARACTERISTIC, paperSetting } from '../support/studies.js';
import { messages, near } from '../support/worked.js';
import { codes, plastic, sd } from './support.js';

it('mixes the branches, and needs both unless no pulse can occur', () =>
  expect(
    [
      [0.25, 8, 4],
      [0, null, 4],
      [0.25, null, 4],
      [0.25, 8, null],
    ].map((args) => mixByPulse(...args)),
  ).toEqual([5, 4, null, null]));

it('has no pulse branch far from the fault, and throws where a branch has no target', () => {
  const target = (y, pushover, more) =>
    targetDisplacement({ ...paperSetting(CHARACTERISTIC, 100, y), pushover, returnPeriod: 2475, ...more });
  const far = target(60, plastic(1));
  expect(far).toMatchObject({ pulse: null, pulseProbability: 0, nearSource: far.noPulse });
  expect(far).not.toHaveProperty('outsideModel');
  expect(() =>
    target(
      60,
      plastic(1, {
        curve: [
          [sd(0.001, 1), 0.001],
          [0.001, 0.001],
        ],
      }),
    ),
  ).toFailWith('out-of-range', 'beyond the end');
  expect(() => target(3, plastic(0.05), { ordinaryRatio: 'yazgan-2003-no-pulse' })).toFailWith(
    'out-of-range',
    'gives no value',
  );
});

describe('the spread over models', () => {
  const CONVENTIONS = { longPulses: 'hold', strengthInterpolation: 'results' };
  const spread = (strengthRatio, rake, choices = {}) => {
    const estimate = { strengthRatio, period: 0.25, displacement: 0.3, displacementRatio: 1.5 };
    const disaggregation = { mean: { pulse: { rake } }, pulsePeriods: { periods: [1], probabilities: [1] } };
    return modelSpread(
      { estimates: { pulse: estimate, noPulse: estimate }, disaggregation },
      chosenRatios(choices, 400, CONVENTIONS),
    );
  };
  const ids = (targets) => targets.map(({ model }) => model);

  it("classes a rake as PEER's groups do", () =>
    expect([30, 31, 59, 60, 120, 121, -90, -59, -170].map(faultingOfRake)).toEqual([
      'strike-slip',
      'oblique',
      'oblique',
      'dip-slip',
      'dip-slip',
      'oblique',
      'dip-slip',
      'oblique',
      'strike-slip',
    ]));

  it("scales the target by each model's ratio", () => {
    const byId = Object.fromEntries(spread(3, 0).map((target) => [target.model, target]));
    expect(byId['iervolino-2012']).toMatchObject(
      near({ branch: 'pulse', chosen: true, displacement: 0.2 * 1.7629583 }),
    );
    expect(byId['yazgan-2003-no-pulse']).toMatchObject(
      near({ branch: 'noPulse', chosen: false, displacement: 0.2 * 2.2825955 }),
    );
    expect(byId['yazgan-2003-normalised'].notes).toEqual([expect.stringContaining('wants Tv')]);
  });

  it("takes the fault's own refit, and leaves out a model that refuses or lacks an input", () => {
    expect(ids(spread(3, 90)).filter((id) => /refit|356/.test(id))).toEqual(['esfahanian-refit-dip-slip']);
    expect(ids(spread(3, 0, { cornerPeriod: 0.5 }))).toContain('fema-356');
    expect(ids(spread(7, 0)).filter((id) => /esfahanian/.test(id))).toEqual([]);
  });
});

describe('the mean of response histories', () => {
  // Five cells of equal probability, which meet at the geometric means of their periods: 2, 8, 32 and 128 s.
  const pulsePeriods = { periods: [1, 4, 16, 64, 256], probabilities: Array(5).fill(0.2) };
  const TARGET = {
    estimates: { pulse: {}, noPulse: {} },
    disaggregation: { pulsePeriods },
    pulseProbability: 0.25,
  };
  const responses = (count, pulsePeriod, displacement, more) =>
    Array(count).fill({ pulsePeriod, displacement, scale: 5, status: 'completed', ...more });
  const FULL = [0.5, 4, 16, 64, 256].flatMap((period, i) => responses(4 + i, period, i + 1));
  const summarise = (...groups) => summariseSimulation(TARGET, groups.flat());

  it('weighs bins equally, and is silent with four records in each and seven without a pulse', () => {
    const { simulated, warnings } = summarise(FULL, responses(7, null, 7));
    expect(simulated).toMatchObject(near({ pulse: 3, noPulse: 7, nearSource: 6 }));
    expect(simulated.bins.map(({ from, to }) => [from, to])).toEqual(
      near([
        [0, 2],
        [2, 8],
        [8, 32],
        [32, 128],
        [128, null],
      ]),
    );
    expect(warnings).toEqual([]);
  });

  it('names empty and thin bins, few records and large factors', () => {
    const said = messages(
      summarise(
        responses(3, 4, 1),
        responses(1, 16, 1),
        responses(4, 64, 1),
        responses(6, null, 1, { scale: 5.01 }),
      ),
    );
    expect(said).toMatch(/below 2 s, or above 128 s\. .* that 40 % of pulses/);
    expect(said).toContain('only 3 records for Tp 2 to 8 s, 1 record for Tp 8 to 32 s; 4 a bin');
    expect(said).toContain('only 6 records without a pulse');
    expect(said).toContain('6 of 14 records had to be scaled up more than 5 times');
    expect(
      codes(summarise(FULL.slice(4), responses(6, null, 1), responses(1, null, 1, { scale: 6 }))),
    ).toEqual(['empty-bin', 'large-scale-factor']);
    expect(codes(summarise(FULL.slice(1), responses(7, null, 1)))).toEqual(['thin-bin']);
  });

  it('is missing for a branch with a collapse, or with no record', () => {
    const result = summarise(FULL, responses(1, 4, 9, { status: 'collapsed' }));
    expect(result.simulated).toMatchObject({ pulse: null, noPulse: null, nearSource: null });
    expect(result.simulated.bins.map(({ mean }) => mean)).toEqual([1, null, 3, 4, 5]);
    expect(codes(result)).toEqual(['simulation-unavailable', 'simulation-unavailable']);
    expect(messages(result)).toMatch(
      /collapses under 1 of 31 records with a pulse.*\nthere is no record without/,
    );
  });

  it('is C0 times Sd for an elastic structure, for each target that has the branch', () => {
    const elastic = (sa) => ({
      estimates: { pulse: null, noPulse: sa && { period: 0.5, sa, c0: 1.3, fit: { elastic: true } } },
    });
    const motion = { record: noise(1, { count: 400 }), verdict: { isPulse: false } };
    expect(
      simulateMotion(motion, [0.2, null, 0.6].map(elastic)).map((response) => response?.displacement),
    ).toEqual(near([1.3 * sd(0.2, 0.5), undefined, 1.3 * sd(0.6, 0.5)], 0.003));
  });

  it.each([null, 'target', { estimates: {} }, { disaggregation: null }])('needs a target, not %j', (target) =>
    expect(() => simulatedDisplacement({ target, records: [noise(1, { count: 50 })] })).toFailWith(
      'invalid-input',
      'result of targetDisplacement',
    ),
  );
});
