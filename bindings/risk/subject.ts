// What IDA and stripes shake. They see only the Subject; a Shaken is the same as plain data, to be sent elsewhere.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { GRAVITY, spectralDisplacement } from '../common/units.js';
import { rule } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import type { Accelerogram } from '../record/record.js';
import { fibreCollapseWarnings } from '../structure/frame/members/damage.js';
import { buildFrameModel, type FrameModel } from '../structure/frame/model.js';
import { firstYieldShear } from '../structure/frame/push/push.js';
import { peakDriftUnder, respondFrame, type PeakDrift } from '../structure/frame/response.js';
import { frameSchema, type Frame, type ResolvedFrame } from '../structure/frame/schema.js';
import { DEFAULT_DAMPING } from '../structure/damping.js';
import {
  displacementAtCollapse,
  oscillatorSchema,
  displacementAtYield,
  type Oscillator,
  type ResolvedOscillator,
} from '../structure/oscillator/schema.js';
import { elasticPeaks, runOscillators } from '../structure/oscillator/response.js';
import type { IdaResponse, SubjectHints } from './trace.js';

/** What a demand measures: the roof's peak displacement in m, or the largest storey drift. */
export type DemandMeasure = 'displacement' | 'storey-drift';

export interface Subject extends Omit<SubjectHints, 'undampedDemand'> {
  /** The period at which Sa measures intensity, s. */
  period: number;
  /** A frame's other periods, longest first, s. */
  higherPeriods?: number[];
  demand: DemandMeasure;
  /** About the structure itself. */
  warnings: Warning[];
  respond(record: Accelerogram, scale: number): IdaResponse;
  /** Only where dampers lock under weak motion: the demand of the elastic structure without them. */
  undamped?: (record: Accelerogram) => number;
}

export const shakenSchema = z.union([
  z.strictObject({ oscillator: oscillatorSchema, c0: z.number().positive() }),
  z.strictObject({ frame: frameSchema }),
]);

/** An oscillator with the factor on its displacement, or a frame. */
export type Shaken = z.output<typeof shakenSchema>;

/** With an exponent below 1, a damper resists slow motion as a rigid bar would. */
const locks = (damper?: { coefficient: number; exponent: number }): boolean =>
  damper !== undefined && damper.coefficient > 0 && damper.exponent < 1;

/** The demand is `c0` times the peak displacement, m. */
export function oscillatorSubject(oscillator: ResolvedOscillator, c0 = 1): Subject {
  const yields = displacementAtYield(oscillator) !== undefined;
  const collapseDemand = c0 * displacementAtCollapse(oscillator);
  return {
    period: oscillator.period,
    demand: 'displacement',
    warnings: [],
    elasticSa: yields ? (oscillator.yieldSa ?? 0) / 2 : 0.05,
    collapseDemand: Number.isFinite(collapseDemand) ? collapseDemand : undefined,
    respond(record, scale) {
      const [{ status, peakDisplacement }] = runOscillators(record, [{ oscillator, scale, peakOnly: true }]);
      return { status, demand: c0 * peakDisplacement };
    },
    undamped: locks(oscillator.damper) ? (record) => c0 * elasticPeaks(record, [oscillator])[0] : undefined,
  };
}

export function frameSubject(model: FrameModel): Subject {
  const { frame } = model;
  const [{ period, effectiveMass }] = model.modes;
  const prepared = new WeakMap<Accelerogram, (scale: number) => PeakDrift>();
  return {
    period,
    higherPeriods: model.modes.slice(1).map((mode) => mode.period),
    demand: 'storey-drift',
    warnings: [...model.warnings, ...fibreCollapseWarnings(model.members?.mesh)],
    elasticSa: model.yields ? firstYieldShear(model) / (effectiveMass * GRAVITY) / 2 : 0.05,
    collapseDemand: model.yields ? frame.collapseDrift : undefined,
    isCostly: true,
    respond(record, scale) {
      const peakDrift = prepared.get(record) ?? peakDriftUnder(model, record);
      prepared.set(record, peakDrift);
      const { status, maxDrift, time } = peakDrift(scale);
      if (status === 'not-converged') return { status, demand: maxDrift, time: time ?? 0 };
      return { status, demand: status === 'collapsed' ? frame.collapseDrift : maxDrift };
    },
    undamped: model.members?.mesh.storeys.some(({ damper }) => locks(damper))
      ? (record) => respondFrame(model, record, { scale: 1, method: 'modal' }).maxDrift
      : undefined,
  };
}

export function buildSubject(shaken: Shaken): Subject {
  return 'frame' in shaken
    ? frameSubject(buildFrameModel(shaken.frame))
    : oscillatorSubject(shaken.oscillator, shaken.c0);
}

/** What to shake: one of the two. */
export interface StructureOptions {
  /** Its demands are displacements, m. */
  oscillator?: Oscillator;
  /** Its demands are storey drifts. */
  frame?: Frame;
}

interface Either {
  oscillator?: ResolvedOscillator;
  frame?: ResolvedFrame;
}

export const structureKeys = { oscillator: oscillatorSchema.optional(), frame: frameSchema.optional() };

export const oneStructure = rule<Either>(({ oscillator, frame }) =>
  !oscillator === !frame
    ? `expected one of oscillator and frame, found ${frame ? 'both' : 'neither'}`
    : undefined,
);

export function eitherSubject({ oscillator, frame }: Either): Subject {
  return buildSubject(oscillator ? { oscillator, c0: 1 } : { frame: frame as ResolvedFrame });
}

/** The factor that brings a record to any Sa at a period and 5 % damping. */
export function scaleFor(period: number, record: Accelerogram): (sa: number) => number {
  const [peak] = elasticPeaks(record, [{ period, damping: DEFAULT_DAMPING }]);
  if (peak < 1e-100)
    throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
  return (sa) => spectralDisplacement(sa, period) / peak;
}

/** The response to a record scaled to any Sa. */
export function scaledResponse(subject: Subject, record: Accelerogram): (sa: number) => IdaResponse {
  const scale = scaleFor(subject.period, record);
  return (sa) => subject.respond(record, scale(sa));
}
