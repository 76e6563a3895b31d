import { expect, it } from 'vitest';
import { oscillatorResponses } from '../../../bindings/index.js';
import {
  canCollapse,
  displacementAtCollapse,
  oscillatorSchema,
} from '../../../bindings/structure/oscillator/schema.js';
import { close } from '../../support/close.js';
import { G, sampled } from '../../support/motions.js';

const capped = { type: 'peak-oriented', hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.25 };
const pair = (hysteresis) => ({
  type: 'parallel',
  parts: [
    { stiffness: 0.8, strength: 0.4, hysteresis },
    { stiffness: 0.2, strength: 0.6, hysteresis: { type: 'bilinear' } },
  ],
});
const base = { period: (2 * Math.PI) / 5, yieldSa: 0.3 };
const resolved = (hysteresis, pDelta) => oscillatorSchema.parse({ ...base, hysteresis, pDelta });
const push = sampled(0.01, 500, () => 2);

// Each ductility is where the backbone meets the line θ·μ.
it.each([
  ['1 − 0.2(μ − 1)', { type: 'bilinear', hardening: -0.2 }, 0, 6],
  ['1 + 0.05(μ − 1)', { type: 'bilinear', hardening: 0.05 }, 0.15, 9.5],
  ['1 + 0.05(μ − 1)', { type: 'flag', hardening: 0.05, dissipation: 0.5 }, 0.15, 9.5],
  ['1 + 0.02(μ − 1)', { type: 'menegotto-pinto', hardening: 0.02 }, 0.16, 7],
  ['1.3 − 0.25(μ − 4)', capped, 0, 9.2],
  ['1.3 − 0.25(μ − 4)', { ...capped, type: 'bilinear' }, 0.15, 5.75],
  ['1.3 − 0.25(μ − 4)', { ...capped, type: 'pinching', residualStrength: 0.3 }, 0.05, 23 / 3],
  ['a plateau of 0.45', { ...capped, residualStrength: 0.45 }, 0.05, 9],
  ['a plateau that ends', { ...capped, residualStrength: 0.45, ultimateDuctility: 12 }, 0, 12],
  ['a plateau that ends too late', { ...capped, residualStrength: 0.45, ultimateDuctility: 12 }, 0.05, 9],
  ['an end before the cap', { ...capped, ultimateDuctility: 3 }, 0.1, 3],
  ['1 + 0.1(μ − 1) before the cap', capped, 0.4, 3],
  // The first part yields at μ = 0.5, caps at 2 and is spent at 4.6; the second yields at 3.
  ['0.6 + 0.52 − 0.2(μ − 2)', pair(capped), 0.18, 4],
  ['0.6 of the second part', pair(capped), 0.08, 7.5],
  ['0.8μ + 0.6', pair({ type: 'elastic' }), 0.9, 6],
])('collapses where P-Delta takes all of %s', (_, hysteresis, pDelta, ductility) => {
  expect(canCollapse(resolved(hysteresis, pDelta))).toBe(true);
  expect(displacementAtCollapse(resolved(hysteresis, pDelta))).toBeWithin(0.012 * G * ductility, 1e-8);
  const oscillators = [{ ...base, hysteresis, pDelta }];
  for (const scale of [1.5, -1.5])
    expect(oscillatorResponses({ record: push, oscillators, scale })).toMatchObject([
      { status: 'collapsed', residualDisplacement: null, ductility: close(ductility, 1e-8) },
    ]);
});

it.each([
  [{ type: 'elastic' }, 0.5],
  [{ type: 'bilinear', hardening: 0.11 }, 0.1],
  [{ ...capped, residualStrength: 0.02 }, undefined],
  [pair(capped), undefined],
])('never collapses with %j', (hysteresis, pDelta) =>
  expect(canCollapse(resolved(hysteresis, pDelta))).toBe(false),
);

it('can collapse by wear alone, once every part has failed', () => {
  const worn = { type: 'peak-oriented', deterioration: { capacity: 6 } };
  const record = sampled(0.01, 600, (t) => 0.5 * Math.sin(5 * t));
  const oscillators = [worn, pair(worn)].map((hysteresis) => resolved(hysteresis));
  expect(oscillators.map(canCollapse)).toEqual([true, true]);
  expect(oscillatorResponses({ record, oscillators }).map(({ status }) => status)).toEqual([
    'collapsed',
    'completed',
  ]);
});
