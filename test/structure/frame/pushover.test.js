import { describe, expect, it } from 'vitest';
import { framePushover } from '../../../bindings/index.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { firstYieldShear } from '../../../bindings/structure/frame/push/push.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { close, messages } from '../../support/close.js';
import { bilinear, connection, HINGES, imk, portal, steelFrame } from '../../support/frames.js';
import { G } from '../../support/motions.js';

// A storey of the portal has 7.5e6 N/m, its springs have 3.3e8 N·m/rad, and its shear in N equals their moment in N·m.
const stack = (hinges, more) => ({
  ...portal(more),
  storeys: hinges.map((hinge) => portal({ column: { hinge } }).storeys[0]),
});

it('steps finely to a drift of 0.5 %, and then five times as far', () => {
  const { curve } = framePushover({ frame: stack([bilinear(1e5)]), roofDrift: 0.0056 });
  const drifts = [0, 1e-7, ...Array.from({ length: 100 }, (_, i) => 5e-5 * (i + 1)), 0.00525, 0.0055, 0.0056];
  expect(curve.map(([roof]) => roof / 4)).toEqual(close(drifts));
  expect(framePushover({ frame: stack([bilinear(1e5)]), roofDrift: 2e-4 }).curve).toHaveLength(6);
});

it('gives the corners alone as the capacity, and each hinge its yield and its rotation', () => {
  const { capacity, hinges } = framePushover({
    frame: stack([bilinear(120750, 0.01)], { pushover: { c2: 1.2 } }),
    roofDrift: 0.02,
  });
  // Past 16.1 mm the slope is 11/(10 + 1/0.01) of the first. The members take 10·M/3.3e8 of the drift.
  const curve = [
    [0, 0],
    [0.016, 1.2e5],
    [0.0162, 120825],
    [0.08, 168675],
  ];
  expect(capacity).toEqual(
    close(
      {
        curve,
        period: 0.5130199,
        weight: 5e4 * G,
        c0: 1,
        cm: 1,
        c2: 1.2,
        c3: 1,
        degrading: false,
        stabilityCoefficient: 0,
      },
      1e-5,
    ),
  );
  expect(hinges[0]).toMatchObject(
    close({ yieldRotation: 120750 / 3.3e8, yieldsAt: 0.0162, peakRotation: 0.02 - 168675 / 3.3e7 }, 1e-5),
  );
});

it.each([
  [true, HINGES.imk],
  [true, HINGES['peak-oriented']],
  [true, HINGES.pinching],
  [false, HINGES.flag],
  [false, connection],
])('calls a capacity degrading (%s) by its hinges %#', (degrading, hinge) =>
  expect(framePushover({ frame: stack([hinge(1e5)]), roofDrift: 1e-4 }).capacity.degrading).toBe(degrading),
);

it('opens a connection without dissipators at its decompression moment', () => {
  const { curve, hinges } = framePushover({
    frame: stack([connection(2e5, { dissipatorMoment: 0 })]),
    roofDrift: 0.02,
  });
  // It opens at a drift of 1/300, and then turns by 1/3e6 + 10/3.3e8 for each N·m.
  expect([curve.at(-1)[1], hinges[0].yieldRotation]).toEqual(close([1e5 + 2.75e6 / 60, 1 / 3300], 1e-6));
  expect(framePushover({ frame: stack([connection(2e5)]), roofDrift: 1e-4 }).hinges[0]).toMatchObject(
    close({ yieldRotation: 1 / 3135, yieldsAt: null }),
  );
});

describe('an elastic frame', () => {
  const storeys = [
    { height: 4, mass: 3e4, stiffness: 8e6 },
    { height: 2, mass: 1e4, stiffness: 2e6 },
  ];

  it.each([
    // The roof takes 1/4 of uniform loads, and 1/3 of triangular ones.
    ['uniform', 1 / 8e6 + 1 / 8e6, 0.5],
    ['triangular', 1 / 8e6 + 1 / 6e6, 3 / 7],
  ])('under %s loads is one straight line', (pattern, flexibility, lower) =>
    expect(framePushover({ frame: { type: 'shear', storeys, pushover: { pattern } } })).toMatchObject(
      close({
        endedBy: 'roof-drift',
        curve: [
          [0, 0],
          [1.2, 1.2 / flexibility],
        ],
        drifts: [
          [0, 0],
          [0.3 * lower, 0.6 * (1 - lower)],
        ],
      }),
    ),
  );

  it.each([
    [8e5, 0.25],
    [1.88e6, 0.8867925],
    [2e6, 0.9],
  ])('has the largest P/(kh − P) of its storeys, up to 0.9', (gravityLoad, coefficient) => {
    const frame = { type: 'shear', pDelta: true, storeys: [storeys[0], { ...storeys[1], gravityLoad }] };
    expect(framePushover({ frame }).capacity.stabilityCoefficient).toBeWithin(coefficient, 1e-7);
  });

  it('is refused if its loads pull the roof back', () => {
    const frame = {
      type: 'matrices',
      heights: [3, 3],
      massMatrix: [
        [9e3, 0],
        [0, 1e3],
      ],
      stiffnessMatrix: [
        [2e6, 1e6],
        [1e6, 2e6],
      ],
    };
    expect(() => framePushover({ frame, pattern: 'uniform' })).toFailWith(
      'invalid-input',
      'do not move the roof forwards',
    );
  });
});

it('first yields at the shear of its weakest storey', () => {
  // Under modal loads the upper of two equal storeys takes 0.618034 of the base shear.
  const shear = (upper) =>
    firstYieldShear(buildFrameModel(frameSchema.parse(stack([bilinear(1e5), bilinear(upper)]))));
  expect([shear(7e4), shear(5e4)]).toEqual(close([1e5, 5e4 / 0.618034], 1e-6));
});

