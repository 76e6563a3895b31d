// Bilinear oscillators with kinematic hardening b. The force is k·(b·u + (1 − b)·z), with z = clamp(z + Δu, ±uy).
// Central differences, with the coefficients of the exact linear step, so there is no period error and no iteration.
import { at, from, set } from '../math/array';
import { CHUNK, fillAverages, rewind } from './ground';
import { blockAt, blockCount, field, laneAt, setField } from './lanes';
import { decay, restoring } from './recurrence';

// Byte offsets in a block, for Δu ← DECAY·Δu + x − LINEAR·u − PLASTIC·z. Displacements are in UNITs, which makes
// the load's weight 1.
const DECAY: usize = 0;
const LINEAR: usize = 64;
const PLASTIC: usize = 128;
const UPPER: usize = 192;
const LOWER: usize = 256;
const DELTA: usize = 320;
const U: usize = 384;
const Z: usize = 448;
const PEAK: usize = 512;
const UNIT: usize = 576;

/** Free vibration is given up after this many cycles; only an undamped oscillator on its yield limit gets there. */
const MOST_CYCLES = 100.0;

function start(lane: usize, oscillator: usize, step: f64): void {
  const omega = (2 * Math.PI) / at(oscillator, 0);
  const damping = at(oscillator, 1);
  const hardening = at(oscillator, 3);
  const kappa = restoring(omega * step, damping);
  const unit = kappa / (omega * omega);
  setField(lane, DECAY, decay(omega * step, damping));
  setField(lane, LINEAR, kappa * hardening);
  setField(lane, PLASTIC, kappa * (1 - hardening));
  setField(lane, UPPER, at(oscillator, 2) / unit);
  setField(lane, LOWER, -at(oscillator, 2) / unit);
  setField(lane, UNIT, unit);
}

/** Written out four times, because state must stay in registers. */
function advance(block: usize, steps: i32): void {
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
  for (let ground = CHUNK, end = from(CHUNK, steps); ground < end; ground += 8) {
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

/**
 * Free vibration, until the oscillator can neither yield nor pass its peak again: its energy is too low, or a
 * whole cycle has stayed elastic. Returns the displacement at which it will come to rest.
 */
function settle(lane: usize, stepsPerCycle: f64): f64 {
  const linear = field(lane, LINEAR);
  const plastic = field(lane, PLASTIC);
  const kappa = linear + plastic;
  const limit = field(lane, UPPER);
  let delta = field(lane, DELTA);
  let u = field(lane, U);
  let z = field(lane, Z);
  let peak = field(lane, PEAK);

  const offset = (linear * u + plastic * z) / kappa;
  const amplitude = 1.1 * Math.sqrt(offset * offset + (delta * delta) / kappa);
  if (abs(z - offset) + amplitude < limit && abs(u - offset) + amplitude <= peak) return u - offset;

  let elasticSteps = 0.0;
  for (let n = 0.0; elasticSteps <= stepsPerCycle && n < MOST_CYCLES * stepsPerCycle && isFinite(u); n++) {
    delta = delta * field(lane, DECAY) - linear * u - plastic * z;
    u += delta;
    elasticSteps = abs(z + delta) > limit ? 0 : elasticSteps + 1;
    z = max(-limit, min(limit, z + delta));
    if (abs(u) > peak) peak = abs(u);
  }
  setField(lane, PEAK, peak);
  return u - (linear * u + plastic * z) / kappa;
}

/**
 * Responses, in the record's unit times s², of `count` oscillators given as (period, damping, yield displacement,
 * hardening) rows. Writes (peak, residual) rows. A softening oscillator that runs away has a huge or infinite peak.
 */
export function bilinearResponses(
  samples: usize,
  length: i32,
  dt: f64,
  substeps: i32,
  oscillators: usize,
  count: i32,
  workspace: usize,
  results: usize,
): void {
  const step = dt / <f64>substeps;
  for (let i = 0; i < count; i++) start(laneAt(workspace, i), from(oscillators, 4 * i), step);
  rewind(samples, length, substeps);
  for (let steps = fillAverages(); steps > 0; steps = fillAverages()) {
    for (let block = 0; block < blockCount(count); block++) advance(blockAt(workspace, block), steps);
  }
  for (let i = 0; i < count; i++) {
    const lane = laneAt(workspace, i);
    const damping = at(oscillators, 4 * i + 1);
    const rest = settle(lane, at(oscillators, 4 * i) / Math.sqrt(1 - damping * damping) / step);
    set(results, 2 * i, field(lane, PEAK) * field(lane, UNIT));
    // The load is minus the ground acceleration; the rule is symmetric, so the sign is applied last.
    set(results, 2 * i + 1, 0 - rest * field(lane, UNIT));
  }
}
