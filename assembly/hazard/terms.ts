// Builds the terms of a hazard curve, merging those that are nearly alike.
import { addTo, at, from, set } from '../math/array';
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

/** What a pulse of one period does to the mean and σ of ln Sa. Nodes are evenly spaced, and cover every term. */
export enum PeriodNode {
  LnPeriod,
  Shift,
  SigmaFactor,
  Size,
}

/** How alike terms must be for them to merge. */
enum Likeness {
  /** In the mean of ln Sa. */
  Width,
  /** In σ. */
  CellsPerOctave,
  /** In the mean of ln Tp, as a part of its σ. Zero keeps every distribution apart. */
  PeriodWidth,
  /** Widens the cells of terms below the mean of all. They count only where ε is small, and so is the error. */
  WeakFactor,
}

const SPAN = 6.0;

/** The nodes that `weighPeriods` last gave a weight. */
export let firstNode = 0;
export let endNode = 0;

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
  const lowest = at(periods, PeriodNode.LnPeriod);
  const step = count > 1 ? (at(periods, PeriodNode.Size + PeriodNode.LnPeriod) - lowest) / sigma : 1;
  const start = (lowest - mean) / sigma;
  firstNode = <i32>max(0, ceil((-SPAN - start) / step));
  endNode = <i32>min(<f64>count, floor((SPAN - start) / step) + 1);
  // On an even grid, the ratios of neighbouring densities are in geometric progression.
  const shrink = Math.exp(-step * step);
  let ratio = Math.exp(-step * (start + step * (firstNode + 0.5)));
  let weight = 1.0;
  let total = 0.0;
  for (let j = firstNode; j < endNode; j++) {
    set(weights, j, weight);
    total += weight;
    weight *= ratio;
    ratio *= shrink;
  }
  for (let j = firstNode; j < endNode; j++) set(weights, j, at(weights, j) / total);
}

let perUnit = 0.0;
let perOctave = 0.0;
let weakBelow = 0.0;
let weakScale = 0.0;

function beginTerms(terms: usize, count: i32, likeness: usize, free: usize): void {
  beginCells(free, Term.Size);
  perUnit = 1 / at(likeness, Likeness.Width);
  perOctave = at(likeness, Likeness.CellsPerOctave);
  weakScale = 1 / at(likeness, Likeness.WeakFactor);
  weakBelow = -Infinity;
  if (weakScale == 1) return;
  let rate = 0.0;
  let moment = 0.0;
  for (let i = 0; i < count; i++) {
    const term = from(terms, Term.Size * i);
    rate += at(term, Term.Rate);
    moment += at(term, Term.Rate) * at(term, Term.Mean);
  }
  // A little less, lest rounding decide for terms that all have one mean.
  weakBelow = moment / rate - 0.01;
}

function termKey(group: u64, mean: f64, sigma: f64, lnPeriod: f64): u64 {
  const isWeak = mean < weakBelow;
  const scale = isWeak ? weakScale : 1;
  const key = keyed(group + u64(isWeak), scale * lnPeriod);
  return keyed(keyed(key, scale * mean * perUnit), scale * perOctave * octaves(sigma));
}

/** Adds to the sums in a column of means and in that of σ beside it. */
function addMoments(cell: usize, column: Term, rate: f64, mean: f64, sigma: f64): void {
  addTo(cell, column, rate * mean);
  addTo(cell, column + 1, rate * (sigma * sigma + mean * mean));
}

/** Turns those sums of each cell into the lognormal with the same mean and variance. */
function finishMoments(column: Term): void {
  for (let i = 0; i < cellCount(); i++) {
    const term = from(cellRows(), Term.Size * i);
    const mean = at(term, column) / at(term, Term.Rate);
    set(term, column, mean);
    set(term, column + 1, sqrt(at(term, column + 1) / at(term, Term.Rate) - mean * mean));
  }
}

/** Rates below this would lose their digits in the sums. */
const LEAST_RATE = 1e-280;

/** Merges the terms that share a cell. Returns the number of rows at `cellRows`. */
export function mergeTerms(terms: usize, count: i32, likeness: usize, free: usize): i32 {
  beginTerms(terms, count, likeness, free);
  const periodWidth = at(likeness, Likeness.PeriodWidth);
  for (let i = 0; i < count; i++) {
    const term = from(terms, Term.Size * i);
    const rate = at(term, Term.Rate);
    if (rate < LEAST_RATE) continue;
    const lnPeriod = at(term, Term.PeriodMean);
    const periodSigma = at(term, Term.PeriodSigma);
    const place = periodWidth > 0 ? lnPeriod / (periodWidth * periodSigma) : 1e9 * lnPeriod;
    const group = keyed(0, 1e9 * periodSigma);
    const cell = findOrAddCell(termKey(group, at(term, Term.Mean), at(term, Term.Sigma), place));
    addTo(cell, Term.Rate, rate);
    addMoments(cell, Term.Mean, rate, at(term, Term.Mean), at(term, Term.Sigma));
    if (periodWidth > 0) addMoments(cell, Term.PeriodMean, rate, lnPeriod, periodSigma);
    else {
      set(cell, Term.PeriodMean, lnPeriod);
      set(cell, Term.PeriodSigma, periodSigma);
    }
  }
  finishMoments(Term.Mean);
  if (periodWidth > 0) finishMoments(Term.PeriodMean);
  return cellCount();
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
  likeness: usize,
  byPeriod: bool,
  free: usize,
): i32 {
  beginTerms(terms, count, likeness, free);
  let cell: usize = 0;
  let lastKey: u64 = 0;
  for (let i = 0; i < count; i++) {
    const term = from(terms, Term.Size * i);
    weighPeriods(term, i > 0 ? from(term, -Term.Size) : 0, periods, periodCount, weights);
    for (let j = firstNode; j < endNode; j++) {
      const rate = at(term, Term.Rate) * at(weights, j);
      if (rate < LEAST_RATE) continue;
      const mean = at(term, Term.Mean) + at(periods, PeriodNode.Size * j + PeriodNode.Shift);
      const sigma = at(term, Term.Sigma) * at(periods, PeriodNode.Size * j + PeriodNode.SigmaFactor);
      const node = byPeriod ? j : 0;
      const key = termKey((<u64>node) << 40, mean, sigma, 0);
      // Far from resonance the amplification is flat, so neighbouring periods share a cell.
      if (cell == 0 || key != lastKey) {
        cell = findOrAddCell(key);
        lastKey = key;
        set(cell, PERIOD_NODE, node);
        set(cell, Term.PeriodSigma, 1);
      }
      addTo(cell, Term.Rate, rate);
      addMoments(cell, Term.Mean, rate, mean, sigma);
    }
  }
  finishMoments(Term.Mean);
  return cellCount();
}
