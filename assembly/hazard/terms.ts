// Builds the terms of a hazard curve, merging those that are nearly alike.
import { addTo, at, from, set } from '../math/array';
import { normalDensity } from '../math/normal';
import { beginCells, cellCount, findOrAddCell, cellRows, keyed, octaves } from './cells';

/** One lognormal of a hazard curve: its annual rate, the mean and σ of ln Sa, and those of ln Tp. */
export enum Term {
  Rate,
  Mean,
  Sigma,
  PeriodMean,
  PeriodSigma,
  Size,
}

/** Once a term is spread over the pulse period, the number of its node takes the place of the mean. */
const PERIOD_NODE = Term.PeriodMean;
// Until `finishTerms`, a cell holds rate-weighted sums of ln Sa and of its square.
const FIRST_MOMENT = Term.Mean;
const SECOND_MOMENT = Term.Sigma;

/** What a pulse of one period does to the mean and σ of ln Sa. Nodes are evenly spaced, and cover every term. */
export enum PeriodNode {
  LnPeriod,
  Shift,
  SigmaFactor,
  Size,
}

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
  const mean = at(scenario, Term.PeriodMean);
  const sigma = at(scenario, Term.PeriodSigma);
  // Scenarios of one magnitude follow one another and share their weights.
  if (previous != 0 && at(previous, Term.PeriodMean) == mean && at(previous, Term.PeriodSigma) == sigma)
    return;
  let total = 0.0;
  for (let j = 0; j < count; j++) {
    const z = (at(periods, PeriodNode.Size * j + PeriodNode.LnPeriod) - mean) / sigma;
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
  addTo(cell, Term.Rate, rate);
  addTo(cell, FIRST_MOMENT, rate * mean);
  addTo(cell, SECOND_MOMENT, rate * (sigma * sigma + mean * mean));
}

/** Turns each cell's sums into the lognormal with the same rate, mean and variance. */
function finishTerms(): i32 {
  for (let i = 0; i < cellCount(); i++) {
    const term = from(cellRows(), Term.Size * i);
    const mean = at(term, FIRST_MOMENT) / at(term, Term.Rate);
    set(term, Term.Mean, mean);
    set(term, Term.Sigma, sqrt(at(term, SECOND_MOMENT) / at(term, Term.Rate) - mean * mean));
  }
  return cellCount();
}

/** Rates below this would lose their digits in the sums. */
const LEAST_RATE = 1e-280;

/** Merges terms of one pulse-period distribution whose means share a cell. Returns the number of rows at `cellRows`. */
export function mergeTerms(terms: usize, count: i32, cellWidth: f64, free: usize): i32 {
  beginCells(free, Term.Size);
  for (let i = 0; i < count; i++) {
    const term = from(terms, Term.Size * i);
    if (at(term, Term.Rate) < LEAST_RATE) continue;
    const group = keyed(keyed(0, 1e9 * at(term, Term.PeriodMean)), 1e9 * at(term, Term.PeriodSigma));
    const cell = findOrAddCell(termKey(group, at(term, Term.Mean) * (1 / cellWidth), at(term, Term.Sigma)));
    addTerm(cell, at(term, Term.Rate), at(term, Term.Mean), at(term, Term.Sigma));
    set(cell, Term.PeriodMean, at(term, Term.PeriodMean));
    set(cell, Term.PeriodSigma, at(term, Term.PeriodSigma));
  }
  return finishTerms();
}

/**
 * Spreads pulse-like terms over the pulse period and merges them. With `byPeriod` the periods stay apart, and each
 * term has its PERIOD_NODE. Returns the number of rows at `cellRows`.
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
  beginCells(free, Term.Size);
  const perUnit = 1 / cellWidth;
  let cell: usize = 0;
  let lastKey: u64 = 0;
  for (let i = 0; i < count; i++) {
    const term = from(terms, Term.Size * i);
    weighPeriods(term, i > 0 ? from(term, -Term.Size) : 0, periods, periodCount, weights);
    for (let j = 0; j < periodCount; j++) {
      const rate = at(term, Term.Rate) * at(weights, j);
      if (rate < LEAST_RATE) continue;
      const mean = at(term, Term.Mean) + at(periods, PeriodNode.Size * j + PeriodNode.Shift);
      const sigma = at(term, Term.Sigma) * at(periods, PeriodNode.Size * j + PeriodNode.SigmaFactor);
      const node = byPeriod ? j : 0;
      const key = termKey((<u64>node) << 40, mean * perUnit, sigma);
      // Far from resonance the amplification is flat, so neighbouring periods share a cell.
      if (cell == 0 || key != lastKey) {
        cell = findOrAddCell(key);
        lastKey = key;
        set(cell, PERIOD_NODE, node);
        set(cell, Term.PeriodSigma, 1);
      }
      addTerm(cell, rate, mean, sigma);
    }
  }
  return finishTerms();
}
