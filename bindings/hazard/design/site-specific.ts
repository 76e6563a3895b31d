// Site-specific MCE_R after ASCE 7 chapter 21, with directivity and without.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, mergeWarnings, warning, type Warning } from '../../common/warnings.js';
import { exp } from '../../kernel/math.js';
import { MCE_OVER_DESIGN } from '../../spectrum/codes/asce-7.js';
import {
  designSpectrumSchema,
  type DesignSpectrum,
  type ResolvedDesignSpectrum,
} from '../../spectrum/design-spectrum.js';
import { hazardAt } from '../integrals/period-hazard.js';
import { buildSiteModel, type SiteModel } from '../integrals/site-model.js';
import {
  hazardPeriodSchema,
  scenarioSchema,
  settingSchema,
  type ResolvedSetting,
  type SeismicSetting,
} from '../options.js';
import type { ScenarioSpectraOptions } from '../results/deterministic.js';
import { hazardPeriods, requireReachable } from '../results/uniform-hazard.js';
import {
  designParameters,
  governing,
  limitPlateau,
  LISTED_PERIODS,
  lowerLimit,
  mappedFloor,
  maximumDirectionFactor,
  siteClass,
  type Edition,
} from './chapter-21.js';
import { disaggregatedEarthquakes, faultEarthquakes } from './deterministic-cap.js';
import type { MceBranch, SiteSpecificSpectrum } from './result.js';
import { riskTarget } from './risk-targeting.js';

export const mceKeys = {
  scenarios: z
    .array(scenarioSchema)
    .min(1)
    .max(LIMITS.faults)
    .optional()
    .describe("The deterministic earthquakes, in place of the code's. Each is taken at its 84th percentile."),
  code: z.enum(['asce-7-16', 'asce-7-22']).optional().describe("Default: the suite's, or asce-7-22."),
  directivity: z
    .enum(['directivity-model', 'pulse-model', 'none'])
    .default('directivity-model')
    .describe(
      "What brings directivity: the hazard's directivityModel, by default recommended; or its pulseModel.",
    ),
  reduce: z
    .boolean()
    .default(false)
    .describe('Whether directivity may also lower MCE_R. By default the larger of the two results is taken.'),
  supplement: z
    .boolean()
    .default(false)
    .describe("Whether the lower limit of ASCE 7-16 is its Supplement 1's."),
  periods: z
    .array(hazardPeriodSchema)
    .max(LIMITS.hazardPeriods)
    .default([])
    .describe('Besides those that ASCE 7-22 lists, s.'),
};

export const mappedRule = rule<{ mapped?: { type: string } }>(({ mapped }) =>
  mapped && !/^(asce|table|file)/.test(mapped.type)
    ? [['mapped'], `expected a spectrum after ASCE 7, a USGS reply or a table of MCE_R, found ${mapped.type}`]
    : undefined,
);

export interface MceRequest extends z.output<z.ZodObject<typeof mceKeys>> {
  code: Edition;
  mapped?: ResolvedDesignSpectrum;
}

/** 2 % in 50 years. */
const UNIFORM_YEARS = 2475;
/** The curve is sampled at these multiples of the uniform-hazard motion, which hold all of the risk. */
const sampleFactors = (): number[] => Array.from({ length: 111 }, (_, i) => exp(0.08 * (i - 60)));

function probabilistic(model: SiteModel, period: number): ReturnType<typeof riskTarget> & { years: number } {
  const hazard = hazardAt(model, period);
  const rates = (levels: number[]): number[] => {
    const pulse = hazard.rates('pulse', levels);
    return hazard.rates('noPulse', levels).map((rate, i) => rate + pulse[i]);
  };
  const uniform = hazard.level('nearSource', UNIFORM_YEARS);
  const levels = sampleFactors().map((factor) => factor * uniform);
  const result = riskTarget({ levels, rates: rates(levels) });
  return { ...result, years: 1 / rates([result.riskTargeted])[0] };
}

/** The code's own factor takes the place of a conversion to RotD100, so that neither is applied on top of the other. */
function branchSettings(
  setting: ResolvedSetting,
  { directivity }: MceRequest,
): [ResolvedSetting, ResolvedSetting | undefined] {
  const { directivityModel = 'recommended', component, ...plain } = setting;
  const ordinary = { ...plain, pulseModel: 'none' } as const;
  if (directivity === 'none' || !setting.faults?.length) return [ordinary, undefined];
  if (directivity === 'pulse-model') return [ordinary, plain];
  return [ordinary, { ...ordinary, directivityModel, ...(component === 'strike-normal' && { component }) }];
}

