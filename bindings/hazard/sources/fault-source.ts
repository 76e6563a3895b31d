// Reduces a fault to scenarios.
import { rounded } from '../../common/format.js';
import { assumption, warning, warningsAt, type Warning } from '../../common/warnings.js';
import {
  floatRuptures,
  type FloatingFault,
  type FloatingRuptures,
  type Hypocentres,
  type RuptureGeometry,
} from '../../kernel/hazard-geometry.js';
import { joinRows } from '../../kernel/hazard-terms.js';
import { pow } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { faultRuptures } from '../directivity/cells.js';
import type { FaultSketch } from './coarseness.js';
import { isStrikeSlip, occurrenceLogistic, pulseOccurrence, pulseWarnings } from './fault-pulses.js';
import type { ResolvedFault } from './fault.js';
import {
  ASSUMED_DEPTH,
  edgeSegments,
  faultArea,
  faultSize,
  roughDistance,
  type FaultSize,
} from '../geometry/fault-surface.js';
import { checkScenarioCount } from '../limits.js';
import { magnitudeRange, magnitudeRates } from './magnitudes.js';
import { wellsCoppersmith1994 } from '../models/wells-coppersmith-1994.js';
import { isGeographic, sitePlane } from '../geometry/plane.js';
import { ruptureSize, scalingAt, sizeRule } from './rupture-size.js';
import { COLUMN, SCENARIO_ROW, type Scenarios } from './scenarios.js';
import type { Site } from '../site.js';
import { DISTANCE_EDGES, magnitudeSplits, type Source, type SourceContext } from './source.js';

export interface FaultSource extends Source {
  sketch(): FaultSketch;
  /** The rupture of median size, centred on the point nearest the site, with a rate of 1. */
  nearest(magnitude: number, context: SourceContext): ReturnType<Source['reduce']>;
}

function hypocentreSpread(fault: ResolvedFault, { hypocentres }: SourceContext): Hypocentres {
  if (hypocentres !== 'tapered') return hypocentres;
  if (isStrikeSlip(fault)) return 'strike-slip';
  return Math.abs(Math.abs(fault.rake) - 90) <= 30 ? 'dip-slip' : 'oblique';
}

/** Fine in the distance that the models lean on, and coarser in what else they read. */
function cellResolution(
  { inputs, refinement, medianOnly }: SourceContext,
  { width, cosDip }: FaultSize,
): RuptureGeometry {
  const fine = medianOnly ? 400 : 24;
  const cells = (input: Parameters<typeof inputs.has>[0], count: number): number =>
    inputs.has(input) ? count * refinement : 0;
  return {
    // Disaggregation reads Rjb even where no model does.
    rjb: (inputs.has('rjb') || width === 0 ? fine : cosDip > 0 ? 4 : 0) * refinement,
    rrup: cells('rrup', fine),
    rx: cells('rx', 5),
    ry0: cells('ry0', 4),
    ztor: cells('ztor', 1),
    width: cells('width', 4),
    hypocentreDepth: cells('hypocentreDepth', 0.5),
  };
}

function geometryWarnings(
  fault: ResolvedFault,
  size: FaultSize,
  { inputs }: SourceContext,
  largest: number,
): Warning[] {
  const warnings: Warning[] = [];
  if (fault.lowerDepth === undefined && size.width > 0)
    warnings.push(
      assumption(
        'assumed-depth',
        `it has no lowerDepth, so it is taken to reach from the surface to ${ASSUMED_DEPTH} km.`,
      ),
    );
  if (size.width === 0 && (inputs.has('rrup') || inputs.has('ztor'))) {
    const message =
      'it has no depths, so every rupture is taken to reach the surface. Give upperDepth and lowerDepth, which the ground-motion model needs.';
    warnings.push(assumption('no-depths', message, 'caution'));
  }
  if (size.turnsBack)
    warnings.push(
      warning(
        'suspect-geometry',
        'part of its trace runs against its mean strike. Check the order of its points.',
      ),
    );
  if (scalingAt({ ...fault, scaling: 'wells-coppersmith-1994' }, size, largest).median > 5 * size.length) {
    const message = `it is ${rounded(size.length)} km long, far too short for magnitude ${rounded(largest)}. Is its trace in the same coordinates as the site?`;
    warnings.push(warning('suspect-geometry', message));
  }
  return warningsAt(fault.name, warnings);
}

/** A line source has no width, but some models ask for one. */
function giveAssumedWidth(scenarios: Scenarios): void {
  for (let row = 0; row < scenarios.length; row += SCENARIO_ROW) {
    scenarios[row + COLUMN.width] += ASSUMED_DEPTH;
    scenarios[row + COLUMN.hypocentreDepth] += ASSUMED_DEPTH / 2;
  }
}

