import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  frameModes,
  framePushover,
  frameResponse,
  incrementalAnalysis,
  syntheticPulse,
} from '../../../bindings/index.js';
import { driveSprings } from '../../../bindings/kernel/hysteresis.js';
import { hingeParts, hingeSchema } from '../../../bindings/structure/frame/hinge.js';
import { cycleCantilever } from '../../../bindings/verification/cases/sections.js';
import { close, worstGap } from '../../support/close.js';
import { BEAM, COLUMN, COVER, HEB650, IPE550, portal, YASSIN } from '../../support/sections.js';

const STIFF = { area: 1e3, inertia: 1e3 };
const PINNED = { ...STIFF, hinge: { type: 'pin' } };
const record = syntheticPulse({ period: 1, amplitude: 1 });
const stiffness = (frame) => frame.storeys[0].mass * ((2 * Math.PI) / frameModes({ frame }).periods[0]) ** 2;
const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);

describe('a force-based member', () => {
  // The fibres of the HEB 650 give 210 306 cm⁴, without the layers' own inertias: two cantilevers of 3EI/h³.
  it.each([3, 4, 5, 6, 7])('is exact while elastic, with %i points', (points) => {
    const frame = portal({ column: { section: HEB650, fibres: { points } }, beam: PINNED });
    expect(stiffness(frame)).toEqual(close((6 * 2.1e11 * 2.10306e-3) / 64, 1e-5));
  });

  it('takes a pin at its foot or its top', () => {
    const column = { section: HEB650, fibres: {} };
    const cantilever = stiffness(portal({ column, beam: PINNED }));
    expect(stiffness(portal({ column: { ...column, pin: 'top' }, beam: STIFF }))).toEqual(close(cantilever));
    // The columns stretch, which adds 2h·(h/L)²/EA = 2·4·0.25/(2.1e11·0.028634) = 3.326e-10 m/N.
    const swaying = stiffness(portal({ column, beam: STIFF }, { base: 'pinned' }));
    expect(1 / swaying - 1 / cantilever).toEqual(close(3.326e-10, 1e-3));
  });

  it('follows OpenSees round a cycle of a concrete cantilever', () => {
    const sways = [1, 2, 3, 4, 5, 4, 3, 2, 1, 0, -1].map((n) => 0.0016 * n);
    const rows = cycleCantilever(COLUMN, 1.6, 850e3, sways);
    expect([rows[4], rows[10]]).toEqual(
      close(
        [
          { shear: 226707.07, lift: 2.298775e-4, rotation: -0.0068724356 },
          { shear: -93754.77, lift: -2.051195e-4, rotation: 0.0013971158 },
        ],
        1e-3,
      ),
    );
  });

  it('reports where and when its steel yields', () => {
    const frame = portal({ column: { section: HEB650, fibres: {} }, beam: PINNED });
    const { sections, warnings } = framePushover({ frame, roofDrift: 0.01 });
    // The outermost fibre is 0.31725 m from the axis, and the tip moves by φ·h²/3: 0.0016905/0.31725·16/3 = 0.02842 m.
    expect(sections.slice(0, 3)).toMatchObject([
      {
        member: 'column',
        position: 1,
        end: 'bottom',
        yieldsAt: close(0.029),
        yieldStrain: close(0.00169048, 1e-5),
      },
      { end: 'top', yieldsAt: null },
      { end: 'span', yieldsAt: null },
    ]);
    expect(kinds({ warnings })).toEqual(['unloaded-fibre-column']);
    expect(kinds(framePushover({ frame, roofDrift: 0.1 }))).toContain('fibre-strain');
  });
});

