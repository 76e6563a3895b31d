// What the commands that calibrate on records share.
import { decodeText } from '../common/text.js';
import type { Warning } from '../common/warnings.js';
import { parseFaulting, readRecordList, type RecordListing } from '../calibration/catalogue.js';
import { measureRatios, type RatioData } from '../calibration/measure.js';
import { calibrationSuite, type CalibrationMotion } from '../calibration/suite.js';
import { pickDefaults } from '../record/reading/read.js';
import { readPeerCatalogue } from '../selection/peer-catalogue.js';
import type { FlagValues } from './definitions/flag.js';
import type { measurement, suite } from './definitions/demand.js';
import { loadRecords, readBytes } from './files/read.js';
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

export function loadSuite(
  files: readonly string[],
  { list = [], listedPulses, ...flags }: SuiteFlags,
): { motions: CalibrationMotion[]; warnings: Warning[] } {
  const listings = list.flatMap(listingsIn);
  const read = loadRecords({ files, ...pickDefaults(flags) });
  const { motions, warnings } = calibrationSuite({ records: read.records, listings, listedPulses });
  return { motions, warnings: [...read.warnings, ...warnings] };
}

/** Against the grid of the flags; or else against T/Tp where `byPulse` says so, and against T otherwise. */
export function measureFiles(
  files: readonly string[],
  flags: MeasureFlags,
  byPulse: (motions: readonly CalibrationMotion[]) => boolean,
): { data: RatioData; warnings: Warning[] } {
  const { periods, periodRatios, normalisedBy, strengthRatios, hardening, damping, pDelta } = flags;
  const hysteresis =
    flags.hysteresis === undefined
      ? ({ type: 'bilinear', hardening } as const)
      : parseHysteresis(flags.hysteresis);
  const { motions, warnings } = loadSuite(files, flags);
  const grid =
    (periods ?? periodRatios)
      ? { periods, periodRatios }
      : normalisedBy || byPulse(motions)
        ? { periodRatios: PERIOD_RATIOS }
        : { periods: PERIODS };
  const { warnings: own, ...data } = measureRatios({
    motions,
    ...grid,
    normalisedBy,
    strengthRatios,
    hysteresis,
    damping,
    pDelta,
  });
  return { data, warnings: [...warnings, ...own] };
}
