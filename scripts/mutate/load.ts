// Evaluates the project's modules afresh for each run. Transforms, compiled code and libraries are kept between runs.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { packedCoasts } from '../coasts.js';
import type { Variant } from './protocol.js';

const requireLibrary = createRequire(resolve('package.json'));
const define = {
  PACKAGE_VERSION: JSON.stringify(requireLibrary('./package.json').version),
  SOURCE_DIGEST: '"000000000000"',
  'import.meta.url': '__url',
};

const compiled = new Map<string, ReturnType<typeof compileFunction>>();
const binaries = new Map<string, WebAssembly.Module>();

function compileModule(path: string, changed: string | undefined): ReturnType<typeof compileFunction> {
  const key = path + (changed ?? '');
  let body = compiled.get(key);
  if (!body) {
    const { code } = transformSync(changed ?? readFileSync(path, 'utf8'), {
      loader: path.endsWith('.yaml') ? 'text' : 'ts',
      format: 'cjs',
      target: 'es2022',
      supported: { 'dynamic-import': false },
      define,
    });
    body = compileFunction(`'use strict';${code}`, ['module', 'require', '__url', '__reached'], {
      filename: path,
    });
    compiled.set(key, body);
  }
  return body;
}

function compileBinary(path: string): WebAssembly.Module {
  const module = binaries.get(path) ?? new WebAssembly.Module(readFileSync(path));
  binaries.set(path, module);
  return module;
}

export function createLoader(
  variant: Variant,
  vitest: object,
  reached: Uint8Array,
): (file: string) => unknown {
  const modules = new Map<string, { exports: unknown }>();
  const load = (named: string): unknown => {
    if (named.endsWith('.wasm')) return () => compileBinary(variant.kernel ?? named);
    const path = existsSync(named) ? named : named.replace(/\.js$/, '.ts');
    if (path.endsWith('.json')) return JSON.parse(readFileSync(path, 'utf8'));
    let module = modules.get(path);
    if (!module) {
      modules.set(path, (module = { exports: {} }));
      const require = (id: string): unknown => {
        if (id === 'vitest') return vitest;
        if (id === 'virtual:coasts') return packedCoasts();
        return id.startsWith('.') ? load(resolve(dirname(path), id)) : requireLibrary(id);
      };
      compileModule(path, variant.sources[relative('.', path)])(
        module,
        require,
        pathToFileURL(path).href,
        reached,
      );
    }
    return module.exports;
  };
  return (file) => load(resolve(file));
}
