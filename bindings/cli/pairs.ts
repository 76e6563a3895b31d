import { NearfaultError } from '../common/errors.js';
import { warning, type Warning } from '../common/warnings.js';
import { isVertical } from '../record/identity.js';
import { groupRecords, splitGroups, type RecordPair } from '../record/pair.js';
import type { Accelerogram } from '../record/record.js';
import type { RecordStream } from './files/read.js';
import { spoolRecords } from './files/spool.js';

/** Exactly two components are a pair whatever their headers say. Among more, pairs are found from their metadata. */
export function pairsAmong(
  records: readonly Accelerogram[],
  allRead = true,
): { pairs: RecordPair[]; warnings: Warning[] } {
  if (records.length === 2 && allRead) return { pairs: [[records[0], records[1]]], warnings: [] };
  const { pairs, unpaired } = splitGroups(groupRecords(records));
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

/** Partners can lie anywhere in the input, so all is read first. The warnings join the stream's. */
export function streamedPairs(stream: RecordStream): RecordPair[] {
  const records = spoolRecords(stream);
  const failure = stream.warnings.find(({ code }) => code === 'record-failed');
  if (failure && records.length < 2) throw new NearfaultError('invalid-record', failure.message);
  const { pairs, warnings } = pairsAmong(records, !failure);
  for (const item of warnings) stream.warnings.push(item);
  return pairs;
}
