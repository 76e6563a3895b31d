// How finely the terms of a hazard curve are kept apart, and the grids of the pulse period.
import { pulsePeriodRange, type Terms } from '../../kernel/hazard-terms.js';
import type { Likeness, PeriodNode } from '../../kernel/hazard.js';
import { log } from '../../kernel/math.js';
import { checkPrediction } from '../own-models.js';
import type { PulseModel } from '../pulse-model.js';
import type { SiteModel } from './site-model.js';

/** For terms that differ in σ by under 1 %, and not at all in their pulse period. */
export const alikeWithin = (width: number): Likeness => ({
  width,
  cellsPerOctave: 100,
  periodWidth: 0,
  weakFactor: 1,
});

/**
 * Merging keeps a cell's variance, so its error is of third order, unless the scatter is cut. Many scenarios fill each
 * cell evenly, which cancels that order too, so their cells can be wider. `uncut` is the least width without a cut.
 */
export function termLikeness(
  { scatter, medianOnly, refinement, isCrowded }: SiteModel,
  uncut = 0.04,
): Likeness {
  const width = (medianOnly ? 0.001 : scatter.most < 5 ? 0.01 : uncut) / refinement;
  if (!isCrowded) return alikeWithin(width);
  const periodWidth = 0.2 / refinement;
  if (medianOnly) return { width, cellsPerOctave: 8 * refinement, periodWidth, weakFactor: 1 };
  if (scatter.most < 5) return { ...alikeWithin(width), periodWidth, weakFactor: 3 };
  return {
    width: Math.max(width, 0.08 / refinement),
    cellsPerOctave: 50 * refinement,
    periodWidth,
    weakFactor: 3,
  };
}

/** In ln Tp. An even grid converges exponentially where the integrand is smooth. */
export function hazardSpacing(
  { scatter, refinement }: SiteModel,
  { period, amplification }: PulseModel,
): number {
  return Math.min(period.sigma / 2, amplification.smooth && scatter.most >= 5 ? 0.25 : 0.1) / refinement;
}

/** That for the shares of scenarios. They are scaled to a whole that finer nodes gave, and in a crowd their errors cancel. */
export function shareSpacing(model: SiteModel, pulse: PulseModel): number {
  const spacing = hazardSpacing(model, pulse);
  const isWide = model.isCrowded && model.scatter.most >= 5 && !pulse.amplification.smooth;
  return isWide ? Math.min(2 * spacing, pulse.period.sigma / 2) : spacing;
}

/** The first and last node of an even grid of ln Tp that spans ±6σ of every term. */
export function gridSpan(lists: readonly Terms[], spacing: number): [number, number] {
  const [lowest, highest] = pulsePeriodRange(lists, 6);
  return highest > lowest ? [Math.ceil(lowest / spacing), Math.floor(highest / spacing)] : [0, -1];
}

export function periodNodes(
  { amplification }: PulseModel,
  period: number,
  [first, last]: [number, number],
  spacing: number,
): PeriodNode[] {
  const nodes: PeriodNode[] = [];
  for (let node = first; node <= last; node++) {
    const { shift, sigmaFactor } = amplification.adjust(log(period) - node * spacing);
    checkPrediction(amplification.name, shift, sigmaFactor);
    nodes.push({ lnPeriod: node * spacing, shift, sigmaFactor });
  }
  return nodes;
}
