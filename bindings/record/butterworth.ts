import { cos, sin } from '../kernel/math.js';
import type { Biquad } from '../kernel/signal.js';

/** A Butterworth filter as second-order sections, by the bilinear transform with the corner, in Hz, kept exact. */
export function butterworth(pass: 'low' | 'high', corner: number, order: number, dt: number): Biquad[] {
  const k = sin(Math.PI * corner * dt) / cos(Math.PI * corner * dt);
  const sign = pass === 'low' ? 1 : -1;
  const sections = Array.from({ length: Math.floor(order / 2) }, (_, i): Biquad => {
    const damping = 2 * sin((Math.PI * (2 * i + 1)) / (2 * order));
    const norm = 1 + damping * k + k * k;
    const gain = (pass === 'low' ? k * k : 1) / norm;
    return [gain, 2 * sign * gain, gain, (2 * (k * k - 1)) / norm, (1 - damping * k + k * k) / norm];
  });
  const gain = (pass === 'low' ? k : 1) / (1 + k);
  return order % 2 === 0 ? sections : [...sections, [gain, sign * gain, 0, (k - 1) / (k + 1), 0]];
}
