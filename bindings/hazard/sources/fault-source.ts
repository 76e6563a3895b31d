// Reduces a fault to scenarios.
import { percent, rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { floatRuptures, RUPTURE_ROW } from '../../kernel/hazard-geometry.js';
import type { ResolvedFault } from './fault.js';
import { ASSUMED_DEPTH, edgeRows, faultArea, faultSize, type FaultSize } from '../geometry/fault-surface.js';
import { checkScenarioCount } from '../limits.js';
import { magnitudeRange, magnitudeRates } from './magnitudes.js';
import { classifyRake } from './mechanism.js';
import { wellsCoppersmith1994 } from '../models/wells-coppersmith-1994.js';
import { isGeographic, sitePlane } from '../geometry/plane.js';
import type { PulseLogistic, PulseModel } from '../pulse-model.js';
import { scalingAt, sizeRule } from './rupture-size.js';
import { COLUMN, SCENARIO_ROW, summariseColumn, type Scenarios } from './scenarios.js';
import type { Site } from '../site.js';
import { DISTANCE_EDGES, magnitudeSplits, type Source, type SourceContext } from './source.js';

export interface FaultSource extends Source {
  /** The rupture of median size, centred on the point nearest the site, with a rate of 1. */
  nearest(magnitude: number, context: SourceContext): { scenarios: Scenarios; warnings: Warning[] };
}

const isStrikeSlip = ({ rake }: ResolvedFault): boolean => classifyRake(rake) === 'strike-slip';

const occurrenceLogistic = (fault: ResolvedFault, { occurrence }: PulseModel): PulseLogistic =>
  isStrikeSlip(fault) ? occurrence.strikeSlip : occurrence.dipSlip;

function pulseRow(fault: ResolvedFault, { pulse, longRuptures }: SourceContext): number[] {
  if (!pulse) return [0, 0, 0, 0, 0, -1, Infinity, 0, 0, 1];
  const { constant, distance, length, rootLength, angle, largestDistance, largestLength } =
    occurrenceLogistic(fault, pulse);
  const visible = pulse.occurrence.visible?.(pulse.orientation ?? 90, isStrikeSlip(fault)) ?? 1;
  const limits = [largestDistance ?? Infinity, largestLength ?? Infinity, Number(longRuptures === 'hold')];
  return [constant, distance, length, rootLength, angle, ...limits, visible, Number(isStrikeSlip(fault))];
}

/** Fine in the distance that the models lean on, and coarser in what else they read. */
function cellResolution(
  { inputs, refinement, medianOnly }: SourceContext,
  { width, cosDip }: FaultSize,
): number[] {
  const fine = medianOnly ? 400 : 24;
  const rows = (input: Parameters<typeof inputs.has>[0], count: number): number =>
    inputs.has(input) ? count : 0;
  // Disaggregation reads Rjb even where no model does.
  const rjb = inputs.has('rjb') || width === 0 ? fine : cosDip > 0 ? 4 : 0;
  const rest = [
    rows('rrup', fine),
    rows('rx', 5),
    rows('ry0', 4),
    rows('ztor', 1),
    rows('width', 4),
    rows('hypocentreDepth', 0.5),
  ];
  return [rjb, ...rest].map((count) => count * refinement);
}

const BEYOND_KNOWN_PULSES = 30;

function hasRemotePulses(scenarios: Scenarios): boolean {
  for (let row = 0; row < scenarios.length; row += SCENARIO_ROW) {
    const isLikely = scenarios[row + COLUMN.pulseRate] > 0.1 * scenarios[row + COLUMN.rate];
    if (isLikely && scenarios[row + COLUMN.rrup] > BEYOND_KNOWN_PULSES) return true;
  }
  return false;
}

function pulseWarnings(fault: ResolvedFault, context: SourceContext, scenarios: Scenarios): Warning[] {
  if (!context.pulse) return [];
  const { name } = context.pulse.occurrence;
  const {
    leastDistance = 0,
    largestDistance,
    largestLength = Infinity,
  } = occurrenceLogistic(fault, context.pulse);
  const warnings: Warning[] = [];
  if (leastDistance > 0 && summariseColumn(scenarios, 'rrup', true).least < leastDistance) {
    const message = `Ruptures come closer than the limit of ${leastDistance} km of ${name}, which is extrapolated there.`;
    warnings.push(warning('outside-model-range', message));
  }
  if (largestDistance === undefined && hasRemotePulses(scenarios)) {
    const message = `${name} is applied at every distance, and gives some ruptures beyond ${BEYOND_KNOWN_PULSES} km a pulse probability above ${percent(0.1)}. Its range is not known.`;
    warnings.push(warning('outside-model-range', message));
  }
  if (!isStrikeSlip(fault) && summariseColumn(scenarios, 'width', true).most > largestLength) {
    const taken = context.longRuptures === 'hold' ? 'held at its value there' : 'zero';
    const message = `Where more than ${largestLength} km ruptures up dip towards the site, the limit of ${name}, the pulse probability is ${taken}.`;
    warnings.push(warning('held-at-limit', message));
  }
  return warnings;
}

function geometryWarnings(
  fault: ResolvedFault,
  size: FaultSize,
  { inputs }: SourceContext,
  largest: number,
): Warning[] {
  const about = (code: Warning['code'], message: string): Warning =>
    warning(code, `${fault.name}: ${message}`);
  const warnings: Warning[] = [];
  if (fault.lowerDepth === undefined && size.width > 0)
    warnings.push(
      about(
        'assumed-input',
        `it has no lowerDepth, so it is taken to reach from the surface to ${ASSUMED_DEPTH} km.`,
      ),
    );
  if (size.width === 0 && (inputs.has('rrup') || inputs.has('ztor'))) {
    const message =
      'it has no depths, so every rupture is taken to reach the surface. Give upperDepth and lowerDepth, which the ground-motion model needs.';
    warnings.push(about('assumed-input', message));
  }
  if (size.turnsBack)
    warnings.push(
      about(
        'suspect-geometry',
        'part of its trace runs against its mean strike. Check the order of its points.',
      ),
    );
  if (scalingAt({ ...fault, scaling: 'wells-coppersmith-1994' }, size, largest).median > 5 * size.length) {
    const message = `it is ${rounded(size.length)} km long, far too short for magnitude ${rounded(largest)}. Is its trace in the same coordinates as the site?`;
    warnings.push(about('suspect-geometry', message));
  }
  return warnings;
}

export function faultSource(fault: ResolvedFault, site: Site): FaultSource {
  const size = faultSize(fault, isGeographic(site));
  const segments = edgeRows(fault.trace.map(sitePlane(site)), size);
  const shape = [size.upperDepth, size.cosDip, size.sinDip, size.width];
  const range = magnitudeRange(fault.magnitudes);
  const { rake, dip } = fault;
  // The paper's line has no width, but some models ask for one.
  const depth = size.width === 0 ? ASSUMED_DEPTH : 0;

  function reduceToScenarios(
    cases: readonly { magnitude: number; rate: number; sizes: number[] }[],
    context: SourceContext,
    splits: number,
  ): Scenarios {
    const [pulseModel, resolution] = [pulseRow(fault, context), cellResolution(context, size)];
    let count = 0;
    const tables = cases.map(({ sizes }) => {
      const rows = floatRuptures({
        segments,
        shape,
        sizes,
        pulseModel,
        distanceEdges: DISTANCE_EDGES,
        resolution,
        splits,
      });
      checkScenarioCount((count += rows.length / RUPTURE_ROW));
      return rows;
    });
    const scenarios = new Float64Array(SCENARIO_ROW * count);
    let row = 0;
    cases.forEach(({ magnitude, rate }, k) => {
      for (let i = 0, rows = tables[k], end = rows.length; i < end; i += RUPTURE_ROW) {
        const share = rows[i];
        if (!(share > 0)) continue;
        scenarios[row + COLUMN.rate] = rate * share;
        scenarios[row + COLUMN.pulseRate] = rate * rows[i + 1];
        for (let column = COLUMN.rjb; column < RUPTURE_ROW; column++)
          scenarios[row + column] = rows[i + column] / share;
        scenarios[row + COLUMN.width] += depth;
        scenarios[row + COLUMN.hypocentreDepth] += depth / 2;
        scenarios[row + COLUMN.magnitude] = magnitude;
        scenarios[row + COLUMN.rake] = rake;
        scenarios[row + COLUMN.dip] = dip;
        row += SCENARIO_ROW;
      }
    });
    return scenarios.subarray(0, row);
  }

  const withWarnings = (
    scenarios: Scenarios,
    context: SourceContext,
    largest: number,
  ): ReturnType<Source['reduce']> => ({
    scenarios,
    warnings: [
      ...geometryWarnings(fault, size, context, largest),
      ...pulseWarnings(fault, context, scenarios),
    ],
  });

  return {
    name: fault.name,
    branch: fault.branch,
    magnitudeRange: range,
    directive: true,
    models: fault.scaling === 'wells-coppersmith-1994' ? [wellsCoppersmith1994] : [],
    reduce(context) {
      const { refinement, pulse } = context;
      const area = faultArea(fault, size, isGeographic(site));
      const kink =
        (pulse &&
          isStrikeSlip(fault) &&
          size.width === 0 &&
          occurrenceLogistic(fault, pulse).largestLength) ||
        Infinity;
      const magnitudes = magnitudeRates(
        fault.magnitudes,
        area,
        context.hingeMagnitudes,
        magnitudeSplits(context),
      );
      // Many magnitudes smooth the integral over size, so each needs fewer.
      const sizesOf = sizeRule(magnitudes.length > 8 ? [-1, 1] : [-1.5, 0, 1.5], kink, refinement);
      const cases = magnitudes.map(({ value, weight }) => ({
        magnitude: value,
        rate: weight,
        sizes: sizesOf(scalingAt(fault, size, value)),
      }));
      const count = cases.reduce((total, { sizes }) => total + sizes.length / 3, 0);
      const splits = refinement * (context.medianOnly ? Math.ceil(96 / Math.sqrt(count)) : 1);
      return withWarnings(reduceToScenarios(cases, context, splits), context, range[1]);
    },
    nearest(magnitude, context) {
      const scaling = scalingAt(fault, size, magnitude);
      const sizes = [...scaling.shape(scaling.median), 1];
      const single = { ...context, inputs: new Set<never>() };
      return withWarnings(reduceToScenarios([{ magnitude, rate: 1, sizes }], single, 0), context, magnitude);
    },
  };
}
