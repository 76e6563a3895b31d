// Steps bilinear oscillators six at a time. Those that need stepping are gathered into one block and put back.
// Δu ← decay·Δu + x − linear·u − plastic·z, and z = clamp(z + Δu, ±limit).
import { at, from, set } from '../math/array';
import { field, setField } from './lanes';

/** The first values of an oscillator's row. */
export enum Row {
  Decay,
  Linear,
  Plastic,
  Limit,
  Delta,
  U,
  Z,
  Peak,
  Next,
}

const LANES = 6;

// Byte offsets in the block.
const DECAY: usize = 0;
const LINEAR: usize = 64;
const PLASTIC: usize = 128;
const UPPER: usize = 192;
const LOWER: usize = 256;
const DELTA: usize = 320;
const U: usize = 384;
const Z: usize = 448;
const PEAK: usize = 512;
const BLOCK = memory.data(576, 64);

/** Written out three times, which is as many as stay in registers. z is clamped late, at the start of the next step. */
function advance(loads: usize, steps: i32): void {
  let delta0 = v128.load(BLOCK, DELTA);
  let u0 = v128.load(BLOCK, U);
  let z0 = v128.load(BLOCK, Z);
  let delta1 = v128.load(BLOCK, DELTA + 16);
  let u1 = v128.load(BLOCK, U + 16);
  let z1 = v128.load(BLOCK, Z + 16);
  let delta2 = v128.load(BLOCK, DELTA + 32);
  let u2 = v128.load(BLOCK, U + 32);
  let z2 = v128.load(BLOCK, Z + 32);
  for (let load = loads, end = from(loads, steps); load < end; load += 8) {
    const x = v128.load64_splat(load);

    z0 = f64x2.pmax(v128.load(BLOCK, LOWER), f64x2.pmin(v128.load(BLOCK, UPPER), z0));
    delta0 = f64x2.add(f64x2.mul(delta0, v128.load(BLOCK, DECAY)), x);
    delta0 = f64x2.sub(delta0, f64x2.mul(u0, v128.load(BLOCK, LINEAR)));
    delta0 = f64x2.sub(delta0, f64x2.mul(z0, v128.load(BLOCK, PLASTIC)));
    u0 = f64x2.add(u0, delta0);
    z0 = f64x2.add(z0, delta0);
    v128.store(BLOCK, f64x2.pmax(v128.load(BLOCK, PEAK), f64x2.abs(u0)), PEAK);

    z1 = f64x2.pmax(v128.load(BLOCK, LOWER + 16), f64x2.pmin(v128.load(BLOCK, UPPER + 16), z1));
    delta1 = f64x2.add(f64x2.mul(delta1, v128.load(BLOCK, DECAY + 16)), x);
    delta1 = f64x2.sub(delta1, f64x2.mul(u1, v128.load(BLOCK, LINEAR + 16)));
    delta1 = f64x2.sub(delta1, f64x2.mul(z1, v128.load(BLOCK, PLASTIC + 16)));
    u1 = f64x2.add(u1, delta1);
    z1 = f64x2.add(z1, delta1);
    v128.store(BLOCK, f64x2.pmax(v128.load(BLOCK, PEAK + 16), f64x2.abs(u1)), PEAK + 16);

    z2 = f64x2.pmax(v128.load(BLOCK, LOWER + 32), f64x2.pmin(v128.load(BLOCK, UPPER + 32), z2));
    delta2 = f64x2.add(f64x2.mul(delta2, v128.load(BLOCK, DECAY + 32)), x);
    delta2 = f64x2.sub(delta2, f64x2.mul(u2, v128.load(BLOCK, LINEAR + 32)));
    delta2 = f64x2.sub(delta2, f64x2.mul(z2, v128.load(BLOCK, PLASTIC + 32)));
    u2 = f64x2.add(u2, delta2);
    z2 = f64x2.add(z2, delta2);
    v128.store(BLOCK, f64x2.pmax(v128.load(BLOCK, PEAK + 32), f64x2.abs(u2)), PEAK + 32);
  }
  v128.store(BLOCK, delta0, DELTA);
  v128.store(BLOCK, u0, U);
  v128.store(BLOCK, f64x2.pmax(v128.load(BLOCK, LOWER), f64x2.pmin(v128.load(BLOCK, UPPER), z0)), Z);
  v128.store(BLOCK, delta1, DELTA + 16);
  v128.store(BLOCK, u1, U + 16);
  v128.store(
    BLOCK,
    f64x2.pmax(v128.load(BLOCK, LOWER + 16), f64x2.pmin(v128.load(BLOCK, UPPER + 16), z1)),
    Z + 16,
  );
  v128.store(BLOCK, delta2, DELTA + 32);
  v128.store(BLOCK, u2, U + 32);
  v128.store(
    BLOCK,
    f64x2.pmax(v128.load(BLOCK, LOWER + 32), f64x2.pmin(v128.load(BLOCK, UPPER + 32), z2)),
    Z + 32,
  );
}

function gather(lane: usize, row: usize): void {
  setField(lane, DECAY, at(row, Row.Decay));
  setField(lane, LINEAR, at(row, Row.Linear));
  setField(lane, PLASTIC, at(row, Row.Plastic));
  setField(lane, UPPER, at(row, Row.Limit));
  setField(lane, LOWER, -at(row, Row.Limit));
  setField(lane, DELTA, at(row, Row.Delta));
  setField(lane, U, at(row, Row.U));
  setField(lane, Z, at(row, Row.Z));
  setField(lane, PEAK, at(row, Row.Peak));
}

/** Takes `count` oscillators, listed by the addresses of their rows, through `steps` loads. */
export function stepOscillators(list: usize, count: i32, loads: usize, steps: i32): void {
  for (; count > 0; count -= LANES, list += 4 * LANES) {
    // Spare lanes repeat the last oscillator.
    for (let i = 0; i < LANES; i++) gather(from(BLOCK, i), load<usize>(list + 4 * min(i, count - 1)));
    advance(loads, steps);
    for (let i = 0; i < min(count, LANES); i++) {
      const lane = from(BLOCK, i);
      const row = load<usize>(list + 4 * i);
      set(row, Row.Delta, field(lane, DELTA));
      set(row, Row.U, field(lane, U));
      set(row, Row.Z, field(lane, Z));
      set(row, Row.Peak, field(lane, PEAK));
    }
  }
}
