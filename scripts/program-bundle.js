// What keeps the command line's start-up short.
import { resolve } from 'node:path';

/** @typedef {import('rolldown').ChunkingContext} Graph */

/** @type {(entries: string[], graph: Graph) => Set<string>} */
function loadedBy(entries, graph) {
  const ids = new Set(entries.map((entry) => resolve('bindings', entry)));
  for (const id of ids) for (const next of graph.getModuleInfo(id)?.importedIds ?? []) ids.add(next);
  return ids;
}

/**
 * Each file costs Node about half a millisecond, so what the short commands need goes into a few.
 * @type {() => (id: string, graph: Graph) => string | undefined}
 */
export function startUpChunks() {
  /** @type {Set<string>[] | undefined} */
  let sets;
  return (id, graph) => {
    sets ??= [
      ['cli/main.ts'],
      ['batch/node/thread.ts', 'batch/tasks/spectra.ts'],
      ['cli/commands/spectrum.ts'],
    ].map((entries) => loadedBy(entries, graph));
    if (graph.getModuleInfo(id)?.isEntry) return undefined;
    const [main, core, reading] = sets.map((ids) => ids.has(id));
    if (main) return core ? 'common' : 'program';
    return core ? 'core' : reading ? 'reading' : undefined;
  };
}

/**
 * Commander requires this for subcommands that are programs of their own. We have none.
 * @type {import('rolldown').Plugin}
 */
export const withLazySpawn = {
  name: 'lazy-spawn',
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) =>
      code.replace(
        "require('node:child_process')",
        "{ spawn: (...args) => require('node:child_process').spawn(...args) }",
      ),
  },
};

const REQUIRED = '\0required:';

/**
 * Importing these runs every lazy getter that they have, and so loads much of Node. Requiring them does not.
 * @type {import('rolldown').Plugin}
 */
export const withLazyBuiltins = {
  name: 'lazy-builtins',
  resolveId: {
    filter: { id: /^node:(fs|process|crypto)$/ },
    handler: (id, _, { kind }) => (kind === 'import-statement' ? REQUIRED + id : null),
  },
  load: {
    filter: { id: /required:node:/ },
    handler: (id) => `module.exports = require('${id.slice(REQUIRED.length)}');`,
  },
};
