import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { counted, quoted } from '../../common/format.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { isGeographic } from '../geometry/plane.js';
import type { GroundMotionChoice, Weighted } from '../logic-tree.js';
import { siteSchema, type Site } from '../site.js';
import type { BackgroundSource } from '../sources/background.js';
import type { Fault } from '../sources/fault.js';
import { fileSchema, type FileContent } from './file.js';
import { maxDistanceSchema, ownSlipRatesSchema } from './source-file.js';
import { readSourceFiles } from './source-files.js';

/** The options of {@link readSourceModel}. */
export interface ReadSourceModelOptions extends FileContent {
  /** In longitude and latitude. Only the sources near it are read; without it, all are. */
  site?: Site;
  /** From the site, km. Default 200. */
  maxDistance?: number;
  /** For a fault database: the USGS file of slip rates, or mm a year by the id or name of a fault. */
  slipRates?: FileContent | Readonly<Record<string, number>>;
  /** The source models of a logic tree, each under the name that the tree gives it. */
  files?: readonly FileContent[];
}

/** The sources of a file, in longitude and latitude. */
export interface SourceModel {
  faults: Fault[];
  /** Point, multi-point and area sources. */
  background: BackgroundSource[];
  /** Only from a ground-motion logic tree. */
  groundMotionModel?: Weighted<GroundMotionChoice>[];
  warnings: Warning[];
}

const optionsSchema = fileSchema
  .extend({
    site: siteSchema.optional(),
    maxDistance: maxDistanceSchema.optional(),
    slipRates: z
      .union([fileSchema.extend({ name: z.string().default('slipRates') }), ownSlipRatesSchema])
      .optional(),
    files: z.array(fileSchema).default([]),
  })
  .check(
    rule(({ site, maxDistance }) => {
      if (site && !isGeographic(site))
        return [['site'], 'expected lon and lat, as the file has, found x and y'];
      return maxDistance !== undefined && !site
        ? [['site'], 'expected one beside maxDistance, found nothing']
        : undefined;
    }),
  );

type NamedFile = z.output<typeof fileSchema>;

const isFile = (given: NamedFile | Record<string, number>): given is NamedFile =>
  typeof given.name === 'string';

/**
 * The sources of an OpenQuake NRML model or logic tree, or of a GeoJSON fault database. Pass on both `faults` and
 * `background`. A source that cannot be used is named in a warning; pass the warnings on as `sourceWarnings`, so that
 * they reach the results. Depths are in km.
 *
 * @remarks
 * Distance is measured before any limit or check, and a source that reaches within `maxDistance` is kept whole. A
 * skipped source is critical within 50 km (30 km with official curves), as is a subduction source without official
 * curves. Traces are simplified to 0.2 km, since digitised ones have small hooks; one that still doubles back is
 * smoothed by up to 1 km or left out.
 *
 * | Database | Id for `slipRates` | Trace | Slip rate | Seismic share |
 * | --- | --- | --- | --- | --- |
 * | USGS 2023 | `FaultID` | Top edge | `PrefRate` of the second file | 0.9 |
 * | UCERF3, by parent | `ParentID` | Top edge | `SlipRate` | (1 − `AseismicSlipFactor`) × `CouplingCoeff` |
 * | EFSM20 | `idfs` | Top edge | `sramean`, with its `mwmaxavg` and `mu` | 1 |
 * | GEM | `catalog_id` | Surface | `net_slip_rate`, or its parts combined | 1 |
 *
 * A trace is reversed where the stated dip direction lies to its left. GEM's gaps are filled from the slip type: a rake
 * of 0, 180, 90 or −90; a dip of 90 for strike-slip, 65 for oblique, 60 for normal and 40 for reverse; and depths of 0
 * to 15 km. The EFSM20 reader has been tried only on the attributes of its polygon layer, with made-up traces.
 *
 * Of NRML 0.4 and 0.5, point, multi-point, area, simple, complex, kite and characteristic sources are read. Uneven
 * surfaces become a fault with their top edge, mean depths and mean dip. Non-parametric and multi-fault sources,
 * exclusive groups and clusters are left out; `hypoList` and `slipList` are not used; and an unknown `magScaleRel`
 * becomes `WC1994`. Each draws a warning.
 *
 * A source tree becomes its mean, so fractiles leave out its spread; list whole models under `sourceBranches` to have
 * it. It may change models, a, b, the largest magnitude, the distribution, the dip and the geometry. Of a ground-motion
 * tree, one region's set serves all sources. An unknown model is never replaced: its weight goes to the known ones,
 * with a critical warning. `job.ini` is not read: its `truncation_level` is `truncation` with `truncatedTails: both`,
 * and its basin depth is in m where `z1` is in km.
 *
 * @category Core
 * @example
 * ```js
 * import { readSourceModel, siteHazard } from 'nearfault';
 *
 * const data = `<nrml xmlns:gml="http://www.opengis.net/gml"><sourceModel><simpleFaultSource id="1" name="Ridge">
 * <simpleFaultGeometry><gml:LineString><gml:posList>13.3 42.5 13.6 42.2</gml:posList></gml:LineString>
 * <dip>50</dip><upperSeismoDepth>1</upperSeismoDepth><lowerSeismoDepth>14</lowerSeismoDepth></simpleFaultGeometry>
 * <magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio><rake>-90</rake>
 * <truncGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="7"/></simpleFaultSource></sourceModel></nrml>`;
 * const site = { lon: 13.4, lat: 42.3, vs30: 400 };
 * const { faults, background, warnings } = readSourceModel({ data, site });
 * console.log(siteHazard({ site, faults, background, sourceWarnings: warnings }).uniformHazard);
 * ```
 */
export function readSourceModel(options: ReadSourceModelOptions): SourceModel {
  const { name, data, site, maxDistance, slipRates, files } = validate(optionsSchema, options);
  const folder = name.replace(/[^\\/]*$/, '');
  const contents = new Map(
    [...files, ...(slipRates && isFile(slipRates) ? [slipRates] : [])].flatMap((file) => [
      [folder + file.name, file.data],
      [file.name, file.data],
    ]),
  );
  if (contents.has(name))
    throw new NearfaultError(
      'invalid-input',
      `expected a name of its own for each file, found ${quoted(name)} twice`,
    );
  const read = (wanted: string): string | Uint8Array => {
    const content = wanted === name ? data : contents.get(wanted);
    if (content !== undefined) return content;
    throw new NearfaultError('cannot-read', `it names ${quoted(wanted)}, which is not among the files given`);
  };
  const entry = {
    file: name,
    maxDistance,
    slipRates: slipRates && isFile(slipRates) ? slipRates.name : slipRates,
  };
  const model = readSourceFiles([entry], read, { site });
  // A program from before there was a `site` passes on the faults alone, and was told of the rest.
  if (!site && model.background.length > 0) {
    const message = `${name}: its ${counted(model.background.length, 'point or area source')} must be passed on as \`background\`, or the hazard is too low.`;
    model.warnings.push(assumption('background-returned', message, 'caution'));
  }
  return model;
}
