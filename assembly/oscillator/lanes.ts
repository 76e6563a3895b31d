// One oscillator is bound by latency, so several advance together in f64x2 vectors.
// A block holds each field for eight lanes side by side. Lanes never read one another.

const LANES = 8;
const FIELD_BYTES = LANES * 8;
const BLOCK_BYTES = 10 * FIELD_BYTES;

function blockCount(oscillators: i32): i32 {
  return (oscillators + LANES - 1) / LANES;
}

/** The f64 values of zeroed workspace that a batch needs. Spare lanes stay zero and harmless. */
export function laneWorkspace(oscillators: i32): i32 {
  return (blockCount(oscillators) * BLOCK_BYTES) / 8;
}

function blockAt(workspace: usize, block: i32): usize {
  return workspace + <usize>(block * BLOCK_BYTES);
}

export function laneAt(workspace: usize, oscillator: i32): usize {
  return blockAt(workspace, oscillator / LANES) + <usize>((oscillator % LANES) * 8);
}

export function field(lane: usize, offset: usize): f64 {
  return load<f64>(lane + offset);
}

export function setField(lane: usize, offset: usize, value: f64): void {
  store<f64>(lane + offset, value);
}
