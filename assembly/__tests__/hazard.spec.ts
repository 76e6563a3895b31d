import { exceedanceRates, levelAtRate } from '../hazard/mixture';
import { at } from '../math/array';
import { array, blank, expectNear } from './support';

describe('a lognormal mixture', () => {
  it('is exceeded at half its rate at the median', () => {
    const rates = blank(2);
    exceedanceRates(array([0.02, Math.log(0.3), 0.6]), 1, array([0.3, 0.3 * Math.exp(0.6)]), 2, rates);
    expectNear(at(rates, 0), 0.01, 1e-12);
    expectNear(at(rates, 1), 0.02 * 0.15865525393145707, 1e-12);
  });

  it('is inverted however far the level is from the first guess', () => {
    for (let lnMedian = -25.0; lnMedian < 10; lnMedian += 5) {
      expectNear(
        levelAtRate(array([1, lnMedian, 0.5]), 1, 1.3498980316300946e-3),
        Math.exp(lnMedian + 1.5),
        1e-9,
      );
    }
  });
});
