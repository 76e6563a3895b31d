import { cos, exp, hypot, sin } from '../../kernel/math.js';
import { filteredNoise } from '../../kernel/signal.js';
import { classifyPulse } from '../../pulse/classify.js';
import { integrateRecord } from '../../record/integrate.js';
import type { Accelerogram } from '../../record/record.js';
import { syntheticMotion } from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';
import { drawParameters } from '../../record/synthetic/dabaghi-parameters.js';
import { syntheticPulse } from '../../record/synthetic/mavroeidis-papageorgiou-2003.js';
import { intensityMeasures } from '../../spectrum/measures.js';
import { polarised, sampled } from '../inputs.js';
import { absolute, closedForm, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

/** A pulse of 100 cm/s and 2 s, as the classifiers' running sum sees it. */
function plainPulse(): Accelerogram {
  const velocity = (time: number): number => {
    const x = Math.PI * (time - 10);
    return Math.abs(x) <= 2 * Math.PI ? -50 * (1 + cos(x / 2)) * sin(x) : 0;
  };
  return sampled(0.01, 3000, (time) => (velocity(time) - velocity(time - 0.01)) / 9.81);
}

const SCENARIO = {
  magnitude: 6.5,
  distance: 10,
  vs30: 760,
  mechanism: 'strike-slip',
  ztor: 0,
  directivityLength: 26,
} as const;

export const PULSES: Trial[] = [
  secondImplementation('classifyPulse, baker-2007', 'classifiers', (keep) => {
    const found = keep(classifyPulse({ record: plainPulse() }));
    return [
      absolute('Pulse period, s', found.pulsePeriod, 2.058, 1e-9),
      absolute('Residual over original PGV', found.pgvRatio, 0.2587322, 1e-6),
      absolute('Residual over original energy', found.energyRatio, 0.0781569, 1e-6),
      relative('1 − indicator', 1 - (found.indicator ?? NaN), 1.6423975e-8, 1e-6),
    ];
  }),
  secondImplementation('classifyPulse, shahi-baker-2014-classification', 'classifiers', (keep) => {
    const found = keep(classifyPulse({ pair: polarised(plainPulse()) }));
    return [
      absolute('Pulse period, s', found.pulsePeriod, 2.058, 1e-9),
      absolute('Azimuth, degrees', found.azimuth, 30, 1e-9),
      absolute('Indicator', found.indicator, 29.184929, 1e-5),
    ];
  }),
  closedForm('syntheticPulse', 'Mavroeidis & Papageorgiou (2003): A·T·cos ν·sin γπ / 2π(1 − γ²)', (keep) => {
    const record = keep(syntheticPulse({ amplitude: 0.8, period: 2, cycles: 1.5, phase: 0.4, dt: 0.001 }));
    const offset = integrateRecord({ record }).displacement.at(-1);
    return [relative('Permanent displacement, m', offset, (1.6 * cos(0.4)) / (2.5 * Math.PI), 1e-5)];
  }),
  thirdParty(
    'syntheticMotion, dabaghi-der-kiureghian-2018',
    "NHERI SimCenter's medians for M 6.5 at 10 km",
    (keep) => {
      const { pulse, components } = keep(drawParameters(SCENARIO, true));
      const [ordinary] = keep(drawParameters(SCENARIO, false)).components;
      return [
        relative('Pulse amplitude, m/s', pulse?.amplitude, 0.44, 5e-4),
        relative('Pulse period, s', pulse?.period, 1.719, 5e-4),
        relative('Cycles of the pulse', pulse?.cycles, 2.257, 5e-4),
        relative('Arias intensity beside the pulse, m/s', components[0].arias, 1.251, 5e-4),
        relative('Arias intensity without a pulse, m/s', ordinary.arias, 0.9245, 5e-4),
        relative('Time of 95 % of it, s', ordinary.times[2], 2.837 + 8.696, 5e-4),
        relative('Filter frequency, Hz', ordinary.frequency, 5.926, 5e-4),
        relative('Filter damping', ordinary.damping, 0.136, 5e-4),
      ];
    },
  ),
  closedForm(
    'syntheticMotion',
    'The impulse response of its filter; a low cut leaves no velocity',
    (keep) => {
      const response = (time: number): number => exp(-12 * time) * sin(16 * time);
      const noise = keep(filteredNoise(Float64Array.of(1, 0, 0, 0), new Float64Array(4).fill(20), 0.01, 0.6));
      const [record] = keep(syntheticMotion({ ...SCENARIO, pulseLike: true })).pair;
      const left = (integrateRecord({ record }).velocity.at(-1) ?? NaN) / intensityMeasures({ record }).pgv;
      return [
        relative(
          'Filtered impulse, normalised',
          noise[2],
          response(0.02) / hypot(response(0.02), response(0.01)),
          1e-10,
        ),
        absolute('Final over peak velocity', left, 0, 1e-4),
      ];
    },
  ),
];
