// When a frame's steps are halved, when they become leaps, and when they pass over samples.
import { describe, expect, it } from 'vitest';
import { shakeFrame } from '../../../bindings/kernel/frame/shake.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { peakShaking } from '../../../bindings/structure/frame/shaking.js';
import { close, worstGap } from '../../support/close.js';
import { bilinear, imk, portal, steelFrame } from '../../support/frames.js';
import { G } from '../../support/motions.js';

const pack = (frame) => buildFrameModel(frameSchema.parse(frame)).members.packed;

/** Through the samples, in g, with no free vibration. */
const shake = (packed, samples, dt, { substeps = 1, ...more } = {}) =>
  shakeFrame(
    packed,
    { samples: Float64Array.from(samples), start: 0, spans: [{ intervals: samples.length, dt, substeps }] },
    {
      ...{ scale: G, collapseDrift: 1, window: 0, settled: 9, settledIfLinear: 9, quietSteps: 0 },
      ...{ fineness: 1, keepsHistory: false, leaps: false, keepsRotations: true, ...more },
    },
  );
const drifts = ({ storeys }) => storeys.map(({ peakDrift }) => peakDrift);

describe('a step without equilibrium', () => {
  // Once it yields, P-Delta leaves this frame −50 N/m for each kg, which inertia's 4/h² outweighs only below h = 0.283 s.
  const frame = portal({ column: { hinge: bilinear(6e4, 0) }, damping: 0, pDelta: true });
  frame.storeys[0].gravityLoad = 1e7;
  const run = (dt, substeps) => shake(pack(frame), [0.1, 0.3, 0.2], dt, { substeps });

  it.each([2, 4])('is halved until it has the motion of steps cut in %d', (parts) => {
    const [halved, cut] = [run(0.2 * parts, 1), run(0.2 * parts, parts)];
    expect(halved).toMatchObject(close({ status: 'collapsed', steps: cut.steps, time: cut.time }));
    expect(drifts(halved)).toEqual(close(drifts(cut), 1e-6));
  });

  it('is halved eight times at most', () =>
    expect([0.28, 0.29].map((step) => run(256 * step, 1).status)).toEqual(['collapsed', 'not-converged']));
});

describe('leaps', () => {
  const waves = (count, size) =>
    Array.from({ length: count }, (_, i) => size * (Math.sin(0.06 * i) + 0.5 * Math.cos(0.37 * i)));
  const bothWays = (packed, samples, dt) =>
    [true, false].map((leaps) => shake(packed, samples, dt, { leaps }));

  it.each([
    ['nine storeys', { count: 9, bays: [6] }, 1e-8],
    ['wearing hinges', { count: 2, beam: imk, column: imk }, 1e-6],
    ['linear dampers', { count: 4, damper: { coefficient: 4e5, exponent: 1 } }, 1e-8],
  ])('are exact where no joint lags: %s', (_, parts, tolerance) => {
    const [leaping, stepping] = bothWays(pack(steelFrame({ ...parts, damping: 0 })), waves(300, 0.3), 0.01);
    expect(worstGap(drifts(leaping), drifts(stepping))).toBeLessThan(tolerance);
    expect(drifts(leaping)).not.toEqual(drifts(stepping));
    expect(leaping.steps).toBe(300);
  });

  it.each([
    ['four steps', 0.5, {}, 7],
    // Members with hinges are a tenth stiffer, and so is their damping: 4 × 2.4 × 1.1 + 3 = 13.6.
    ['four times the lag', 2.4, {}, 14],
    ['four steps, with dampers', 0.5, { damper: { coefficient: 2e5, exponent: 0.5 } }, 7],
    ['four steps, in nine storeys', 0.5, { count: 9, bays: [6] }, 13],
  ])('begin after %s and one more for each storey', (_, stepsInLag, parts, first) => {
    const packed = pack(steelFrame(parts));
    const hasLeapt = (count) => {
      const [leaping, stepping] = bothWays(packed, waves(count, 0.1), packed.damping.stiffness / stepsInLag);
      return worstGap(drifts(leaping), drifts(stepping)) > 0;
    };
    expect([first - 1, first].map(hasLeapt)).toEqual([false, true]);
  });
});

describe('the shaking for a peak', () => {
  const shaking = (values, step, period) =>
    peakShaking({ acceleration: Float64Array.from(values), dt: 1 }, step, period);

  it('is a mean with triangular weights about each sample that it keeps', () =>
    // (3 + ⅔·6 + ⅓·9)/2, (⅓·6 + ⅔·9 + 12 + ⅔·3 + ⅓·6)/3 and (⅓·3 + ⅔·6 + 9 + ⅔·3)/3.
    expect([...shaking([3, 6, 9, 12, 3, 6, 9, 3], 3, 1).samples]).toEqual(close([5, 8, 16 / 3])));

  it('is strong from 0.05 % of the Arias intensity to 98 %', () => {
    // Σa² is 1000: 0.007 in each of 100 samples, 969.3 in one, and 0.3 in each of 100.
    const squares = [...Array(100).fill(0.007), 969.3, ...Array(100).fill(0.3)];
    // 71 samples stay below 0.5, and 34 after the strong one pass 980. A period and a half is 3 more.
    expect(shaking(squares.map(Math.sqrt), 0.25, 2).spans.map(({ intervals }) => intervals)).toEqual([
      70, 68, 63,
    ]);
  });
});