it('under gravity first yields at the last step before, but at no less than half its strength', () => {
  const loaded = (hinge) => {
    const frame = stack([hinge]);
    return { ...frame, storeys: [{ ...frame.storeys[0], gravity: { beam: 1e3 } }] };
  };
  const shear = (hinge) => firstYieldShear(buildFrameModel(frameSchema.parse(loaded(hinge))));
  // A step adds 1500 N, and a drift of 2 % brings 6e5 N if nothing yields.
  expect([shear(bilinear(1e5, 0)), shear(bilinear(1e6))]).toEqual(close([99000, 6e5], 1e-4));
  const { curve } = framePushover({ frame: loaded(bilinear(1e4, 0.1)), roofDrift: 0.02 });
  expect(shear(bilinear(1e4, 0.1))).toBeWithin(curve.at(-1)[1] / 2, 1e-9);
});

it('ends with the step that takes a storey past its collapse drift', () => {
  const frame = stack([bilinear(1e5, 0), undefined], { collapseDrift: 0.03 });
  const { endedBy, drifts, warnings } = framePushover({ frame, pattern: 'uniform' });
  // The upper storey stays at 1/600, and the drifts sum to twice the roof's 0.016.
  expect([endedBy, drifts.at(-1), warnings]).toEqual(
    close(['storey-drift', [0.032 - 1 / 600, 1 / 600], []], 1e-6),
  );
});

it('ends where P-Delta leaves no shear, with the drifts of that point', () => {
  const { curve, drifts } = framePushover({ frame: stack([bilinear(3e4, 0)], { pDelta: true }) });
  expect([curve.at(-1), drifts.at(-1)]).toEqual(close([[2.4 / G, 0], [0.6 / G]], 1e-6));
});

describe.each([0, 1])(
  'where storey %s from the ground gives way faster than the other springs back',
  (weak) => {
    // Uniform loads give the upper storey half the shear, so the weak storey caps at a base shear of 132 kN either way.
    const hinge = (residualStrength) =>
      imk(1.2e5 / (1 + weak), {
        plasticRotation: 0.01,
        postCapRotation: 0.005 - 0.002 * weak,
        residualStrength,
        cumulativeRotation: undefined,
      });
    const pushed = (residual, more) =>
      framePushover({
        frame: stack([undefined, undefined].with(weak, hinge(residual)), more),
        pattern: 'uniform',
      });
    // At the cap the roof has moved 4·(θp + 12·My/3.3e8), and the other storey its shear over 7.5e6.
    const cap = [0.04 + 0.192 / 11 + 0.0088, 0.04 + 0.096 / 11 + 0.0176][weak];
    const top = Math.floor(cap / 0.002) * 0.002;

    it('the curve drops to the plateau and goes on', () => {
      const { curve, endedBy } = pushed(0.4, { collapseDrift: 0.03 });
      const after = curve.findIndex(([roof]) => roof > top + 1e-9);
      expect(curve[after - 1][1]).toBeWithin(1.32e5, 0.002);
      expect(curve[after][0]).toBeWithin(top + 0.002, 0.006);
      expect([curve[after][1], curve.at(-1)[1], endedBy]).toEqual(
        close([4.8e4, 4.8e4, 'storey-drift'], 1e-5),
      );
    });

    it('or to nothing, within one step', () => {
      const { curve, endedBy } = pushed(0, { pDelta: true });
      const [last, before] = curve.toReversed();
      expect([endedBy, last[1]]).toEqual(['lost-strength', 0]);
      expect(before[1]).toBeGreaterThan(1.1e5);
      expect(last[0] - before[0]).toBeLessThan(0.002);
    });

    it('and without P-Delta, the trace of shear that broken hinges keep counts as none', () => {
      const { curve, endedBy } = pushed(0);
      expect([endedBy, curve.at(-1)[1]]).toEqual(['lost-strength', 0]);
      expect(curve.at(-2)[1]).toBeGreaterThan(1.1e5);
    });
  },
);

describe('a tall frame on brittle columns', () => {
  const pushed = (strength, postCapRotation) => {
    const column = (moment) =>
      imk(strength * moment, { plasticRotation: 0.005, postCapRotation, residualStrength: 0 });
    return framePushover({ frame: steelFrame({ count: 8, bays: [6], beam: null, column }), roofDrift: 0.03 });
  };
  /** The roof's drift in percent, to a decimal, and the shear over the peak in percent. */
  const percents = (curve) => [
    Number((curve.at(-1)[0] / 0.28).toFixed(1)),
    Math.round((100 * curve.at(-1)[1]) / Math.max(...curve.map(([, shear]) => shear))),
  ];

  it('snaps back, which is shown as a drop and said', () => {
    const { curve, endedBy, warnings } = pushed(0.15, 0.02);
    const [last, before] = curve.toReversed();
    expect([endedBy, last]).toEqual(['lost-strength', [close(before[0] * (1 + 1e-6), 1e-8), 0]]);
    // Four hinges of 180 to 198 kN·m, less the moment of the weight, over 3.5 m.
    expect(before[1]).toBeWithin(1.7e5, 0.1);
    expect(messages({ warnings })).toEqual([
      expect.stringContaining(`abruptly at a roof drift of ${percents(curve)[0]} %`),
    ]);
  });

  it('says where the solver gave up, if it does', () => {
    const { curve, endedBy, warnings } = pushed(0.4, 0.006);
    const [drift, strength] = percents(curve);
    expect([endedBy, ...messages({ warnings })]).toEqual([
      'not-converged',
      expect.stringContaining(`of ${drift} % and ${strength} % of its peak`),
    ]);
  });
});
