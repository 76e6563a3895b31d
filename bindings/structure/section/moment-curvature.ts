// A section bent under a constant axial force, and the points on its curve that engineers name.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { evidenceWarnings } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { rule, validate } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { bendSection } from '../../kernel/section.js';
import { DEFAULT_LAYERS, sectionFibres, steelLaw } from './fibres.js';
import { coreConcrete, mander1988 } from './mander-1988.js';
import { sectionSchema, type ResolvedSection, type Section } from './schema.js';

/** A point of a moment-curvature curve. */
export interface BendingPoint {
  /** 1/m. */
  curvature: number;
  /** N·m. */
  moment: number;
}

/** A section bent one way. Curvatures and moments are counted positive in that direction. */
export interface BendingCurve {
  /** 1/m, from 0 to the ultimate point. */
  curvatures: number[];
  /** N·m. */
  moments: number[];
  /** At mid-depth; tension is positive. */
  axialStrains: number[];
  /** Where the outer steel yields, or the outer concrete reaches a strain of 0.002. */
  firstYield: BendingPoint;
  /**
   * The corner of the bilinear idealisation. Its moment is that at a strain of 0.004 in the concrete or 0.015 in the
   * steel, and it lies on the line through first yield.
   */
  nominal: BendingPoint;
  ultimate: BendingPoint;
  /** What ends the curve: the core's ultimate strain, 0.06 in the steel, a fall to 80 % of the peak, or the axial force. */
  endedBy: 'core' | 'steel' | 'strength' | 'crushing';
}

/** The result of {@link momentCurvature}. */
export interface MomentCurvature {
  /** N. */
  compression: number;
  /** Sagging in a beam; compression on a column's left face. */
  positive: BendingCurve;
  negative: BendingCurve;
  warnings: Warning[];
}

/** The strains of Priestley, Calvi & Kowalsky (2007). */
const CONCRETE = { yield: 0.002, nominal: 0.004 };
const STEEL = { nominal: 0.015, ultimate: 0.06 };
const LEAST_STRENGTH = 0.8;
/** The strain across the depth in a step: fine as far as the nominal point, and coarse beyond. */
const [FINE_STEP, FINE_STEPS, COARSE_STEP] = [1e-4, 250, 5e-4];

export interface Loading {
  elasticModulus: number;
  compression: number;
  layers?: number;
}

/** The place, in steps, at which a series first reaches a limit; infinite if it never does. */
function reaching(values: readonly number[], limit: number): number {
  const i = values.findIndex((value) => value >= limit);
  return i < 0 ? Infinity : i === 0 ? 0 : i - (values[i] - limit) / (values[i] - values[i - 1]);
}

function valueAt(values: readonly number[], place: number): number {
  const i = Math.min(Math.floor(place), values.length - 2);
  return values[i] + (place - i) * (values[i + 1] - values[i]);
}

/** From mid-depth to the steel that is stretched most. */
function steelLever(section: ResolvedSection, sign: number): number {
  const half = section.depth / 2;
  return section.type === 'steel-i'
    ? half
    : Math.max(...section.bars.map(({ depth }) => sign * (depth - half)));
}

/** Steps until one of the ultimate strains must have been passed. */
function curvatureSteps(depth: number, last: number): number[] {
  const steps = [0];
  while (steps[steps.length - 1] < last)
    steps.push(steps[steps.length - 1] + (steps.length <= FINE_STEPS ? FINE_STEP : COARSE_STEP) / depth);
  return steps;
}

