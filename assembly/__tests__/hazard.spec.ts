import { exceedanceRates, levelAtRate } from '../hazard/mixture';
import { setScatter, tailAt } from '../hazard/scatter';
import { distanceTo, rx, ry0, setSurface, strikeCoordinates } from '../hazard/surface';
import { at } from '../math/array';
import { array, blank, expectNear } from './support';

describe('a lognormal mixture', () => {
  beforeEach(() => setScatter(-Infinity, Infinity));

  it('is exceeded at half its rate at the median', () => {
    const rates = blank(2);
    exceedanceRates(array([0.02, Math.log(0.3), 0.6, 0, 1]), 1, array([0.3, 0.3 * Math.exp(0.6)]), 2, rates);
    expectNear(at(rates, 0), 0.01, 1e-12);
    expectNear(at(rates, 1), 0.02 * 0.15865525393145707, 1e-12);
  });

  it('is inverted however far the level is from the first guess', () => {
    for (let lnMedian = -25.0; lnMedian < 10; lnMedian += 5) {
      expectNear(
        levelAtRate(array([1, lnMedian, 0.5, 0, 1]), 1, 1.3498980316300946e-3, 0.2),
        Math.exp(lnMedian + 1.5),
        1e-9,
      );
    }
  });
});

describe('a cut scatter', () => {
  it('is renormalised, and ends at the cut', () => {
    setScatter(-Infinity, 2);
    expectNear(tailAt(1), (0.15865525393145707 - 0.02275013194817921) / (1 - 0.02275013194817921), 1e-12);
    expect(tailAt(2)).toBe(0);
    setScatter(-Infinity, Infinity);
  });
});

describe('a dipping plane', () => {
  it('has the distances of its geometry', () => {
    // The site is 4 km beyond the end of a 20 km fault, and 10 km onto its hanging wall.
    setSurface(array([-24, -10, 0, 1, 0, -4, -10, 20, 0, 0]), 1, 1, 0.6, 0.8);
    expectNear(distanceTo(0, 20, 0, 10, false), sqrt(16 + 8.6 * 8.6), 1e-12);
    expectNear(distanceTo(0, 20, 0, 10, true), sqrt(32.0), 1e-12);
    strikeCoordinates(0, 20, 5);
    expectNear(rx, 7, 1e-12);
    expectNear(ry0, 4, 1e-12);
  });
});
