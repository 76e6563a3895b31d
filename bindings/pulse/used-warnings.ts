// A library of hundreds of records brings many warnings, and only those about the records that were used bear on a result.
import type { Warning, WarningCode } from '../common/warnings.js';
import type { Motion } from './suite.js';

/** Each of these opens with the name of its record, pair or file. */
const ABOUT_ONE_RECORD: readonly WarningCode[] = [
  'suspect-record',
  'assumed-in-reading',
  'uncorrected-record',
  'uncertain-pair',
  'pulse-period-at-limit',
  'overridden-record',
];

/** Every beginning of a text that ends before a space or a colon. */
const beginnings = (text: string): string[] =>
  Array.from(text.matchAll(/[ :]/g), ({ index }) => text.slice(0, index));

/** Whether a message opens with one of the names, or with the file that one of them is a channel of. */
function opensWithOneOf(names: readonly string[]): (message: string) => boolean {
  const [whole, files] = [new Set(names), new Set(names.flatMap(beginnings))];
  return (message) =>
    files.has(message.split(': ')[0]) || beginnings(message).some((start) => whole.has(start));
}

/** Drops the warnings about records that were `given`, but that none of the motions comes from. */
export function aboutUsedRecords(
  warnings: readonly Warning[],
  given: readonly { name: string }[],
  motions: readonly Motion[],
): Warning[] {
  const used = motions.flatMap(({ verdict, recording, components = [] }) => [
    verdict.name,
    recording ?? verdict.name,
    ...components,
  ]);
  return aboutUsedNames(warnings, given, used);
}

/** The same, given the names of the records and pairs that were used. */
export function aboutUsedNames(
  warnings: readonly Warning[],
  given: readonly { name: string }[],
  used: readonly string[],
): Warning[] {
  const [isGiven, isUsed] = [given.map(({ name }) => name), used].map(opensWithOneOf);
  return warnings.filter(
    ({ code, message }) => !ABOUT_ONE_RECORD.includes(code) || isUsed(message) || !isGiven(message),
  );
}
