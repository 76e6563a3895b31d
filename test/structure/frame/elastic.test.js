import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameModes, frameResponse, oscillatorResponses, responseHistory } from '../../../bindings/index.js';
import { absolutePeak, sum } from '../../../bindings/numerics/statistics.js';
import {
  bilinear,
  connection,
  elasticFrame,
  expectWithin,
  imk,
  portal,
  steelFrame,
} from '../../support/frames.js';
import { G, noise, sampled } from '../../support/motions.js';

const stiffnessOf = (frame) => 5e4 * ((2 * Math.PI) / frameModes({ frame }).periods[0]) ** 2;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const shear = (count, more) => ({
  type: 'shear',
  storeys: Array.from({ length: count }, () => ({ height: 3, mass: 1e5, stiffness: 1e8 })),
  ...more,
});
const record = noise(1, { count: 1000 });

describe('modes', () => {
  const column = 2e7 / 64;

  it('match the closed forms of a portal frame', () => {
    const beam = { inertia: 1.5e-4 };
    const rho = 0.5;
    const found = [
      portal(),
      portal({ beam }),
      portal({ beam, base: 'pinned' }),
      portal({ beam: { ...beam, hinge: { type: 'pin' } } }),
      portal({ pDelta: true }),
    ].map(stiffnessOf);
    const expected = [24, (24 * (12 * rho + 1)) / (12 * rho + 4), 6 / (1 + 1 / (4 * rho)), 6].map(
      (factor) => factor * column,
    );
    expectWithin(found, [...expected, 24 * column - (5e4 * G) / 4], 1e-6);
  });

  it('keep a member as stiff in double curvature with one or two springs at each end', () => {
    const hinges = [
      bilinear(1e5),
      connection(1e5),
      connection(1e5, { beamHinge: imk(1e5) }),
      { type: 'elastic' },
    ];
    expectWithin(
      hinges.map((hinge) => stiffnessOf(portal({ column: { hinge } }))),
      hinges.map(() => 24 * column),
      1e-6,
    );
  });

  it('take overrides, and a gravity load other than the weight', () => {
    const [storey] = portal().storeys;
    const storeys = [{ ...storey, gravityLoad: 1e6, overrides: [{ line: 2, inertia: 3e-4 }] }];
    expectWithin([stiffnessOf(portal({ storeys, pDelta: true }))], [48 * column - 1e6 / 4], 1e-6);
  });

  it('match the closed form of a uniform shear building of 100 storeys', () => {
    const { periods, modes } = frameModes({ frame: shear(100) });
    const angle = (n) => ((2 * n + 1) * Math.PI) / 201;
    expectWithin(
      periods,
      periods.map((_, n) => Math.PI / Math.sqrt(1e3) / Math.sin(angle(n) / 2)),
      1e-8,
    );
    expectWithin(
      modes[0].shape,
      periods.map((_, i) => Math.sin((i + 1) * angle(0)) / Math.sin(100 * angle(0))),
      1e-8,
    );
  });

  it('take a full mass matrix', () => {
    const frame = {
      type: 'matrices',
      heights: [3, 3],
      massMatrix: [
        [2e4, 1e4],
        [1e4, 2e4],
      ],
      stiffnessMatrix: [
        [2e7, -1e7],
        [-1e7, 2e7],
      ],
    };
    const { periods, modes } = frameModes({ frame });
    expectWithin(
      periods,
      [1e3 / 3, 3e3].map((squared) => (2 * Math.PI) / Math.sqrt(squared)),
      1e-12,
    );
    expectWithin([...modes[0].shape, modes[0].effectiveMass, modes[1].shape[0]], [1, 1, 6e4, -1], 1e-12);
  });

  it('share out the whole mass and the whole displacement, whatever the building', () => {
    const size = fc.double({ min: 0.2, max: 5, noNaN: true });
    fc.assert(
      fc.property(fc.array(fc.tuple(size, size), { minLength: 1, maxLength: 12 }), (rows) => {
        const storeys = rows.map(([m, k]) => ({ height: 3, mass: 1e5 * m, stiffness: 1e8 * k }));
        const { modes } = frameModes({ frame: { type: 'shear', storeys } });
        const floors = rows.map((_, i) => sum(modes.map((mode) => mode.participationFactor * mode.shape[i])));
        expectWithin(
          [sum(modes.map((mode) => mode.effectiveMassRatio)), ...floors],
          [1, ...rows.map(() => 1)],
          1e-7,
        );
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('have the damping asked for', () => {
    const ratios = (damping) =>
      frameModes({ frame: shear(4, { damping }) }).modes.map((mode) => mode.damping);
    expect(ratios(0.02)).toEqual([0.02, 0.02, 0.02, 0.02]);
    const [first, second, third, fourth] = ratios({ ratio: 0.02, modes: [1, 3] });
    expectWithin([first, third], [0.02, 0.02], 1e-12);
    expect(second).toBeLessThan(0.02);
    expect(fourth).toBeGreaterThan(0.02);
  });
});

describe('modal superposition', () => {
  it('gives one storey the response of its oscillator', () => {
    const [period] = frameModes({ frame: shear(1) }).periods;
    const { peakDisplacement, peakAccelerations } = frameResponse({ frame: shear(1), record, scale: -2 });
    const history = responseHistory({ record, oscillator: { period }, scale: 2 });
    expectWithin(
      [peakDisplacement, ...peakAccelerations],
      [history.peakDisplacement, absolutePeak(history.acceleration)],
      0.002,
    );
  });

  it('finds a peak that comes after the record', () => {
    const kick = sampled(0.01, 5, () => 1);
    const frame = { type: 'idealised', storeyCount: 1, stiffnessRatio: 1, period: 3 };
    const [expected] = oscillatorResponses({ record: kick, oscillators: [{ period: 3 }] });
    expectWithin(
      [frameResponse({ frame, record: kick }).peakDisplacement],
      [expected.peakDisplacement],
      1e-4,
    );
  });

  it.each([
    ['a frame', elasticFrame({ count: 6, pDelta: false }), 0.002],
    ['an unsymmetric frame with P-Delta', elasticFrame({ count: 4, bays: [5, 7, 4] }), 0.002],
    ['a shear building', shear(5, { damping: { ratio: 0.05, modes: [1, 2] } }), 0.002],
    [
      'a tall cantilever whose high modes are overdamped',
      { type: 'idealised', storeyCount: 20, stiffnessRatio: 1e-3, damping: { modes: [1, 2] } },
      0.002,
    ],
  ])('agrees with direct integration for %s', (_, frame, tolerance) => {
    const [modal, direct] = ['modal', 'direct'].map((method) => frameResponse({ frame, record, method }));
    for (const key of ['peakDrifts', 'peakDisplacements']) expectWithin(modal[key], direct[key], tolerance);
    expectWithin(modal.peakAccelerations, direct.peakAccelerations, 0.01);
    expect(absolutePeak(direct.residualDrifts)).toBeLessThan(1e-3 * direct.maxDrift);
  });

  it('with the first mode alone, follows its shape and warns of the missing mass', () => {
    const frame = { type: 'idealised', storeyCount: 8, stiffnessRatio: 0.25 };
    const [{ period, shape, participationFactor }] = frameModes({ frame }).modes;
    const [{ peakDisplacement: sd }] = oscillatorResponses({ record, oscillators: [{ period }] });
    const response = frameResponse({ frame, record, modes: 1 });
    expectWithin(
      response.peakDisplacements,
      shape.map((value) => value * participationFactor * sd),
      1e-3,
    );
    expect(codesOf(response)).toEqual(['higher-modes']);
  });

  it('says that it ignores hinges', () => {
    expect(frameResponse({ frame: steelFrame(), record, method: 'modal' }).warnings[0].message).toMatch(
      /ignores the yielding/,
    );
  });
});

describe('a frame that cannot be analysed', () => {
  const pin = { hinge: { type: 'pin' } };
  const changed = (index, change) => {
    const frame = steelFrame();
    return {
      ...frame,
      storeys: frame.storeys.map((storey, i) => (i === index ? { ...storey, ...change(storey) } : storey)),
    };
  };
  const matrices = {
    type: 'matrices',
    heights: [3, 3],
    massMatrix: [
      [1, 0],
      [0, 1],
    ],
  };

  it.each([
    [/mechanism: every column of storey 2/, changed(1, ({ column }) => ({ column: { ...column, ...pin } }))],
    [/mechanism: its pins/, steelFrame({ beam: () => pin.hinge, base: 'pinned' })],
    [/mechanism: its pins/, steelFrame({ beam: () => pin.hinge, base: 'pinned', count: 60, pDelta: false })],
    [
      /unstable under its own weight: storey 3/,
      changed(2, ({ column }) => ({ column: { ...column, inertia: 1e-6 } })),
    ],
    [/storeys\[1\].mass: expected a number above 0, found -1/, changed(1, () => ({ mass: -1 }))],
    [
      /storeys\[0\].beam.inertia: expected a number, or a section, found nothing/,
      changed(0, () => ({ beam: { area: 1 } })),
    ],
    [
      /hinge.yieldMoment: expected a number, found nothing/,
      steelFrame({ beam: () => ({ type: 'bilinear' }) }),
    ],
    [
      /unknown key "yeildMoment"; did you mean "yieldMoment"/,
      steelFrame({ beam: () => ({ type: 'bilinear', yeildMoment: 1 }) }),
    ],
    [
      /hinge.postCapSlope: expected a negative slope/,
      steelFrame({ beam: (m) => ({ ...bilinear(m), cappingDuctility: 9 }) }),
    ],
    [/hinge.hardening: expected at least 0/, steelFrame({ beam: (m) => bilinear(m, -0.01) })],
    [
      /storey 1, beam 1: hinge.postTensionStiffness/,
      steelFrame({ beam: (m) => connection(m, { postTensionStiffness: 1e13 }) }),
    ],
    [/overrides\[0\].bay: expected at most 2, found 3/, changed(0, () => ({ overrides: [{ bay: 3 }] }))],
    [/damping.modes: expected modes up to 3/, steelFrame({ damping: { modes: [1, 4] } })],
    [/expected at most 100/, shear(101)],
    [/type: expected one of shear, matrices, idealised, moment, found "braced"/, { type: 'braced' }],
    [
      /stiffnessMatrix: the frame is a mechanism/,
      {
        ...matrices,
        stiffnessMatrix: [
          [1, -1],
          [-1, 1],
        ],
      },
    ],
    [
      /stiffnessMatrix\[0\]\[1\]: expected a symmetric/,
      {
        ...matrices,
        stiffnessMatrix: [
          [2, -1],
          [0, 1],
        ],
      },
    ],
  ])('is refused with %s', (message, frame) => {
    expect(() => frameModes({ frame })).toThrow(message);
  });

  it('draws a warning for tonnes, for kN·m, and for P-Delta left unsaid', () => {
    const light = steelFrame().storeys.map((storey) => ({ ...storey, mass: 80 }));
    const frames = [
      steelFrame(),
      steelFrame({ storeys: light }),
      steelFrame({ beam: () => bilinear(400) }),
      steelFrame({ pDelta: undefined }),
    ];
    expect(frames.map((frame) => codesOf(frameModes({ frame })))).toEqual([
      [],
      ['inconsistent-structure'],
      ['inconsistent-structure'],
      ['assumed-input'],
    ]);
  });
});
