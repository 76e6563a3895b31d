import { readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { wasm } from '@rollup/plugin-wasm';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { hashFiles } from './scripts/digest.js';
import { withBrowserBundle, withKernelFile } from './scripts/library-forms.js';
import { withLicences } from './scripts/licences.js';
import {
  isLazyBuiltin,
  startUpChunks,
  withLazyBuiltins,
  withoutChildProcess,
} from './scripts/program-bundle.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceDigest = hashFiles(['assembly', 'bindings']).slice(0, 12);

export const define = {
  PACKAGE_VERSION: JSON.stringify(version),
  SOURCE_DIGEST: JSON.stringify(sourceDigest),
};

/** Embeds the binary, so that users' bundlers have no asset to find. */
export const embedKernel = () => wasm({ targetEnv: 'auto-inline', sync: ['build/kernel.wasm'] });

const yamlAsText = {
  name: 'yaml-as-text',
  transform: (text, id) => (id.endsWith('.yaml') ? `export default ${JSON.stringify(text)};` : null),
};

export const common = {
  external: (id) => /^(node:|@|[a-z][\w-]*($|\/))/.test(id) && !id.endsWith('.ts'),
  plugins: [embedKernel(), yamlAsText, esbuild({ target: 'es2022', define })],
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

const THREAD = 'bindings/batch/node/thread.ts';

/** Module by module, so that users' bundlers can shake out what an app does not use. */
const library = {
  ...common,
  input: ['bindings/index.ts', 'bindings/report/index.ts', 'bindings/cli/node.ts', THREAD],
  plugins: [...common.plugins, withKernelFile(sourceDigest), withLicences, withBrowserBundle],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'bindings' },
};

/** Loading many small files is most of a short command's time, so these are bundled, with the libraries that every command needs. */
const program = {
  ...common,
  input: { main: 'bindings/cli/main.ts', thread: THREAD },
  external: (id) => common.external(id) && !isLazyBuiltin(id) && !/^(zod|commander|fflate)($|\/)/.test(id),
  plugins: [
    ...common.plugins,
    withoutChildProcess,
    withLazyBuiltins,
    nodeResolve(),
    commonjs(),
    minify({ target: 'es2022' }),
    withLicences,
  ],
  onwarn: (warning) => /node_modules/.test(warning.message) || common.onwarn(warning),
  output: {
    dir: 'dist/cli',
    manualChunks: startUpChunks(),
    onlyExplicitManualChunks: true,
    banner: (chunk) => (chunk.name === 'main' ? '#!/usr/bin/env node' : ''),
  },
};

export default [library, program];
