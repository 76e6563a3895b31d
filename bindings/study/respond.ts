import { NearfaultError, within } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { warning, mergeWarnings, warningsAt, type Warning } from '../common/warnings.js';
import { included } from '../pulse/overrides.js';
import { orientationWarnings } from '../record/identity.js';
import type { Accelerogram } from '../record/record.js';
import { shortPeriodWarnings } from '../spectrum/elastic.js';
import { buildFrameModel } from '../structure/frame/model.js';
import {
  respondFrame,
  responseSettingsSchema,
  type FrameResponse,
  type FrameResponseOptions,
} from '../structure/frame/response.js';
import type { ResolvedFrame } from '../structure/frame/schema.js';
import { runOscillators, type OscillatorResponse } from '../structure/oscillator/response.js';
import { missingSection, type ResolvedStudy } from './schema/study.js';

/** A frame's has no ductility, and adds its drifts. */
export type StudyResponse = { structure: string; record: string } & OscillatorResponse &
  Partial<FrameResponse>;

export type FrameSettings = Pick<FrameResponseOptions, 'method' | 'modes' | 'step'>;

function frameResponses(
  frame: ResolvedFrame,
  records: readonly Accelerogram[],
  run: FrameSettings & { scale: number },
  warnings: Warning[],
): (OscillatorResponse & FrameResponse)[] {
  const model = buildFrameModel(frame);
  warnings.push(...model.warnings);
  return records.map((record) => {
    const { warnings: own, status, ...response } = respondFrame(model, record, run);
    warnings.push(...own, ...shortPeriodWarnings(record, [model.modes[0].period]));
    return { status, ...response, ductility: null };
  });
}

/** Every oscillator and frame of a study under every record, structure by structure. */
export function respond(
  study: ResolvedStudy,
  given: readonly Accelerogram[],
  settings: FrameSettings = {},
): { responses: StudyResponse[]; warnings: Warning[] } {
  const records = included(given, study.records);
  if (study.structures.length === 0) throw missingSection('structures');
  if (records.length === 0) throw missingSection('records');
  if (study.structures.every(({ pushover }) => pushover)) {
    throw new NearfaultError(
      'invalid-study',
      'structures: expected an oscillator or a frame, found only pushover curves. `assess` runs their equivalent oscillators.',
    );
  }
  const { scale } = study.records;
  const run = { ...validate(responseSettingsSchema, settings), scale };
  const oscillators = study.structures.flatMap(({ name, oscillator }) =>
    oscillator ? [{ name, oscillator, scale }] : [],
  );
  const byRecord = records.map((record) => runOscillators(record, oscillators));
  const periods = oscillators.map(({ oscillator }) => oscillator.period);
  const warnings: Warning[] = [];
  const responses = study.structures.flatMap(({ name, pushover, frame }) => {
    if (pushover) {
      warnings.push(
        warning(
          'structure-skipped',
          `${name} is a pushover curve, which has no response history; it is left out.`,
        ),
      );
      return [];
    }
    const own: Warning[] = [];
    const index = oscillators.findIndex((item) => item.name === name);
    const results = frame
      ? within(name, () => frameResponses(frame, records, run, own))
      : byRecord.map((row) => row[index]);
    warnings.push(...warningsAt(name, own));
    return results.map((result, j) => ({ structure: name, record: records[j].name, ...result }));
  });
  return {
    responses,
    warnings: mergeWarnings(
      warnings,
      orientationWarnings(records),
      ...records.map((record) => shortPeriodWarnings(record, periods)),
    ),
  };
}
