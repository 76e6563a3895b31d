import * as z from 'zod';
import { LIMITS } from '../common/limits.js';
import type { ConditionalSpectrum } from '../hazard/results/conditional-spectrum.js';
import { hazardPeriodSchema } from '../hazard/options.js';
import { seedSchema } from '../numerics/random.js';
import { limitsSchema, type RecordLimits } from './limits.js';
import type { CatalogueEntry } from './peer-catalogue.js';
import type { SelectionBin } from './pulse-bins.js';

export const selectionKeys = {
  count: z.int().min(1).max(1000).default(40).describe('Records in all.'),
  pulseCount: z
    .int()
    .min(0)
    .max(1000)
    .optional()
    .describe('How many of them have a pulse; by default their share is P[pulse].'),
  maxScale: z.number().min(1).max(1000).default(5).describe('The largest factor.'),
  strengthRatio: z.number().gt(1).max(8).default(4).describe('At which the pulse records match C_R.'),
  periods: z
    .array(hazardPeriodSchema)
    .min(1)
    .max(LIMITS.hazardPeriods)
    .optional()
    .describe('At which spectra are matched, s.'),
  seed: seedSchema.default(1),
  limits: limitsSchema.optional().describe('On the records that may be chosen.'),
};

/** How records are selected. */
export interface SelectionSettings {
  /** Records in all. Default 40. */
  count?: number;
  /** How many of them have a pulse. Default: `count` times P[pulse | Sa]. */
  pulseCount?: number;
  /** The largest scale factor. Default 5. */
  maxScale?: number;
  /** The strength ratio at which pulse records match the model's C_R. Default 4. */
  strengthRatio?: number;
  /** Where spectra are matched, s. Default: 16 from a fifth of the period to three times it. */
  periods?: readonly number[];
  /** Default 1. */
  seed?: number;
  /** On the records that may be chosen. They need metadata. */
  limits?: RecordLimits;
}

export type ResolvedSelectionSettings = z.output<z.ZodObject<typeof selectionKeys>>;

/** One record of a selection. */
export interface SelectedRecord {
  name: string;
  /** The factor that brings it to the target Sa. */
  scale: number;
  /** Its probability in a mean over the set. The weights sum to 1. */
  weight: number;
  /** s; null without a pulse. */
  pulsePeriod: number | null;
  /** The positive direction of the record as it is delivered, in degrees from north; null where unknown. */
  azimuth: number | null;
  /** Scaled, at the target's periods, g. */
  psa: number[];
  /** Whether its samples were at hand, and not only its catalogue entry. */
  available: boolean;
  metadata: Omit<CatalogueEntry, 'components'> | null;
}

/** Records chosen to match the hazard at one period and level, and how well they do. */
export interface RecordSelection {
  /** s. */
  period: number;
  /** The near-source Sa at that period, g. */
  level: number;
  pulseProbability: number;
  target: ConditionalSpectrum;
  /** Of the ordinary records, at the target's periods; null if there are none. */
  match: { median: number[]; sigma: number[] } | null;
  bins: SelectionBin[];
  /** Those with a pulse first. */
  selected: SelectedRecord[];
}