export function bendingCurve(section: ResolvedSection, loading: Loading, sign: 1 | -1): BendingCurve {
  const { elasticModulus, compression, layers } = loading;
  const [half, lever] = [section.depth / 2, steelLever(section, sign)];
  const core =
    section.type === 'steel-i'
      ? undefined
      : { edge: half - section.cover, limit: coreConcrete(section).ultimateStrain };
  const reach = core
    ? (STEEL.ultimate + core.limit) / Math.max(lever + core.edge, half / 2)
    : STEEL.ultimate / half;
  const steps = curvatureSteps(section.depth, 1.01 * reach);
  const history = bendSection(
    sectionFibres(section, elasticModulus, layers),
    -compression,
    steps.map((step) => sign * step),
  );
  const axialStrains = [...history.strain];
  const curvatures = steps.slice(0, axialStrains.length);
  const moments = Array.from(history.moment, (moment) => sign * moment);

  const shortening = (y: number): number[] => axialStrains.map((strain, i) => y * curvatures[i] - strain);
  // A steel shape under compression yields first in its compressed flange.
  const steel = axialStrains.map((strain, i) => lever * curvatures[i] + (core ? strain : Math.abs(strain)));
  const face = core ? shortening(half) : [];
  let peak = -Infinity;
  const loss = moments.map((moment) => ((peak = Math.max(peak, moment)) > 0 ? 1 - moment / peak : 0));
  const ends = [
    ['core', core ? reaching(shortening(core.edge), core.limit) : Infinity],
    ['steel', reaching(steel, STEEL.ultimate)],
    ['strength', reaching(loss, 1 - LEAST_STRENGTH)],
    ['crushing', curvatures.length - 1],
  ] as const;
  const [endedBy, end] = ends.reduce((first, other) => (other[1] < first[1] ? other : first));
  const pointAt = (...places: number[]): BendingPoint => {
    const place = Math.min(end, ...places);
    return { curvature: valueAt(curvatures, place), moment: valueAt(moments, place) };
  };
  const yieldStrain = section.steel.yieldStress / steelLaw(section.steel, elasticModulus).modulus;
  const firstYield = pointAt(reaching(steel, yieldStrain), reaching(face, CONCRETE.yield));
  const { moment } = pointAt(reaching(steel, STEEL.nominal), reaching(face, CONCRETE.nominal));
  if (!(firstYield.curvature > 0 && firstYield.moment > 0 && moment > 0))
    throw new NearfaultError(
      'invalid-input',
      `an axial force of ${rounded(Math.abs(compression) / 1000, 4)} kN ${compression > 0 ? 'crushes' : 'yields'} the section before it bends`,
    );
  const upToEnd = (values: readonly number[]): number[] => [
    ...values.slice(0, Math.ceil(end)),
    valueAt(values, end),
  ];
  return {
    curvatures: upToEnd(curvatures),
    moments: upToEnd(moments),
    axialStrains: upToEnd(axialStrains),
    firstYield,
    nominal: { curvature: (firstYield.curvature * moment) / firstYield.moment, moment },
    ultimate: pointAt(),
    endedBy,
  };
}

export const isConfinedByHoops = (section: ResolvedSection): boolean =>
  section.type === 'concrete-rectangle' && Boolean(section.hoops) && !section.core;

export function bendBothWays(section: ResolvedSection, loading: Loading): MomentCurvature {
  const [positive, negative] = [bendingCurve(section, loading, 1), bendingCurve(section, loading, -1)];
  const warnings = isConfinedByHoops(section) ? evidenceWarnings(mander1988) : [];
  if (positive.endedBy === 'crushing' || negative.endedBy === 'crushing')
    warnings.push(
      warning(
        'softening-structure',
        'the curve ends where the section can no longer carry its axial force.',
        {
          kind: 'crushed-section',
        },
      ),
    );
  return { compression: loading.compression, positive, negative, warnings };
}

/** The options of {@link momentCurvature}. */
export interface MomentCurvatureOptions {
  section: Section;
  /** The axial force, held while the section bends, N. Tension is negative. Default 0. */
  compression?: number;
  /** Of a steel that has no `modulus` of its own, Pa. */
  elasticModulus?: number;
  /** The fibres through the web or the core. Default 10, as in a frame. */
  layers?: number;
}

const optionsSchema = z
  .strictObject({
    section: sectionSchema,
    compression: quantity('N').min(-1e12).max(1e12).default(0),
    elasticModulus: quantity('Pa').min(1e9).max(1e12).optional(),
    layers: z.int().min(2).max(200).default(DEFAULT_LAYERS),
  })
  .check(
    rule(({ section, elasticModulus }) =>
      (section.steel.modulus ?? elasticModulus)
        ? undefined
        : [['elasticModulus'], "expected the steel's modulus in Pa, here or in section.steel, found nothing"],
    ),
  );

/**
 * A section's moment-curvature curve in each direction, with first yield, the nominal strength and the ultimate point.
 *
 * @remarks
 * The points follow Priestley, Calvi & Kowalsky (2007). First yield is where the outer steel yields or the concrete
 * reaches a strain of 0.002. The nominal moment is at 0.004 in the concrete or 0.015 in the steel. The curve ends where
 * the core crushes, the steel reaches 0.06, the moment falls to 80 % of its peak, or the axial force cannot be carried.
 *
 * Both concretes have the Kent-Scott-Park envelope, whose initial modulus is twice the secant to the peak.
 * `karsan-jirsa` has no tension, and unloads along one line. `yassin` has tension, and reloads along lines through one
 * focus. The core follows from the hoops after Mander, Priestley & Park (1988), up to the strain at which the first
 * hoop breaks. Our parabola and line through his points give a well-confined core a lower initial modulus than its
 * cover. Bars do not displace concrete.
 *
 * @category Core
 * @example
 * ```js
 * import { momentCurvature } from 'nearfault';
 *
 * const section = { name: 'HEB 650', steel: { yieldStress: 355e6, modulus: 2.1e11 } };
 * const { positive } = momentCurvature({ section, compression: 2e6 });
 * console.log(positive.nominal.moment, positive.ultimate.curvature); // N·m, 1/m
 * ```
 */
export function momentCurvature(options: MomentCurvatureOptions): MomentCurvature {
  const { section, elasticModulus = 0, ...loading } = validate(optionsSchema, options);
  return bendBothWays(section, { ...loading, elasticModulus });
}
