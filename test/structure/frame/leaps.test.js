import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameResponse } from '../../../bindings/index.js';
import { shakeFrame } from '../../../bindings/kernel/frame/shake.js';
import { canLeap } from '../../../bindings/structure/frame/integration.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { peakShaking } from '../../../bindings/structure/frame/shaking.js';
import { close, worstGap } from '../../support/close.js';
import { bilinear, HINGES, imk, portal, steelFrame } from '../../support/frames.js';
import { G, noise, sampled } from '../../support/motions.js';

const modelFor = (frame) => buildFrameModel(frameSchema.parse(frame));
const withStoreys = (frame, more) => ({
  ...frame,
  storeys: frame.storeys.map((own) => ({ ...own, ...more })),
});
const shape = (name) => ({ name, steel: { yieldStress: 345e6 } });

describe('a run that leaps over elastic spans', () => {
  // A history takes every step with the whole frame, and is checked against a plain dense frame elsewhere.
  const expectSame = (frame, record, scale, tolerance) => {
    const [leaping, stepping] = [false, true].map((history) =>
      frameResponse({ frame, record, scale, step: 0.005, history }),
    );
    expect(leaping.status).toBe(stepping.status);
    const rotations = ({ hinges }) => hinges.map(({ peakRotation }) => peakRotation);
    expect(worstGap(leaping.peakDrifts, stepping.peakDrifts)).toBeLessThan(tolerance);
    expect(worstGap(leaping.peakAccelerations, stepping.peakAccelerations)).toBeLessThan(5 * tolerance);
    expect(worstGap(rotations(leaping), rotations(stepping))).toBeLessThan(5 * tolerance);
    return [leaping, stepping];
  };
  const record = sampled(
    0.01,
    500,
    (t) => (0.5 * Math.sin(8 * t) + 0.2 * Math.sin(31 * t)) * t * Math.exp(1 - t),
  );

  it.each([
    ['bilinear hinges', steelFrame()],
    ['wearing hinges in uneven bays', steelFrame({ count: 4, bays: [5, 7], beam: imk, column: imk })],
    ['hinges in series', steelFrame({ beam: HINGES.series })],
    ['dampers', steelFrame({ damper: { coefficient: 2e5, exponent: 0.4 } })],
    [
      'gravity and panel zones',
      withStoreys(steelFrame(), {
        gravity: { beam: 3e4 },
        panelZone: { type: 'krawinkler' },
        beam: { section: shape('IPE450'), hinge: bilinear(4e5) },
        column: { section: shape('HEB400'), hinge: bilinear(9e5) },
      }),
    ],
  ])('gives the peaks and the residual of every step, with %s', (_, frame) => {
    const [leaping, stepping] = expectSame(frame, record, 1.2, 1e-4);
    expect(stepping.hinges.some((hinge) => hinge.peakRotation > 3 * hinge.yieldRotation)).toBe(true);
    leaping.residualDrifts.forEach((drift, i) =>
      expect(Math.abs(drift - stepping.residualDrifts[i])).toBeLessThan(3e-4 * stepping.maxDrift),
    );
  });

  it('finds the peak rotation of hinges that never yield', () =>
    void expectSame(steelFrame(), record, 0.05, 2e-4));

  it('misses no yielding under any noise', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 2, max: 8 }), (seed, scale) => {
        expectSame(steelFrame({ beam: imk }), noise(seed, { count: 250 }), scale, 1e-3);
      }),
      { seed: 5, numRuns: 6 },
    ));

  it('keeps the same drifts when it does not follow peak rotations, and is not the run of every step', () => {
    const { packed } = modelFor(steelFrame({ beam: imk })).members;
    const shaking = {
      samples: record.acceleration,
      start: 0,
      spans: [{ intervals: 500, dt: 0.01, substeps: 2 }],
    };
    const run = { scale: G, collapseDrift: 1, window: 1, settled: 9, settledIfLinear: 9, quietSteps: 0 };
    const drifts = (leaps, keepsRotations) =>
      shakeFrame(packed, shaking, {
        ...run,
        fineness: 1,
        keepsHistory: false,
        leaps,
        keepsRotations,
      }).storeys.map(({ peakDrift }) => peakDrift);
    expect(drifts(true, false)).toEqual(close(drifts(true, true), 1e-12));
    expect(worstGap(drifts(true, true), drifts(false, true))).toBeGreaterThan(1e-9);
  });

  it('is not made where the joints lag too far, nor for fibres or a very large frame', () => {
    // With one mode, β·ω is the ratio of damping.
    const leaps = (damping, more) => {
      const { members, modes } = modelFor(portal({ damping }));
      return canLeap({ ...members.packed, ...more }, modes[0].period);
    };
    expect([leaps(0.024), leaps(0.026), leaps(0, { fibreMembers: 1 })]).toEqual([true, false, false]);
    expect([500, 501].map((members) => leaps(0, { storeys: 100, members }))).toEqual([true, false]);
  });
});

describe('the shaking for a peak', () => {
  // Σa² is 0.04 + 100 + 1.92, so 0.05 % of it has come in the first strong sample, and 98 % in the last, at 4.99 s.
  const record = sampled(0.01, 1700, (t) => (t < 3.995 ? 0.01 : t < 4.995 ? 1 : 0.04));

  it('takes steps four times as long before it is strong, and from a period and a half after', () =>
    expect(peakShaking(record, 0.005, 2).spans).toEqual([
      { intervals: 199, dt: 0.02, substeps: 1 },
      { intervals: 402, dt: 0.01, substeps: 2 },
      { intervals: 450, dt: 0.02, substeps: 1 },
    ]));

  it('keeps the impulse of the samples that it steps over', () => {
    const { samples, spans } = peakShaking(record, 0.03, 2);
    const lengths = spans.flatMap(({ intervals, dt }) => Array(intervals).fill(dt));
    expect(new Set(lengths)).toEqual(new Set([0.12, 0.03]));
    const impulse = lengths.reduce((sum, dt, i) => sum + (dt * (samples[i] + (samples[i + 1] ?? 0))) / 2, 0);
    // 4 s of 0.01, 1 s of 1 and 12 s of 0.04.
    expect(impulse).toBeWithin(1.52, 2e-3);
  });

  it('steps over no sample of a zigzag without its neighbours', () => {
    const zigzag = sampled(0.005, 400, (t) => Math.cos(200 * Math.PI * t));
    expect(Math.max(...peakShaking(zigzag, 0.01, 2).samples.slice(1).map(Math.abs))).toBeLessThan(1e-9);
  });
});
