import { NearfaultError } from '../common/errors.js';
import { warning, type Warning } from '../common/warnings.js';
import { isVertical } from '../record/identity.js';
import { pairRecords, type RecordPair } from '../record/pair.js';
import type { Accelerogram } from '../record/record.js';

/** Exactly two components are a pair whatever their headers say. Among more, pairs are found from their metadata. */
export function pairsAmong(records: readonly Accelerogram[]): { pairs: RecordPair[]; warnings: Warning[] } {
  if (records.length === 2) return { pairs: [[records[0], records[1]]], warnings: [] };
  const { pairs, unpaired } = pairRecords({ records });
  if (pairs.length === 0) {
    throw new NearfaultError(
      'invalid-input',
      `expected both horizontal components of a recording, but found no pair among ${records.length}. Give exactly two files to pair them yourself.`,
    );
  }
  const reason = (record: Accelerogram): string => (isVertical(record) ? 'is vertical' : 'has no partner');
  return {
    pairs,
    warnings: unpaired.map((record) =>
      warning('unpaired-record', `${record.name} ${reason(record)} and is left out.`),
    ),
  };
}
