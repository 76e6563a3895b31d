// Builds the terms of a hazard curve, merging those that are nearly alike.
// A term row is (rate, mean of ln Sa, σ, mean of ln Tp, σ of ln Tp).
// A period row is (ln Tp, shift of the mean, factor on σ), evenly spaced and covering every term.
import { addTo, at, from, set } from '../math/array';
import { normalDensity } from '../math/normal';
import { beginCells, cellCount, findOrAddCell, cellRows, keyed, octaves } from './cells';

export const TERM_ROW = 5;
export const PERIOD_ROW = 3;
const SPAN = 6.0;
/** Merged terms differ in σ by under 1 %. */
const CELLS_PER_OCTAVE = 100.0;

/** Writes the probability of each period node for a scenario: normal weights out to ±6σ, summing to 1. */
export function weighPeriods(
  scenario: usize,
  previous: usize,
  periods: usize,
  count: i32,
  weights: usize,
): void {
  const mean = at(scenario, 3);
  const sigma = at(scenario, 4);
  // Scenarios of one magnitude follow one another and share their weights.
  if (previous != 0 && at(previous, 3) == mean && at(previous, 4) == sigma) return;
  let total = 0.0;
  for (let j = 0; j < count; j++) {
    const z = (at(periods, PERIOD_ROW * j) - mean) / sigma;
    const weight = abs(z) <= SPAN ? normalDensity(z) : 0;
    set(weights, j, weight);
    total += weight;
  }
  for (let j = 0; j < count; j++) set(weights, j, at(weights, j) / total);
}

function termKey(group: u64, position: f64, sigma: f64): u64 {
  return keyed(keyed(group, position), CELLS_PER_OCTAVE * octaves(sigma));
}

function addTerm(cell: usize, rate: f64, mean: f64, sigma: f64): void {
  addTo(cell, 0, rate);
  addTo(cell, 1, rate * mean);
  addTo(cell, 2, rate * (sigma * sigma + mean * mean));
}

/** Turns each cell's sums into the lognormal with the same rate, mean and variance. */
function finishTerms(): i32 {
  for (let i = 0; i < cellCount(); i++) {
    const term = from(cellRows(), TERM_ROW * i);
    const mean = at(term, 1) / at(term, 0);
    set(term, 1, mean);
    set(term, 2, sqrt(at(term, 2) / at(term, 0) - mean * mean));
  }
  return cellCount();
}

/** Rates below this would lose their digits in the sums. */
const LEAST_RATE = 1e-280;

/** Merges terms of one pulse-period distribution whose means share a cell. Returns the number of rows at `cellRows`. */
export function mergeTerms(terms: usize, count: i32, cellWidth: f64, free: usize): i32 {
  beginCells(free, TERM_ROW);
  for (let i = 0; i < count; i++) {
    const term = from(terms, TERM_ROW * i);
    if (at(term, 0) < LEAST_RATE) continue;
    const group = keyed(keyed(0, 1e9 * at(term, 3)), 1e9 * at(term, 4));
    const cell = findOrAddCell(termKey(group, at(term, 1) * (1 / cellWidth), at(term, 2)));
    addTerm(cell, at(term, 0), at(term, 1), at(term, 2));
    set(cell, 3, at(term, 3));
    set(cell, 4, at(term, 4));
  }
  return finishTerms();
}

/**
 * Spreads pulse-like terms over the pulse period and merges them. With `byPeriod` the periods stay apart, and the
 * fourth column holds the number of the period row. Returns the number of rows at `cellRows`.
 */
export function pulseTerms(
  terms: usize,
  count: i32,
  periods: usize,
  periodCount: i32,
  weights: usize,
  cellWidth: f64,
  byPeriod: bool,
  free: usize,
): i32 {
  beginCells(free, TERM_ROW);
  const perUnit = 1 / cellWidth;
  let cell: usize = 0;
  let lastKey: u64 = 0;
  for (let i = 0; i < count; i++) {
    const term = from(terms, TERM_ROW * i);
    weighPeriods(term, i > 0 ? from(term, -TERM_ROW) : 0, periods, periodCount, weights);
    for (let j = 0; j < periodCount; j++) {
      const rate = at(term, 0) * at(weights, j);
      if (rate < LEAST_RATE) continue;
      const mean = at(term, 1) + at(periods, PERIOD_ROW * j + 1);
      const sigma = at(term, 2) * at(periods, PERIOD_ROW * j + 2);
      const node = byPeriod ? j : 0;
      const key = termKey((<u64>node) << 40, mean * perUnit, sigma);
      // Far from resonance the amplification is flat, so neighbouring periods share a cell.
      if (cell == 0 || key != lastKey) {
        cell = findOrAddCell(key);
        lastKey = key;
        set(cell, 3, node);
        set(cell, 4, 1);
      }
      addTerm(cell, rate, mean, sigma);
    }
  }
  return finishTerms();
}
