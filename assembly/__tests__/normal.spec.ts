import { normalDensity, normalTail } from '../math/normal';
import { expectNear } from './support';

describe('the normal tail', () => {
  it('matches tabulated values far into the tail', () => {
    expectNear(normalTail(0), 0.5, 1e-14);
    expectNear(normalTail(1), 0.15865525393145707, 1e-13);
    expectNear(normalTail(-1.96), 0.9750021048517795, 1e-13);
    expectNear(normalTail(3), 1.3498980316300946e-3, 1e-13);
    expectNear(normalTail(6), 9.865876450376946e-10, 1e-13);
    expectNear(normalTail(10), 7.619853024160527e-24, 1e-13);
  });

  it('has the density as its slope, across every seam of the table', () => {
    for (let x = 0.0625; x < 9; x += 0.0625) {
      expectNear((normalTail(x - 1e-5) - normalTail(x + 1e-5)) / 2e-5, normalDensity(x), 1e-7);
    }
  });

  it('reaches 0 and 1', () => {
    expect(normalTail(Infinity)).toBe(0);
    expect(normalTail(-Infinity)).toBe(1);
  });
});