type MagnitudeCase = FloatingRuptures & { magnitude: number; rate: number };

/** A coarse magnitude stands for two. */
const hasMany = (cases: readonly { coarseness: number }[]): boolean =>
  cases.reduce((count, { coarseness }) => count + Math.min(coarseness, 2), 0) > 8;

/** For the median alone, the sizes of all magnitudes together put about this many nodes on each panel. */
const STAGGERED_NODES = 4000;

/** The rarest levels come from the largest earthquakes alone, so each unit of magnitude takes five times the nodes. */
function splitForMedian(cases: readonly MagnitudeCase[], refinement: number): MagnitudeCase[] {
  const share = ({ magnitude }: MagnitudeCase): number => pow(5, magnitude);
  const whole = sum(cases.map((own) => share(own) * own.sizes.length));
  const nodes = STAGGERED_NODES * refinement * refinement * refinement;
  return cases.map((own) => ({ ...own, splits: Math.ceil((nodes * share(own)) / whole) }));
}

export function faultSource(fault: ResolvedFault, site: Site): FaultSource {
  const size = faultSize(fault, isGeographic(site));
  const segments = edgeSegments(fault.trace.map(sitePlane(site)), size);
  const range = magnitudeRange(fault.magnitudes);
  const area = faultArea(fault, size, isGeographic(site));

  function reduceToScenarios(
    cases: readonly MagnitudeCase[],
    context: SourceContext,
    largest: number,
  ): ReturnType<Source['reduce']> {
    const floating: FloatingFault = {
      segments,
      section: size,
      pulse: pulseOccurrence(fault, context),
      hypocentres: hypocentreSpread(fault, context),
      distanceEdges: DISTANCE_EDGES,
      resolution: cellResolution(context, size),
      isStaggered: context.medianOnly,
    };
    const tables = floatRuptures(floating, cases, fault, checkScenarioCount);
    const scenarios = joinRows(tables);
    if (size.width === 0) giveAssumedWidth(scenarios);
    let row = 0;
    const magnitudes = cases.map((own, k) => ({
      ...own,
      scenarios: scenarios.subarray(row, (row += tables[k].length)),
    }));
    // Many magnitudes smooth the integral over hypocentres too.
    const fineness = context.refinement * (hasMany(cases) ? 1 : 2) * (context.medianOnly ? 2 : 1);
    return {
      scenarios,
      ruptures: faultRuptures(floating, fault.rake, magnitudes, { fineness, classWidth: context.classWidth }),
      warnings: [
        ...geometryWarnings(fault, size, context, largest),
        ...pulseWarnings(fault, context, scenarios),
      ],
    };
  }

  return {
    name: fault.name,
    branch: fault.branch,
    magnitudeRange: range,
    directive: true,
    models: fault.scaling === 'wells-coppersmith-1994' ? [wellsCoppersmith1994] : [],
    sketch: () => ({
      distance: roughDistance(segments, size),
      length: size.length,
      magnitudes: magnitudeRates(fault.magnitudes, area, [], 1, () => true),
    }),
    reduce(context) {
      const { refinement, pulse, coarseness = () => 1 } = context;
      const kink =
        (pulse &&
          isStrikeSlip(fault) &&
          size.width === 0 &&
          occurrenceLogistic(fault, pulse).largestLength) ||
        Infinity;
      const magnitudes = magnitudeRates(
        fault.magnitudes,
        area,
        context.hingeMagnitudes.filter((magnitude) => coarseness(magnitude) <= 2),
        magnitudeSplits(context),
        (magnitude) => coarseness(magnitude) > 1,
      ).map(({ value, weight }, index) => ({
        magnitude: value,
        rate: weight,
        index,
        coarseness: coarseness(value),
      }));
      // Many magnitudes smooth the integral over size, so each needs fewer.
      const breaks = hasMany(magnitudes) ? [-1, 1] : [-1.5, 0, 1.5];
      const [full, minor] = [false, true].map((isMinor) => sizeRule(breaks, kink, refinement, isMinor));
      const cases = magnitudes.map((own) => {
        const isMinor = own.coarseness > 1 || (context.medianOnly && magnitudes.length > 64);
        const sizes = (isMinor ? minor : full)(scalingAt(fault, size, own.magnitude));
        return { ...own, sizes, splits: refinement };
      });
      return reduceToScenarios(
        context.medianOnly ? splitForMedian(cases, refinement) : cases,
        context,
        range[1],
      );
    },
    nearest(magnitude, context) {
      const scaling = scalingAt(fault, size, magnitude);
      const sizes = [ruptureSize(scaling.shape(scaling.median), 1)];
      return reduceToScenarios(
        [{ magnitude, rate: 1, sizes, index: 0, coarseness: 1, splits: 0 }],
        context,
        magnitude,
      );
    },
  };
}
