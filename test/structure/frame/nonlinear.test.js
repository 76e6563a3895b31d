import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameModes, framePushover, frameResponse, oscillatorResponses } from '../../../bindings/index.js';
import { kernel } from '../../../bindings/kernel/instance.js';
import { interpolate } from '../../../bindings/numerics/interpolate.js';
import { absolutePeak } from '../../../bindings/numerics/statistics.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { respondFrame } from '../../../bindings/structure/frame/response.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { bilinear, connection, expectWithin, HINGES, imk, portal, steelFrame } from '../../support/frames.js';
import { G, noise, pulseRecord, sampled } from '../../support/motions.js';

const shearAt = ({ curve }, roof) =>
  interpolate(
    curve.map(([x]) => x),
    curve.map(([, y]) => y),
    roof,
  );
const record = noise(2, { count: 800 });
const pulse = sampled(0.01, 400, (t) => (t < 1.2 ? 0.6 * Math.sin((2 * Math.PI * t) / 1.2) : 0));

/** The portal's springs, and its sway when they turn by `rotation` under `moment`. */
const SPRING = (11 * 6 * 2e7) / 4;
const swayAt = (rotation, moment, springs = 1) => 4 * (rotation + (moment * (11 - springs)) / SPRING);

describe('a pushover', () => {
  it('reaches the sway mechanism, and falls by P-Delta to no strength', () => {
    const pushed = framePushover({ frame: portal({ column: { hinge: bilinear(5e4, 0) }, pDelta: true }) });
    expectWithin([shearAt(pushed, 0.2), pushed.curve.at(-1)[0]], [5e4 - (5e4 * G * 0.2) / 4, 4 / G], 1e-6);
    expect(pushed.endedBy).toBe('lost-strength');
    expectWithin([pushed.capacity.stabilityCoefficient], [1 / ((24 * 2e7) / 16 / (5e4 * G) - 1)], 1e-6);
    expect(pushed.hinges.map(({ position, end }) => `${position} ${end}`)).toEqual([
      '1 bottom',
      '1 top',
      '2 bottom',
      '2 top',
    ]);
    expectWithin(
      pushed.hinges.map(({ yieldsAt }) => yieldsAt),
      Array(4).fill(swayAt(5e4 / SPRING, 5e4)),
      0.04,
    );
  });

  it.each([
    ['modal', (frame) => frameModes({ frame }).modes[0].shape],
    ['triangular', () => [1, 2, 3]],
    ['uniform', () => [1, 1, 1]],
  ])('under %s loads carries what virtual work gives for the beam mechanism', (pattern, shapeOf) => {
    const frame = steelFrame({
      beam: HINGES.elastoplastic,
      column: HINGES.elastoplastic,
      pDelta: false,
      bays: [5, 7],
    });
    const [a, b, c] = shapeOf(frame);
    const lever = (3.5 * (a + 2 * b + 3 * c)) / (a + b + c);
    const { curve, endedBy } = framePushover({ frame, pattern, roofDrift: 0.1 });
    expectWithin(curve.at(-1), [1.05, (12 * 4e5 + 3 * 1.2e6) / lever], 1e-5);
    expect(endedBy).toBe('roof-drift');
  });

  it('follows an IMK backbone through its cap to the residual strength', () => {
    const pushed = framePushover({ frame: portal({ column: { hinge: imk(1e5) } }) });
    const cap = 1e5 / SPRING + 0.025;
    const points = [
      [cap - 0.0125, 1.05e5],
      [cap + 0.075, 0.55e5],
      [0.18, 0.3e5],
    ];
    expectWithin(
      points.map((point) => shearAt(pushed, swayAt(...point))),
      points.map(([, moment]) => moment),
      1e-5,
    );
  });

  it('opens a connection, then yields and sheds the hinge in series with it, closing the gap again', () => {
    const hinge = connection(1e5, { beamHinge: imk(1e5, { cumulativeRotation: undefined }) });
    const pushed = framePushover({ frame: portal({ column: { hinge } }) });
    const opening = 5e4 / (0.95 * SPRING);
    const gapAt = (moment) => opening + (moment - 8e4) / 1.5e6;
    const cap = 1e5 / SPRING + 0.025;
    const points = [
      [gapAt(9e4) + 9e4 / SPRING, 9e4],
      [gapAt(1.05e5) + cap - 0.0125, 1.05e5],
      [gapAt(1.1e5) - 2.2e4 / (0.05 * SPRING + 1.5e6) + cap + 0.03, 8.8e4],
    ];
    expectWithin(
      points.map((point) => shearAt(pushed, swayAt(...point, 2))),
      points.map(([, moment]) => moment),
      1e-3,
    );
    expect(pushed.hinges.slice(0, 2).map(({ part }) => part)).toEqual(['connection', 'hinge']);
  });

  it('gives a capacity whose period, weight, C0 and Cm agree with its first slope', () => {
    const { capacity, curve } = framePushover({ frame: steelFrame() });
    const { period, weight, c0, cm } = capacity;
    expectWithin(
      [capacity.curve[1][1] / capacity.curve[1][0]],
      [(((2 * Math.PI) / period) ** 2 * cm * weight) / G / c0],
      1e-6,
    );
    expect(capacity.curve.length).toBeLessThan(curve.length / 10);
  });
});

