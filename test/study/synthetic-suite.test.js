import { expect, it } from 'vitest';
import { screenedMotionTask } from '../../bindings/batch/tasks/synthetic.js';
import { buildSiteModel } from '../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../bindings/hazard/options.js';
import { syntheticSuite } from '../../bindings/study/stages/synthetic-suite.js';
import { expectNear, flat, ownModel, said, single, steadyPulses, wholeFault } from '../hazard/worked.js';

/** The jobs that a site's suite hands to its executor, which makes no motion. */
async function plan(fault, y, pulseModel = steadyPulses(0.5), groundMotionModel = flat()) {
  const setting = {
    site: { x: 30, y, vs30: 500 },
    faults: [wholeFault(fault)],
    groundMotionModel,
    pulseModel,
  };
  const jobs = [];
  const executor = { capacity: 4, run: async ({ options }) => (jobs.push(options), { result: null }) };
  const settings = { seed: 7, pulsesPerBin: 1, ordinaryPairs: 2 };
  const { warnings } = await syntheticSuite(buildSiteModel(settingSchema.parse(setting)), settings, {
    executor,
  });
  return { jobs, warnings };
}

it('aims a pulse at the middle of each fifth, and spreads the magnitudes about their mean', async () => {
  const { jobs } = await plan({}, 10);
  // Tp is lognormal about 2 s with σ = 0.4, and the middles of the fifths are at 0, ±0.5244 and ±1.2816 σ.
  const periods = [1.198, 1.622, 2, 2.467, 3.339];
  expectNear(
    jobs.slice(0, 5).map(({ pulsePeriod }) => pulsePeriod),
    periods,
    0.04,
  );
  // The magnitude's class is half a unit wide.
  expectNear(
    jobs.map(({ magnitude }) => magnitude),
    [6.6, 6.7, 6.8, 6.9, 7, 6.675, 6.925],
    1e-4,
  );
  expectNear(
    jobs[6],
    { distance: 10, vs30: 500, mechanism: 'strike-slip', pulseLike: false, seed: 7, index: 1 },
    1e-3,
  );
});

it("holds a scenario within the generator's range, and makes no pulses where none can occur", async () => {
  const result = await plan({ magnitudes: single(7.9, 1e-4), rake: 90 }, 40, 'none');
  expectNear(
    result.jobs,
    Array(2).fill({ magnitude: 7.5, distance: 25, mechanism: 'reverse', pulseLike: false }),
  );
  expect(said(result, 'held-at-limit')).toMatch(
    /without a pulse: Magnitude 7.9 .* 7.5 is used.\n.*Distance 40 .* 25 is used/,
  );
  expect((await plan({ magnitudes: single(7, 0) }, 10)).jobs).toEqual([]);
});

it('spans the earthquakes behind 0.3, 1 and 2 s, with a rupture no deeper than 30 km', async () => {
  const asked = new Set();
  const model = ownModel((_, period) => (asked.add(period), [0.2, 0.6]));
  const [deep, shallow] = [
    await plan({ upperDepth: 31, lowerDepth: 40 }, 10, 'none', model),
    await plan({ upperDepth: 4, lowerDepth: 15 }, 10, 'none'),
  ];
  expect([...asked]).toEqual([0.3, 1, 2]);
  expectNear([deep.jobs[0], shallow.jobs[0]], [{ ztor: 30, directivityLength: 15 }, { ztor: 4 }]);
});

// The middle of an end cell is a quarter of a step, ln(14/0.3)/59, within the range.
it.each([
  [0.1, 0.3049],
  [40, 13.774],
])('aims pulses of %d s at %d s, which the classifier can find', async (median, aim) => {
  const pulses = steadyPulses(0.5);
  const period = { ...pulses.period, intercept: Math.log(median), slope: 0 };
  expect((await plan({}, 10, { ...pulses, period })).jobs[2].pulsePeriod).toBeWithin(aim, 1e-3);
});

it('screens a motion by its pulse period, and cuts only silence from it', () => {
  const request = { magnitude: 6.3, distance: 6, vs30: 400, pulseLike: true, pulsePeriod: 1.5, index: 2 };
  const { pair, judgement } = screenedMotionTask.run(request);
  expect(judgement.verdict.isPulse).toBe(true);
  expect(Math.abs(Math.log(judgement.verdict.pulsePeriod / 1.5))).toBeLessThan(0.25);
  const ends = pair.flatMap(({ acceleration }) => {
    const peak = Math.max(...acceleration.map(Math.abs));
    return [0, -1].map((end) => Math.abs(acceleration.at(end)) / peak);
  });
  expect(Math.max(...ends)).toBeGreaterThan(3e-5);
  expect(Math.max(...ends)).toBeLessThan(1e-3);
});
