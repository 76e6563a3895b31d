import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { wasm } from '@rollup/plugin-wasm';
import { embedCoasts } from './scripts/coasts.js';
import { hashFiles } from './scripts/digest.js';
import { withBrowserBundle, withKernelFile } from './scripts/library-forms.js';
import { withLicences } from './scripts/licences.js';
import { startUpChunks, withLazyBuiltins, withLazySpawn } from './scripts/program-bundle.js';

const { version, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceDigest = hashFiles(['assembly', 'bindings']).slice(0, 12);

export const define = {
  PACKAGE_VERSION: JSON.stringify(version),
  SOURCE_DIGEST: JSON.stringify(sourceDigest),
};

/** Embeds the binary, so that users' bundlers have no asset to find. */
export const embedKernel = () => wasm({ targetEnv: 'auto-inline', sync: ['build/kernel.wasm'] });

/** What users install. Any other library is bundled with its licence, so to bundle one, make it a devDependency. */
const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });

/** @type {(names: string[]) => RegExp} */
const anyImportFrom = (names) => new RegExp(`^(${names.join('|')})($|/)`);

/** @satisfies {import('rolldown').InputOptions} */
export const common = {
  platform: 'node',
  external: anyImportFrom(INSTALLED),
  resolve: {
    mainFields: ['module', 'main'],
    // linkedom tries the native `canvas` before this stand-in of its own. We draw only SVG.
    alias: { canvas: resolve('node_modules/linkedom/commonjs/canvas-shim.cjs') },
  },
  moduleTypes: { '.yaml': 'text', '.wasm': 'js' },
  transform: { target: 'es2022', define },
  plugins: [embedKernel(), embedCoasts],
  checks: { pluginTimings: false },
  onLog(level, log) {
    if (level === 'warn') throw new Error(log.message);
  },
};

const THREAD = 'bindings/batch/node/thread.ts';

/**
 * Module by module, so that users' bundlers can shake out what an app does not use.
 * @type {import('rolldown').BuildOptions}
 */
const library = {
  ...common,
  platform: 'neutral',
  external: [/^node:/, common.external],
  input: ['bindings/index.ts', 'bindings/report/index.ts', 'bindings/cli/node.ts', THREAD],
  plugins: [...common.plugins, withKernelFile(sourceDigest), withLicences, withBrowserBundle],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'bindings',
    // npm packs no folder named node_modules.
    entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
  },
};

/**
 * Loading many small files is most of a short command's time, so these are bundled, with the libraries that every command needs.
 * @type {import('rolldown').BuildOptions}
 */
const program = {
  ...common,
  input: { main: 'bindings/cli/main.ts', thread: THREAD },
  external: anyImportFrom(INSTALLED.filter((name) => !['zod', 'fflate'].includes(name))),
  plugins: [...common.plugins, withLazyBuiltins, withLazySpawn, withLicences],
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/cli',
    minify: true,
    codeSplitting: { groups: [{ name: startUpChunks() }], includeDependenciesRecursively: false },
    postBanner: (chunk) => (chunk.name === 'main' ? '#!/usr/bin/env node' : ''),
  },
};

export default [library, program];
