import * as z from 'zod';
import { rule, validate } from '../common/validate.js';
import { replaceKernel } from './instance.js';

/** The options of {@link setKernel}. */
export interface SetKernelOptions {
  /** The `WebAssembly.Module` compiled from `nearfault/kernel.wasm`. */
  module: object;
}

/** The core of another build could take the same calls and give wrong numbers. */
function whyUnusable(module: object): string | undefined {
  try {
    return WebAssembly.Module.customSections(module, `nearfault ${SOURCE_DIGEST}`).length > 0
      ? undefined
      : `expected the kernel.wasm of this build of nearfault (${PACKAGE_VERSION}, ${SOURCE_DIGEST}), found another binary`;
  } catch {
    return 'expected a compiled WebAssembly.Module, not its bytes, address or instance';
  }
}

const optionsSchema = z.strictObject({ module: z.custom<object>().check(rule(whyUnusable)) });

/**
 * Gives nearfault its WebAssembly core already compiled, for a runtime that forbids compiling bytes. Call it before any
 * calculation, in each thread. Elsewhere it is not needed. The binary of any other build is refused.
 *
 * @category Core
 * @example
 * ```js
 * import { readFileSync } from 'node:fs';
 * import { setKernel } from 'nearfault';
 *
 * const bytes = readFileSync(new URL(import.meta.resolve('nearfault/kernel.wasm')));
 * setKernel({ module: new WebAssembly.Module(bytes) });
 * ```
 */
export function setKernel(options: SetKernelOptions): void {
  replaceKernel(validate(optionsSchema, options).module);
}
