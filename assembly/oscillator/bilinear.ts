// Bilinear oscillators with kinematic hardening b. The force is k·(b·u + (1 − b)·z), with z = clamp(z + Δu, ±uy).
// Central differences, with the coefficients of the exact linear step, so there is no period error and no iteration.
// Displacements are in units of κ/ω², which makes the load's weight 1.
import { at, from, set } from '../math/array';
import { Row, stepOscillators } from './bilinear-block';
import { CHUNK, fillAverages, rewind } from './ground';
import {
  DECAY,
  KAPPA,
  leap,
  loadSpans,
  respondToSpans,
  SPAN,
  SPANS,
  startSystem,
  staysWithin,
  SYSTEM_SIZE,
} from './spans';

/** An oscillator as the caller gives it. */
enum Given {
  Period,
  Damping,
  YieldDisplacement,
  Hardening,
  Size,
}

enum Result {
  Peak,
  Residual,
  Size,
}

const HARDENING = Row.Next;
/** Holds the address of the oscillator's linear system. */
const SYSTEM = Row.Next + 1;
/** `laneWorkspace` has this much for each oscillator. */
const ROW_SIZE = Row.Next + 2;

/** Oscillators are run this many at a time, which keeps them in the cache. */
const BATCH = 256;
const SYSTEMS = memory.data(BATCH * SYSTEM_SIZE * 8, 64);
/** Lists of the addresses of rows. */
const RUNNING = memory.data(BATCH * 4, 4);
const STEPPED = memory.data(BATCH * 4, 4);

/** Free vibration is given up after this many cycles; only an undamped oscillator on its yield limit gets there. */
const MOST_CYCLES = 100.0;

function yieldDisplacement(row: usize, period: f64): f64 {
  const omega = (2 * Math.PI) / period;
  return at(load<usize>(from(row, SYSTEM)), KAPPA) / (omega * omega);
}

/** Neighbours of one period and damping share a system. Returns the number of systems. */
function start(rows: usize, oscillators: usize, count: i32, step: f64): i32 {
  let systems = 0;
  for (let i = 0; i < count; i++) {
    const given = from(oscillators, Given.Size * i);
    if (
      i == 0 ||
      at(given, Given.Period) != at(given, Given.Period - Given.Size) ||
      at(given, Given.Damping) != at(given, Given.Damping - Given.Size)
    )
      startSystem(
        from(SYSTEMS, SYSTEM_SIZE * systems++),
        ((2 * Math.PI) / at(given, Given.Period)) * step,
        at(given, Given.Damping),
      );
    const system = from(SYSTEMS, SYSTEM_SIZE * (systems - 1));
    const row = from(rows, ROW_SIZE * i);
    store<usize>(from(row, SYSTEM), system);
    set(row, HARDENING, at(given, Given.Hardening));
    set(row, Row.Decay, at(system, DECAY));
    set(row, Row.Linear, at(system, KAPPA) * at(given, Given.Hardening));
    set(row, Row.Plastic, at(system, KAPPA) * (1 - at(given, Given.Hardening)));
    set(row, Row.Limit, at(given, Given.YieldDisplacement) / yieldDisplacement(row, at(given, Given.Period)));
  }
  return systems;
}

/** Leaps each running oscillator that cannot yield in this span, and lists the others in STEPPED. */
function leapOrList(count: i32, span: i32, isWhole: bool, bound: Row): i32 {
  let listed = 0;
  for (let i = 0; i < count; i++) {
    const row = load<usize>(RUNNING + 4 * i);
    const system = load<usize>(from(row, SYSTEM));
    const z = at(row, Row.Z);
    const shift = at(row, HARDENING) * (at(row, Row.U) - z);
    const y = z + shift;
    if (isWhole && staysWithin(system, span, y, at(row, Row.Delta), at(row, bound) - abs(shift))) {
      const after = leap(system, span, y, at(row, Row.Delta));
      const change = f64x2.extract_lane(after, 0) - y;
      set(row, Row.Delta, f64x2.extract_lane(after, 1));
      set(row, Row.U, at(row, Row.U) + change);
      set(row, Row.Z, z + change);
    } else {
      store<usize>(STEPPED + 4 * listed++, row);
    }
  }
  return listed;
}

