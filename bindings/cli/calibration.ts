// What the commands that calibrate on records share.
import { runPlan } from '../batch/plans.js';
import type { RunControl } from '../batch/progress.js';
import type { Plan } from '../common/jobs/plan.js';
import { decodeText } from '../common/text.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { parseFaulting, readRecordList, type RecordListing } from '../calibration/catalogue.js';
import { planRatios, type RatioData } from '../calibration/measure.js';
import { planCalibrationSuite, type CalibrationMotion } from '../calibration/suite.js';
import { pickDefaults } from '../record/reading/read.js';
import { readPeerCatalogue } from '../selection/peer-catalogue.js';
import { filesWorkload, withControl } from './control.js';
import type { FlagValues } from './definitions/flag.js';
import type { measurement, suite } from './definitions/demand.js';
import { readBytes, streamRecords } from './files/read.js';
import { spoolRecords } from './files/spool.js';
import { parseHysteresis } from './hysteresis.js';

export type SuiteFlags = FlagValues<typeof suite>;

export type MeasureFlags = FlagValues<typeof measurement>;

export const PERIOD_RATIOS = [
  0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1, 1.25, 1.5, 1.75, 2,
];
export const PERIODS = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3];

/** PEER's pulse periods are not taken, since its report does not give their direction. */
function listingsIn(name: string): RecordListing[] {
  const data = decodeText(readBytes(name));
  if (!/-- Summary of/.test(data.slice(0, 100_000))) return readRecordList({ name, data }).listings;
  return readPeerCatalogue({ name, data }).entries.flatMap(({ components, magnitude, mechanism, vs30 }) => {
    const faulting = parseFaulting(mechanism);
    return components.map(({ file }) => ({
      file,
      ...(magnitude && { magnitude }),
      ...(faulting && { mechanism: faulting }),
      ...(vs30 && vs30 > 0 && { vs30 }),
    }));
  });
}

export interface Motions {
  motions: CalibrationMotion[];
  warnings: Warning[];
}

/** Runs a whole command on the motions of these files. */
export function withMotions(
  files: readonly string[],
  flags: SuiteFlags,
  command: (suite: Motions, control: RunControl) => Promise<void>,
): Promise<void> {
  const listings = (flags.list ?? []).flatMap(listingsIn);
  const stream = streamRecords({ files, ...pickDefaults(flags) });
  return withControl(flags, filesWorkload(stream.length), async (control) => {
    const given = { records: spoolRecords(stream), listings, listedPulses: flags.listedPulses };
    const { motions, warnings } = await runPlan(planCalibrationSuite(given), control);
    await command({ motions, warnings: [...mergeWarnings(stream.warnings), ...warnings] }, control);
  });
}

/** Against the grid of the flags; or else against T/Tp where `byPulse` says so, and against T otherwise. */
export function* measureMotions(
  { motions, warnings }: Motions,
  flags: MeasureFlags,
  byPulse: boolean,
): Plan<{ data: RatioData; warnings: Warning[] }> {
  const { periods, periodRatios, normalisedBy, strengthRatios, hardening, damping, pDelta } = flags;
  const hysteresis =
    flags.hysteresis === undefined
      ? ({ type: 'bilinear', hardening } as const)
      : parseHysteresis(flags.hysteresis);
  const grid =
    (periods ?? periodRatios)
      ? { periods, periodRatios }
      : normalisedBy || byPulse
        ? { periodRatios: PERIOD_RATIOS }
        : { periods: PERIODS };
  const { warnings: own, ...data } = yield* planRatios(motions, {
    ...grid,
    normalisedBy,
    strengthRatios,
    hysteresis,
    damping,
    pDelta,
  });
  return { data, warnings: [...warnings, ...own] };
}
