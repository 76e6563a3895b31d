import { describe, expect, it } from 'vitest';
import { frameModes, frameResponse } from '../../../bindings/index.js';
import { integrate } from '../../../bindings/structure/frame/integration.js';
import { buildFrameModel } from '../../../bindings/structure/frame/model.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { peakShaking } from '../../../bindings/structure/frame/shaking.js';
import { close, messages, worstGap } from '../../support/close.js';
import { bilinear, connection, HINGES, imk, portal, steelFrame } from '../../support/frames.js';
import { G, noise, sampled } from '../../support/motions.js';
import { plainFrequencies, plainResponse } from './plain-frame.js';

const peak = (values) => Math.max(...values.map(Math.abs));
const modelFor = (frame) => buildFrameModel(frameSchema.parse(frame));

/** Two storeys that differ in everything. */
function unevenFrame({ beam, column, dampers = [], overrides, bays = [5.5] }) {
  const storeys = [
    [4.2, 6e4, 1],
    [3.1, 4e4, 0.7],
  ].map(([height, mass, size], i) => ({
    height,
    mass,
    beam: { area: 0.01, inertia: 3e-4 * size, hinge: beam?.(3e5 * size) },
    column: { area: 0.004 * size, inertia: 4e-4 * size, hinge: column?.(4.5e5 * size) },
    damper: dampers[i],
    overrides: i === 0 ? overrides : undefined,
  }));
  return { bays, elasticModulus: 2e11, pDelta: true, damping: { ratio: 0.06, modes: [1, 2] }, storeys };
}

describe('against a plain dense frame', () => {
  const record = sampled(0.01, 150, (t) => 0.45 * Math.sin(7 * t) + 0.2 * Math.cos(23 * t));
  const wearing = (moment) => imk(moment, { plasticRotation: 0.006, capRatio: 1.2, cumulativeRotation: 0.5 });
  const dampers = [0.6, 1.4].map((exponent) => ({ coefficient: 9e4, exponent }));

  it.each([
    ['elastic members in two bays', { bays: [5, 7], overrides: [{ bay: 2, inertia: 1e-4 }] }, 1e-7],
    ['a centre column', { bays: [4, 4], beam: (moment) => bilinear(moment / 2, 0.02) }, 1e-6],
    [
      'uneven columns',
      { beam: wearing, column: bilinear, overrides: [{ line: 2, area: 0.007, inertia: 6e-4 }] },
      1e-3,
    ],
    [
      'hinges in series',
      {
        beam: (moment) =>
          connection(moment, { dissipatorShare: 0.2, beamHinge: bilinear(0.85 * moment, 0.01) }),
      },
      1e-5,
    ],
    ['pinching and flags', { beam: HINGES.pinching, column: HINGES.flag }, 1e-3],
    ['dampers', { beam: HINGES['menegotto-pinto'], dampers }, 3e-4],
  ])('a frame with %s moves the same at every step', (_, parts, tolerance) => {
    const frame = unevenFrame(parts);
    const periods = plainFrequencies(frame).map((omega) => (2 * Math.PI) / omega);
    expect(frameModes({ frame }).periods).toEqual(close(periods));
    const rows = plainResponse(frame, record, -1.2);
    const { history } = frameResponse({ frame, record, scale: -1.2, step: 0.01, history: true });
    for (const floor of [0, 1]) {
      expect(
        worstGap(
          history.displacements[floor],
          rows.map(({ u }) => u[floor]),
        ),
      ).toBeLessThan(tolerance);
      expect(
        worstGap(
          history.accelerations[floor],
          rows.map((row) => row.accelerations[floor]),
        ),
      ).toBeLessThan(10 * tolerance);
    }
    expect(history.energyError).toBeLessThan(1e-5);
  });

  it('the peaks are those of that motion', () => {
    const frame = unevenFrame({ beam: (moment) => bilinear(moment, 0.01), column: bilinear });
    const burst = sampled(0.01, 170, (t) => (t < 0.6 ? 0.7 * Math.sin(10 * t) : 0));
    const rows = plainResponse(frame, burst, 1);
    const peakAlong = (at) => peak(rows.map(at));
    const found = frameResponse({ frame, record: burst, step: 0.01 });
    const peakDrifts = [peakAlong(({ u }) => u[0] / 4.2), peakAlong(({ u }) => (u[1] - u[0]) / 3.1)];
    const peakDisplacements = [0, 1].map((i) => peakAlong(({ u }) => u[i]));
    expect(found).toMatchObject(
      close(
        {
          status: 'completed',
          time: null,
          peakDrifts,
          groundStoreyDrift: peakDrifts[0],
          maxDrift: peak(peakDrifts),
          peakDisplacements,
          peakDisplacement: peakDisplacements[1],
          peakAccelerations: [0, 1].map((i) => peakAlong(({ accelerations }) => accelerations[i])),
          hinges: rows[0].rotations.map((_, i) => ({
            peakRotation: peakAlong(({ rotations }) => rotations[i]),
          })),
        },
        1e-5,
      ),
    );
  });
});

