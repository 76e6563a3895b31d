import { describe, expect, it } from 'vitest';
import { hysteresisLoop } from '../../bindings/index.js';
import { hysteresisTraits, ruleBackbone } from '../../bindings/structure/hysteresis/behaviour.js';
import { RULES } from '../../bindings/structure/hysteresis/rules/index.js';
import { hysteresisSchema } from '../../bindings/structure/hysteresis/schema.js';

const hardening = 0.05;
const capped = {
  hardening,
  cappingDuctility: 3,
  postCapSlope: -0.2,
  residualStrength: 0.3,
  ultimateDuctility: 12,
};
const worn = { ...capped, deterioration: { capacity: 500 } };

/** A rule, the loops that stand for it, and the traits that it has. */
const SAMPLES = [
  [{ type: 'elastic' }, 'bilinear', ['suitsRatios']],
  [{ type: 'bilinear', hardening }, 'bilinear', ['suitsRatios', 'isPlainBilinear']],
  [{ type: 'bilinear', ...capped }, 'bilinear', ['suitsRatios', 'degrades']],
  [{ type: 'bilinear', ...worn }, 'bilinear', ['suitsRatios', 'degrades', 'deteriorates']],
  [{ type: 'bilinear-elastic', hardening }, 'pinching', []],
  [{ type: 'flag', hardening, dissipation: 0.6 }, 'pinching', []],
  [{ type: 'menegotto-pinto', hardening, r0: 100 }, 'bilinear', []],
  [{ type: 'peak-oriented', hardening }, 'peak-oriented', ['degrades']],
  [{ type: 'peak-oriented', ...worn }, 'peak-oriented', ['degrades', 'deteriorates']],
  [{ type: 'pinching', ...capped }, 'pinching', ['degrades']],
  [{ type: 'pinching', ...worn }, 'pinching', ['degrades', 'deteriorates']],
];

function expectTraits(hysteresis, loops, held) {
  const { nearestLoops, ...others } = hysteresisTraits(hysteresisSchema.parse(hysteresis));
  expect(nearestLoops).toBe(loops);
  expect(Object.keys(others).filter((trait) => others[trait])).toEqual(held);
}

it('has a sample of every rule', () => {
  expect(new Set(SAMPLES.map(([{ type }]) => type))).toEqual(
    new Set(RULES.map(({ keys }) => keys.shape.type.value)),
  );
});

describe.each(SAMPLES)('%j', (hysteresis, loops, held) => {
  it('has its traits', () => expectTraits(hysteresis, loops, held));

  it('has the backbone that its spring follows in the core', () => {
    const displacements = [0.5, 2, 2.9, 4, 6, 9, 13];
    const { forceAt } = ruleBackbone(hysteresisSchema.parse(hysteresis));
    hysteresisLoop({ hysteresis, displacements }).forces.forEach((force, i) =>
      expect(force).toBeCloseTo(forceAt(displacements[i]), 9),
    );
  });
});

it('gives parallel parts their narrowest loops, and the wear of any', () => {
  const parts = [
    { type: 'bilinear', ...worn },
    { type: 'peak-oriented' },
    { type: 'flag', dissipation: 0.5 },
  ];
  const parallel = (count) => ({
    type: 'parallel',
    parts: parts.slice(0, count).map((hysteresis) => ({ stiffness: 1 / count, hysteresis })),
  });
  expectTraits(parallel(1), 'bilinear', ['degrades', 'deteriorates']);
  expectTraits(parallel(2), 'peak-oriented', ['degrades', 'deteriorates']);
  expectTraits(parallel(3), 'pinching', ['degrades', 'deteriorates']);
});