describe('gravity', () => {
  // wL²/12 = 160 kN·m. With EI/L of the beam half that of the column, the column takes 1/(1 + 1/4), and its foot half of that.
  it.each([{}, { fibres: {} }])('bends a portal as moment distribution says: %o', (more) => {
    const member = { section: HEB650, ...more };
    const { gravity } = frameModes({
      frame: portal({ column: member, beam: member, gravity: { beam: 3e4, joints: [1e5, 1e5] } }),
    });
    expect(gravity).toMatchObject(
      close({ baseCompressions: [22e4, 22e4], baseMoments: [-64e3, 64e3], roofSway: 0 }, 1e-8),
    );
  });

  it('reaches the columns through the panels, with the moment of the shear at their faces', () => {
    const storey = {
      column: { section: HEB650 },
      beam: { section: IPE550, hinge: { type: 'pin' } },
      panelZone: { type: 'rigid' },
      gravity: { beam: 2e4 },
    };
    const { gravity } = frameModes({ frame: portal(storey) });
    // M = 73.5 kN·0.325 m on the panel. With no sway, the foot takes M·(½ + 1.5a)/(1 + 3a + 3a²), a = 0.275/3.725.
    expect(gravity.baseCompressions).toEqual(close([8e4, 8e4]));
    expect(gravity.baseMoments[1]).toEqual(close(11786.3, 1e-4));
  });

  const leaning = portal(
    {
      column: { section: COLUMN, fibres: {} },
      beam: { section: BEAM, fibres: {} },
      gravity: { beam: 3e4, joints: [1e5, 5e5] },
      overrides: [{ line: 2, section: { ...COLUMN, width: 0.8 } }],
    },
    { pDelta: true },
  );

  it('cracks concrete, whose longer period then serves for Sa and the capacity curve', () => {
    const { periods, gravity, capacity, curve, warnings } = framePushover({
      frame: leaning,
      roofDrift: 0.001,
    });
    expect(gravity.periods[0] / periods[0]).toBeGreaterThan(1.2);
    expect(capacity.period).toBe(gravity.periods[0]);
    expect(capacity.curve[1][1] / capacity.curve[1][0]).toEqual(
      close(1e5 * ((2 * Math.PI) / capacity.period) ** 2, 0.02),
    );
    expect(Math.abs(gravity.roofSway)).toBeGreaterThan(1e-5);
    expect([curve[0], curve.at(-1)[0], capacity.curve.at(-1)[0]]).toEqual(
      close([[gravity.roofSway, 0], gravity.roofSway + 0.004, 0.004]),
    );
    expect(kinds({ warnings })).toEqual(['period-after-gravity']);
    const ida = incrementalAnalysis({
      frame: leaning,
      records: [record],
      rule: 'demand',
      limit: 0.01,
      step: 0.5,
      tolerance: 0.1,
    });
    expect(ida.period).toBe(gravity.periods[0]);
    expect(kinds(ida)).toContain('fibre-collapse');
  });

  it('leaves concrete that it does not load with the period of its cracked curve', () => {
    const { capacity, periods } = framePushover({
      frame: portal({ column: { section: COLUMN, fibres: {} }, beam: PINNED }),
      roofDrift: 0.001,
    });
    expect(capacity.period / periods[0]).toBeGreaterThan(1.5);
    expect(capacity.curve[1][1] / capacity.curve[1][0]).toEqual(
      close(1e5 * ((2 * Math.PI) / capacity.period) ** 2, 1e-6),
    );
  });

  it('holds a frame still when the ground is', () => {
    const { residualDisplacement, peakAccelerations } = frameResponse({
      frame: leaning,
      record,
      scale: 1e-9,
    });
    expect(residualDisplacement).toEqual(close(frameModes({ frame: leaning }).gravity.roofSway, 1e-3));
    expect(peakAccelerations[0]).toBeLessThan(1e-4);
  });
});

describe('a Krawinkler panel', () => {
  it('has three slopes', () => {
    // By statics, each panel of a pinned portal has a moment of V·h/2·(1 − db/2h − dc/L).
    const rigid = (section) => ({ section, stiffnessFactor: 10 });
    const frame = portal(
      { column: rigid(HEB650), beam: rigid(IPE550), panelZone: { type: 'krawinkler', doubler: 0.008 } },
      { base: 'pinned' },
    );
    const moments = [0.002, 0.008, 0.05].map((roofDrift) => {
      const { curve, panels } = framePushover({ frame, roofDrift });
      return [panels[0].peakRotation, (curve.at(-1)[1] * 4 * (1 - 0.55 / 8 - 0.65 / 8)) / 2];
    });
    // From the reference frame: 658.35, 22.12148 and 6.5835 MN·m/rad, with corners at 0.002544612 and four times that.
    const [[first], [second], [third]] = moments;
    expect(moments.map(([, moment]) => moment)).toEqual(
      close(
        [
          658.35e6 * first,
          1675245.3 + 22.12148e6 * (second - 0.002544612),
          1844117.1 + 6.5835e6 * (third - 0.010178448),
        ],
        1e-3,
      ),
    );
  });
});

describe('a hinge with a strength for each direction', () => {
  const IMK = { type: 'imk', plasticRotation: 10, postCapRotation: 10, capRatio: 1 };
  const forces = (hinge, path, mirrored = false) =>
    Array.from(
      driveSprings(
        hingeParts(hingeSchema.parse(hinge), 1)[0].springs(1, mirrored),
        path,
        path.map(() => 50),
      ),
    );

  it.each([
    { type: 'bilinear' },
    { type: 'bilinear-elastic' },
    { type: 'flag', dissipation: 0.5 },
    { type: 'menegotto-pinto', r0: 100, cr1: 0 },
    { type: 'peak-oriented' },
    { type: 'pinching' },
    IMK,
    { ...IMK, loops: 'pinching' },
  ])('yields at each: %o', (keys) => {
    const hinge = { ...keys, yieldMoment: 1, negative: { yieldMoment: 2 } };
    expect(forces(hinge, [-1.5, 0.5, 5, -6, 7])).toEqual(close([-1.5, 0.5, 1, -2, 1], 1e-5));
    expect(forces(hinge, [5, -6], true)).toEqual(close([2, -1], 1e-5));
  });

  it.each(['bilinear', 'peak-oriented'])('has a backbone for each, with %s loops', (loops) => {
    const negative = {
      yieldMoment: 2,
      plasticRotation: 2,
      capRatio: 1.5,
      postCapRotation: 3,
      residualStrength: 0.25,
      ultimateRotation: 9,
    };
    const hinge = { ...IMK, loops, yieldMoment: 1, negative };
    expect(forces(hinge, [-3, -4, -5, -8, -9.5]).map((force) => force + 0)).toEqual(
      close([-2.5, -3, -2, -0.5, 0]),
    );
    expect(forces(hinge, [10, 16])).toEqual(close([1, 0.5]));
  });

  it('hogs at the right end of a beam that is pushed to the right', () => {
    const hinge = { type: 'bilinear', yieldMoment: 2e5, negative: { yieldMoment: 5e5 } };
    const shear = (pin) =>
      framePushover({
        frame: portal({ column: STIFF, beam: { area: 1, inertia: 1e-3, hinge, pin } }, { base: 'pinned' }),
        roofDrift: 0.05,
      });
    expect(['right', 'left', undefined].map((pin) => shear(pin).curve.at(-1)[1])).toEqual(
      close([5e4, 12.5e4, 17.5e4], 1e-5),
    );
    const [left, right] = shear().hinges;
    expect(right.yieldRotation / left.yieldRotation).toBeCloseTo(2.5, 12);
  });
});