const storey = (period, more) => ({
  height: 3,
  mass: 2e4,
  stiffness: 2e4 * ((2 * Math.PI) / period) ** 2,
  ...more,
});
const oneStorey = (period, damping) => ({ type: 'shear', storeys: [storey(period)], damping });

it('splits the energy as the closed form of a sudden load does', () => {
  // ω² = 25 less 9 for P-Delta. At ζ = 0.08, Rayleigh's c is 0.08·(4 + 25/4) = 0.82, and the damper's is 0.78: so ζ = 0.2.
  const damper = { coefficient: 0.78 * 2e4, exponent: 1 };
  const frame = {
    type: 'shear',
    pDelta: true,
    damping: 0.08,
    storeys: [storey(0.4 * Math.PI, { gravityLoad: 54e4, damper })],
  };
  expect(frameModes({ frame }).modes[0].damping).toBeWithin(0.82 / 8, 1e-12);
  const { history } = frameResponse({ frame, record: sampled(0.05, 30, () => 0.3), history: true });
  const [load, damped, fade] = [0.3 * G, Math.sqrt(15.36), Math.exp(-0.4)];
  const u = (load / 16) * (1 - fade * (Math.cos(damped / 2) + (0.8 / damped) * Math.sin(damped / 2)));
  const kinetic = 1e4 * ((load / damped) * fade * Math.sin(damped / 2)) ** 2;
  const spent = 2e4 * (load * u - 8 * u * u) - kinetic;
  const atHalfSecond = Object.fromEntries(
    Object.entries(history.energy).map(([key, values]) => [key, values[10]]),
  );
  const stored = { kinetic, spring: 25e4 * u * u, pDelta: -9e4 * u * u };
  expect(atHalfSecond).toEqual(
    close(
      { input: 2e4 * load * u, damping: (0.82 * spent) / 1.6, damper: (0.78 * spent) / 1.6, ...stored },
      1e-4,
    ),
  );
  expect(history.dt).toBe(0.05);
});

it('reports the gap in the energies over the largest input, and none at rest', () => {
  const frame = unevenFrame({ beam: imk });
  const run = (level) =>
    frameResponse({ frame, record: sampled(0.02, 30, () => level), history: true }).history;
  const {
    energy: { input, ...stores },
    energyError,
  } = run(0.4);
  const gaps = input.map((work, i) => Object.values(stores).reduce((left, store) => left - store[i], work));
  expect([energyError, run(0).energyError]).toEqual([close(peak(gaps) / peak(input), 1e-6), 0]);
});

describe('free vibration', () => {
  const kick = sampled(0.01, 3, (t) => (t === 0.01 ? -5 : 0));

  // A window is two periods, so the swing of window n is (1 + e^−πζ)·e^−4πζn of the peak.
  it.each([
    ['falls to 0.4 % of the peak at n = 82.3', 0.006, false, 84],
    ['falls to the peak at n = 10.8, for a peak alone', 0.005, true, 12],
    ['never falls', 0, false, 100],
  ])('goes on while the swing %s', (_, damping, peakOnly, windows) => {
    const { time } = integrate(modelFor(oneStorey(0.49999, damping)), kick, {
      scale: 1,
      step: 0.002,
      peakOnly,
    });
    expect(Math.round(time)).toBe(windows);
  });

  it('takes 80 steps a window once a window has brought no new peak', () => {
    // The record's 3 intervals and the first two windows of 100 are each cut in 5.
    const { time, steps } = integrate(modelFor(oneStorey(0.49999, 0.006)), kick, { scale: 1, step: 0.002 });
    expect(steps).toBe(5 * 203 + 80 * (Math.round(time) - 2));
  });

  it('leaves an elastoplastic frame one yield displacement short of its peak', () => {
    // v²/2 = (Fy/m)·(peak − uy/2), with v = 0.05 g·s, Fy/m = 1.2 and uy = 0.008.
    const frame = portal({ column: { hinge: bilinear(6e4, 0) }, damping: 0 });
    const reached = (0.05 * G) ** 2 / 2.4 + 0.004;
    expect(frameResponse({ frame, record: sampled(0.001, 3, (t) => (t === 0.001 ? -50 : 0)) })).toMatchObject(
      close(
        {
          peakDisplacement: reached,
          residualDisplacement: reached - 0.008,
          residualDrifts: [reached / 4 - 0.002],
        },
        1e-3,
      ),
    );
  });
});

