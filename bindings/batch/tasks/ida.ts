import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { recordSchema, type Accelerogram } from '../../record/record.js';
import { incrementalAnalysis, traceRecord, type RecordIda } from '../../risk/ida.js';
import { idaKeys, limitRule, type ResolvedIdaSettings } from '../../risk/ida-settings.js';
import { pulseIda } from '../../risk/pulse-ida.js';
import { stripeLevelsSchema } from '../../risk/stripes.js';
import { scaledResponse, scaleFor, shakenSchema, buildSubject, type Shaken } from '../../risk/subject.js';
import type { IdaResponse } from '../../risk/trace.js';
import { buildFrameModel } from '../../structure/frame/model.js';
import { respondFrame, type FrameResponse } from '../../structure/frame/response.js';
import { frameSchema, type ResolvedFrame } from '../../structure/frame/schema.js';
import { reusingRecent } from './recent.js';

export const incrementalTask = { kind: 'incrementalAnalysis', run: incrementalAnalysis } as const;
export const pulseIdaTask = { kind: 'pulseIda', run: pulseIda } as const;

const subjectFor = reusingRecent(buildSubject);
const modelFor = reusingRecent(buildFrameModel);

const traceSchema = z.strictObject({
  shaken: shakenSchema,
  settings: z.strictObject(idaKeys).check(limitRule),
  record: recordSchema,
});

/** One IDA curve. */
export const traceTask = {
  kind: 'traceRecord',
  run(options: { shaken: Shaken; settings: ResolvedIdaSettings; record: Accelerogram }): RecordIda {
    const { shaken, settings, record } = validate(traceSchema, options);
    return traceRecord(subjectFor(shaken), record, settings);
  },
} as const;

const stripesSchema = z.strictObject({
  shaken: shakenSchema,
  levels: stripeLevelsSchema,
  record: recordSchema,
});

/** One record at every level of a multiple-stripe analysis. */
export const stripesTask = {
  kind: 'stripeResponses',
  run(options: { shaken: Shaken; levels: readonly number[]; record: Accelerogram }): IdaResponse[] {
    const { shaken, levels, record } = validate(stripesSchema, options);
    return levels.map(scaledResponse(subjectFor(shaken), record));
  },
} as const;

const driftsSchema = z.strictObject({
  frame: frameSchema,
  levels: z.array(z.number().positive().nullable()).max(LIMITS.levels),
  record: recordSchema,
});

/** A frame's whole response to one record, scaled to each Sa that is not null. */
export const driftsTask = {
  kind: 'scaledFrameResponses',
  run(options: {
    frame: ResolvedFrame;
    levels: (number | null)[];
    record: Accelerogram;
  }): (FrameResponse | null)[] {
    const { frame, levels, record } = validate(driftsSchema, options);
    const model = modelFor(frame);
    const scale = scaleFor(model.modes[0].period, record);
    return levels.map((sa) => (sa === null ? null : respondFrame(model, record, { scale: scale(sa) })));
  },
} as const;
