// Under a step, the first peak follows from a balance of work, whatever the spring.
import { inelasticSpectrum } from '../../spectrum/inelastic.js';
import { displacementRatios } from '../../spectrum/ratios.js';
import { responseHistory } from '../../structure/oscillator/history.js';
import { oscillatorResponses } from '../../structure/oscillator/response.js';
import { cosine, saToDisplacement, OVERSHOOT, step } from '../inputs.js';
import { absolute, closedForm, relative, type Trial } from '../trial.js';

const WORK = 'A step p on an undamped elastoplastic spring: ductility 1/(2 − 2p/Fy)';
const UNDAMPED = { period: 1, damping: 0, yieldSa: 0.4 };

export const OSCILLATORS: Trial[] = [
  closedForm('oscillatorResponses', WORK, (keep) => {
    const oscillators = (['bilinear', 'peak-oriented', 'pinching'] as const).map((type) => ({
      ...UNDAMPED,
      hysteresis: { type },
    }));
    keep(
      oscillatorResponses({
        record: cosine(1),
        oscillators: oscillators.map((one) => ({ ...one, damping: 0.05 })),
      }),
    );
    return keep(oscillatorResponses({ record: step(0.3), oscillators })).map(({ ductility }, i) =>
      relative(`Ductility, ${oscillators[i].hysteresis.type}`, ductility, 2, 2e-4),
    );
  }),
  closedForm(
    'responseHistory',
    'A step load, with a linear damper for 5 % damping, or with P-Delta',
    (keep) => {
      const record = step(0.3);
      const damper = { coefficient: 0.2 * Math.PI, exponent: 1 };
      const damped = keep(responseHistory({ record, oscillator: { period: 1, damping: 0, damper } }));
      const leaning = keep(responseHistory({ record, oscillator: { period: 1, damping: 0, pDelta: 0.2 } }));
      return [
        relative(
          'Peak with a damper, m',
          damped.peakDisplacement,
          saToDisplacement(0.3 * OVERSHOOT, 1),
          2e-4,
        ),
        relative('Peak with P-Delta, m', leaning.peakDisplacement, saToDisplacement(0.6 / 0.8, 1), 2e-4),
        absolute('Gap in the energy balance', damped.energyError, 0, 2e-4),
      ];
    },
  ),
  closedForm('displacementRatios', WORK, (keep) => {
    const { mean } = keep(
      displacementRatios({ records: [step(0.3)], periods: [1], strengthRatios: [1.5], damping: 0 }),
    );
    return [relative('C_R at a strength ratio of 1.5', mean[0][0], 4 / 3, 2e-4)];
  }),
  closedForm('inelasticSpectrum', WORK, (keep) => {
    const { yieldSa } = keep(
      inelasticSpectrum({ record: step(0.3), periods: [1], ductility: 2, damping: 0 }),
    );
    return [relative('Strength for a ductility of 2, g', yieldSa[0], 0.4, 2e-4)];
  }),
];
