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
    return {
      b0: gain,
      b1: 2 * sign * gain,
      b2: gain,
      a1: (2 * (k * k - 1)) / norm,
      a2: (1 - damping * k + k * k) / norm,
    };
  });
  const gain = (pass === 'low' ? k : 1) / (1 + k);
  return order % 2 === 0
    ? sections
    : [...sections, { b0: gain, b1: sign * gain, b2: 0, a1: (k - 1) / (k + 1), a2: 0 }];
}