/**
 * Takes from rest through the record each oscillator that is not known to yield. Leaps keep |z| within `bound`.
 * After a first yield the elastic range lies inside the peak, so a leap within the limit misses nothing.
 */
function shake(rows: usize, size: i32, systems: i32, bound: Row): void {
  let count = 0;
  for (let i = 0; i < size; i++) {
    const row = from(rows, ROW_SIZE * i);
    if (!(at(row, Row.Peak) < at(row, Row.Limit))) continue;
    memory.fill(from(row, Row.Delta), 0, 8 * (Row.Peak - Row.Delta));
    store<usize>(RUNNING + 4 * count++, row);
  }
  if (count == 0) return;
  for (let steps = fillAverages(); steps > 0; steps = fillAverages()) {
    for (let done = 0, span = 0; done < steps; done += SPAN, span = (span + 1) % SPANS) {
      if (span == 0) {
        loadSpans(from(CHUNK, done));
        for (let i = 0; i < systems; i++) respondToSpans(from(SYSTEMS, SYSTEM_SIZE * i));
      }
      const listed = leapOrList(count, span, done + SPAN <= steps, bound);
      stepOscillators(STEPPED, listed, from(CHUNK, done), min(SPAN, steps - done));
    }
  }
}

/**
 * Free vibration, until the oscillator can neither yield nor pass its peak again: its energy is too low, or a
 * whole cycle has stayed elastic. Returns the displacement at which it will come to rest.
 */
function settle(row: usize, stepsPerCycle: f64): f64 {
  const linear = at(row, Row.Linear);
  const plastic = at(row, Row.Plastic);
  const kappa = linear + plastic;
  const limit = at(row, Row.Limit);
  let delta = at(row, Row.Delta);
  let u = at(row, Row.U);
  let z = at(row, Row.Z);
  let peak = at(row, Row.Peak);

  const offset = (linear * u + plastic * z) / kappa;
  const amplitude = 1.1 * Math.sqrt(offset * offset + (delta * delta) / kappa);
  if (abs(z - offset) + amplitude < limit && abs(u - offset) + amplitude <= peak) return u - offset;

  let elasticSteps = 0.0;
  for (let n = 0.0; elasticSteps <= stepsPerCycle && n < MOST_CYCLES * stepsPerCycle && isFinite(u); n++) {
    delta = delta * at(row, Row.Decay) - linear * u - plastic * z;
    u += delta;
    z += delta;
    elasticSteps++;
    if (abs(z) > limit) {
      z = z > 0 ? limit : -limit;
      elasticSteps = 0;
    }
    if (abs(u) > peak) peak = abs(u);
  }
  set(row, Row.Peak, peak);
  return u - (linear * u + plastic * z) / kappa;
}

/**
 * Writes a Result, in the record's unit times s², for each of `count` Given oscillators. A softening oscillator that
 * runs away has a huge or infinite peak.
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
  for (let first = 0; first < count; first += BATCH) {
    const rows = from(workspace, ROW_SIZE * first);
    const size = min(BATCH, count - first);
    const systems = start(rows, from(oscillators, Given.Size * first), size, step);
    // An oscillator that never yields may have leapt over its peak, so it runs again and leaps only below that.
    for (let pass = 0; pass < 2; pass++) {
      rewind(samples, length, substeps);
      shake(rows, size, systems, pass == 0 ? Row.Limit : Row.Peak);
    }
    for (let i = first; i < first + size; i++) {
      const row = from(workspace, ROW_SIZE * i);
      const period = at(oscillators, Given.Size * i + Given.Period);
      const damping = at(oscillators, Given.Size * i + Given.Damping);
      const rest = settle(row, period / Math.sqrt(1 - damping * damping) / step);
      set(results, Result.Size * i + Result.Peak, at(row, Row.Peak) * yieldDisplacement(row, period));
      // The load is minus the ground acceleration; the rule is symmetric, so the sign is applied last.
      set(results, Result.Size * i + Result.Residual, 0 - rest * yieldDisplacement(row, period));
    }
  }
}
