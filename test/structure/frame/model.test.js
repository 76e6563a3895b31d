import { describe, expect, it } from 'vitest';
import { frameModes, framePushover, frameResponse } from '../../../bindings/index.js';
import { dampingCorrection } from '../../../bindings/structure/damping.js';
import { close, messages } from '../../support/close.js';
import { bilinear, connection, imk, portal, steelFrame } from '../../support/frames.js';
import { G, sampled } from '../../support/motions.js';

const tower = (period, height) => ({
  type: 'shear',
  storeys: [{ height, mass: 1e4, stiffness: 1e4 * ((2 * Math.PI) / period) ** 2 }],
});
const matrices = (massMatrix, stiffnessMatrix) => ({
  type: 'matrices',
  heights: [3, 4],
  massMatrix,
  stiffnessMatrix,
});
const pair = (a, b, d, c = b) => [
  [a, b],
  [c, d],
];

describe('an idealised frame', () => {
  it.each([
    // Two columns of EI = 2e8 and h = 4 give 24EI/h³ = 7.5e7, times (12ρ + 1)/(12ρ + 4).
    ['rigid', 7.5e7],
    [0.5, 5.25e7],
  ])('of one storey with ρ = %s has the mass that gives its period', (stiffnessRatio, stiffness) => {
    const frame = {
      type: 'idealised',
      storeyCount: 1,
      stiffnessRatio,
      storeyHeight: 4,
      period: 0.2 * Math.PI,
    };
    expect(frameModes({ frame })).toMatchObject(
      close({ masses: [stiffness / 100], levels: [4], warnings: [] }),
    );
  });

  it('has a roof of three quarters of a floor, and by default 3 m and 0.1 s a storey', () => {
    // det [[2 − λ, −1], [−1, 1 − 0.75λ]] = 0 gives λ = (5 ∓ √13)/3.
    const { masses, ...found } = frameModes({
      frame: { type: 'idealised', storeyCount: 2, stiffnessRatio: 'rigid' },
    });
    const root = Math.sqrt(13);
    expect(found).toMatchObject(
      close({ levels: [3, 6], periods: [0.2, 0.2 * Math.sqrt((5 - root) / (5 + root))] }),
    );
    expect(masses[1] / masses[0]).toBeWithin(0.75, 1e-12);
  });
});

it('scales a mode whose roof stands still by its largest value', () => {
  const { modes } = frameModes({ frame: matrices(pair(2e4, 0, 3e4), pair(2e7, 0, 1e7)) });
  expect(modes.map(({ shape, effectiveMassRatio }) => [...shape, effectiveMassRatio])).toEqual(
    close([
      [0, 1, 0.6],
      [1, 0, 0.4],
    ]),
  );
});

it('puts Rayleigh damping in modes 1 and 3 of a frame that yields or has dampers', () => {
  // Four equal storeys have ω in proportion to the sines of 10°, 30°, 50° and 70°.
  const sines = [0.1736482, 0.5, 0.7660444, 0.9396926];
  const expected = sines.map((w) => (0.03 * ((sines[0] * sines[2]) / w + w)) / (sines[0] + sines[2]));
  for (const more of [{ column: { hinge: bilinear(1e5) } }, { damper: { coefficient: 0.5, exponent: 1 } }]) {
    const one = portal({ ...more, damping: 0.03 });
    const { modes } = frameModes({ frame: { ...one, storeys: Array(4).fill(one.storeys[0]) } });
    expect(modes.map(({ damping }) => damping)).toEqual(close(expected, 1e-5));
  }
});

it("scales a spectrum for damping as Eurocode 8's η does", () =>
  expect([0.05, 0.014, 0.2, 0.35].map(dampingCorrection)).toEqual(close([1, 1.25, Math.sqrt(0.4), 0.55])));

it('keeps a joint that only one unpinned member meets', () => {
  // The beams are pinned, so each column is a cantilever of 3EI/h³ = 937500 N/m; the pinned one adds nothing.
  const pin = { type: 'pin' };
  const frame = portal({ beam: { inertia: 1e-4, hinge: pin }, bays: [5, 6, 7] });
  frame.storeys[0].overrides = [{ line: 2, hinge: pin }];
  expect(frameModes({ frame }).periods).toEqual(close([(2 * Math.PI) / 7.5]));
  // A fixed beam in bay 2 holds the tops of columns 3 and 2; the pinned column 2 still adds nothing.
  frame.storeys[0].overrides.push({ bay: 2, inertia: 1e3, hinge: { type: 'elastic' } });
  expect(frameModes({ frame }).periods).toEqual(close([(2 * Math.PI) / Math.sqrt(112.5)], 1e-6));
});