describe('a response history', () => {
  it.each([undefined, 0.3, 1, 1.5])(
    "of one storey is its oscillator's, with P-Delta and a damper of exponent %s",
    (exponent) => {
      const damper = (coefficient) => exponent && { coefficient, exponent };
      const frame = portal({
        column: { hinge: bilinear(1e5, 0.01) },
        pDelta: true,
        damping: 0,
        damper: damper(5e4),
      });
      const stiffness = (24 * 2e7) / 64;
      const oscillator = {
        period: 2 * Math.PI * Math.sqrt(5e4 / stiffness),
        damping: 0,
        yieldSa: 2 / G,
        hysteresis: { type: 'bilinear', hardening: 11 / (10 + 1 / 0.01) },
        pDelta: (5e4 * G) / 4 / stiffness,
        damper: damper(1),
      };
      const [expected] = oscillatorResponses({ record: pulse, oscillators: [oscillator] });
      const found = frameResponse({ frame, record: pulse });
      expect(expected.ductility).toBeGreaterThan(4);
      expectWithin([found.peakDisplacement], [expected.peakDisplacement], 0.003);
      expect(Math.abs(found.residualDisplacement - expected.residualDisplacement)).toBeLessThan(
        0.01 * found.peakDisplacement,
      );
    },
  );

  it.each([[[6]], [[6, 6]], [[5, 7, 5]]])(
    'of the half of a symmetric frame of bays %j is that of the whole',
    (bays) => {
      const [half, whole] = [undefined, [{ line: 1, area: 0.025 * (1 + 1e-12) }]].map((overrides) => {
        const frame = steelFrame({ bays, beam: HINGES.series, column: imk });
        return frameResponse({
          frame: { ...frame, storeys: frame.storeys.map((storey) => ({ ...storey, overrides })) },
          record: pulse,
        });
      });
      const places = ({ hinges }) => hinges.map((hinge) => ({ ...hinge, peakRotation: 0 }));
      const values = (run) => [
        ...run.peakDrifts,
        ...run.peakAccelerations,
        ...run.hinges.map((hinge) => hinge.peakRotation),
      ];
      expect(places(half)).toEqual(places(whole));
      expectWithin(values(half), values(whole), 1e-4);
    },
  );

  it('returns to plumb on self-centering connections, and does not on hinges', () => {
    const residual = (beam) =>
      absolutePeak(
        frameResponse({ frame: steelFrame({ beam, column: null }), record: pulse, scale: 0.5 })
          .residualDrifts,
      );
    expect(residual((moment) => connection(moment))).toBeLessThan(1e-4);
    expect(residual(bilinear)).toBeGreaterThan(1e-3);
  });

  it('closes its energy balance, on an input that the motion itself confirms', () => {
    const frame = steelFrame({ beam: imk, damper: { coefficient: 3e5, exponent: 0.5 } });
    const { history, peakDisplacement } = frameResponse({ frame, record, scale: 4, history: true });
    let input = 0;
    for (const floor of history.displacements) {
      for (let n = 1; n < record.acceleration.length; n++)
        input -=
          8e4 *
          4 *
          G *
          0.5 *
          (record.acceleration[n] + record.acceleration[n - 1]) *
          (floor[n] - floor[n - 1]);
    }
    expectWithin(
      [history.energy.input.at(-1), absolutePeak(history.displacements[2])],
      [input, peakDisplacement],
      0.02,
    );
    expect(history.energyError).toBeLessThan(1e-6);
    for (const kind of ['damping', 'damper', 'spring'])
      expect(history.energy[kind].at(-1)).toBeGreaterThan(0.02 * input);
  });

  it('tells collapse from a failure of the solver', () => {
    const frame = steelFrame({ beam: HINGES.brittle, column: HINGES.brittle });
    const collapsed = frameResponse({ frame, record: pulse, scale: 5 });
    expect(collapsed).toMatchObject({
      status: 'collapsed',
      residualDrifts: null,
      residualDisplacement: null,
      warnings: [],
    });
    expectWithin([collapsed.maxDrift], [0.2], 0.02);

    // No valid input is known to defeat the solver, so this goes round the validation.
    const broken = { ...pulse, acceleration: pulse.acceleration.map((value, n) => (n === 31 ? NaN : value)) };
    const failed = respondFrame(buildFrameModel(frameSchema.parse(frame)), broken, { scale: 1 });
    expect(failed).toMatchObject({
      status: 'not-converged',
      residualDrifts: null,
      time: expect.closeTo(0.3, 6),
    });
    expect(failed.maxDrift).toBeLessThan(0.02);
    expect(failed.warnings[0].message).toMatch(/failed at 0.3 s.*not a collapse/);
  });

  it('warns of a step that is too long', () => {
    const codes = (step) =>
      frameResponse({ frame: steelFrame(), record: pulse, step }).warnings.map(({ code }) => code);
    expect([0.01, 0.002].map(codes)).toEqual([['short-period'], []]);
  });

  it('spends its peak-only run on the shaking alone, to the same drift', () => {
    const model = buildFrameModel(frameSchema.parse(steelFrame({ beam: imk })));
    const [full, short] = [false, true].map((peakOnly) =>
      respondFrame(model, pulseRecord(1), { scale: 1, peakOnly }),
    );
    expectWithin(short.peakDrifts, full.peakDrifts, 0.003);
  });

  it('does not depend on earlier runs, and memory stops growing', () => {
    const run = (frame, scale) => frameResponse({ frame, record: pulse, scale });
    const damped = steelFrame({ beam: HINGES.series, damper: { coefficient: 3e5, exponent: 0.3 } });
    const others = () => [
      run(steelFrame({ count: 5, beam: HINGES.brittle }), 9),
      framePushover({ frame: damped }),
    ];
    const first = run(damped, 1);
    others();
    const size = kernel().memory.buffer.byteLength;
    for (let i = 0; i < 5; i++) others();
    expect(run(damped, 1)).toEqual(first);
    expect(kernel().memory.buffer.byteLength).toBe(size);
  });
});

