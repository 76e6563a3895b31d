import * as z from 'zod';
import { within } from '../../common/errors.js';
import { runNow, type Plan } from '../../common/jobs/plan.js';
import { validate } from '../../common/validate.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import { aboutUsedNames } from '../../pulse/used-warnings.js';
import type { RecordPair } from '../../record/pair.js';
import { checkedRecordsSchema, type Accelerogram } from '../../record/record.js';
import { buildCodeSuite } from '../../selection/suite/build.js';
import { SUITE_CODES } from '../../selection/suite/codes.js';
import type { RecordSuite } from '../../selection/suite/result.js';
import { studyMetadata } from '../demand-models.js';
import { missingSection, studySchema, type Study } from '../schema/study.js';
import { isNearFault, pulseDemand, suitePeriods } from './site.js';
import { suiteTarget } from './target.js';

/** The options of {@link designSuite}. What `loadStudy` gives can be passed as it is. */
export interface DesignSuiteOptions {
  /** With a `suite` section. */
  study: Study;
  /** The library. */
  records: readonly Accelerogram[];
  /** From reading the records. Those that bear on the suite join its own. */
  warnings?: readonly Warning[];
}

/** A suite, with the samples of its pairs. */
export interface DesignedSuite {
  version: 1;
  /** The release that made it. */
  nearfault: string;
  title: string;
  suite: RecordSuite;
  /** Turned, scaled and perhaps matched, in the order of `suite.pairs`. */
  records: RecordPair[];
  /** The same before matching. */
  seeds: RecordPair[];
  warnings: Warning[];
}

const optionsSchema = z.strictObject({
  study: z.unknown(),
  records: checkedRecordsSchema,
  warnings: z.array(z.custom<Warning>()).default([]),
});

export function* planSuite(options: DesignSuiteOptions): Plan<DesignedSuite> {
  const { records, warnings: reading } = validate(optionsSchema, options);
  const study = validate(studySchema, options.study, 'invalid-study');
  const { suite: settings } = study;
  if (!settings) throw missingSection('suite');
  const { range, codeRange, period, warnings: ofPeriods } = suitePeriods(study, settings);
  const { target, mce, warnings: ofTarget } = suiteTarget(study, settings);
  const ofRange = within('suite.spectrum', () => target.check(...range));

  const isGiven = settings.keep.some((item) => typeof item !== 'string');
  const count = isGiven ? settings.keep.length : (settings.count ?? SUITE_CODES[settings.code].usualCount);
  const demand = pulseDemand(study, settings, period, target.sa(period));
  const { probability, pulsePeriods } = demand;
  const pulseCount =
    settings.pulseCount ?? (probability === null ? undefined : Math.round(count * probability));
  const nearFault = settings.nearFault ?? isNearFault(study);
  const orientation = settings.orientation ?? (nearFault && !isGiven ? 'fault' : 'recorded');
  const built = yield* buildCodeSuite(
    {
      records,
      metadata: studyMetadata(study),
      exclude: study.records.exclude,
      overrides: study.records.overrides,
    },
    { ...settings, target, range, codeRange, count, pulseCount, pulsePeriods, nearFault, orientation },
  );

  const isAsked = settings.pulseCount !== undefined;
  const pulses = {
    wanted: pulseCount ?? null,
    probability,
    basis: isAsked ? "the study's pulseCount" : demand.basis,
  };
  const ofPulses = demand.warnings.filter(
    ({ kind, message }) =>
      !(isAsked && kind === 'pulse-share') && !ofTarget.some((known) => known.message === message),
  );
  const used = built.suite.pairs.flatMap(({ name }) => [name, ...name.split(' + ')]);
  return {
    version: FORMAT_VERSION,
    nearfault: PACKAGE_VERSION,
    title: study.title,
    suite: { ...built.suite, pulses, ...(mce && { mce }) },
    records: built.records,
    seeds: built.seeds,
    warnings: mergeWarnings(
      ofTarget,
      ofRange,
      ofPeriods,
      ofPulses,
      aboutUsedNames([...built.warnings, ...reading], records, used),
    ),
  };
}

/**
 * Selects pairs of records from a library, and scales or matches them to a target under the rules of ASCE 7 chapter 16,
 * Eurocode 8 or TBDY 2018. A rule that is not met is reported, not thrown. Periods are in s and Sa in g.
 *
 * @remarks
 * Each pair gets the factor that fits it best in the logarithm. Pairs are then exchanged one at a time to lower the
 * variance of ln(mean/target). If the mean's highest ratio is still over 1.16 times its lowest, single factors move by
 * up to 1.5 times. Last, all take the least common factor that meets the rules, which are checked at about 400 periods.
 * With `match: mean`, all pairs share one smooth correction until the mean lies in a band 2.4 % wide; a pair that would
 * lose or gain a pulse takes half, a quarter or none of it.
 *
 * A `scenario` at distance R gives the share of pulses by NIST (2011), 1/(1 + exp(−0.905 + 0.188 R − 1.337 ε)), or by
 * the unconfirmed model of Hayden et al. (2014). Both were fitted to another classifier than ours.
 *
 * @category Core
 * @example
 * ```js
 * import { designSuite, syntheticMotion } from 'nearfault';
 *
 * const records = [1, 2, 3, 4].flatMap((seed) => syntheticMotion({ magnitude: 6.5, distance: 10, vs30: 500, pulseLike: true, seed }).pair);
 * const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.25 };
 * const study = { version: 1, suite: { code: 'ec8', spectrum, periods: [0.2, 2], count: 3 } };
 * const { suite } = designSuite({ study, records });
 * console.log(suite.passes, suite.pairs.map(({ name, scale }) => [name, scale]));
 * ```
 */
export function designSuite(options: DesignSuiteOptions): DesignedSuite {
  return runNow(planSuite(options));
}