describe('signs of a wrong unit', () => {
  it('are periods below an eighth or above six times 0.085·H^0.75', () => {
    // That is 0.68 s at 16 m.
    const warned = (period) => messages(frameModes({ frame: tower(period, 16) }));
    expect([0.0851, 4.07].flatMap(warned)).toEqual([]);
    expect([0.0849, 4.09].flatMap(warned)).toEqual(
      ['0.0849', '4.09'].map((period) =>
        expect.stringContaining(`${period} s is unusual for a frame 16 m tall`),
      ),
    );
  });

  it('are refused outside 0.001 to 100 s', () => {
    for (const period of [0.001, 100])
      expect(frameModes({ frame: tower(period, 3) }).periods).toEqual(close([period]));
    for (const period of [0.00099, 101])
      expect(() => frameModes({ frame: tower(period, 3) })).toFailWith(
        'invalid-input',
        `the frame has ${period} s`,
      );
  });

  it('are hinges that yield below 3e-6 rad', () => {
    const warned = (moment) =>
      messages(frameModes({ frame: portal({ column: { hinge: bilinear(moment) } }) }));
    expect([warned(1000), warned(980)]).toEqual([
      [expect.stringContaining('its members yield at rotations such as')],
      [expect.stringContaining('column 1 of storey 1 yields')],
    ]);
  });

  it('are not the lack of P-Delta in an elastic frame', () =>
    expect(frameModes({ frame: portal({ pDelta: undefined }) }).warnings).toEqual([]));
});

const hinged = (hinge) => portal({ column: { hinge } });
const overridden = (...overrides) => ({ ...portal(), storeys: [{ ...portal().storeys[0], overrides }] });

// The portal's springs have 3.3e8 N·m/rad, so 330 kN·m is 0.001 rad.
it.each([
  [
    hinged(imk(3.3e5, { capRatio: 1.4, plasticRotation: 3.9e-4 })),
    'plasticRotation: expected more than 0.0004 rad',
  ],
  [hinged(imk(3.3e5, { ultimateRotation: 9e-4 })), 'more than the yield rotation of 0.001 rad, found 0.0009'],
  [
    hinged(connection(1e5, { postTensionStiffness: 3.2e8, dissipatorShare: 0.1 })),
    "closed joint's 297000000",
  ],
  [hinged(connection(1e5, { postTensionStiffness: 3.4e8, dissipatorMoment: 0 })), "closed joint's 330000000"],
  [overridden({ line: 3 }), 'overrides[0].line: expected at most 2, found 3'],
  [overridden({ area: 2 }), 'found neither'],
  [overridden({ bay: 1, line: 1 }), 'found both'],
  [
    { ...portal({ pDelta: true }), storeys: [{ ...portal().storeys[0], gravityLoad: 3.6e7 }] },
    'storey 1 has a stability coefficient of 1.2.',
  ],
  [portal({ column: { hinge: { type: 'pin' } } }), 'every column of storey 1 is pinned'],
  [matrices([[1, 0]], pair(2, -1, 1)), 'massMatrix: expected 2 rows, one for each height, found 1'],
  [matrices([[1], [0, 1]], pair(2, -1, 1)), 'massMatrix[0]: expected 2 values, found 1'],
  [matrices(pair(1, 0, 0), pair(2, -1, 1)), 'massMatrix[1][1]: expected a number above 0'],
  [matrices(pair(1, 2, 1), pair(2, -1, 1)), 'massMatrix: expected a positive definite'],
  [matrices(pair(1, 0, 1), pair(200, -100, 300, -100.00021)), 'stiffnessMatrix[0][1]: expected a symmetric'],
  [matrices(pair(1, 0, 1), pair(1e6, -1e6, 1e6 + 1e-6)), 'the frame is a mechanism'],
])('refuses frame %#', (frame, words) =>
  expect(() => frameModes({ frame })).toFailWith('invalid-input', words),
);

it('takes a matrix that is symmetric to a millionth, by modes alone', () => {
  const frame = matrices(pair(1, 0, 1), pair(200, -100, 200, -100.00019));
  expect(frameModes({ frame }).periods[0]).toBeWithin(0.2 * Math.PI, 1e-5);
  const record = sampled(0.01, 3, () => G);
  expect(() => frameResponse({ frame, record, method: 'direct' })).toFailWith(
    'unsupported',
    'modal superposition only',
  );
});

it('names every hinge in order: by storey, columns before beams, from the left', () => {
  const named = (frame) =>
    framePushover({ frame, roofDrift: 1e-4 })
      .hinges.map((h) => `${h.storey}${h.member[0]}${h.position}${h.end[0]}`)
      .join(' ');
  for (const bays of [
    [6, 6],
    [5, 7],
  ])
    expect(named(steelFrame({ count: 2, bays, base: 'pinned' }))).toBe(
      '1c1t 1c2t 1c3t 1b1l 1b1r 1b2l 1b2r 2c1b 2c1t 2c2b 2c2t 2c3b 2c3t 2b1l 2b1r 2b2l 2b2r',
    );
  expect(named(hinged({ type: 'elastic' }))).toBe('');
});
