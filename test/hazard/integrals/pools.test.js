import { expect, it } from 'vitest';
import { siteHazard } from '../../../bindings/index.js';
import { expectNear, flat, ORIGIN, single, steadyPulses, wholeFault } from '../worked.js';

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
