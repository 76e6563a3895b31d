// The skyline's L·D·Lᵀ factors, two rows and two columns at a time. Both rows of a pair start at one even column.
// It rounds differently from the plain method, and gains little on the small matrices of frames with hinges alone.
import { at, from, set } from '../../math/array';
import { both, minus, plus, total } from '../../section/pair';
import { rowAt } from './rows';

function lanes(array: usize, index: i32): v128 {
  return v128.load(from(array, index));
}

/** The totals of two vectors. */
function totals(a: v128, b: v128): v128 {
  return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
}

/** Finishes the forward substitution within a pair, whose second row has this factor on the first. */
function substitute(values: v128, factor: f64): v128 {
  return minus(values, f64x2.shuffle(both(0), values, 0, 2), both(factor));
}

function leastPivot(least: f64, pivot: f64, diagonal: f64): f64 {
  return pivot > least * abs(diagonal) ? least : pivot > 0 ? pivot / abs(diagonal) : -1;
}

/** Leaves the inverse pivots in `inverses`. Returns the least pivot over its diagonal entry. */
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
      for (let k = max(first, rowAt(j).first); k < j; k += 2) {
        upperLeft = plus(upperLeft, lanes(upper, k), lanes(left, k));
        upperRight = plus(upperRight, lanes(upper, k), lanes(right, k));
        lowerLeft = plus(lowerLeft, lanes(lower, k), lanes(left, k));
        lowerRight = plus(lowerRight, lanes(lower, k), lanes(right, k));
      }
      const factor = at(right, j);
      v128.store(
        from(upper, j),
        substitute(f64x2.sub(lanes(upper, j), totals(upperLeft, upperRight)), factor),
      );
      v128.store(
        from(lower, j),
        substitute(f64x2.sub(lanes(lower, j), totals(lowerLeft, lowerRight)), factor),
      );
    }
    let upperLoss = both(0);
    let crossLoss = both(0);
    let lowerLoss = both(0);
    for (let j = first; j < i; j += 2) {
      const upperFactors = f64x2.mul(lanes(upper, j), lanes(inverses, j));
      const lowerFactors = f64x2.mul(lanes(lower, j), lanes(inverses, j));
      upperLoss = plus(upperLoss, upperFactors, lanes(upper, j));
      crossLoss = plus(crossLoss, upperFactors, lanes(lower, j));
      lowerLoss = plus(lowerLoss, lowerFactors, lanes(lower, j));
      v128.store(from(upper, j), upperFactors);
      v128.store(from(lower, j), lowerFactors);
    }
    const upperPivot = at(upper, i) - total(upperLoss);
    const cross = at(lower, i) - total(crossLoss);
    const factor = cross / upperPivot;
    const lowerPivot = at(lower, i + 1) - total(lowerLoss) - factor * cross;
    least = leastPivot(leastPivot(least, upperPivot, at(upper, i)), lowerPivot, at(lower, i + 1));
    set(lower, i, factor);
    v128.store(from(inverses, i), f64x2.div(both(1), f64x2(upperPivot, lowerPivot)));
  }
  return least;
}

export function solvePairs(size: i32, inverses: usize, vector: usize): void {
  for (let i = 0; i < size; i += 2) {
    const upper = rowAt(i).origin;
    const lower = rowAt(i + 1).origin;
    let upperSum = both(0);
    let lowerSum = both(0);
    for (let j = rowAt(i).first; j < i; j += 2) {
      upperSum = plus(upperSum, lanes(upper, j), lanes(vector, j));
      lowerSum = plus(lowerSum, lanes(lower, j), lanes(vector, j));
    }
    v128.store(
      from(vector, i),
      substitute(f64x2.sub(lanes(vector, i), totals(upperSum, lowerSum)), at(lower, i)),
    );
  }
  for (let i = 0; i < size; i += 2)
    v128.store(from(vector, i), f64x2.mul(lanes(vector, i), lanes(inverses, i)));
  for (let i = size - 2; i >= 0; i -= 2) {
    const upper = rowAt(i).origin;
    const lower = rowAt(i + 1).origin;
    const second = at(vector, i + 1);
    const value = at(vector, i) - at(lower, i) * second;
    set(vector, i, value);
    for (let j = i - 2, first = rowAt(i).first; j >= first; j -= 2)
      v128.store(
        from(vector, j),
        minus(minus(lanes(vector, j), lanes(lower, j), both(second)), lanes(upper, j), both(value)),
      );
  }
}
