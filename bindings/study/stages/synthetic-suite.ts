// Motions for a study that has no records. They follow the site's hazard alone, so that no structure and no return period changes another's.
import * as z from 'zod';
import type { RunControl } from '../../batch/progress.js';
import { runAllOrFail } from '../../batch/schedule.js';
import { screenedMotionTask } from '../../batch/tasks/synthetic.js';
import { orRefusal } from '../../common/errors.js';
import { counted, rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { PULSE_BIN_COUNT } from '../../demand/simulation.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import { ramp } from '../../hazard/models/terms.js';
import { probabilityAbove, pulsePeriodQuantile } from '../../hazard/pulse-periods.js';
import type { Disaggregation } from '../../hazard/results/disaggregation.js';
import { classifyRake } from '../../hazard/sources/mechanism.js';
import { invertRising } from '../../numerics/distributions.js';
import { seedSchema } from '../../numerics/random.js';
import { logSpaced, mean, sum } from '../../numerics/statistics.js';
import { recordingMotions, type Suite } from '../../pulse/suite.js';
import { dabaghiDerKiureghian2018 } from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';
import type { SyntheticScenario } from '../../record/synthetic/dabaghi-parameters.js';

const settingsSchema = z.strictObject({
  seed: seedSchema.default(1),
  pulsesPerBin: z
    .int()
    .min(1)
    .max(100)
    .default(6)
    .describe('For each fifth of the probability of the pulse period.'),
  ordinaryPairs: z.int().min(1).max(250).default(25).describe('Pairs without a pulse.'),
});

export const syntheticSchema = z
  .union([settingsSchema, z.boolean().transform((wanted) => wanted && settingsSchema.parse({}))])
  .prefault({})
  .describe('The motions generated for a study with no records; false for none.');

type Settings = z.output<typeof settingsSchema>;
type Kind = 'pulse' | 'noPulse';

/** The suite spans the earthquakes behind these periods, s, and return periods, years. */
const [PERIODS, RETURN_PERIODS] = [
  [0.3, 1, 2],
  [475, 2475],
];
/** What the classifier can find, s. */
const [SHORTEST, LONGEST] = [0.3, 14];
/** km. It moves only the amplitude and period of the pulse, which scaling and the plan replace. */
const DIRECTIVITY_LENGTH = 15;
/** The deepest top of a rupture that the generator takes, km. */
const DEEPEST = 30;

function referenceSplits(site: SiteModel): Disaggregation[] {
  if (!(site.totalRate > 0)) return [];
  // The sources alone, since an official curve may lack these periods.
  const sources = { ...site, official: undefined };
  return PERIODS.flatMap((period) => {
    const splits = orRefusal(() => {
      const hazard = hazardAt(sources, period);
      return RETURN_PERIODS.map((years) =>
        hazard.disaggregate(hazard.level('nearSource', Math.max(years, 2 / site.totalRate)), 'occurrence'),
      );
    });
    return typeof splits === 'string' ? [] : splits;
  });
}

/** Rising pulse periods, everywhere as dense as any of the distributions needs to have `perBin` in each of its fifths. */
function planPulsePeriods(splits: readonly Disaggregation[], perBin: number): number[] {
  const distributions = splits.flatMap(({ pulsePeriods }) => pulsePeriods ?? []);
  if (distributions.length === 0) return [];
  const periods = logSpaced(SHORTEST, LONGEST, 60);
  const above = distributions.map((own) => [
    1,
    ...periods.slice(1).map((period) => probabilityAbove(own, period)),
    0,
  ]);
  const needs = periods.map((_, i) => Math.max(...above.map((own) => own[i] - own[i + 1])));
  const total = sum(needs);
  const envelope = { periods, probabilities: needs.map((need) => need / total) };
  const count = Math.round(PULSE_BIN_COUNT * perBin * total);
  return Array.from({ length: count }, (_, i) => pulsePeriodQuantile(envelope, (i + 0.5) / count));
}

/** Rising magnitudes that spread about their mean as those of one kind of motion do, over all the splits. */
function magnitudeOffsets(splits: readonly Disaggregation[], kind: Kind, count: number): number[] {
  const bins = splits.flatMap(({ magnitude }) => magnitude);
  const below = (magnitude: number): number =>
    sum(
      bins.map(
        ({ from, to, ...shares }) =>
          shares[kind] * ramp((magnitude - (from ?? 0)) / ((to ?? 11) - (from ?? 0))),
      ),
    );
  const magnitudes = Array.from({ length: count }, (_, i) =>
    invertRising(below, ((i + 0.5) / count) * below(11), 3, 11, 16),
  );
  return magnitudes.map((magnitude) => magnitude - mean(magnitudes));
}

/** Scenarios of rising magnitude at the mean distance, brought within the generator's range. */
function planScenarios(
  splits: readonly Disaggregation[],
  kind: Kind,
  count: number,
  vs30: number,
): { scenarios: SyntheticScenario[]; warnings: Warning[] } {
  if (count === 0) return { scenarios: [], warnings: [] };
  const { name, ranges } = dabaghiDerKiureghian2018;
  const means = splits.map((split) => split.mean[kind] ?? split.mean.all);
  const typical = {
    magnitude: mean(means.map(({ magnitude }) => magnitude)),
    distance: mean(means.map(({ rrup }) => rrup)),
    vs30,
  };
  const held = (key: keyof typeof typical, value = typical[key]): number =>
    Math.max(ranges[key].min, Math.min(ranges[key].max, value));
  const reverse = means.filter(({ rake }) => classifyRake(rake) === 'reverse').length > means.length / 2;
  const scenarios = magnitudeOffsets(splits, kind, count).map((offset): SyntheticScenario => ({
    magnitude: held('magnitude', typical.magnitude + offset),
    distance: held('distance'),
    vs30: held('vs30'),
    mechanism: reverse ? 'reverse' : 'strike-slip',
    ztor: Math.min(DEEPEST, mean(means.map(({ ztor }) => ztor))),
    directivityLength: DIRECTIVITY_LENGTH,
  }));
  const warnings = (['magnitude', 'distance', 'vs30'] as const)
    .filter((key) => held(key) !== typical[key])
    .map((key) =>
      warning(
        'held-at-limit',
        `Synthetic motions ${kind === 'pulse' ? 'with' : 'without'} a pulse: ${ranges[key].label} ${rounded(typical[key])} is outside the range of ${name}; ${held(key)} is used.`,
      ),
    );
  return { scenarios, warnings };
}

/** Empty for a site with no earthquakes. */
export async function syntheticSuite(
  site: SiteModel,
  settings: Settings,
  control: RunControl,
): Promise<Suite> {
  const splits = referenceSplits(site);
  if (splits.length === 0) return { motions: [], warnings: [] };
  const { seed, pulsesPerBin, ordinaryPairs } = settings;
  const aims = planPulsePeriods(splits, pulsesPerBin);
  const pulses = planScenarios(splits, 'pulse', aims.length, site.site.vs30);
  const others = planScenarios(splits, 'noPulse', ordinaryPairs, site.site.vs30);
  const jobs = [
    ...pulses.scenarios.map((scenario, index) => ({
      ...scenario,
      pulseLike: true,
      pulsePeriod: aims[index],
      seed,
      index,
    })),
    ...others.scenarios.map((scenario, index) => ({ ...scenario, pulseLike: false, seed, index })),
  ];
  const screened = await runAllOrFail('Synthetic motions', screenedMotionTask, jobs, control);
  const motions = screened.flatMap((made) =>
    made ? recordingMotions(made.pair, made.judgement).motions : [],
  );
  const message = `The study has no records, so its response histories use ${counted(motions.length, 'synthetic motion')} after ${dabaghiDerKiureghian2018.name}. Check what rests on them with recorded motions.`;
  return {
    motions,
    warnings: [warning('synthetic-record', message), ...pulses.warnings, ...others.warnings],
  };
}
