import { NearfaultError } from '../common/errors.js';
import { warning, mergeWarnings, type Warning } from '../common/warnings.js';
import { included } from '../pulse/overrides.js';
import type { Accelerogram } from '../record/record.js';
import { shortPeriodWarnings } from '../spectrum/elastic.js';
import { runOscillators, type OscillatorResponse } from '../structure/response.js';
import { missingSection, type ResolvedStudy } from './schema.js';

export interface StudyResponse extends OscillatorResponse {
  structure: string;
  record: string;
}

/** Every oscillator of a study under every record, structure by structure. */
export function respond(
  study: ResolvedStudy,
  given: readonly Accelerogram[],
): { responses: StudyResponse[]; warnings: Warning[] } {
  const records = included(given, study.records);
  if (study.structures.length === 0) throw missingSection('structures');
  if (records.length === 0) throw missingSection('records');
  const dynamic = study.structures.flatMap(({ name, oscillator }) =>
    oscillator ? [{ name, oscillator, scale: study.records.scale }] : [],
  );
  if (dynamic.length === 0) {
    throw new NearfaultError(
      'invalid-study',
      'structures: expected an oscillator, found only pushover curves. `assess` runs their equivalent oscillators.',
    );
  }
  const byRecord = records.map((record) => runOscillators(record, dynamic));
  const responses = dynamic.flatMap(({ name }, i) =>
    records.map((record, j) => ({ structure: name, record: record.name, ...byRecord[j][i] })),
  );
  const periods = dynamic.map(({ oscillator }) => oscillator.period);
  const skipped = study.structures
    .filter(({ oscillator }) => !oscillator)
    .map(({ name }) =>
      warning(
        'structure-skipped',
        `${name} is a pushover curve, which has no response history; it is left out.`,
      ),
    );
  return {
    responses,
    warnings: mergeWarnings(skipped, ...records.map((record) => shortPeriodWarnings(record, periods))),
  };
}