function methodWarnings(
  { code, supplement, scenarios }: MceRequest,
  result: SiteSpecificSpectrum,
  model: SiteModel,
): Warning[] {
  const { ordinary, directivity, parameters, governs, periods } = result;
  const isFactored = directivity?.directionFactor.some((factor) => factor > 1);
  const found: (Warning | false | null | undefined)[] = [
    ordinary.deterministic.includes(null) &&
      assumption(
        'no-deterministic',
        'The study has no source that gives a deterministic earthquake, so the probabilistic MCE_R is not capped.',
        'caution',
      ),
    governs.some((own) => own === 'deterministic' || own === 'lower-limit') &&
      assumption(
        'deterministic-cap',
        'The deterministic cap lowers MCE_R, and it knows only the sources or scenarios that the study lists. Leave out no active fault near the site.',
        'caution',
      ),
    !model.official &&
      assumption(
        'listed-sources',
        "MCE_R rests on the study's own sources alone. Unless they are a complete model of the region, add official hazard curves.",
        'caution',
      ),
    directivity &&
      assumption(
        'maximum-direction',
        isFactored
          ? 'The factor for the maximum direction is applied to the result with directivity too, which is a matter of judgement. The ordinary result is given beside it.'
          : "The result with directivity is already in the pulse's direction, so it takes no factor for the maximum direction.",
      ),
    code === 'asce-7-22' &&
      !scenarios &&
      warning(
        'unconfirmed-model',
        'The deterministic earthquakes leave out sources with under a tenth of the largest contribution. That rule of ASCE 7-22 is unconfirmed.',
      ),
    code === 'asce-7-16' &&
      supplement &&
      warning(
        'unconfirmed-model',
        'The lower limit after Supplement 1 of ASCE 7-16 is unconfirmed: it was seen in no source.',
      ),
    !parameters &&
      assumption(
        'no-parameters',
        `The hazard reaches only from ${periods[0]} to ${periods[periods.length - 1]} s, which is too little for SDS and SD1.`,
        'caution',
      ),
    assumption(
      'no-compliance',
      "MCE_R follows other programs' readings of ASCE 7 chapter 21. It was not checked against the standard, and no compliance is claimed.",
    ),
  ];
  return found.filter((item): item is Warning => Boolean(item));
}

export function siteSpecific(
  setting: ResolvedSetting,
  request: MceRequest,
): SiteSpecificSpectrum & { warnings: Warning[] } {
  const { code, mapped, scenarios, supplement, reduce } = request;
  const { vs30 } = setting.site;
  const [plain, directed] = branchSettings(setting, request);
  const [model, directedModel] = [buildSiteModel(plain), directed && buildSiteModel(directed)];
  requireReachable(model, UNIFORM_YEARS);
  const wanted = [...LISTED_PERIODS, ...request.periods].filter((period) => period > 0);
  const periods = hazardPeriods(model, wanted).filter((period) => wanted.includes(period));
  if (periods.length < 2)
    throw new NearfaultError(
      'out-of-range',
      `A spectrum needs hazard at two periods or more, and there is hazard at ${periods.length}.`,
    );

  const curves = periods.map((period) => probabilistic(model, period));
  const earthquakes =
    code === 'asce-7-16' || scenarios || model.sources.length === 0
      ? faultEarthquakes(directed ?? plain, scenarios, periods)
      : disaggregatedEarthquakes(
          directed ?? plain,
          model.official ? buildSiteModel({ ...plain, officialCurves: undefined }) : model,
          periods,
          curves.map(({ years }) => years),
        );
  const { floor, warnings: ofFloor } = mappedFloor(code, mapped, periods);
  const tl = mapped && 'tl' in mapped ? mapped.tl : undefined;

  const branch = (kind: 'ordinary' | 'directivity', own: SiteModel, motions: typeof curves): MceBranch => {
    const { component, classicalComponent } = own.components;
    const directionFactor = periods.map((period) =>
      component === classicalComponent ? maximumDirectionFactor(code, period) : 1,
    );
    const largest = earthquakes.ordinates.map((all) => all.toSorted((a, b) => b[kind] - a[kind]).at(0));
    const deterministic = largest.map((earthquake, j) =>
      earthquake ? earthquake[kind] * directionFactor[j] : null,
    );
    const shortfall = limitPlateau(vs30) / Math.max(...deterministic.map((sa) => sa ?? 0));
    const limits = periods.map((period, j) =>
      code === 'asce-7-16' && supplement
        ? deterministic[j] === null
          ? 0
          : deterministic[j] * shortfall
        : lowerLimit(code, vs30, period, tl),
    );
    const riskTargeted = motions.map((motion, j) => motion.riskTargeted * directionFactor[j]);
    const results = periods.map((_, j) =>
      governing(riskTargeted[j], deterministic[j] ?? undefined, limits[j], floor?.[j]),
    );
    return {
      component,
      directionFactor,
      uniformHazard: motions.map((motion, j) => motion.uniformHazard * directionFactor[j]),
      riskTargeted,
      deterministic,
      earthquakes: largest.map((earthquake) => earthquake?.name ?? null),
      lowerLimit: limits,
      sa: results.map(({ sa }) => sa),
      governs: results.map(({ governs }) => governs),
    };
  };
  const ordinary = branch('ordinary', model, curves);
  const directivity = directedModel
    ? branch(
        'directivity',
        directedModel,
        periods.map((period) => probabilistic(directedModel, period)),
      )
    : null;
  const taken = periods.map((_, j) =>
    directivity && (reduce || directivity.sa[j] > ordinary.sa[j] * (1 + 1e-6)) ? directivity : ordinary,
  );
  const sa = taken.map((own, j) => own.sa[j]);
  const result = {
    code,
    siteClass: siteClass(code, vs30),
    periods,
    sa,
    design: sa.map((value) => value / MCE_OVER_DESIGN),
    governs: taken.map((own, j) => own.governs[j]),
    withDirectivity: taken.map((own) => own === directivity),
    parameters: designParameters(code, vs30, periods, sa),
    ordinary,
    directivity,
    floor,
  };
  // Each calculation repeats the warnings of the setting, which have still arisen only once.
  const ofHazard = mergeWarnings(model.warnings, directedModel?.warnings ?? [], earthquakes.warnings).map(
    (item) => ({ ...item, count: 1 }),
  );
  return { ...result, warnings: mergeWarnings(ofFloor, methodWarnings(request, result, model), ofHazard) };
}

