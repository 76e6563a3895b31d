// Where an IDA spends its runs.
import type { ResolvedIdaSettings } from './ida-settings.js';

/** A run, as far as the choice of the next goes. One that did not complete has no demand. */
export interface Sample {
  sa: number;
  demand?: number;
}

/** A capacity that has been bracketed. */
export interface Found {
  /** Infinite if no run reached it. */
  sa: number;
  /** Infinite if it is a collapse at a demand that is not known. */
  demand: number;
  isCollapse: boolean;
}

export interface Pace {
  /** The relative step up from a run. */
  stepFrom(last: Sample): number;
  /** Where to look for a demand within its bracket, as a share of the way up. */
  shareWithin(low: Required<Sample>, high: Sample, demand: number): number;
  /** The widest relative gap that may stay between two runs below a capacity. */
  widestGap(lower: Sample, upper: Sample, found: Found): number;
  /** A run within this share of an Sa stands for it in the search for survival. */
  reach: number;
}

/** Below this share of the collapse demand, steps are three times as long. */
const FAR_FROM_COLLAPSE = 0.25;

/** For quick runs: short steps all the way up, and halving. */
export function steadyPace({ rule, step, limit }: ResolvedIdaSettings, collapseDemand = 0): Pace {
  const far = rule === 'slope' ? 0 : FAR_FROM_COLLAPSE * Math.min(limit ?? Infinity, collapseDemand);
  return {
    stepFrom: ({ demand = Infinity }) => (demand < far ? 3 : 1) * step,
    shareWithin: () => 0.5,
    widestGap: () => Infinity,
    reach: 0,
  };
}

/** The climb takes six steps at once, up to this; and never fewer than three. */
const STRIDE = 0.3;
/** A gap may be one step wider for each such share by which it lies from the capacity, in Sa and in demand alike. */
const WIDENING = 0.05;

/** For costly runs: long steps up, and then runs in those gaps below the capacity that might hide a lower one. */
export function sparingPace({ step, tolerance }: ResolvedIdaSettings): Pace {
  return {
    stepFrom: () => Math.max(3 * step, Math.min(6 * step, STRIDE)),
    shareWithin(low, high, demand) {
      // A good guess lands just on one side. The margin then puts the next run on the other, within the tolerance.
      const margin = Math.min(0.5, (0.9 * tolerance * low.sa) / (high.sa - low.sa));
      if (high.demand === undefined) return 0.5;
      return Math.max(margin, Math.min(1 - margin, (demand - low.demand) / (high.demand - low.demand)));
    },
    widestGap(lower, upper, { sa, demand, isCollapse }) {
      const shortfall = 1 - Math.max(lower.demand ?? 0, upper.demand ?? 0) / demand;
      return isCollapse
        ? step * (1 + Math.min(shortfall, sa / upper.sa - 1) / WIDENING)
        : step * (3 + shortfall / WIDENING);
    },
    reach: step / 2,
  };
}
