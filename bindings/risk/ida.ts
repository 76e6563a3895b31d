import * as z from 'zod';
import { within } from '../common/errors.js';
import { counted } from '../common/format.js';
import { callable, validate } from '../common/validate.js';
import { mergeWarnings, warning, warningsAt, type Warning } from '../common/warnings.js';
import { recordsSchema, type Accelerogram } from '../record/record.js';
import { idaFractiles, type IdaFractiles } from './fractiles.js';
import { saSchema, tryFit, type FragilityFit } from './fragility.js';
import { idaSchema, limitRule, type IdaSettings, type ResolvedIdaSettings } from './ida-settings.js';
import {
  eitherSubject,
  oneStructure,
  scaledResponse,
  scaleFor,
  structureKeys,
  type StructureOptions,
  type Subject,
} from './subject.js';
import { traceCurve, type IdaCapacity, type IdaResponse, type IdaTrace, type TraceHints } from './trace.js';

/** The IDA curve of one named record. */
export interface RecordIda extends IdaTrace {
  name: string;
}

/** A fit from record to record alone. Records on which the solver failed are censored, and counted in `notConverged`. */
export type IdaFragility = FragilityFit & { notConverged: number };

/** An incremental dynamic analysis: each record's curve, their fractiles and the fragilities. */
export interface Ida {
  /** The period of Sa, s. */
  period: number;
  records: RecordIda[];
  fractiles: IdaFractiles;
  /** Of collapse; null with a warning if the records cannot define one. */
  fragility: IdaFragility | null;
  limitStates: { name: string; fragility: IdaFragility | null }[];
}

export function traceRecord(
  subject: Subject,
  record: Accelerogram,
  settings: ResolvedIdaSettings,
): RecordIda {
  const undamped = settings.rule === 'slope' ? subject.undamped?.(record) : undefined;
  const hints = { ...subject, undampedDemand: undamped && undamped * scaleFor(subject.period, record)(1) };
  return { name: record.name, ...traceCurve(scaledResponse(subject, record), hints, settings) };
}

/** While a structure is elastic, Sa alone decides its demand, and every record has the same capacity. */
function exactFragility([median, ...others]: readonly number[]): IdaFragility {
  return {
    median,
    dispersion: 0,
    medianInterval: [median, median],
    dispersionInterval: [0, 0],
    method: 'moments',
    confidence: 0.9,
    reached: others.length + 1,
    censored: 0,
    notConverged: 0,
  };
}

export function fitCapacities(capacities: readonly IdaCapacity[]): {
  fragility: IdaFragility | null;
  warnings: Warning[];
} {
  const open = capacities.filter(({ sa }) => sa === null);
  const reached = capacities.flatMap(({ sa }) => sa ?? []);
  if (open.length === 0 && reached.length > 1 && reached.every((sa) => Math.abs(sa / reached[0] - 1) < 1e-9))
    return { fragility: exactFragility(reached), warnings: [] };
  const result = tryFit({
    capacities: reached,
    censored: open.map(({ lowerBound }) => lowerBound).filter((sa) => sa > 0),
  });
  if (!result.fit)
    return {
      fragility: null,
      warnings: [warning('collapse-unavailable', `there is no fragility, because ${result.reason}.`)],
    };
  const notConverged = open.filter(({ status }) => status === 'not-converged').length;
  const survivors = open.length - notConverged;
  const censoring = warning(
    'censored-capacity',
    `${counted(survivors, 'record')} did not reach the state by the largest Sa; the fit treats them as censored.`,
  );
  return {
    fragility: { ...result.fit, notConverged },
    warnings: [...result.warnings, ...(survivors > 0 ? [censoring] : [])],
  };
}

export function traceWarnings(traces: readonly IdaTrace[]): Warning[] {
  const survivors = traces.filter(({ survivesAbove }) => survivesAbove).length;
  const failed = traces.flatMap(({ curve }) =>
    curve.filter(({ status }) => status === 'not-converged'),
  ).length;
  const unresolved = traces.filter(({ collapse }) => collapse.status === 'not-converged').length;
  const survival = `under ${survivors} of ${counted(traces.length, 'record')} the structure stands again above its first collapse; the first collapse is its capacity.`;
  const solver = `${counted(failed, 'run')} did not converge. None counts as a collapse; ${counted(unresolved, 'record')} ${unresolved === 1 ? 'has' : 'have'} only a lower bound on capacity as a result.`;
  return [
    ...(survivors > 0 ? [warning('survives-above-collapse', survival)] : []),
    ...(failed > 0 ? [warning('not-converged', solver)] : []),
  ];
}

