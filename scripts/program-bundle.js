// What keeps the command line's start-up short.
import { resolve } from 'node:path';

/** @typedef {import('rollup').GetModuleInfo} GetModuleInfo */

/** @type {(entries: string[], infoOf: GetModuleInfo) => Set<string>} */
function loadedBy(entries, infoOf) {
  const ids = new Set(entries.map((entry) => resolve('bindings', entry)));
  for (const id of ids) for (const next of infoOf(id)?.importedIds ?? []) ids.add(next);
  return ids;
}

/**
 * Each file costs Node about half a millisecond, so what the short commands need goes into a few.
 * @type {() => import('rollup').GetManualChunk}
 */
export function startUpChunks() {
  /** @type {Set<string>[] | undefined} */
  let sets;
  return (id, { getModuleInfo }) => {
    sets ??= [
      ['cli/main.ts'],
      ['batch/node/thread.ts', 'batch/tasks/spectra.ts'],
      ['cli/commands/spectrum.ts'],
    ].map((entries) => loadedBy(entries, getModuleInfo));
    if (getModuleInfo(id)?.isEntry) return undefined;
    const [main, core, reading] = sets.map((ids) => ids.has(id));
    if (main) return core ? 'common' : 'program';
    return core ? 'core' : reading ? 'reading' : undefined;
  };
}

/**
 * Commander loads this, and Node's networking with it, for subcommands in other files. We have none.
 * @type {import('rollup').Plugin}
 */
export const withoutChildProcess = {
  name: 'without-child-process',
  transform: (code, id) =>
    /[\\/]commander[\\/]/.test(id) ? code.replace("require('node:child_process')", 'undefined') : null,
};

const REQUIRED = '\0required:';

/**
 * Importing these runs every lazy getter that they have, and so loads much of Node. Requiring them does not.
 * @type {import('rollup').Plugin}
 */
export const withLazyBuiltins = {
  name: 'lazy-builtins',
  resolveId: (id) => (isLazyBuiltin(id) ? { id: REQUIRED + id, syntheticNamedExports: true } : null),
  load: (id) =>
    id.startsWith(REQUIRED)
      ? `import { createRequire } from 'node:module'; export default createRequire(import.meta.url)('${id.slice(REQUIRED.length)}');`
      : null,
};

/** @type {(id: string) => boolean} */
export const isLazyBuiltin = (id) => /^node:(fs|process|crypto)$/.test(id);
