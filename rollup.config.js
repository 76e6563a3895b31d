import { readFileSync } from 'node:fs';
import { wasm } from '@rollup/plugin-wasm';
import esbuild from 'rollup-plugin-esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

export const define = { PACKAGE_VERSION: JSON.stringify(version) };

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

export default {
  ...common,
  input: ['bindings/index.ts', 'bindings/report/index.ts', 'bindings/cli/node.ts', 'bindings/cli/main.ts'],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'bindings',
    banner: (chunk) => (chunk.name === 'cli/main' ? '#!/usr/bin/env node' : ''),
  },
};
