// The quick estimates of drift, against the printed formulas worked apart from this code, and SciPy's boundary-value solver.
import { expect, it } from 'vitest';
import { fittedAlpha, mirandaDrifts, mirandaShape } from '../../bindings/demand/drift/miranda-1999.js';
import { beamColumnRatio, yazganFactors } from '../../bindings/demand/drift/yazgan-2003.js';
import { driftEstimates } from '../../bindings/index.js';
import { noise, sampled } from '../support/motions.js';
import { accepts, expectRange, messages, near } from '../support/worked.js';
import { codes } from './support.js';

const idealised = (storeyCount, stiffnessRatio) => ({ type: 'idealised', storeyCount, stiffnessRatio });
const shear = (...stiffnesses) => ({
  type: 'shear',
  storeys: stiffnesses.map((stiffness) => ({ height: 4, mass: 1e5, stiffness })),
});
const run = (frame, more) => driftEstimates({ frame, sd: 0.1, ...more });
const methods = (result) => result.comparisons[0].estimates.map(({ method }) => method);

it.each([
  [2, 0.5, 0.8310439, 1.116382],
  [5, 0.125, 0.5310355, 1.885351],
  [20, 4, 0.8852498, 1.091563],
  [2, Infinity, 1, 1],
])("gives Yazgan's factors for %s storeys and ρ = %s", (storeys, ratio, groundStoreyFactor, maxDriftFactor) =>
  expect(yazganFactors(storeys, ratio)).toEqual(near({ groundStoreyFactor, maxDriftFactor })),
);

it('takes ρ at mid-height, without pinned beams', () => {
  const storey = (height, inertia) => ({
    height,
    beams: [{ inertia }, { inertia: 99, hinge: { type: 'pin' } }],
    columns: [{ inertia: 4 }, { inertia: 8 }],
  });
  // The second floor is at half the height: (10/5)/(12/3).
  expect(
    beamColumnRatio({
      bays: [5, 7],
      storeys: [storey(4, 1), storey(3, 10), storey(3, 100), storey(4, 1000)],
    }),
  ).toBeWithin(0.5, 1e-12);
});

it("gives Miranda's shape, and his drifts for uneven storeys", () => {
  expect([0.1, 0.25, 0.5, 0.75].map(mirandaShape(2).shape)).toEqual(
    near([0.02334956, 0.1271976, 0.4016798, 0.7095671]),
  );
  expect(mirandaDrifts({ heights: [4, 3, 3], masses: [3, 2, 1] }, 10)).toEqual(
    near({ groundStoreyDrift: 0.1606687, maxDrift: 0.19718419 }, 1e-5),
  );
  // A bending beam is steepest at its top, where ψ′ = 15/11.
  expect(mirandaDrifts({ heights: [2], masses: [1] }, 0.01).maxDrift).toBeWithin(15 / 22, 1e-4);
});

it('fits α between the limits of bending and of shear', () => {
  const alpha = (first) =>
    fittedAlpha({
      heights: [1, 1],
      initialModes: [{}],
      massMatrix: [
        [1, 0],
        [0, 1],
      ],
      flexibility: [
        [0, first],
        [0, 1],
      ],
    });
  expect([0.4016798, 0.1, 0.9].map(alpha)).toEqual(near([2, 0.1, 1000], 1e-3));
});

it('compares each estimate with the first mode of two equal storeys', () => {
  // The mode is (0.618, 1) with Γ = 1.170820, so the drifts are 0.723607 and 0.447214 times Sd over 4 m.
  const result = run(shear(1e8, 1e8));
  const [comparison] = result.comparisons;
  expect(comparison).toMatchObject(
    near({
      name: null,
      sd: 0.1,
      groundStoreyDrift: 0.01809017,
      maxDrift: 0.01809017,
      peakDrifts: [0.01809017, 0.01118034],
    }),
  );
  // 1.27 · sin 45° = 0.8980256.
  expect(comparison.estimates[1]).toEqual(
    near(
      {
        method: 'gulkan-akkar-2002',
        groundStoreyDrift: 0.02245064,
        maxDrift: 0.02245064,
        groundStoreyError: 0.241041,
        maxError: 0.241041,
      },
      1e-5,
    ),
  );
  const { groundStoreyDrift } = comparison.estimates.at(-1);
  // For α = 10, ψ(0.5) = 0.6174578.
  expect(groundStoreyDrift).toBeWithin(((1.6174578 / (1 + 0.6174578 ** 2)) * 0.6174578 * 0.1) / 4, 1e-6);
});

it('leaves out the methods that do not suit a frame, and says so', () => {
  const single = run(shear(1e8));
  expect([methods(single), single.alpha, single.groundStoreyFactor, single.warnings.length]).toEqual([
    ['first-mode'],
    null,
    null,
    4,
  ]);
  expect(run(idealised(2, 0.125))).toMatchObject({ warnings: [], alpha: expect.any(Number) });
  expect(methods(run(idealised(2, 0.124)))).not.toContain('yazgan-2003');
  expect(run(idealised(3, 'rigid')).stiffnessRatio).toBe('rigid');
  expect(messages(run(idealised(21, 1)))).toMatch(/limit of 20 of Gülkan.*\n.*limit of 20 of Yazgan/);
  expect(run(idealised(21, 1), { methods: ['first-mode'] }).warnings).toEqual([]);
});

it('warns of an irregular frame, and of a period above twice the pulse', () => {
  const storey = (inertia) => ({
    height: 3,
    mass: 1e4,
    beam: { area: 1, inertia: 1e-3 },
    column: { area: 1, inertia },
  });
  const soft = { bays: [6], elasticModulus: 2e11, storeys: [1e-5, 1e-3, 1e-3, 1e-3, 1e-3].map(storey) };
  expect(messages(run(soft))).toContain('is for uniform frames');
  const { period } = run(idealised(5, 1));
  expect(
    [null, period / 2, period / 2.01].map((duration) =>
      codes(run(idealised(5, 1), { pulseDurations: [duration] })),
    ),
  ).toEqual([[], [], ['higher-modes']]);
});

it('scales a record by the size of its factor', () => {
  const under = (scale) =>
    driftEstimates({ frame: shear(1e7, 1e7), records: [noise(1, { count: 300 })], scale }).comparisons[0];
  const [plain, reversed] = [undefined, -3].map(under);
  expect([reversed.sd, reversed.groundStoreyDrift]).toEqual(
    near([3 * plain.sd, 3 * plain.groundStoreyDrift]),
  );
});

it('takes records or Sd, with one duration for each motion', () => {
  const frame = shear(1e8);
  const records = [sampled(0.01, 50, () => 0)];
  expect(() => driftEstimates({ frame })).toFailWith('invalid-input', 'neither');
  expect(() => run(frame, { records })).toFailWith('invalid-input', 'both');
  expect(() => run(frame, { scale: 2 })).toFailWith('invalid-input', 'records to scale');
  expect(() => run(frame, { pulseDurations: [1, 1] })).toFailWith(
    'invalid-input',
    'expected 1, one for each',
  );
  expect(() => driftEstimates({ frame, records })).toFailWith('invalid-record', 'only zeros');
  expect(accepts(() => run(frame, { methods: [] }))).toBe(false);
  expectRange((sd) => run(frame, { sd }), 1e-9, 1000, 1e-11);
});
