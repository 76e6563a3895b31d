// Vitest's own loader turns every use of an import into a getter, which slows numerical code several times over.
// So the source is compiled once, module by module, and Node itself loads that.
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'rolldown';
import { common } from '../../../rolldown.config.js';

const [SOURCE, COMPILED] = [resolve('bindings'), resolve('build/modules')];

export const COMPILED_FILES = /\/build\/modules\//;

/** Sends a test's imports of the source to the compiled modules. */
export const compiledSource = {
  name: 'compiled-source',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!importer || !id.startsWith('.')) return null;
    const path = relative(SOURCE, resolve(dirname(importer), id));
    return path.startsWith('..') ? null : join(COMPILED, path);
  },
};

export async function setup() {
  rmSync(COMPILED, { recursive: true, force: true });
  await build({
    ...common,
    input: readdirSync(SOURCE, { recursive: true })
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .map((name) => join(SOURCE, name)),
    external: /^(node:|@|[a-z][\w-]*($|\/))/,
    treeshake: false,
    output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: SOURCE },
  });
}
