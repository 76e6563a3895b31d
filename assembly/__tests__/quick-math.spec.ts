import { upperAngle } from '../math/arctangent';
import { at, set } from '../math/array';
import { normalTail } from '../math/normal';
import { beginScratch } from '../math/scratch';
import { TABLE_END, TABLE_START, tabulatedTail, tabulateTail } from '../math/tail-table';
import { convolve } from '../signal/convolve';
import { blank, expectNear } from './support';

describe('the table of the normal tail', () => {
  it('agrees with the continued fraction from end to end', () => {
    tabulateTail();
    for (let x = TABLE_START; x <= TABLE_END; x += 1.0 / 96)
      expectNear(tabulatedTail(x), normalTail(x), x < 4 ? 1e-13 : 1e-10);
  });
});

describe('the quick arctangent', () => {
  it("agrees with the library's over the upper half plane", () => {
    for (let angle = 0.0; angle < Math.PI; angle += 0.003)
      expect(abs(upperAngle(7 * Math.sin(angle), 7 * Math.cos(angle)) - angle)).toBeLessThan(1e-15);
    expect(upperAngle(0, 0)).toBe(0);
    expect(upperAngle(0, -2)).toBe(Math.PI);
  });
});

describe('fast convolution', () => {
  it('gives the plain sums, with the wrapped terms negated', () => {
    for (let size = 8; size <= 512; size *= 2) {
      const a = blank(size);
      const b = blank(size);
      const expected = blank(size);
      for (let i = 0; i < size; i++) {
        set(a, i, Math.sin(<f64>(i * i)));
        set(b, i, Math.cos(<f64>(3 * i * i)));
      }
      for (let t = 0; t < size; t++) {
        for (let k = 0; k < size; k++)
          set(expected, t, at(expected, t) + (k > t ? -1.0 : 1.0) * at(a, (t - k) & (size - 1)) * at(b, k));
      }
      beginScratch(blank(size + 2));
      convolve(a, b, size);
      for (let t = 0; t < size; t++) expect(abs(at(a, t) - at(expected, t))).toBeLessThan(1e-12);
    }
  });
});
