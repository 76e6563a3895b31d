// How every command writes files: never over an input, and over another's file only with --force.
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { NearfaultError } from '../../common/errors.js';
import { inputFinder, trackInputs } from './inputs.js';
import { compareTables, fileHead, isSigned } from './own-files.js';
import { withStaging, type Staging } from './staging.js';
import { onFile } from './system-error.js';

/** A function is called only as its file is written, and may give the text in pieces. */
export type Content = string | (() => string | Iterable<string>);

export interface Outputs {
  directory: string;
  /** By name, which may lie in a folder, as `records/a.AT2` does. */
  files: Readonly<Record<string, Content>>;
  /** `none` is for files that users keep and edit, such as records and studies: even our own need --force. */
  replace?: 'own' | 'none';
  /** The files without which none is written. Default: all. The failure of another is reported after the results. */
  essential?: readonly string[];
}

let command = { force: false, planned: [] as readonly string[] };
const written = new Set<string>();
const failures: unknown[] = [];

/** `planned` are the files that the command's flags name. */
export function beginCommand(force: boolean, planned: readonly string[]): void {
  command = { force, planned };
  written.clear();
  trackInputs();
}

const refusal = (message: string): NearfaultError => new NearfaultError('invalid-input', message);

function plainFile(path: string): { size: number; mtimeMs: number } | undefined {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats?.isFile() ? stats : undefined;
}

/** Throws unless `path` may be written. `isOurs` is asked only of a file that would be lost. */
function checkPlace(
  path: string,
  isInput: (path: string) => boolean,
  isOurs: ((head: string) => boolean) | undefined,
): void {
  const found = plainFile(path);
  if (!found) return;
  if (isInput(path))
    throw refusal(`${path} is an input of this command, and is never replaced. Choose another name.`);
  if (written.has(resolve(path))) throw refusal(`${path} is named for two outputs. Choose another name.`);
  if (command.force) return;
  if (isOurs && (found.size === 0 || onFile('read', path, () => isOurs(fileHead(path))))) return;
  const why = isOurs ? ', and is not as nearfault wrote it' : '';
  throw refusal(`${path} exists already${why}. Choose another name, or add --force to replace it.`);
}

/** Refuses, before any work, a file that is plainly not ours. `drafts` gives some headings of each table, and '' for other files. */
export function checkOutputs(directory: string, drafts: Readonly<Record<string, string>>): void {
  const isInput = inputFinder();
  for (const [name, draft] of Object.entries(drafts))
    checkPlace(
      join(directory, name),
      isInput,
      (head) => isSigned(head) || (draft !== '' && compareTables(head, draft) !== 'other'),
    );
}

/** The same for the files that flags name, once the command has read its inputs. */
export function checkPlannedOutputs(): void {
  for (const path of command.planned) checkOutputs(dirname(path), { [basename(path)]: '' });
}

/** The same for a file that needs --force whoever wrote it. */
export function checkNewOutput(path: string): void {
  checkPlace(path, inputFinder(), undefined);
}

/** Tells whether a file still bears the time of a set that we wrote among these paths. */
function untouchedFinder(paths: readonly string[]): (path: string) => boolean {
  const modified = (path: string): number | undefined => plainFile(path)?.mtimeMs;
  const signed = (path: string): boolean => plainFile(path) !== undefined && isSigned(fileHead(path));
  let times: Set<number | undefined> | undefined;
  return (path) => (times ??= new Set(paths.filter(signed).map(modified))).has(modified(path));
}

const sameBytes = (a: string, b: string): boolean =>
  statSync(a).size === statSync(b).size && readFileSync(a).equals(readFileSync(b));

function textPieces(content: Content): Iterable<string> {
  const text = typeof content === 'string' ? content : content();
  return typeof text === 'string' ? [text] : text;
}

const isDiskFault = (error: unknown): boolean =>
  error instanceof NearfaultError && error.code === 'cannot-write' && error.cause !== undefined;

function writeSet({ directory, files, replace = 'own', essential }: Outputs, staging: Staging): string[] {
  const isInput = inputFinder();
  const isUntouched = untouchedFinder(Object.keys(files).map((name) => join(directory, name)));
  const isEarlierVersion = (head: string, path: string, staged: string): boolean => {
    if (isSigned(head)) return true;
    const likeness = /\.csv$/i.test(path) ? compareTables(head, fileHead(staged)) : undefined;
    return likeness === 'same' || (likeness !== 'other' && (isUntouched(path) || sameBytes(path, staged)));
  };
  const [ready, unmade]: string[][] = [[], []];
  for (const [name, content] of Object.entries(files)) {
    const path = join(directory, name);
    let staged: string | undefined;
    try {
      const made = (staged = staging.add(name, textPieces(content)));
      checkPlace(path, isInput, replace === 'own' ? (head) => isEarlierVersion(head, path, made) : undefined);
      ready.push(name);
    } catch (error) {
      // On a full disk an earlier set stays whole, and is not mixed with a part of this one.
      if (!essential || essential.includes(name) || (isDiskFault(error) && plainFile(path))) throw error;
      if (staged === undefined && plainFile(path)) unmade.push(path);
      failures.push(error instanceof NearfaultError ? error : cannotMake(path, error));
    }
  }
  // A file of an earlier run must not pass for one of this run.
  const stale = unmade.filter((path) => !isInput(path) && isUntouched(path));
  for (const name of ready) {
    staging.place(name);
    written.add(resolve(directory, name));
  }
  for (const path of stale) onFile('write', path, () => rmSync(path));
  return ready;
}

const cannotMake = (path: string, cause: unknown): NearfaultError =>
  new NearfaultError('cannot-write', `${path}: cannot make it: ${String(cause)}`, { cause });

/** Writes files whole: none takes its place until all are on the disk. Gives the names of those that were written. */
export function saveOutputs(outputs: Outputs): string[] {
  return withStaging(outputs.directory, (staging) => writeSet(outputs, staging));
}

export function saveOutput(path: string, content: Content, replace?: Outputs['replace']): string {
  saveOutputs({ directory: dirname(path), files: { [basename(path)]: content }, replace });
  return path;
}

/** For files beside a printed result. If writing them fails, the result is still printed, and then the command fails. */
export async function besideResults<T>(write: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await write();
  } catch (error) {
    failures.push(error);
    return undefined;
  }
}

/** What could not be written so far, each once. */
export const takeWriteFailures = (): unknown[] => failures.splice(0);
