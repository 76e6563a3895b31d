// The files that the benchmark's commands read: made-up records, and the reference data beside the checkout.
import { existsSync, linkSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeRecord } from '../bindings/index.js';
import { benchMotion } from './motion.js';

export const shared = (path: string): string => join('..', 'shared', path);

/** Why a row that needs these files of the reference data is skipped, if it is. */
export function whyAbsent(paths: readonly string[] = []): string | undefined {
  const missing = paths.map(shared).find((path) => !existsSync(path));
  return missing && `${missing} is absent`;
}

let folder: string | undefined;

/** A path in a folder that lasts as long as the run. */
export function scratch(...names: string[]): string {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'nearfault-bench-')));
    process.on('exit', () => rmSync(made, { recursive: true }));
  }
  return join(folder, ...names);
}

/** Beyond so many files, the motions repeat. */
export const MOTIONS = 30;

/** A folder of so many AT2 files. */
export function benchFiles(count: number): string {
  const path = scratch(`${count} records`);
  if (existsSync(path)) return path;
  mkdirSync(path);
  for (let i = 0; i < count; i++) {
    const motion = scratch(`${i % MOTIONS}.AT2`);
    if (!existsSync(motion))
      writeFileSync(motion, writeRecord({ record: benchMotion((i % MOTIONS) + 1), format: 'at2' }));
    linkSync(motion, join(path, `${i}.AT2`));
  }
  return path;
}