describe('flange plates', () => {
  it('move the hinges in to where they stop', () => {
    const beam = {
      section: IPE550,
      flangePlates: { length: 1, thickness: 0.03 },
      hinge: { type: 'bilinear', yieldMoment: 6e5 },
    };
    const { curve, sections } = framePushover({
      frame: portal({ column: STIFF, beam }, { base: 'pinned' }),
      roofDrift: 0.05,
    });
    // 2·My·(8/6)/4.
    expect(curve.at(-1)[1]).toEqual(close(4e5, 1e-5));
    expect(sections.map(({ yieldsAt }) => yieldsAt)).toEqual([null, null]);
  });

  it('leave a closed connection as stiff as a rigid joint', () => {
    const hinge = {
      type: 'self-centering',
      decompressionMoment: 3e5,
      postTensionStiffness: 0,
      dissipatorMoment: 1e5,
      beamHinge: { type: 'lignos-krawinkler' },
    };
    const frame = (given) =>
      portal(
        {
          column: STIFF,
          beam: { section: IPE550, flangePlates: { length: 1, thickness: 0.03 }, hinge: given },
        },
        { base: 'pinned' },
      );
    expect(stiffness(frame(hinge))).toEqual(close(stiffness(frame()), 1e-6));
    expect(framePushover({ frame: frame(hinge), roofDrift: 0.02 }).curve.at(-1)[1]).toEqual(close(2e5, 1e-5));
  });
});

describe('a response history', () => {
  const cracking = { ...BEAM, concrete: { ...COVER, ...YASSIN } };
  const member = (...options) => fc.constantFrom(...options);
  const hinged = { section: IPE550, hinge: { type: 'lignos-krawinkler' } };
  const storeys = fc.oneof(
    fc.record({
      column: member({ section: COLUMN, fibres: { points: 4 } }),
      beam: member({ section: BEAM, fibres: {} }, { section: cracking, fibres: { points: 3 }, pin: 'left' }),
      panelZone: member({ type: 'rigid' }, undefined),
    }),
    fc.record({
      column: member({ section: IPE550, fibres: {} }),
      beam: member(hinged, { ...hinged, flangePlates: { length: 1, thickness: 0.02 } }),
      panelZone: member({ type: 'krawinkler' }, undefined),
      damper: member({ coefficient: 1e5, exponent: 0.5 }, undefined),
    }),
  );

  it('closes its energy balance, and does not depend on its step', () =>
    fc.assert(
      fc.property(storeys, (storey) => {
        const frame = portal({ ...storey, gravity: { beam: 1e4, joints: [2e5, 4e5] } }, { pDelta: true });
        const [usual, fine] = [{ history: true }, { step: 5e-4 }].map((more) =>
          frameResponse({ frame, record, ...more }),
        );
        expect(usual.status).toBe('completed');
        expect(usual.history.energyError).toBeLessThan(1e-6);
        expect(worstGap(usual.peakDrifts, fine.peakDrifts)).toBeLessThan(0.003);
        // A Menegotto-Pinto bar forgets its curve at the least reversal, which only a fine step may see.
        expect(Math.abs(usual.residualDrifts[0] - fine.residualDrifts[0])).toBeLessThan(0.01 * fine.maxDrift);
      }),
      { seed: 15, numRuns: 8 },
    ));

  it('damps an elastic fibre member as it does an elastic one', () => {
    const run = (column) =>
      frameResponse({ frame: portal({ column, beam: PINNED }), record, scale: 0.1, method: 'direct' })
        .peakDisplacement;
    expect(run({ section: HEB650, fibres: {} })).toEqual(close(run({ area: 1, inertia: 2.10306e-3 }), 1e-4));
  });

  it('ends in collapse, not a failure of the solver, when brittle columns are crushed', () => {
    const column = { section: { ...COLUMN, core: COVER }, fibres: {} };
    const frame = portal(
      { column, beam: STIFF, mass: 6e5, gravity: { joints: [2.9e6, 2.9e6] } },
      { pDelta: true },
    );
    expect(frameResponse({ frame, record }).status).toBe('collapsed');
  });
});
