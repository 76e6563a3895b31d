// The skyline's L·D·Lᵀ factors, two rows and two columns at a time. Both rows of a pair start at one even column.
// D has blocks of two by two, so the rows of a pair never wait on each other.
// The innermost loops count bytes and load each value once, since the compilers do neither for them.
import { at, from } from '../../math/array';
import { both, plus, total } from '../../section/pair';
import { rowAt } from './rows';

function lanes(array: usize, index: i32): v128 {
  return v128.load(from(array, index));
}

/** The totals of two vectors. */
function totals(a: v128, b: v128): v128 {
  return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
}

/** A pair of values times the inverse of a block of D, which is kept as its two rows. */
function overBlock(values: v128, inverses: usize, index: i32): v128 {
  const first = f64x2.mul(f64x2.shuffle(values, values, 0, 0), lanes(inverses, 2 * index));
  return plus(first, f64x2.shuffle(values, values, 1, 1), lanes(inverses, 2 * index + 2));
}

function leastPivot(least: f64, pivot: f64, diagonal: f64): f64 {
  return pivot > least * abs(diagonal) ? least : pivot > 0 ? pivot / abs(diagonal) : -1;
}

/** Leaves the inverses of D's blocks in `inverses`. Returns the least pivot over its diagonal entry. */
export function factorisePairs(size: i32, inverses: usize): f64 {
  let least = 1.0;
  for (let i = 0; i < size; i += 2) {
    const upper = rowAt(i).origin;
    const lower = rowAt(i + 1).origin;
    const first = rowAt(i).first;
    for (let j = first; j < i; j += 2) {
      const left = rowAt(j).origin;
      const right = rowAt(j + 1).origin;
      let upperLeft = both(0);
      let upperRight = both(0);
      let lowerLeft = both(0);
      let lowerRight = both(0);
      for (let k = from(0, max(first, rowAt(j).first)), end = from(0, j); k < end; k += 16) {
        const ofUpper = v128.load(upper + k);
        const ofLower = v128.load(lower + k);
        const ofLeft = v128.load(left + k);
        const ofRight = v128.load(right + k);
        upperLeft = plus(upperLeft, ofUpper, ofLeft);
        upperRight = plus(upperRight, ofUpper, ofRight);
        lowerLeft = plus(lowerLeft, ofLower, ofLeft);
        lowerRight = plus(lowerRight, ofLower, ofRight);
      }
      v128.store(from(upper, j), f64x2.sub(lanes(upper, j), totals(upperLeft, upperRight)));
      v128.store(from(lower, j), f64x2.sub(lanes(lower, j), totals(lowerLeft, lowerRight)));
    }
    let upperLoss = both(0);
    let crossLoss = both(0);
    let lowerLoss = both(0);
    for (let j = first; j < i; j += 2) {
      const ofUpper = lanes(upper, j);
      const ofLower = lanes(lower, j);
      const upperFactors = inline.always(overBlock(ofUpper, inverses, j));
      const lowerFactors = inline.always(overBlock(ofLower, inverses, j));
      upperLoss = plus(upperLoss, upperFactors, ofUpper);
      crossLoss = plus(crossLoss, upperFactors, ofLower);
      lowerLoss = plus(lowerLoss, lowerFactors, ofLower);
      v128.store(from(upper, j), upperFactors);
      v128.store(from(lower, j), lowerFactors);
    }
    const upperPivot = at(upper, i) - total(upperLoss);
    const cross = at(lower, i) - total(crossLoss);
    const corner = at(lower, i + 1) - total(lowerLoss);
    const determinant = upperPivot * corner - cross * cross;
    least = leastPivot(
      leastPivot(least, upperPivot, at(upper, i)),
      determinant,
      upperPivot * at(lower, i + 1),
    );
    const inverse = both(1 / determinant);
    v128.store(from(inverses, 2 * i), f64x2.mul(f64x2(corner, -cross), inverse));
    v128.store(from(inverses, 2 * i + 2), f64x2.mul(f64x2(-cross, upperPivot), inverse));
  }
  return least;
}

export function solvePairs(size: i32, inverses: usize, vector: usize): void {
  for (let i = 0; i < size; i += 2) {
    const upper = rowAt(i).origin;
    const lower = rowAt(i + 1).origin;
    let upperSum = both(0);
    let lowerSum = both(0);
    for (let j = from(0, rowAt(i).first), end = from(0, i); j < end; j += 16) {
      const known = v128.load(vector + j);
      upperSum = plus(upperSum, v128.load(upper + j), known);
      lowerSum = plus(lowerSum, v128.load(lower + j), known);
    }
    v128.store(from(vector, i), f64x2.sub(lanes(vector, i), totals(upperSum, lowerSum)));
  }
  for (let i = 0; i < size; i += 2)
    v128.store(from(vector, i), inline.always(overBlock(lanes(vector, i), inverses, i)));
  for (let i = size - 2; i > 0; i -= 2) {
    const upper = rowAt(i).origin;
    const lower = rowAt(i + 1).origin;
    const first = v128.load64_splat(from(vector, i));
    const second = v128.load64_splat(from(vector, i + 1));
    for (let j = from(0, i), end = from(0, rowAt(i).first); j > end;) {
      j -= 16;
      const share = plus(f64x2.mul(v128.load(upper + j), first), v128.load(lower + j), second);
      v128.store(vector + j, f64x2.sub(v128.load(vector + j), share));
    }
  }
}
