import compile from '../../build/kernel.wasm';
import { NearfaultError } from '../common/errors.js';

/** The exports of assembly/index.ts. The compiler writes this declaration, so it cannot fall out of step. */
export type Kernel = typeof import('../../build/kernel.js');

let instance: Kernel | undefined;

function instantiate(): Kernel {
  try {
    return new WebAssembly.Instance(compile()).exports as Kernel;
  } catch (cause) {
    throw new NearfaultError(
      'kernel-unavailable',
      "nearfault needs WebAssembly with SIMD. Under a content security policy, add 'wasm-unsafe-eval' to script-src.",
      { cause },
    );
  }
}

/** The core, compiled on first use. */
export function kernel(): Kernel {
  return (instance ??= instantiate());
}