/** The options of {@link siteSpecificSpectrum}. */
export interface SiteSpecificSpectrumOptions extends SeismicSetting {
  /** Default `asce-7-22`. */
  code?: 'asce-7-16' | 'asce-7-22';
  /** The mapped spectrum, of which 80 % is the floor. A table is taken to be MCE_R. */
  mapped?: DesignSpectrum;
  /** The deterministic earthquakes, in place of the code's. */
  scenarios?: ScenarioSpectraOptions['scenarios'];
  /** By default `directivity-model`: the `directivityModel`, or else the recommended one. */
  directivity?: 'directivity-model' | 'pulse-model' | 'none';
  /** Whether directivity may also lower MCE_R. Default false. */
  reduce?: boolean;
  /** Whether the lower limit of ASCE 7-16 is its Supplement 1's. Default false. */
  supplement?: boolean;
  /** Besides those that ASCE 7-22 lists, s. */
  periods?: readonly number[];
}

const optionsSchema = settingSchema
  .extend({
    ...mceKeys,
    mapped: designSpectrumSchema.optional(),
  })
  .check(mappedRule);

/**
 * The site-specific MCE_R after ASCE 7 chapter 21, with directivity and without, and what governs it at each period.
 * Periods are in s and Sa in g. No compliance is claimed.
 *
 * @remarks
 * | Step | ASCE 7-16 | ASCE 7-22 |
 * | --- | --- | --- |
 * | Maximum direction | 1.1 at 0.2 s, 1.3 at 1 s, 1.5 at 5 s | 1.2 at 0.2 s, 1.25 at 1 s, 1.3 at 10 s |
 * | Deterministic earthquakes | Each fault's largest | Each source's mean in the ordinary disaggregation, without those under a tenth of the largest share (unconfirmed) |
 * | Their lower limit | The shape of 1.5·Fa and 0.6·Fv; with `supplement`, a peak of 1.5·Fa (unconfirmed) | The code's table |
 * | Floor | 80 % of the mapped, with the factors of §21.3 (unconfirmed but for Fv = 2.5) | 80 % of the mapped (unconfirmed) |
 * | SDS | 0.9 of the largest design Sa from 0.2 to 5 s | The same |
 * | SD1, with V the largest T·Sa from 1 to 5 s (2 s on class C and stiffer) | V | The larger of 0.9·V and Sa at 1 s |
 *
 * @category Core
 * @example
 * ```js
 * import { siteSpecificSpectrum } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const { periods, sa, governs } = siteSpecificSpectrum({ site, faults, code: 'asce-7-16' });
 * console.log(periods, sa, governs);
 * ```
 */
export function siteSpecificSpectrum(
  options: SiteSpecificSpectrumOptions,
): SiteSpecificSpectrum & { warnings: Warning[] } {
  const {
    code = 'asce-7-22',
    mapped,
    scenarios,
    directivity,
    reduce,
    supplement,
    periods,
    ...setting
  } = validate(optionsSchema, options);
  return siteSpecific(setting, { code, mapped, scenarios, directivity, reduce, supplement, periods });
}
