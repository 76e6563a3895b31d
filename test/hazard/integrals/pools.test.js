import { describe, expect, it } from 'vitest';
import { modelAt } from '../../../bindings/hazard/integrals/period-model.js';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { siteHazard } from '../../../bindings/index.js';
import { expectNear, flat, ORIGIN, ownModel, single, steadyPulses, wholeFault } from '../worked.js';

it('gives a fault cut into many equal shares the hazard of the whole, in every branch', () => {
  const hazard = (count) =>
    siteHazard({
      site: ORIGIN,
      faults: [undefined, 'a', 'b'].flatMap((branch, i) =>
        Array.from({ length: count }, () =>
          wholeFault({ branch, magnitudes: single(6 + i / 2, (0.01 * (i + 1)) / count) }),
        ),
      ),
      sourceBranches: [
        { name: 'a', weight: 0.3 },
        { name: 'b', weight: 0.7 },
      ],
      groundMotionModel: [
        { model: flat(0.2), weight: 0.4 },
        { model: flat(0.3), weight: 0.6 },
      ],
      pulseModel: steadyPulses(0.3, 1.5),
      periods: [1],
      levels: [0.1, 1],
      returnPeriods: [475],
      fractiles: [0.1, 0.3, 0.5, 0.9],
    });
  const [whole, cut] = [hazard(1), hazard(8)];
  expect(new Set(whole.uniformHazard[0].fractiles.map(({ nearSource }) => nearSource)).size).toBe(4);
  expectNear([cut.curves, cut.uniformHazard], [whole.curves, whole.uniformHazard], 1e-7);
});

describe('the terms of a period', () => {
  const magnitudes = single(6, 0.05);
  const official = { measure: 1, levels: [0.01, 1], rates: [0.1, 1e-4], faultRates: [0.05, 5e-5] };
  function watchedSite(changes) {
    const asked = [];
    const groundMotionModel = ownModel((_, period) => (asked.push(period), [0.2, 0.6]));
    const setting = settingSchema.parse({
      site: ORIGIN,
      faults: [wholeFault()],
      groundMotionModel,
      ...changes,
    });
    return { asked, model: buildSiteModel(setting) };
  }

  it('are built again only once eight other periods have been asked for since', () => {
    const { asked, model } = watchedSite();
    for (const period of [1, 2, 3, 4, 5, 6, 7, 8, 1, 9, 1, 3, 2]) modelAt(model, period);
    expect(asked).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 2]);
  });

  it('are not shared where an official curve holds the background already', () => {
    const { model } = watchedSite({
      officialCurves: [official],
      background: [{ name: 'B', point: [0, 9], magnitudes }],
    });
    const rate = (site) => modelAt(site, 1).fromSources.rates('classical', [0.2])[0];
    expectNear([model, { ...model, official: undefined }, model].map(rate), [0.01, 0.035, 0.01]);
  });
});
