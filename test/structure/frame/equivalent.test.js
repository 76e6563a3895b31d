import { describe, expect, it } from 'vitest';
import { roofAtDrift, standInOscillator } from '../../../bindings/structure/frame/equivalent.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { push } from '../../../bindings/structure/frame/push/push.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { close, messages } from '../../support/close.js';
import { bilinear, connection, HINGES, imk, portal } from '../../support/frames.js';
import { G } from '../../support/motions.js';

const pushed = (frame, drift = 0.05) => push(buildFrameModel(frameSchema.parse(frame)), 'modal', drift);
const standIn = (frame, drift) => standInOscillator(pushed(frame, drift));

// The portal has k = 24EI/h³ = 7.5e6 N/m under 5e4 kg, so ω² = 150. Hinges of 120 kN·m yield at 120 kN and 16 mm.
describe('of one storey', () => {
  const loops = (hinge, more) => standIn(portal({ column: { hinge }, ...more })).oscillator.hysteresis;

  it('has the backbone without P-Delta, and P-Delta on its own', () => {
    const frame = portal({ column: { hinge: bilinear(1.2e5, 0.01) }, pDelta: true, damping: 0.04 });
    // With P-Delta ω² = 150 − g/4 = 147.54834, so c = 0.04·(ω + 150/ω) = 0.9798291, over 2·√150.
    // A member that hardens by b in its springs hardens by 11/(10 + 1/b).
    expect(standIn(frame)).toMatchObject(
      close(
        {
          c0: 1,
          oscillator: {
            period: 0.5130199,
            yieldSa: 2.4 / G,
            pDelta: G / 600,
            damping: 0.04000136,
            damper: undefined,
            hysteresis: { type: 'bilinear', hardening: 0.1 },
          },
          warnings: [{ code: 'higher-modes' }],
        },
        2e-6,
      ),
    );
  });

  it('caps as its hinges do, and wears out with the work of all four', () => {
    // At the cap the sway is 4·(θp + 12·My/3.3e8) = 0.12 m. It then falls by 132 kN in 4·(θpc − 11·My/3.3e8) m.
    const hinge = imk(1.2e5, {
      plasticRotation: 0.03 - 0.048 / 11,
      postCapRotation: 0.104,
      cumulativeRotation: 0.8,
    });
    expect(standIn(portal({ column: { hinge }, pDelta: true }), 0.1).oscillator).toMatchObject(
      close(
        {
          yieldSa: 2.4 / G,
          hysteresis: {
            hardening: 0.1 / 6.5,
            cappingDuctility: 7.5,
            postCapSlope: -0.044,
            deterioration: { capacity: (4 * 0.8) / 0.016 },
          },
        },
        1e-4,
      ),
    );
  });

  it('takes the work from the mode of strength, and none from hinges that stay elastic', () => {
    const hinge = { ...bilinear(1.2e5, 0.01), deterioration: { capacity: 9000, strength: 1100 } };
    const beam = { inertia: 1e3, hinge: bilinear(1e7) };
    // Each spring yields at 1/11 of the drift at yield.
    expect(loops(hinge, { beam }).deterioration.capacity).toBeWithin(100, 1e-4);
    expect(loops(bilinear(1.2e5)).deterioration).toBeUndefined();
  });

  it.each([
    ['bilinear', HINGES['menegotto-pinto']],
    ['peak-oriented', HINGES['peak-oriented']],
    ['pinching', HINGES.pinching],
    ['pinching', HINGES.flag],
    ['pinching', connection],
  ])('has %s loops for hinges of kind %#', (type, hinge) => expect(loops(hinge(1.2e5)).type).toBe(type));

  it('has the loops that it is given', () => {
    const hysteresis = { type: 'peak-oriented', deterioration: { capacity: 33 } };
    expect(loops(imk(1.2e5), { pushover: { hysteresis } })).toMatchObject(hysteresis);
  });

  it('is elastic if the push never yields it', () =>
    expect(standIn(portal({ column: { hinge: imk(1.2e5) } }), 0.003).oscillator.hysteresis).toEqual({
      type: 'elastic',
    }));
});

// Two such storeys have the mode (0.618034, 1), with ω² = 0.381966·150, Γ = 1.170820 and 1.894427 floors of mass.
describe('of two storeys', () => {
  function stacked(dampers = []) {
    const frame = portal({ column: { hinge: bilinear(1.2e5, 0.01) }, pDelta: true });
    // A load on the roof alone softens both storeys alike, by 5 %.
    const storeys = [0, 1.5e6].map((gravityLoad, i) => ({
      ...frame.storeys[0],
      gravityLoad,
      damper: dampers[i],
    }));
    return { ...frame, storeys };
  }
  const damper = (coefficient, exponent) => ({ coefficient, exponent });

  it('is that of the first mode', () => {
    // The storeys' strokes are 0.723607 and 0.447214, and a damper works as its stroke to the power 1.5.
    expect(standIn(stacked([damper(3e4, 0.5), damper(7e4, 0.5)]), 0.0045)).toMatchObject({
      c0: close(1.17082, 1e-6),
      oscillator: {
        period: close(0.830084, 1e-5),
        pDelta: close(0.05, 1e-5),
        yieldSa: close(2.4 / 1.894427 / G, 2e-3),
        damper: close(damper((0.6 * 0.615537 + 1.4 * 0.29907) / 1.894427, 0.5), 1e-5),
      },
    });
  });

  it('has no damper where exponents differ', () => {
    const mixed = standIn(stacked([damper(3e4, 0.5), damper(7e4, 0.4)]));
    expect([mixed.oscillator.damper, messages(mixed)[1]]).toEqual([
      undefined,
      expect.stringContaining('differ in exponent'),
    ]);
    expect(standIn(stacked([undefined, damper(7e4, 0.4)])).oscillator.damper.exponent).toBe(0.4);
  });

  it('turns a storey drift into a roof displacement, up to the end of the push', () => {
    const states = pushed(stacked(), 0.01);
    expect([0.002, 0.4].map((drift) => roofAtDrift(states, drift))).toEqual(
      close([0.008 / 0.618034, 0.08], 1e-6),
    );
  });
});
