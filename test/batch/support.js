import { existsSync, readFileSync } from 'node:fs';
import { syntheticPulse, writeRecord } from '../../bindings/index.js';
import { imk, steelFrame } from '../support/frames.js';

export const pulse = (i) => ({
  ...syntheticPulse({ period: 1 + i / 10, amplitude: 1, cycles: 3 }),
  name: `pulse ${i}`,
});

export const pulseFiles = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `records/${100 + i}.AT2`,
      writeRecord({ record: pulse(i), format: 'at2' }),
    ]),
  );

export const entriesIn = (file) => (existsSync(file) ? readFileSync(file, 'utf8').split('\n').length - 2 : 0);

export async function all(outcomes) {
  const list = [];
  for await (const outcome of outcomes) list.push(outcome);
  return list;
}

export const MIXED_STUDY = {
  version: 1,
  records: { files: ['records'] },
  structures: [
    { name: 'frame', frame: steelFrame({ count: 2, beam: imk }) },
    {
      name: 'oscillator',
      oscillator: { period: 1, yieldSa: 0.2, hysteresis: { type: 'bilinear' }, pDelta: 0.1 },
    },
  ],
};