describe('the step', () => {
  const record = sampled(0.5, 2, () => 0.01);
  const stepTaken = (frame, peakOnly) => {
    // With a history, free vibration keeps the record's step to its end.
    const run = { scale: 1, peakOnly, history: true };
    const { time, steps } = integrate(modelFor({ ...frame, damping: 0.5 }), record, run);
    return time / steps;
  };
  const diagonal = (second) => ({
    type: 'shear',
    storeys: [storey(1, { mass: 2e10, stiffness: 2e10 * ((2 * Math.PI) / second) ** 2 }), storey(1)],
  });

  it.each([
    ['a 200th of the first period', oneStorey(1.001), 0.005],
    ['a 70th of the second', diagonal(0.1401), 0.002],
    ['10 ms', oneStorey(2.5), 0.01],
  ])('is at most %s for a peak, and half that otherwise', (_, frame, step) =>
    expect([stepTaken(frame, true), stepTaken(frame, false)]).toEqual(close([step, step / 2])),
  );

  it('draws a warning above a 150th of the period', () => {
    const warned = (step, dt) =>
      messages(frameResponse({ frame: oneStorey(0.75), record: sampled(dt, 3, () => 0.1), step }));
    expect([warned(0.00499, 0.02), warned(0.02, 0.00499)]).toEqual([[], []]);
    expect(warned(0.00501, 0.02)).toEqual([expect.stringContaining('a step of 0.00501 s')]);
  });

  it('is refused if the record, or a hundred windows, would take too many', () => {
    const run = (count, period) => () =>
      frameResponse({
        frame: oneStorey(period),
        record: sampled(0.01, count, () => 0.1),
        method: 'direct',
        step: 1e-6,
      });
    expect(run(5001, 0.1)).toFailWith('limit-exceeded', 'may need 50010000 steps');
    expect(run(9, 0.299)).toFailWith('limit-exceeded', 'may need 60000000 steps');
  });

  it.each(['brittle', 'pinching', 'flag', 'series'])('never has to be halved for %s hinges', (kind) => {
    const model = modelFor(
      steelFrame({ beam: HINGES[kind], column: HINGES.imk, damper: { coefficient: 2e5, exponent: 0.2 } }),
    );
    const { time, steps } = integrate(model, noise(2, { count: 300 }), {
      scale: 7,
      step: 0.01,
      history: true,
    });
    expect(steps).toBe(Math.round(100 * time));
  });
});

describe('a run for the peak alone', () => {
  const model = modelFor(portal({ column: { hinge: bilinear(6e4, 0) }, damping: 0, collapseDrift: 0.05 }));
  const led = (lead, shaking) => sampled(0.01, 200, (t) => (t < 0.995 ? lead : shaking(t)));
  const skipped = (record) => Math.round(100 * peakShaking(record, 0.01, model.modes[0].period).start);

  it('skips what is below a thousandth of the peak, and keeps the clock', () => {
    expect([0.00195, 0.00205].map((lead) => skipped(led(lead, () => -2)))).toEqual([99, 0]);
    // Collapse is at 0.2 m, which a net 2 g − 1.2 m/s² reaches in 0.147 s.
    expect(
      integrate(
        model,
        led(0, () => -2),
        { scale: 1, peakOnly: true, step: 0.01 },
      ),
    ).toMatchObject({ status: 'collapsed', time: close(1.145, 0.005) });
  });

  it('skips less where the velocity is small beside the acceleration', () => {
    // One sample of 2 g gives 0.02 g·s, which at ω = √150 is felt as 0.245 g.
    const spike = (t) => (Math.abs(t - 1) < 0.001 ? -2 : 0);
    expect([0.00023, 0.00026].map((lead) => skipped(led(lead, spike)))).toEqual([99, 0]);
  });
});

it('says when Rayleigh damping stands in for one ratio in every mode', () => {
  const record = sampled(0.01, 3, () => 0.1);
  const warned = (count, more, damper) => {
    const frame = { type: 'shear', storeys: Array(count).fill(storey(0.3, { damper })), ...more };
    return messages(frameResponse({ frame, record, method: 'direct' }));
  };
  expect(warned(3)).toEqual([expect.stringContaining('Rayleigh damping in modes 1 and 3')]);
  expect([
    warned(2),
    warned(3, { damping: { modes: [1, 2] } }),
    warned(3, {}, { coefficient: 0.5, exponent: 1 }),
  ]).toEqual([[], [], []]);
});

it.each([
  [{ history: true, method: 'modal' }, 'history: expected the direct method'],
  [{ history: true, modes: 1 }, 'history: expected the direct method'],
  [{ method: 'direct', modes: 1 }, 'modes: expected the modal method'],
])('refuses %j', (settings, words) =>
  expect(() =>
    frameResponse({ frame: oneStorey(1), record: noise(1, { count: 9 }), ...settings }),
  ).toFailWith('invalid-input', words),
);
