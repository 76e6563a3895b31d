// A first study of a real site, from its fault files and official curves.
import { stringify } from 'yaml';
import { NearfaultError, within } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { validate } from '../common/validate.js';
import { assumption, type Warning } from '../common/warnings.js';
import { holdsSlipRates, lacksSlipRates } from '../hazard/formats/databases/database.js';
import { readCollection } from '../hazard/formats/databases/features.js';
import { readHazardCurves } from '../hazard/formats/hazard-curves.js';
import { readText } from '../hazard/formats/source-files.js';
import { distanceToLine, sitePlane, type Point } from '../hazard/geometry/plane.js';
import { spectralCurves, type OfficialCurve } from '../hazard/official.js';
import { siteSchema, type Site } from '../hazard/site.js';
import { magnitudeRange } from '../hazard/sources/magnitudes.js';
import { withInputs, type InputSource } from './schema/named-files.js';
import { readStudy } from './schema/parse.js';
import type { ResolvedStudy } from './schema/study.js';

export interface StarterOptions {
  place: Point;
  /** m/s. Default: that of the official curves. */
  vs30: number | undefined;
  /** As the study will name them. */
  sourceFiles: readonly string[];
  officialFiles: readonly string[];
}

export interface NearFault {
  name: string;
  /** From the site to its trace, km. */
  distance: number;
  dip: number;
  rake: number;
  largestMagnitude: number;
  /** The seismic slip, where that gives its rate. */
  slipMmPerYear: number | null;
}

/** m/s: the reference rock of most hazard maps. */
const ROCK = 760;
const MOST_LISTED = 10;
const USUAL_PERIODS = [0.2, 0.5, 1, 2, 3];

const NGA_WEST2 = `  groundMotionModel: # the NGA-West2 models, for active shallow crust
${['abrahamson-2014', 'boore-2014', 'campbell-bozorgnia-2014', 'chiou-youngs-2014']
  .map((model) => `    - { model: ${model}, weight: 0.25 }\n`)
  .join('')}`;

const inLine = (value: unknown): string =>
  stringify(value, {
    collectionStyle: 'flow',
    lineWidth: 0,
    flowCollectionPadding: !Array.isArray(value),
  }).trim();

/** The USGS file of slip rates is told by its keys, and joined to the sections. */
function joinSlipRates(
  files: readonly string[],
  { read }: InputSource,
): (string | { file: string; slipRates: string })[] {
  const collections = files.map((name) => {
    const text = readText(name, read);
    return text.trimStart().startsWith('{') ? within(name, () => readCollection(text)) : undefined;
  });
  const slipRates = files.find((_, i) => collections[i] && holdsSlipRates(collections[i]));
  const sections = files.filter((_, i) => collections[i] && lacksSlipRates(collections[i]));
  if (!slipRates || sections.length === 0) return [...files];
  return files
    .filter((file) => file !== slipRates)
    .map((file) => (sections.includes(file) ? { file, slipRates } : file));
}

/** The usual periods that the curves span, or else their own. */
function choosePeriods(curves: readonly OfficialCurve[]): number[] {
  if (curves.length === 0) return USUAL_PERIODS;
  const own = spectralCurves(curves)
    .map(({ measure }) => measure)
    .filter((period) => period >= 0.01 && period <= 10);
  if (own.length === 0)
    throw new NearfaultError(
      'invalid-input',
      'official curves: expected a curve of Sa from 0.01 to 10 s, found none',
    );
  const spanned = USUAL_PERIODS.filter((period) => period >= own[0] && period <= own[own.length - 1]);
  return spanned.length > 0 ? spanned : own;
}

/** A frame of 1 s, made as flexible and as weak as suits its period. */
function exampleStructure(period: number): string {
  const curve = [
    [0.06, 2_076_000],
    [0.15, 2_400_000],
    [0.35, 2_500_000],
    [0.75, 1_000_000],
  ].map(
    ([displacement, shear]) =>
      `        - [${rounded(displacement * period, 4)}, ${rounded(shear / period, 4)}]\n`,
  );
  return `structures:
  - name: Example building (replace it with yours)
    pushover:
      period: ${period} # at the initial slope of the curve
      weight: 14000000
      c0: 1.35 # roof displacement over that of the equivalent oscillator
      cm: 0.83 # the first mode's share of the mass
      # Or from a file: curve: { file: push.csv, displacementUnit: mm, forceUnit: kN }
      curve: # [roof displacement, base shear]; a descending branch gives a collapse risk
${curve.join('')}`;
}

