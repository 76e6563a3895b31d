// Tells what a file is, once a command has refused it. It answers only where it is sure.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NearfaultError, orError } from '../../common/errors.js';
import { decodeText } from '../../common/text.js';
import type { RecordDefaults } from '../../record/reading/read.js';
import { readCurveFile } from '../../structure/pushover/read-pushover.js';
import { isSigned } from '../files/own-files.js';
import { readBytes, streamRecords } from '../files/read.js';

export type FileKind =
  | 'study'
  | 'records'
  | 'pushover'
  | 'spectrum'
  | 'faults'
  | 'curves'
  | 'catalogue'
  | 'refit'
  | 'checkpoint'
  | 'result';

const HEAD_BYTES = 65_536;

/** The first that fits decides: a result holds a study, and so does the JSON of some commands. */
const SIGNATURES: readonly [FileKind, RegExp][] = [
  ['checkpoint', /^\{"format":"nearfault-checkpoint"/],
  ['refit', /^\s*\{[^{]*"form":\s*"[^]*"coefficients":/],
  ['result', /^\{"version":\d+,[^]*"warnings":\[/],
  ['faults', /^\s*\{[^]*"type":\s*"FeatureCollection"|<(?:\w+:)?(?:sourceModel|logicTree)\b/],
  ['spectrum', /^\s*\{[^]*"response":[^]*"(?:sds|multiPeriodDesignSpectrum)":/],
  ['curves', /^\s*\{[^]*"status":\s*"success"[^]*"response":|^#.*investigation_time=/],
  ['catalogue', /^.*PEER Ground Motion Database.*Report/],
  ['study', /^(?:structures|faults|sourceFiles|hazard):|^version: \d+\s[^]*^site:/m],
  ['study', /^\s*\{[^]*"(?:site|faults|structures)":/],
  ['spectrum', /^"?(?:T|period\w*)\b[^,;\t\n]*[,;\t]\s*"?(?:P?S[aed]|spectral)\b/i],
];

const succeeds = (work: () => unknown): boolean => !(orError(work) instanceof NearfaultError);

function holdsRecords(path: string, defaults: RecordDefaults): boolean {
  return succeeds(() => {
    const [first] = streamRecords({ files: [path], skipUnreadable: true, ...defaults });
    return first;
  });
}

function fileKind(path: string, expected?: FileKind): FileKind | undefined {
  if (!existsSync(path)) return undefined;
  const stats = statSync(path);
  if (stats.isDirectory() && existsSync(join(path, 'result.json'))) return 'result';
  if (stats.isFile()) {
    const data = orError(() => readBytes(path));
    if (data instanceof NearfaultError) return undefined;
    const head = decodeText(data.subarray(0, HEAD_BYTES));
    const kind = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
    if (isSigned(head) && kind !== 'curves') return 'result';
    if (kind) return kind;
    if (succeeds(() => readCurveFile({ name: path, data }))) return 'pushover';
  } else if (!stats.isDirectory()) return undefined;
  if (expected === 'records') return undefined;
  // Bare columns of numbers are never a study, but they may be a pushover curve.
  return holdsRecords(path, expected === 'pushover' ? {} : { unit: 'g', dt: 0.01 }) ? 'records' : undefined;
}

/** Undefined where the file may well be of the `expected` kind, or of none that we know. */
export function otherKind(path: string, expected?: FileKind): FileKind | undefined {
  const kind = fileKind(path, expected);
  return kind === expected ? undefined : kind;
}
