import type { Hysteresis } from '../../structure/hysteresis/schema.js';
import { hysteresisLoop } from '../../structure/hysteresis/loop.js';
import { absolute, closedForm, thirdParty, type Trial } from '../trial.js';

/** Seven growing cycles, and a point on the way back from an eighth peak, as ductilities. */
const CYCLES = [
  ...[0.53, 1.51, 1.51, 2.53, 2.53, 3.57, 4.52].flatMap((peak) => [peak, -peak]),
  5.23,
  1.27844,
  -5.23,
];

const TRILINEAR = { hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 };
const DETERIORATING = {
  hardening: 0.05,
  cappingDuctility: 5,
  postCapSlope: -0.1,
  residualStrength: 0.3,
  ultimateDuctility: 13,
  deterioration: { capacity: 150 },
};

/** The rule, the OpenSees material, and its last two forces in N, for a yield force of 20 000. */
const MATERIALS: [Hysteresis, string, number, number][] = [
  [{ type: 'bilinear', hardening: 0.03 }, 'Steel01', -18632.936, -22538],
  [{ type: 'bilinear-elastic', hardening: 0.05 }, 'ElasticBilin', 20278.44, -24230],
  [{ type: 'flag', hardening: 0.05, dissipation: 0.6 }, 'SelfCentering', 8878.44, -24230],
  [{ type: 'menegotto-pinto', hardening: 0.03 }, 'Steel02', -14022.7426, -21650.1659],
  [{ type: 'peak-oriented', ...TRILINEAR, cappingDuctility: 3 }, 'IMKPeakOriented', -4958.4752, -5700],
  [{ type: 'pinching', ...TRILINEAR }, 'IMKPinching', -4539.3146, -36920],
  [{ type: 'bilinear', ...DETERIORATING }, 'IMKBilin, deteriorating', -15040.2876, -20512.975],
  [{ type: 'peak-oriented', ...DETERIORATING }, 'IMKPeakOriented, deteriorating', -6600.7948, -20088.2726],
  [{ type: 'pinching', ...DETERIORATING }, 'IMKPinching, deteriorating', -3454.3156, -21008.5522],
];

export const HYSTERESIS: Trial[] = [
  ...MATERIALS.map(([hysteresis, material, between, last]) =>
    thirdParty(`hysteresisLoop, ${hysteresis.type}`, `OpenSees 3.8, ${material}`, (keep) => {
      const { forces } = keep(hysteresisLoop({ hysteresis, displacements: CYCLES }));
      return [
        absolute('Force within the last cycle, Fy', forces.at(-2), between / 2e4, 1e-7),
        absolute('Force at its end, Fy', forces.at(-1), last / 2e4, 1e-7),
      ];
    }),
  ),
  closedForm('hysteresisLoop, parallel', 'The sum of an elastic and an elastoplastic spring', (keep) => {
    const hysteresis: Hysteresis = {
      type: 'parallel',
      parts: [
        { stiffness: 0.25, hysteresis: { type: 'elastic' } },
        { stiffness: 0.75, strength: 0.75, hysteresis: { type: 'bilinear' } },
      ],
    };
    const { forces } = keep(hysteresisLoop({ hysteresis, displacements: [4, -1] }));
    return [absolute('Force after a reversal, Fy', forces[1], -1, 1e-12)];
  }),
];
