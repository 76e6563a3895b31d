// Each storey with the floor above it: the floor's mass, the leaning column, and a viscous damper.
// `rate` is 2/step in Newmark's average acceleration, and 0 in a static analysis.
import { addTo, at, from } from '../math/array';
import { zeros } from '../math/scratch';
import { damperResistance } from '../oscillator/damper';
import { entry } from './matrix/skyline';

// A row of input.
const UNKNOWN = 0;
const HEIGHT = 1;
const MASS = 2;
const GEOMETRIC_STIFFNESS = 3;
const DAMPER_COEFFICIENT = 4;
const DAMPER_EXPONENT = 5;
export const STOREY_ROW = 6;

/** A damper's slope in the matrix is renewed once it is wrong by this share of the storey's impedance. */
const STALE = 0.15;
/** The steepest slope, over that impedance. The true one is infinite at rest. */
const STEEPEST = 1e4;

export class Storey {
  inverseHeight: f64;
  mass: f64;
  /** The weight above, over the height. */
  geometricStiffness: f64;
  // Of the floor, relative to the ground, at the last committed step.
  displacement: f64;
  velocity: f64;
  acceleration: f64;
  coefficient: f64;
  exponent: f64;
  /** The reduced mass of the two floors that the damper joins. */
  pairMass: f64;
  /** The damper's line: force = intercept + slope × storey velocity. */
  intercept: f64;
  slope: f64;
  damperForce: f64;
  heldDamperForce: f64;
  /** The storey's relative acceleration a step ago, without what its own damper adds. */
  lastDrive: f64;
  peakDrift: f64;
  /** Of the floor's displacement, and of its absolute acceleration. */
  peaks: v128;
  /** The highest drift in the current window of free vibration, and minus the lowest. */
  swing: v128;
  /** The stiffness of the spring that holds the floor while the frame is condensed. */
  holding: f64;
  /** The floor's address in the solution. */
  floor: usize;
  unknown: i32;
}

const SIZE = (offsetof<Storey>() + 15) & ~15;

let storeys: usize = 0;
export let storeyCount = 0;
export let hasDampers = false;
export let damperChanges = 0;
/** Rayleigh's coefficient on the mass. */
export let massDamping = 0.0;

/** Storey 1 is the lowest; 0 is the ground, which never moves. */
export function storeyAt(index: i32): Storey {
  return changetype<Storey>(storeys + <usize>index * SIZE);
}

export function buildStoreys(rows: usize, count: i32, damping: f64, solution: usize, support: i32): void {
  storeys = zeros((count + 1) * <i32>(SIZE >> 3));
  storeyCount = count;
  massDamping = damping;
  hasDampers = false;
  storeyAt(0).unknown = support;
  storeyAt(0).floor = from(solution, support);
  for (let i = 1; i <= count; i++) {
    const storey = storeyAt(i);
    const row = from(rows, (i - 1) * STOREY_ROW);
    storey.unknown = <i32>at(row, UNKNOWN);
    storey.floor = from(solution, storey.unknown);
    storey.inverseHeight = 1 / at(row, HEIGHT);
    storey.mass = at(row, MASS);
    storey.pairMass = i == 1 ? storey.mass : 1 / (1 / storey.mass + 1 / storeyAt(i - 1).mass);
    storey.geometricStiffness = at(row, GEOMETRIC_STIFFNESS);
    storey.coefficient = at(row, DAMPER_COEFFICIENT);
    storey.exponent = at(row, DAMPER_EXPONENT);
    if (storey.coefficient > 0) hasDampers = true;
  }
}

/** Against the storey's sway in a step: its damper's, less its leaning column's. */
export function storeyStiffness(storey: Storey, rate: f64): f64 {
  return rate * storey.slope - storey.geometricStiffness;
}

/** Against the floor's displacement in a step: that of its mass. */
export function floorStiffness(storey: Storey, rate: f64): f64 {
  return storey.mass * rate * (rate + massDamping);
}

/** The columns have made room for these entries. */
export function assembleStoreys(rate: f64): void {
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const below = storeyAt(i - 1).unknown;
    const stiffness = storeyStiffness(storey, rate);
    addTo(entry(storey.unknown, storey.unknown), 0, stiffness + floorStiffness(storey, rate));
    addTo(entry(storey.unknown, below), 0, -stiffness);
    addTo(entry(below, below), 0, stiffness);
  }
}

