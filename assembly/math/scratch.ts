// Working memory above the caller's own, for kernels whose needs the caller cannot know. Nothing outlives a call.

let top: usize = 0;

/** Below the core's own data. A 1 there tells the bindings that a trap was for want of memory, as all traps look alike. */
const OUT_OF_MEMORY: usize = 4;

export function beginScratch(address: usize): void {
  top = address;
}

/** Room for `count` f64 values, uninitialised. Traps if memory cannot grow. */
export function scratch(count: i32): usize {
  const address = (top + 15) & ~15;
  const end = <u64>address + ((<u64>count) << 3);
  const missing = <i32>((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) {
    store<u8>(OUT_OF_MEMORY, 1);
    unreachable();
  }
  top = <usize>end;
  return address;
}

export function zeros(count: i32): usize {
  const address = scratch(count);
  memory.fill(address, 0, (<usize>count) << 3);
  return address;
}