function nearestFaults({ faults = [] }: ResolvedStudy, site: Site): NearFault[] {
  const toPlane = sitePlane(site);
  return faults
    .map(({ name, trace, dip, rake, magnitudes }) => ({
      name,
      distance: distanceToLine(trace.map(toPlane)),
      dip,
      rake,
      largestMagnitude: magnitudeRange(magnitudes)[1],
      slipMmPerYear: magnitudes.type === 'tabulated' ? null : (magnitudes.slipMmPerYear ?? null),
    }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_LISTED);
}

function hazardKeys(options: StarterOptions, site: Site, source: InputSource): string {
  const { sourceFiles, officialFiles } = options;
  const entries = joinSlipRates(sourceFiles, source).map(
    (entry) => `  - ${typeof entry === 'string' ? JSON.stringify(entry) : inLine(entry)}\n`,
  );
  const official =
    officialFiles.length > 0
      ? `  officialFiles: ${inLine(officialFiles)} # they give the size of the hazard, and the faults its directivity\n`
      : '  # officialFiles: [curves.json] # USGS or OpenQuake curves, which hold the sources that your files lack\n';
  return `# A nearfault study. Run it with: nearfault assess THIS_FILE --out results
# Units: m, s and N; accelerations in g; maps in km; angles in degrees.
version: 1
title: Site at longitude ${site.lon}, latitude ${site.lat}

# vs30 is the shear-wave velocity of the top 30 m, in m/s. Official curves must be for the same ground.
site: ${inLine(site)}

${entries.length > 0 ? `# Sources within 200 km are read; an entry { file, maxDistance } changes that.\nsourceFiles:\n${entries.join('')}\n` : ''}hazard:
${official}`;
}

/** Reads every file, so that a study which cannot be opened is never written. */
export function starterStudy(
  options: StarterOptions,
  source: InputSource,
): { text: string; study: ResolvedStudy; nearest: NearFault[]; warnings: Warning[] } {
  const [lon, lat] = options.place;
  const placed = within('site', () => validate(siteSchema, { lon, lat, vs30: options.vs30 ?? ROCK }));
  const curves = options.officialFiles.flatMap(
    (name) => readHazardCurves({ name, data: source.read(name), site: placed }).curves,
  );
  const site = { ...placed, vs30: options.vs30 ?? curves.find(({ vs30 }) => vs30)?.vs30 ?? ROCK };
  const periods = choosePeriods(curves);
  const start = `${hazardKeys(options, site, source)}  periods: ${inLine(periods)} # s\n  returnPeriods: [475, 2475] # years\n`;
  const study = withInputs(readStudy({ data: start }), 'study', source);
  const { faults = [], background = [], sourceWarnings = [] } = study;
  if (faults.length + background.length + curves.length === 0)
    throw new NearfaultError(
      'invalid-input',
      `expected a source that can be used, found none. ${sourceWarnings.map(({ message }) => message).join(' ')}`,
    );
  // Only a logic tree among the files makes this a list.
  const models = Array.isArray(study.hazard.groundMotionModel) ? '' : NGA_WEST2;
  const text = `${start}${models}
# Records check the targets and give the collapse risk. Without any, synthetic motions are generated.
# records:
#   files: [records] # files, folders, zips or globs, relative to this file

${exampleStructure(periods.includes(1) ? 1 : periods[Math.floor(periods.length / 2)])}`;
  const ground = assumption(
    'assumed-vs30',
    `Vs30 is taken as ${site.vs30} m/s. Softer ground shakes far more at long periods: give the site's own, with official curves for the same ground.`,
    'caution',
  );
  return {
    text,
    study,
    nearest: nearestFaults(study, site),
    warnings: [...sourceWarnings, ...(options.vs30 ? [] : [ground])],
  };
}
