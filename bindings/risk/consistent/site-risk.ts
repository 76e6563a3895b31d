// The hazard-consistent risk for programs: from spectra at capacity, or from a structure and its records.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { rule, validate, type Path } from '../../common/validate.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import { buildSiteModel, type SiteModel } from '../../hazard/integrals/site-model.js';
import {
  hazardPeriodSchema,
  returnPeriodSchema,
  settingSchema,
  type ResolvedSetting,
  type SeismicSetting,
} from '../../hazard/options.js';
import { buildSuite } from '../../pulse/suite.js';
import { recordsSchema, type Accelerogram } from '../../record/record.js';
import { adjustmentKeys } from '../adjustments.js';
import { saSchema } from '../fragility.js';
import { idaKeys, limitRule, limitStatesSchema, type IdaSettings } from '../ida-settings.js';
import { traceRecord, traceWarnings } from '../ida.js';
import { yearsSchema } from '../integral.js';
import { eitherSubject, oneStructure, structureKeys, type StructureOptions } from '../subject.js';
import { intensityPeriods, spectralShape } from './capacities.js';
import type { SpectrumAtCapacity } from './fit.js';
import { limitStateRisk, MODEL_DISPERSION, whyNoFit, type HazardConsistentRisk } from './limit-state.js';
import { siteHazards } from './spread.js';
import {
  hasSpectra,
  NO_SOURCES,
  risksFromCurves,
  weakSourceWarnings,
  type StructureRisk,
} from './structure.js';

function refusal(reason: string): NearfaultError {
  return new NearfaultError('out-of-range', `There is no hazard-consistent risk, because ${reason}.`);
}

function siteWithSources(setting: ResolvedSetting): SiteModel {
  const site = buildSiteModel(setting);
  if (!hasSpectra(site)) throw refusal(NO_SOURCES);
  return site;
}

/** The options of {@link hazardConsistentRisk}. */
export interface HazardConsistentRiskOptions extends SeismicSetting {
  /** s, rising. */
  periods: readonly number[];
  /** The structure's own period, at which an official curve is read, s. It is one of `periods`; by default the first. */
  period?: number;
  /** Each motion's spectrum at `periods`, scaled to where it brings the limit state. */
  spectra: readonly SpectrumAtCapacity[];
  /** Added in quadrature. Default 0.35. */
  modelDispersion?: number;
  /** Default 50. */
  years?: number;
}

const MOST_PERIODS = 20;

function spectraFault({
  periods,
  period,
  spectra,
}: Pick<HazardConsistentRiskOptions, 'periods' | 'period' | 'spectra'>): [Path, string] | undefined {
  if (periods.some((own, i) => i > 0 && own <= periods[i - 1]))
    return [['periods'], 'expected rising periods'];
  if (period !== undefined && !periods.includes(period))
    return [['period'], `expected one of the periods, found ${period}`];
  const wrong = spectra.findIndex(({ sa }) => sa.length !== periods.length);
  return wrong < 0
    ? undefined
    : [['spectra', wrong, 'sa'], `expected ${periods.length} values, found ${spectra[wrong].sa.length}`];
}

const spectraOptionsSchema = settingSchema
  .extend({
    periods: z.array(hazardPeriodSchema).min(1).max(MOST_PERIODS),
    period: hazardPeriodSchema.optional(),
    spectra: z
      .array(
        z.strictObject({
          sa: z.array(saSchema),
          censored: z.boolean().optional(),
          recording: z.string().optional(),
        }),
      )
      .max(LIMITS.records),
    modelDispersion: adjustmentKeys.modelDispersion,
    years: yearsSchema,
  })
  .check(rule(spectraFault));

/**
 * The risk of a limit state from the spectra of motions scaled to it, by any solver. It fits an average of Sa to them,
 * and integrates over the site's hazard of that average. The method is nearfault's own. Periods are in s, Sa in g and
 * rates per year. Throws if too few motions reach the state.
 *
 * @category Research
 * @example
 * ```js
 * import { hazardConsistentRisk } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const spectra = [[1.1, 0.7], [2.3, 0.4], [1.5, 0.5], [0.9, 0.8], [1.8, 0.5], [1.2, 0.6]].map((sa) => ({ sa }));
 * const { weights, nearSource } = hazardConsistentRisk({ site, faults, periods: [1, 2], spectra });
 * console.log(weights, nearSource.annualRate, nearSource.interval);
 * ```
 */
