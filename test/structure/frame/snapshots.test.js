import { expect, it } from 'vitest';
import { syntheticPulse, processRecord } from '../../../bindings/index.js';
import { integrate } from '../../../bindings/structure/frame/integration.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { steelFrame } from '../../support/frames.js';

const member = { section: { name: 'IPE400', steel: { yieldStress: 355e6 } }, fibres: {} };
const fibreFrame = {
  bays: [6],
  elasticModulus: 2.1e11,
  storeys: [{ height: 3.5, mass: 80000, beam: member, column: member }],
};

it.each([
  ['rotations', steelFrame({ count: 2 })],
  ['strains', fibreFrame],
])('keeps snapshots of the peak %s so far, which change no result', (key, frame) => {
  const model = buildFrameModel(frameSchema.parse(frame));
  const pulse = syntheticPulse({ amplitude: 1.2, period: 0.8, dt: 0.01 });
  const record = processRecord({ record: pulse, steps: [{ type: 'pad', before: 1 }] });
  const run = (snapshots) => integrate(model, record, { scale: 1, history: true, snapshots });
  const { snapshots, ...result } = run({ count: 1000, rows: 20 });
  expect({ ...result, snapshots: [] }).toEqual(run());
  expect(snapshots).toHaveLength(Math.ceil(result.history.displacements[0].length / 20));

  const peaks = snapshots.map((damage) => Math.max(...damage[key]));
  // The ground is still for the first second, which is five snapshots.
  expect(peaks[4]).toBeCloseTo(peaks[0], 8);
  expect(peaks.at(-1)).toBeGreaterThan(0.004);
  expect(peaks).toEqual(peaks.toSorted((a, b) => a - b));
  expect(snapshots.at(-1)[key]).toEqual(result[key]);
  expect(run({ count: 8, rows: 20 }).snapshots).toEqual(snapshots.slice(0, 8));
});
