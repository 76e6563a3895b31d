import compile from '../../build/kernel.wasm';
import { NearfaultError } from '../common/errors.js';

/** The exports of assembly/index.ts. The compiler writes this declaration, so it cannot fall out of step. */
type Declared = typeof import('../../build/kernel.js');

/** An enum is not one export: each member is a global of its own, such as `Rule.Flag`. */
export type KernelEnum = 'Rule' | 'Parameter';
export type EnumMember<Name extends KernelEnum> = keyof Declared[Name] & string;
export type Kernel = Omit<Declared, KernelEnum>;

let instance: Kernel | undefined;

function instantiate(module: () => WebAssembly.Module): Kernel {
  try {
    return new WebAssembly.Instance(module()).exports as Kernel;
  } catch (cause) {
    throw new NearfaultError(
      'kernel-unavailable',
      "nearfault needs WebAssembly with SIMD. Under a content security policy, add 'wasm-unsafe-eval' to script-src. " +
        'Where bytes may not be compiled, pass nearfault/kernel.wasm to setKernel.',
      { cause },
    );
  }
}

/** The core, compiled on first use. */
export function kernel(): Kernel {
  return (instance ??= instantiate(compile));
}

/** Makes every later call use this module, unchecked. */
export function replaceKernel(module: WebAssembly.Module): void {
  instance = instantiate(() => module);
}