export function hazardConsistentRisk(
  options: HazardConsistentRiskOptions,
): HazardConsistentRisk & { warnings: Warning[] } {
  const valid = validate(spectraOptionsSchema, options);
  const {
    periods,
    period = periods[0],
    spectra,
    modelDispersion = MODEL_DISPERSION.collapse,
    years,
    ...setting
  } = valid;
  const reason = whyNoFit(spectra);
  if (reason) throw refusal(reason);
  const site = siteWithSources(setting);
  const hazards = siteHazards(site, periods, period);
  const { risk, warnings } = limitStateRisk(hazards, { motions: spectra, modelDispersion, years });
  return { ...risk, warnings: mergeWarnings(warnings, weakSourceWarnings(site, period), site.warnings) };
}

/** The options of {@link structureRisk}. */
export interface StructureRiskOptions
  extends SeismicSetting, StructureOptions, Omit<IdaSettings, 'limitStates'> {
  records: readonly Accelerogram[];
  /** Further limit states, each reached at a demand. Their modelling dispersion is 0.2 by default. */
  limitStates?: readonly { name: string; demand: number; modelDispersion?: number }[];
  /** Of collapse. Default 0.35. */
  modelDispersion?: number;
  /** The modelling dispersion of `demandHazard`. Default 0.2, or that of collapse if it is less. */
  demandDispersion?: number;
  /** Years. Default 475 and 2475. */
  returnPeriods?: readonly number[];
  /** Default 50. */
  years?: number;
}

const { modelDispersion } = adjustmentKeys;

const structureOptionsSchema = settingSchema
  .extend({
    ...structureKeys,
    ...idaKeys,
    records: recordsSchema.min(1),
    limitStates: limitStatesSchema({ modelDispersion }),
    modelDispersion,
    demandDispersion: modelDispersion,
    returnPeriods: z.array(returnPeriodSchema).max(LIMITS.levels).default([475, 2475]),
    years: yearsSchema,
  })
  .check(oneStructure, limitRule);

/**
 * Traces the IDA curves of an oscillator or a frame, and gives its hazard-consistent risks and its demand against return
 * period. Demands are displacements in m, or a frame's largest storey drift. Rates are per year.
 *
 * @category Research
 * @example
 * ```js
 * import { structureRisk, syntheticPulse } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const records = [0.7, 1, 1.5, 2, 3, 4].map((period) => syntheticPulse({ amplitude: 1, period }));
 * const hysteresis = { type: 'pinching', hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.2 };
 * const oscillator = { period: 1, yieldSa: 0.4, hysteresis };
 * const { collapse, demandHazard } = structureRisk({ site, faults, oscillator, records });
 * console.log(collapse?.nearSource.annualRate, demandHazard?.returnPeriods[0].nearSource); // per year; m
 * ```
 */
export function structureRisk(options: StructureRiskOptions): StructureRisk {
  const valid = validate(structureOptionsSchema, options);
  const [site, subject] = [siteWithSources(valid), eitherSubject(valid)];
  const { periods, warnings } = intensityPeriods(subject, site);
  const suite = buildSuite(valid.records, {});
  const curves = suite.motions.map(({ record, recording }) => ({
    trace: traceRecord(subject, record, valid),
    shape: spectralShape(record, periods, subject.period),
    recording,
  }));
  const risks = risksFromCurves(site, {
    subject,
    hazards: siteHazards(site, periods, subject.period),
    curves,
    settings: valid,
    returnPeriods: valid.returnPeriods,
  });
  const ofTraces = traceWarnings(curves.map(({ trace }) => trace));
  return {
    ...risks,
    warnings: mergeWarnings(
      risks.warnings,
      warnings,
      ofTraces,
      subject.warnings,
      suite.warnings,
      site.warnings,
    ),
  };
}