/** Nobody who runs one record expects a fit, so nothing has gone wrong. */
const ONE_RECORD = 'there is no fragility, because one record gives only its own capacity.';

export function summariseIda(
  period: number,
  records: RecordIda[],
  settings: ResolvedIdaSettings,
): Ida & { warnings: Warning[] } {
  const collapse = fitCapacities(records.map((record) => record.collapse));
  const states = settings.limitStates.map(({ name }, i) => ({
    name,
    ...fitCapacities(records.map((record) => record.limitStates[i])),
  }));
  return {
    period,
    records,
    fractiles: idaFractiles(records),
    fragility: collapse.fragility,
    limitStates: states.map(({ name, fragility }) => ({ name, fragility })),
    warnings:
      records.length === 1 && records[0].collapseSa !== null
        ? [warning('collapse-unavailable', ONE_RECORD, { severity: 'note' }), ...traceWarnings(records)]
        : mergeWarnings(
            collapse.warnings,
            traceWarnings(records),
            ...states.map(({ name, warnings }) => warningsAt(name, warnings)),
          ),
  };
}

/** The options of {@link incrementalAnalysis}. */
export interface IncrementalAnalysisOptions extends IdaSettings, StructureOptions {
  records: readonly Accelerogram[];
}

const optionsSchema = idaSchema
  .extend({ ...structureKeys, records: recordsSchema.min(1) })
  .check(oneStructure, limitRule);

/**
 * Incremental dynamic analysis: each record is scaled up in Sa(T, 5 %) until collapse. Demands are displacements in m,
 * or a frame's largest storey drift. Sa is in g.
 *
 * @category Core
 * @example
 * ```js
 * import { incrementalAnalysis, syntheticPulse } from 'nearfault';
 *
 * const records = [1, 1.5, 2, 3].map((period) => syntheticPulse({ amplitude: 1, period }));
 * const hysteresis = { type: 'pinching', hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.2 };
 * const { fragility } = incrementalAnalysis({ oscillator: { period: 1, yieldSa: 0.2, hysteresis }, records });
 * console.log(fragility?.median); // g
 * ```
 */
export function incrementalAnalysis(options: IncrementalAnalysisOptions): Ida & { warnings: Warning[] } {
  const { oscillator, frame, records, ...settings } = validate(optionsSchema, options);
  const subject = eitherSubject({ oscillator, frame });
  const ida = summariseIda(
    subject.period,
    records.map((record) => traceRecord(subject, record, settings)),
    settings,
  );
  return { ...ida, warnings: mergeWarnings(ida.warnings, subject.warnings) };
}

/** The options of {@link traceIda}. */
export interface TraceIdaOptions extends IdaSettings, TraceHints {
  /** Your own analysis of one record, scaled to an Sa in g. */
  respond: (sa: number) => IdaResponse;
}

const responseSchema = z.object({
  status: z.enum(['completed', 'collapsed', 'not-converged']),
  demand: z.number().min(0),
  time: z.number().optional(),
});

const traceSchema = idaSchema
  .extend({
    respond: callable<TraceIdaOptions['respond']>(),
    elasticSa: saSchema,
    collapseDemand: z.number().positive().optional(),
  })
  .check(limitRule);

/**
 * Traces one IDA curve of any structure, through a solver of your own. Sa is in g, and demands are in your solver's
 * unit.
 *
 * @category Research
 * @example
 * ```js
 * import { traceIda } from 'nearfault';
 *
 * const respond = (sa) => ({ status: sa < 1.4 ? 'completed' : 'collapsed', demand: 0.02 * sa * sa });
 * console.log(traceIda({ respond, elasticSa: 0.1 }).collapseSa); // g
 * ```
 */
export function traceIda(options: TraceIdaOptions): IdaTrace & { warnings: Warning[] } {
  const { respond, elasticSa, collapseDemand, ...settings } = validate(traceSchema, options);
  const trace = traceCurve(
    (sa) => within(`respond(${sa})`, () => validate(responseSchema, respond(sa))),
    { elasticSa, collapseDemand },
    settings,
  );
  return { ...trace, warnings: traceWarnings([trace]) };
}
