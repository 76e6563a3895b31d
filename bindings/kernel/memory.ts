import { NearfaultError } from '../common/errors.js';
import { kernel, type Kernel } from './instance.js';

const PAGE_BYTES = 65536;
const MOST_BYTES = 0x7fff0000;
/** The byte that assembly/math/scratch.ts sets before it traps. */
const OUT_OF_MEMORY = 4;

/** Arrays of f64 in WASM memory, by address. No view outlives the operation that takes it. */
export interface Heap {
  put(values: ArrayLike<number>): number;
  putBytes(bytes: Uint8Array): number;
  zeros(count: number): number;
  /** Returns a copy. */
  take(address: number, count: number): Float64Array;
  /** The address above everything reserved, for kernels that need working memory. */
  free(): number;
}

/** Copies out a table that the core wrote row by row, as one array for each column. */
export function takeColumns(heap: Heap, address: number, rows: number, width: number): Float64Array[] {
  const values = heap.take(address, rows * width);
  return Array.from({ length: width }, (_, k) => {
    const column = new Float64Array(rows);
    for (let i = 0; i < rows; i++) column[i] = values[i * width + k];
    return column;
  });
}

function outOfMemory(cause?: unknown): NearfaultError {
  return new NearfaultError(
    'out-of-memory',
    'This calculation needs more memory than WebAssembly can give.',
    { cause },
  );
}

/** Runs one visit to the core. Every visit starts from the bottom of the heap, so nothing needs freeing; do not nest. */
export function withKernel<T>(work: (core: Kernel, heap: Heap) => T): T {
  const core = kernel();
  let top = core.heapBase();
  const view = (address: number, count: number): Float64Array =>
    new Float64Array(core.memory.buffer, address, count);
  const reserve = (count: number): number => {
    const address = Math.ceil(top / 64) * 64;
    top = address + 8 * count;
    if (top > MOST_BYTES) throw outOfMemory();
    const missing = top - core.memory.buffer.byteLength;
    try {
      if (missing > 0) core.memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      throw outOfMemory(cause);
    }
    return address;
  };
  const heap: Heap = {
    put(values) {
      const address = reserve(values.length);
      view(address, values.length).set(values);
      return address;
    },
    putBytes(bytes) {
      const address = reserve(Math.ceil(bytes.length / 8));
      new Uint8Array(core.memory.buffer, address, bytes.length).set(bytes);
      return address;
    },
    zeros(count) {
      const address = reserve(count);
      view(address, count).fill(0);
      return address;
    },
    take: (address, count) => view(address, count).slice(),
    free: () => top,
  };
  try {
    return work(core, heap);
  } catch (error) {
    // Any other trap is a fault of ours, which no larger machine would mend.
    const flags = new Uint8Array(core.memory.buffer);
    if (error instanceof WebAssembly.RuntimeError && flags[OUT_OF_MEMORY] === 1) {
      flags[OUT_OF_MEMORY] = 0;
      throw outOfMemory(error);
    }
    throw error;
  }
}
