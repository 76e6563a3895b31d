// Frames for tests: small ones of our own, and the reference frame of ../shared in each of its variants.
import { expect } from 'vitest';
import { sharedJson } from './shared.js';

export const bilinear = (yieldMoment, hardening = 0.002) => ({ type: 'bilinear', yieldMoment, hardening });

export const imk = (yieldMoment, more = {}) => ({
  type: 'imk',
  yieldMoment,
  plasticRotation: 0.025,
  postCapRotation: 0.15,
  ultimateRotation: 0.2,
  residualStrength: 0.3,
  cumulativeRotation: 1,
  ...more,
});

export const connection = (moment, more = {}) => ({
  type: 'self-centering',
  decompressionMoment: 0.5 * moment,
  postTensionStiffness: 15 * moment,
  dissipatorMoment: 0.3 * moment,
  ...more,
});

/** A steel frame with strong columns. `beam` and `column` make a hinge from a yield moment. */
export function steelFrame({ count = 3, beam = bilinear, column = bilinear, damper, ...more } = {}) {
  const storeys = Array.from({ length: count }, () => ({
    height: 3.5,
    mass: 80000,
    beam: { area: 0.012, inertia: 4e-4, hinge: beam?.(4e5) },
    column: { area: 0.025, inertia: 8e-4, hinge: column?.(1.2e6) },
    damper,
  }));
  const damping = { ratio: 0.03, modes: [1, Math.min(3, count)] };
  return { bays: [6, 6], elasticModulus: 2.1e11, pDelta: true, damping, storeys, ...more };
}

export const elasticFrame = (more) => steelFrame({ beam: null, column: null, ...more });

export const VARIANTS = ['bilinear', 'imk', 'sc', 'sc_dampers', 'bilinear_dampers'];

export function referenceFrame(variant) {
  const model = sharedJson('reference/opensees/frame5-model.json');
  const hingeOf = ({ My, b, imk: rule, self_centering: joint }) => {
    if (variant === 'imk') {
      const rotations = { plasticRotation: rule.up, postCapRotation: rule.upc, ultimateRotation: rule.uu };
      return imk(My, {
        ...rotations,
        capRatio: rule.FcFy,
        residualStrength: rule.FrFy,
        cumulativeRotation: rule.Lambda,
      });
    }
    return variant.startsWith('sc') && joint
      ? connection(0, {
          decompressionMoment: joint.pt_M,
          postTensionStiffness: joint.pt_K2,
          dissipatorMoment: joint.ed_My,
        })
      : bilinear(My, b);
  };
  const memberOf = (member) => ({ area: member.A, inertia: member.I, hinge: hingeOf(member) });
  return {
    bays: model.bays,
    elasticModulus: model.E,
    damping: { ratio: 0.03, modes: [1, 3] },
    pDelta: true,
    storeys: model.storeys.map(({ height, beam, column, damper_c: coefficient }, i) => ({
      height,
      mass: model.floor_mass[i],
      beam: memberOf(beam),
      column: memberOf(column),
      damper: variant.endsWith('dampers') ? { coefficient, exponent: 0.5 } : undefined,
    })),
  };
}

export function expectWithin(actual, expected, relative) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, i) =>
    expect(Math.abs(actual[i] / value - 1), `${actual[i]} against ${value}, at ${i}`).toBeLessThan(relative),
  );
}

/** One bay of 6 m and one storey of 4 m, whose columns have EI = 2e7 N·m² and do not stretch. */
export function portal({ beam = { inertia: 1e3 }, column, damper, ...more } = {}) {
  const storey = {
    height: 4,
    mass: 5e4,
    beam: { area: 1, ...beam },
    column: { area: 1e6, inertia: 1e-4, ...column },
    damper,
  };
  return { bays: [6], elasticModulus: 2e11, pDelta: false, storeys: [storey], ...more };
}

export const HINGES = {
  elastoplastic: (moment) => bilinear(moment, 0),
  imk,
  brittle: (moment) =>
    imk(moment, {
      plasticRotation: 0.01,
      postCapRotation: 0.03,
      ultimateRotation: 0.06,
      cumulativeRotation: 0.4,
    }),
  'peak-oriented': (moment) => imk(moment, { loops: 'peak-oriented' }),
  pinching: (moment) => imk(moment, { loops: 'pinching' }),
  flag: (yieldMoment) => ({ type: 'flag', yieldMoment, hardening: 0.005, dissipation: 0.7 }),
  'menegotto-pinto': (yieldMoment) => ({ type: 'menegotto-pinto', yieldMoment, hardening: 0.003 }),
  connection,
  series: (moment) => connection(moment, { beamHinge: imk(moment) }),
};