it('pushes and shakes any frame to the end, with its energy in balance', () => {
  const kind = fc.constantFrom(...Object.keys(HINGES));
  const share = fc.integer({ min: 25, max: 100 }).map((value) => value / 100);
  const frames = fc
    .record({
      count: fc.integer({ min: 1, max: 6 }),
      bays: fc.constantFrom([6], [6, 6], [5, 7]),
      base: fc.constantFrom('fixed', 'fixed', 'pinned'),
      beam: kind.map((name) => HINGES[name]),
      column: fc.tuple(kind, share).map(
        ([name, strength]) =>
          (moment) =>
            HINGES[name](strength * moment),
      ),
      damper: fc.option(
        fc.record({ coefficient: fc.constant(3e5), exponent: fc.constantFrom(0.15, 0.5, 1.6) }),
        { nil: undefined, freq: 2 },
      ),
    })
    .map(steelFrame);
  fc.assert(
    fc.property(frames, fc.integer({ min: 2, max: 14 }), (frame, scale) => {
      const { endedBy, curve } = framePushover({ frame });
      expect(['storey-drift', 'lost-strength']).toContain(endedBy);
      expect(curve.every(([roof, shear], i) => shear >= 0 && (i === 0 || roof > curve[i - 1][0]))).toBe(true);
      const { status, history } = frameResponse({ frame, record, scale, step: 0.005, history: true });
      expect(status).not.toBe('not-converged');
      expect(history.energyError).toBeLessThan(1e-3);
    }),
    { seed: 3, numRuns: 30 },
  );
});