export function loadStoreys(rate: f64, ground: f64): void {
  for (let i = 1, carriedBelow = 0.0; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const carried = rate * storey.displacement + storey.velocity;
    const inertia = (rate + massDamping) * carried + rate * storey.velocity + storey.acceleration;
    const damper = storey.intercept - storey.slope * (carried - carriedBelow);
    addTo(storey.floor, 0, storey.mass * (inertia - ground) - damper);
    addTo(storeyAt(i - 1).floor, 0, damper);
    carriedBelow = carried;
  }
}

export function trialVelocity(storey: Storey, rate: f64): f64 {
  return rate * (at(storey.floor, 0) - storey.displacement) - storey.velocity;
}

/**
 * Finds where the damper would settle if only its two floors' inertia answered a change of its force, and moves its
 * line there unless the change is within `tolerance`. This stays well behaved where the damper locks.
 */
function aimDamper(storey: Storey, rate: f64, velocity: f64, tolerance: f64): bool {
  const impedance = rate * storey.pairMass;
  const free = velocity + storey.damperForce / impedance;
  const resistance = damperResistance(free, storey.coefficient / impedance, storey.exponent);
  const force = impedance * resistance;
  if (abs(force - storey.damperForce) < tolerance) return true;
  const settled = free - resistance;
  const pull = storey.exponent * abs(force);
  const tangent = pull < STEEPEST * impedance * abs(settled) ? pull / abs(settled) : STEEPEST * impedance;
  if (abs(tangent - storey.slope) > STALE * (impedance + min(tangent, storey.slope))) {
    storey.slope = tangent;
    damperChanges++;
  }
  storey.intercept = force - storey.slope * settled;
  return false;
}

/** First lines for a step, from the floors' present accelerations and their trend. */
export function predictDampers(rate: f64): void {
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const below = storeyAt(i - 1);
    if (storey.coefficient == 0) continue;
    storey.damperForce = storey.heldDamperForce;
    const acceleration = storey.acceleration - below.acceleration;
    const drive = acceleration + storey.damperForce / storey.pairMass;
    const change = (2 * acceleration + drive - storey.lastDrive) / rate;
    storey.lastDrive = drive;
    aimDamper(storey, rate, storey.velocity - below.velocity + change, 0);
  }
}

/** Returns whether every damper's force was right, to within its floors' mass times `tolerance`. */
export function reviseDampers(rate: f64, tolerance: f64): bool {
  let right = true;
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    if (storey.coefficient == 0) continue;
    const velocity = trialVelocity(storey, rate) - trialVelocity(storeyAt(i - 1), rate);
    storey.damperForce = storey.intercept + storey.slope * velocity;
    if (!aimDamper(storey, rate, velocity, tolerance * storey.pairMass)) right = false;
  }
  return right;
}

/** Accepts a step and notes its peaks. Returns the largest drift. */
export function commitStoreys(rate: f64, ground: f64): f64 {
  let largest = f64x2.splat(0);
  let below = 0.0;
  for (
    let address = storeys + SIZE, last = storeys + <usize>storeyCount * SIZE;
    address <= last;
    address += SIZE
  ) {
    const storey = changetype<Storey>(address);
    const displacement = at(storey.floor, 0);
    const velocity = trialVelocity(storey, rate);
    const acceleration = rate * (velocity - storey.velocity) - storey.acceleration;
    storey.acceleration = acceleration;
    storey.velocity = velocity;
    storey.displacement = displacement;
    storey.heldDamperForce = storey.damperForce;
    const drift = (displacement - below) * storey.inverseHeight;
    const size = f64x2.abs(f64x2.splat(drift));
    storey.swing = f64x2.pmax(storey.swing, f64x2(drift, -drift));
    storey.peaks = f64x2.pmax(storey.peaks, f64x2.abs(f64x2(displacement, acceleration + ground)));
    if (abs(drift) > storey.peakDrift) storey.peakDrift = abs(drift);
    largest = f64x2.pmax(largest, size);
    below = displacement;
  }
  return f64x2.extract_lane(largest, 0);
}

/** Of any storey so far. */
export function peakDrift(): f64 {
  let peak = 0.0;
  for (let i = 1; i <= storeyCount; i++) if (storeyAt(i).peakDrift > peak) peak = storeyAt(i).peakDrift;
  return peak;
}
