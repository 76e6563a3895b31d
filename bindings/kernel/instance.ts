import compile from '../../build/kernel.wasm';
import { NearfaultError } from '../common/errors.js';

type Call = (...values: number[]) => number;

/** The exports of assembly/index.ts, where each is documented. */
export type Kernel = { memory: WebAssembly.Memory } & Record<
  | 'atan2'
  | 'cos'
  | 'exp'
  | 'log'
  | 'pow'
  | 'sin'
  | 'normalTail'
  | 'bilinearResponses'
  | 'elasticPeaks'
  | 'laneWorkspace'
  | 'approximationEnergy'
  | 'extractPulse'
  | 'strongestWavelet'
  | 'disaggregate'
  | 'exceedanceRates'
  | 'levelAtRate'
  | 'pulseTerms'
  | 'distanceBinCount'
  | 'floatRuptures'
  | 'heapBase',
  Call
>;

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
