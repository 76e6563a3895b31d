// The files that the running command has read, so that none is replaced by what it writes.
import { statSync } from 'node:fs';

/** Unset outside the command line: a program that uses the library decides for itself. */
let paths: Set<string> | undefined;

export function trackInputs(): void {
  paths = new Set();
}

export function noteInput(path: string): void {
  paths?.add(path);
}

/** The same for every name of one file: through links, `..`, or another case of its letters. */
function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? path : `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Tells whether a path is one of the inputs so far. They are looked up only once some path exists. */
export function inputFinder(): (path: string) => boolean {
  let known: Set<string | undefined> | undefined;
  return (path) => {
    const wanted = identity(path);
    return wanted !== undefined && (known ??= new Set(Array.from(paths ?? [], identity))).has(wanted);
  };
}
