// Motions for a study that has no records: generated for its disaggregated scenario and screened by the classifier.
import * as z from 'zod';
import { mapWithProgress, type RunControl } from '../../batch/progress.js';
import { counted, rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { PULSE_BIN_COUNT } from '../../demand/simulation.js';
import type { Disaggregation, MeanScenario } from '../../hazard/results/disaggregation.js';
import { classifyRake } from '../../hazard/sources/mechanism.js';
import { pulsePeriodQuantile } from '../../hazard/pulse-periods.js';
import { seedSchema } from '../../numerics/random.js';
import { mean } from '../../numerics/statistics.js';
import { recordingMotions, type Motion, type Suite } from '../../pulse/suite.js';
import {
  dabaghiDerKiureghian2018,
  generateMotion,
} from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';
import type { SyntheticScenario } from '../../record/synthetic/dabaghi-parameters.js';

const settingsSchema = z.strictObject({
  seed: seedSchema.default(1),
  pulsesPerBin: z
    .int()
    .min(1)
    .max(100)
    .default(4)
    .describe('For each fifth of the probability of the pulse period.'),
  ordinaryPairs: z.int().min(1).max(250).default(10),
});

export const syntheticSchema = z
  .union([settingsSchema, z.boolean().transform((wanted) => wanted && settingsSchema.parse({}))])
  .prefault({})
  .describe('The motions generated for a study with no records; false for none.');

type Settings = z.output<typeof settingsSchema>;

/** The classifier's period over the generator's, typically. */
const WAVELET_STRETCH = 1.14;
/** What the classifier can find, s. */
const [SHORTEST, LONGEST] = [0.3, 14];
const TRIES = 12;
/** km. It moves only the amplitude and period of the pulse, which scaling and the bins replace. */
const DIRECTIVITY_LENGTH = 15;

/** The mean of the disaggregated scenarios, brought within the generator's range. */
function generatorScenario(
  kind: string,
  means: readonly MeanScenario[],
  vs30: number,
  warnings: Warning[],
): SyntheticScenario {
  const { name, ranges } = dabaghiDerKiureghian2018;
  const limited = (key: keyof typeof ranges, value: number): number => {
    const { label, min, max } = ranges[key];
    const held = Math.max(min, Math.min(max, value));
    if (held !== value)
      warnings.push(
        warning(
          'held-at-limit',
          `Synthetic motions ${kind}: ${label} ${rounded(value)} is outside the range of ${name}; ${held} is used.`,
        ),
      );
    return held;
  };
  const magnitude = limited('magnitude', mean(means.map((scenario) => scenario.magnitude)));
  const distance = limited('distance', mean(means.map((scenario) => scenario.rrup)));
  return {
    magnitude,
    distance,
    vs30: limited('vs30', vs30),
    mechanism:
      means.filter(({ rake }) => classifyRake(rake) === 'reverse').length > means.length / 2
        ? 'reverse'
        : 'strike-slip',
    ztor: mean(means.map(({ ztor }) => ztor)),
    directivityLength: DIRECTIVITY_LENGTH,
  };
}

/** One pulse wanted: the `place`th of a bin from `from` to `to`, aimed at the period `aim`. */
interface Slot {
  from: number;
  to: number;
  place: number;
  aim: number;
}

function planSlots(splits: readonly Disaggregation[], perBin: number): Slot[] {
  const distributions = splits.flatMap(({ pulsePeriods }) => pulsePeriods ?? []);
  // Bin by bin across all targets, so that the first target's pulses do not crowd the others' bins.
  return Array.from({ length: PULSE_BIN_COUNT }, (_, bin) => bin).flatMap((bin) =>
    distributions.flatMap((pulses) => {
      const at = (share: number): number => pulsePeriodQuantile(pulses, (bin + share) / PULSE_BIN_COUNT);
      const [from, to] = [bin === 0 ? 0 : at(0), bin === PULSE_BIN_COUNT - 1 ? Infinity : at(1)];
      const aim = (place: number): number =>
        Math.max(SHORTEST, Math.min(LONGEST, at((place + 0.5) / perBin)));
      return Array.from({ length: perBin }, (_, place) => ({ from, to, place, aim: aim(place) })).filter(
        (slot) => slot.aim >= from && slot.aim < to,
      );
    }),
  );
}

export async function syntheticSuite(
  splits: readonly Disaggregation[],
  vs30: number,
  settings: Settings,
  control: RunControl,
): Promise<Suite> {
  const warnings: Warning[] = [];
  let index = 0;
  /** Generates until the classifier agrees with the kind asked for and `accept` holds. */
  const screened = (
    scenario: SyntheticScenario,
    aim: number | undefined,
    accept: (motion: Motion) => boolean,
  ): Motion[] => {
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const request = {
        ...scenario,
        pulseLike: aim !== undefined,
        pulsePeriod: aim && aim / WAVELET_STRETCH,
        seed: settings.seed,
        index: ++index,
      };
      const { motions } = recordingMotions(generateMotion(request).pair);
      if (motions[0].verdict.isPulse === request.pulseLike && accept(motions[0])) return motions;
    }
    return [];
  };

  const pulses: Motion[] = [];
  const pulseMeans = splits.flatMap((split) => split.mean.pulse ?? []);
  if (pulseMeans.length > 0) {
    const scenario = generatorScenario('with a pulse', pulseMeans, vs30, warnings);
    const fill = ({ from, to, place, aim }: Slot): void => {
      const inside = ({ verdict: { pulsePeriod } }: Motion): boolean =>
        pulsePeriod !== null && pulsePeriod >= from && pulsePeriod < to;
      if (pulses.filter(inside).length <= place) pulses.push(...screened(scenario, aim, inside));
    };
    await mapWithProgress('Synthetic pulses', planSlots(splits, settings.pulsesPerBin), fill, control);
  }
  const scenario = generatorScenario(
    'without a pulse',
    splits.map((split) => split.mean.noPulse ?? split.mean.all),
    vs30,
    warnings,
  );
  const others = await mapWithProgress(
    'Synthetic others',
    Array.from({ length: settings.ordinaryPairs }),
    () => screened(scenario, undefined, () => true),
    control,
  );

  const motions = [...pulses, ...others.flat()];
  const message = `The study has no records, so its response histories use ${counted(motions.length, 'synthetic motion')} after ${dabaghiDerKiureghian2018.name}. Check what rests on them with recorded motions.`;
  return { motions, warnings: [warning('synthetic-record', message), ...warnings] };
}
