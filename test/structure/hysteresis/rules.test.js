import { describe, expect, it } from 'vitest';
import { hysteresisLoop } from '../../../bindings/index.js';
import { close, worstGap } from '../../support/close.js';
import { MATERIALS } from '../../support/materials.js';
import { uniform } from '../../support/motions.js';
import { describeWithShared, sharedCsv } from '../../support/shared.js';
import { plainRule, RULES } from '../plain-rules.js';

function plainForces(rule, displacements, stiffness, strength) {
  let state = plainRule(rule, stiffness, strength);
  return displacements.map((u) => (state = state.to(u)).force);
}

/** Ductilities that swing ever wider, with inner loops, in steps both long and short. */
function wander(seed) {
  const random = uniform(seed);
  const widest = 2 + 14 * random();
  const path = [0];
  for (let leg = 1; leg <= 36; leg++) {
    const from = path.at(-1);
    const to = random() < 0.4 ? from + 2.5 * (random() - 0.5) : (widest * leg * (2 * random() - 1)) / 36;
    const steps = Math.ceil(6 * random());
    for (let i = 1; i <= steps; i++) path.push(from + ((to - from) * i) / steps);
  }
  return path;
}

it.each(RULES)('%s follows its definition along any path', (_, hysteresis) => {
  for (let seed = 1; seed <= 16; seed++) {
    const [stiffness, strength] = seed % 2 ? [37, 2.9] : [0.4, 2.3];
    const displacements = wander(seed).map((ductility) => (ductility * strength) / stiffness);
    const { forces } = hysteresisLoop({ hysteresis, displacements, stiffness, strength, substeps: 1 });
    const expected = plainForces(hysteresis, displacements, stiffness, strength);
    expect(worstGap(forces, expected), `path ${seed}`).toBeLessThan(1e-8);
  }
});

describe('steps to a displacement', () => {
  const hysteresis = { type: 'peak-oriented', hardening: 0.1, deterioration: { capacity: 30 } };
  const loop = (more) => hysteresisLoop({ hysteresis, stiffness: 8, strength: 2, ...more }).forces;

  it('are equal', () => {
    const expected = plainForces(hysteresis, [0.3, 0.6, 0.9, 0.2, -0.5, -1.2], 8, 2);
    expect(loop({ displacements: [0.9, -1.2], substeps: 3 })).toEqual(close([expected[2], expected[5]]));
  });

  it('are by default 500 to the yield displacement, where the rule deteriorates', () => {
    const displacements = [0.75, -0.75].flatMap((end, leg) =>
      Array.from({ length: 1500 * (leg + 1) }, (_, i) => 0.75 * leg + (Math.sign(end) * (i + 1)) / 2000),
    );
    expect(loop({ displacements: [0.75, -0.75] })[1]).toBeWithin(
      plainForces(hysteresis, displacements, 8, 2).at(-1),
      1e-9,
    );
    expect(() => loop({ displacements: [2e4, -2e4] })).toFailWith('limit-exceeded', 'needs 120000000');
    expect(loop({ hysteresis: { type: 'bilinear' }, displacements: [2e9, -2e9] })).toEqual([2, -2]);
  });
});

it.each(['bilinear', 'peak-oriented'])('%s has no strength at its ultimate ductility itself', (type) => {
  const hysteresis = { type, ultimateDuctility: 4 };
  expect(hysteresisLoop({ hysteresis, displacements: [3.999, 4, 1] }).forces).toEqual(close([1, 0, 0]));
});

describeWithShared('the plain rules of these tests', () => {
  it.each(['cyclic', 'inner_loops', 'pulse', 'fatigue', 'random'])('are those of OpenSees: %s', (history) => {
    const rows = sharedCsv(`reference/opensees/materials/${history}.csv`);
    const column = (name) => rows.map((row) => row[name]);
    for (const name of Object.keys(rows[0]).filter((key) => key in MATERIALS)) {
      const forces = plainForces(MATERIALS[name], column('u'), 2e6, 2e4);
      expect(worstGap(forces, column(name)), name).toBeLessThan(name === 'flag' ? 5e-4 : 1e-7);
    }
  });
});

it.each([
  [{ type: 'flag', dissipation: 0.5, hardening: -0.01 }, 'hardening: expected a number of at least 0,'],
  [{ type: 'bilinear', hardening: -0.01, ultimateDuctility: 5 }, 'expected at least 0 with a cap'],
  [{ type: 'bilinear', postCapSlope: -0.1 }, 'cappingDuctility: expected a ductility'],
  [{ type: 'bilinear', deterioration: { exponent: 2 } }, 'expected a capacity'],
  [
    { type: 'parallel', parts: [{ stiffness: 0.99999895, hysteresis: { type: 'elastic' } }] },
    /sum to 1, found 0.99999(89|9)$/,
  ],
])('refuses %j', (hysteresis, words) =>
  expect(() => hysteresisLoop({ hysteresis, displacements: [1] })).toFailWith('invalid-input', words),
);
