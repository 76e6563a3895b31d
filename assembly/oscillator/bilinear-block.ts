// Steps bilinear oscillators eight at a time. Those that need stepping are gathered into one block and put back.
// Δu ← decay·Δu + x − linear·u − plastic·z, and z = clamp(z + Δu, ±limit).
import { at, from, set } from '../math/array';
import { field, LANES, setField } from './lanes';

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

/** Written out four times, because state must stay in registers. */
function advance(block: usize, loads: usize, steps: i32, isHalfFull: bool): void {
 let delta0 = v128.load(block, DELTA);
  let u0 = v128.load(block, U);
  let z0 = v128.load(block, Z);
  let delta1 = v128.load(block, DELTA + 16);
  let u1 = v128.load(block, U + 16);
  let z1 = v128.load(block, Z + 16);
  let delta2 = v128.load(block, DELTA + 32);
  let u2 = v128.load(block, U + 32);
  let z2 = v128.load(block, Z + 32);
  let delta3 = v128.load(block, DELTA + 48);
  let u3 = v128.load(block, U + 48);
  let z3 = v128.load(block, Z + 48);
  for (let ground = loads, end = from(loads, steps); ground < end; ground += 8) {
    const x = v128.load64_splat(ground);

    delta0 = f64x2.add(f64x2.mul(delta0, v128.load(block, DECAY)), x);
    delta0 = f64x2.sub(delta0, f64x2.mul(u0, v128.load(block, LINEAR)));
    delta0 = f64x2.sub(delta0, f64x2.mul(z0, v128.load(block, PLASTIC)));
    u0 = f64x2.add(u0, delta0);
    z0 = f64x2.pmin(v128.load(block, UPPER), f64x2.add(z0, delta0));
    z0 = f64x2.pmax(v128.load(block, LOWER), z0);
    v128.store(block, f64x2.pmax(v128.load(block, PEAK), f64x2.abs(u0)), PEAK);

    delta1 = f64x2.add(f64x2.mul(delta1, v128.load(block, DECAY + 16)), x);
    delta1 = f64x2.sub(delta1, f64x2.mul(u1, v128.load(block, LINEAR + 16)));
    delta1 = f64x2.sub(delta1, f64x2.mul(z1, v128.load(block, PLASTIC + 16)));
    u1 = f64x2.add(u1, delta1);
    z1 = f64x2.pmin(v128.load(block, UPPER + 16), f64x2.add(z1, delta1));
    z1 = f64x2.pmax(v128.load(block, LOWER + 16), z1);
    v128.store(block, f64x2.pmax(v128.load(block, PEAK + 16), f64x2.abs(u1)), PEAK + 16);
 if (isHalfFull) continue;

 delta2 = f64x2.add(f64x2.mul(delta2, v128.load(block, DECAY + 32)), x);
    delta2 = f64x2.sub(delta2, f64x2.mul(u2, v128.load(block, LINEAR + 32)));
    delta2 = f64x2.sub(delta2, f64x2.mul(z2, v128.load(block, PLASTIC + 32)));
    u2 = f64x2.add(u2, delta2);
    z2 = f64x2.pmin(v128.load(block, UPPER + 32), f64x2.add(z2, delta2));
    z2 = f64x2.pmax(v128.load(block, LOWER + 32), z2);
    v128.store(block, f64x2.pmax(v128.load(block, PEAK + 32), f64x2.abs(u2)), PEAK + 32);

    delta3 = f64x2.add(f64x2.mul(delta3, v128.load(block, DECAY + 48)), x);
    delta3 = f64x2.sub(delta3, f64x2.mul(u3, v128.load(block, LINEAR + 48)));
    delta3 = f64x2.sub(delta3, f64x2.mul(z3, v128.load(block, PLASTIC + 48)));
    u3 = f64x2.add(u3, delta3);
    z3 = f64x2.pmin(v128.load(block, UPPER + 48), f64x2.add(z3, delta3));
    z3 = f64x2.pmax(v128.load(block, LOWER + 48), z3);
    v128.store(block, f64x2.pmax(v128.load(block, PEAK + 48), f64x2.abs(u3)), PEAK + 48);
  }
  v128.store(block, delta0, DELTA);
  v128.store(block, u0, U);
  v128.store(block, z0, Z);
  v128.store(block, delta1, DELTA + 16);
  v128.store(block, u1, U + 16);
  v128.store(block, z1, Z + 16);
  v128.store(block, delta2, DELTA + 32);
  v128.store(block, u2, U + 32);
  v128.store(block, z2, Z + 32);
  v128.store(block, delta3, DELTA + 48);
  v128.store(block, u3, U + 48);
  v128.store(block, z3, Z + 48);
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
    const used = count > LANES / 2 ? LANES : LANES / 2;
    // Spare lanes repeat the last oscillator.
    for (let i = 0; i < used; i++) gather(from(BLOCK, i), load<usize>(list + 4 * min(i, count - 1)));
    advance(BLOCK, loads, steps, used < LANES);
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
