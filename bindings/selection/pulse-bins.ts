// Pulse records by equally probable bins of the pulse period, as in §3.7 of Baltzopoulos (2015).
import type { ResolvedConventions } from '../common/conventions.js';
import { pulseDisplacementRatio } from '../demand/models/iervolino-2012.js';
import { PULSE_BIN_COUNT } from '../demand/simulation.js';
import { pulsePeriodQuantile, type PulsePeriods } from '../hazard/pulse-periods.js';
import { log, square } from '../kernel/math.js';
import { mean, sum } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import { recordRatios } from '../spectrum/ratios.js';
import { DEFAULT_DAMPING } from '../structure/damping.js';
import { bestUnused, improveChoice } from './best-subset.js';

/** One range of pulse periods in a selection, with its counts of records. */
export interface SelectionBin {
  /** s. */
  from: number;
  /** s; null for the last bin. */
  to: number | null;
  /** The mean pulse period within the bin, s. */
  meanPulsePeriod: number;
  wanted: number;
  candidates: number;
  selected: number;
  /** C_R at the structure's period: the model's for the mean pulse period, and the mean of the selected records. */
  targetRatio: number;
  meanRatio: number | null;
}

export interface PulseTarget {
  pulses: PulsePeriods;
  period: number;
  strengthRatio: number;
  conventions: ResolvedConventions;
}

/** C_R is matched at these multiples of the period, since the match at one period alone would be luck. */
const NEIGHBOURS = [1, 0.7, 0.85, 1.2, 1.4];
/** That of the model's oscillator. */
const HARDENING = 0.03;
const SLICES = 50;
const PASSES = 3;

export function binRatios(record: Accelerogram, period: number, strengthRatio: number): number[] {
  const periods = NEIGHBOURS.map((factor) => factor * period);
  return recordRatios({
    record,
    periods,
    strengthRatios: [strengthRatio],
    hardening: HARDENING,
    damping: DEFAULT_DAMPING,
  }).ratios.flat();
}

/** Equal shares, with any remainder placed evenly about the middle. */
function evenShare(count: number, bins: number, bin: number): number {
  return Math.round((count * (bin + 1)) / bins) - Math.round((count * bin) / bins);
}

function chooseByRatio(ratios: readonly number[][], targets: readonly number[], count: number): number[] {
  const errorWith = (others: readonly number[]) => {
    const totals = targets.map((_, j) => sum(others.map((i) => ratios[i][j])));
    return (candidate: number): number =>
      sum(
        targets.map((target, j) =>
          square(log((totals[j] + ratios[candidate][j]) / (others.length + 1) / target)),
        ),
      );
  };
  const chosen: number[] = [];
  while (chosen.length < Math.min(count, ratios.length))
    chosen.push(bestUnused(ratios.length, chosen, errorWith(chosen)));
  return improveChoice(chosen, ratios.length, PASSES, errorWith);
}

/** Bins of equal probability, and how many of `count` records each wants. Fewer than five records get one bin each. */
export function pulseBins(
  pulses: PulsePeriods,
  count: number,
): Pick<SelectionBin, 'from' | 'to' | 'meanPulsePeriod' | 'wanted'>[] {
  const bins = Math.min(PULSE_BIN_COUNT, count);
  return Array.from({ length: bins }, (_, index) => {
    const at = (share: number): number => pulsePeriodQuantile(pulses, (index + share) / bins);
    return {
      from: index === 0 ? 0 : at(0),
      to: index === bins - 1 ? null : at(1),
      meanPulsePeriod: mean(Array.from({ length: SLICES }, (__, slice) => at((slice + 0.5) / SLICES))),
      wanted: evenShare(count, bins, index),
    };
  });
}

/** A bin is never filled from its neighbours. */
export function matchPulses<Candidate extends { pulsePeriod: number | null; ratios?: number[] }>(
  { pulses, period, strengthRatio, conventions }: PulseTarget,
  candidates: readonly Candidate[],
  count: number,
): { bin: SelectionBin; chosen: Candidate[] }[] {
  const periods = NEIGHBOURS.map((factor) => factor * period);
  return pulseBins(pulses, count).map(({ from, to, meanPulsePeriod, wanted }) => {
    const targets = periods.map((own) =>
      pulseDisplacementRatio(strengthRatio, own / meanPulsePeriod, conventions),
    );

    const inside = candidates.filter(
      ({ pulsePeriod }) => pulsePeriod !== null && pulsePeriod >= from && pulsePeriod < (to ?? Infinity),
    );
    const recorded = inside.filter(({ ratios: own }) => own);
    const ratios = recorded.map(({ ratios: own = [] }) => own);
    const picks = chooseByRatio(ratios, targets, wanted);
    // Without its files a record has no C_R, and can be judged only by its period.
    const distance = ({ pulsePeriod }: Candidate): number =>
      Math.abs(log((pulsePeriod ?? 0) / meanPulsePeriod));
    const listed = inside.filter(({ ratios: own }) => !own).sort((a, b) => distance(a) - distance(b));
    const chosen = [...picks.map((i) => recorded[i]), ...listed].slice(0, wanted);
    const meanRatio = picks.length > 0 ? mean(picks.map((i) => ratios[i][0])) : null;
    return {
      bin: {
        from,
        to,
        meanPulsePeriod,
        wanted,
        candidates: inside.length,
        selected: chosen.length,
        targetRatio: targets[0],
        meanRatio,
      },
      chosen,
    };
  });
}
