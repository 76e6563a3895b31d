// White noise through a filter whose frequency drifts, normalised to unit variance (Rezaeian & Der Kiureghian).
import { at, from, set } from '../math/array';

/** An impulse response is dropped once ζωτ passes this. */
const DECAYED = 12.0;

function accumulate(sums: usize, variances: usize, j: i32, response: v128, impulse: v128): void {
  v128.store(from(sums, j), f64x2.add(v128.load(from(sums, j)), f64x2.mul(response, impulse)));
  v128.store(from(variances, j), f64x2.add(v128.load(from(variances, j)), f64x2.mul(response, response)));
}

/** `omegas` is the filter's frequency at each impulse. `out` and `variances` are zeroed, with 4 values of slack. */
export function filteredNoise(
  impulses: usize,
  omegas: usize,
  length: i32,
  dt: f64,
  damping: f64,
  variances: usize,
  out: usize,
): void {
  const root = Math.sqrt(1 - damping * damping);
  for (let i = 0; i < length; i++) {
    const omega = at(omegas, i);
    const decay = Math.exp(-damping * omega * dt);
    // h[k + 1] = p·h[k] − q·h[k − 1]. Doubling that twice steps four samples at a time.
    const p = 2 * decay * Math.cos(root * omega * dt);
    const q = decay * decay;
    const h1 = (omega / root) * decay * Math.sin(root * omega * dt);
    const h2 = p * h1;
    const h3 = p * h2 - q * h1;
    const p2 = p * p - 2 * q;
    const p4 = f64x2.splat(p2 * p2 - 2 * q * q);
    const q4 = f64x2.splat(q * q * q * q);
    let low = f64x2(h1, h2);
    let high = f64x2(h3, p * h3 - q * h2);
    let lowBefore = f64x2(-h3 / (q * q * q), -h2 / (q * q));
    let highBefore = f64x2(-h1 / q, 0);
    const impulse = f64x2.splat(at(impulses, i));
    const end = i + i32(min(<f64>(length - i), DECAYED / (damping * omega * dt)));
    for (let j = i + 1; j < end; j += 4) {
      accumulate(out, variances, j, low, impulse);
      accumulate(out, variances, j + 2, high, impulse);
      const nextLow = f64x2.sub(f64x2.mul(p4, low), f64x2.mul(q4, lowBefore));
      const nextHigh = f64x2.sub(f64x2.mul(p4, high), f64x2.mul(q4, highBefore));
      lowBefore = low;
      highBefore = high;
      low = nextLow;
      high = nextHigh;
    }
  }
  for (let j = 1; j < length; j++)
    set(out, j, at(variances, j) > 0 ? at(out, j) / Math.sqrt(at(variances, j)) : 0);
}
