import * as z from 'zod';
import { log } from '../kernel/math.js';

export const seedSchema = z.int().min(0).max(0xffffffff);

export interface Random {
  /** In (0, 1). */
  uniform(): number;
  normal(): number;
}

/** Doty-Humphrey's small fast counter generator. It uses integers alone, so every engine gives the same stream. */
export function seededRandom(seed: number, stream = 0): Random {
  let [a, b, c, counter] = [0x9e3779b9, seed | 0, stream | 0, 1];
  const uniform = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return ((result >>> 0) + 0.5) / 0x100000000;
  };
  for (let i = 0; i < 20; i++) uniform();
  const normal = (): number => {
    for (;;) {
      const x = 2 * uniform() - 1;
      const y = 2 * uniform() - 1;
      const radius = x * x + y * y;
      if (radius < 1) return x * Math.sqrt((-2 * log(radius)) / radius);
    }
  };
  return { uniform, normal };
}
