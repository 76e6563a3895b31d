import { backboneDuctilities } from '../../predicted-ida/backbone.js';
import { pulseIdaTables } from '../../predicted-ida/make-tables.js';
import { nearSourceIda } from '../../predicted-ida/mixture.js';
import { predictIda } from '../../predicted-ida/predict-ida.js';
import { SHIPPED_TABLES } from '../../predicted-ida/shipped-tables.js';
import { oneEarthquake, paperSite, step } from '../inputs.js';
import { absolute, closedForm, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

const BACKBONE = { hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.1 };
const SPO2IDA = "IPBSD's port of SPO2IDA";
/** Its median strength ratios for that backbone at 1 s. */
const [AT_CAP, AT_COLLAPSE] = [3.985749, 7.619021];

export const PREDICTED_IDA: Trial[] = [
  closedForm('backboneDuctilities', 'Baltzopoulos (2015), eqs 5.3 to 5.5', (keep) => {
    const { end, peak } = keep(
      backboneDuctilities({ hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 }),
    );
    return [
      relative('Ductility at zero strength', end, 10, 1e-12),
      relative('At the peak', peak, 10 / 3, 1e-12),
    ];
  }),
  thirdParty('predictIda, spo2ida', SPO2IDA, (keep) => {
    const { p16, p50, p84, collapse } = keep(predictIda({ ...BACKBONE, period: 1, ductilities: [4, 10.5] }));
    return [
      relative('Median R at the cap', p50[0], AT_CAP, 0.003),
      relative('R on the 16 % curve, halfway down', p16[1], 10.20522, 0.003),
      relative('R on the 84 % curve, halfway down', p84[1], 4.613093, 0.003),
      relative('Median R at collapse', collapse?.p50, AT_COLLAPSE, 0.003),
    ];
  }),
  secondImplementation(
    'predictIda, pulse-ida-tables',
    'Tables from a separate integrator, on the same records',
    (keep) => {
      const backbone = { hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.3 };
      keep(SHIPPED_TABLES);
      const { p50, collapse } = keep(
        predictIda({ ...backbone, period: 0.9, pulsePeriod: 2, ductilities: [3] }),
      );
      return [
        relative('Median R at the cap', p50[0], 2.319213, 0.03),
        relative('Median R at collapse', collapse?.p50, 3.032238, 0.03),
      ];
    },
  ),
  thirdParty('nearSourceIda', `${SPO2IDA}, which is all that is left without pulses`, (keep) => {
    const options = { ...BACKBONE, period: 1, yieldSa: 0.1, levels: [0.1 * AT_COLLAPSE] };
    const { collapseProbability } = keep(
      nearSourceIda({ ...oneEarthquake(), ...options, pulseModel: 'none' }),
    );
    return [absolute('Probability of collapse at the median', collapseProbability[0], 0.5, 0.005)];
  }),
  secondImplementation(
    'nearSourceIda',
    'Site A of Baltzopoulos et al. (2015), converged in NumPy',
    (keep) => {
      const found = keep(
        nearSourceIda({ ...paperSite(), ...BACKBONE, period: 1, yieldSa: 0.2, levels: [0.348] }),
      );
      return [absolute('Weight of the pulses at 0.348 g', found.pulseProbability[0], 0.6141, 0.003)];
    },
  ),
  secondImplementation(
    'pulseIdaTables',
    "A step on a damped bilinear spring, by SciPy's Runge-Kutta",
    (keep) => {
      const motions = [0.1, 0.2].map((size) => ({ record: step(size, 2), pulsePeriod: 2 }));
      const { tables } = keep(pulseIdaTables({ motions, suite: 'A step', periodRatios: [0.4, 0.5] }));
      const row = tables.hardening[2 * tables.hardenings.indexOf(0.2)];
      return [
        relative(
          'Ductility at R = 2, with 20 % hardening',
          row[tables.strengthRatios.indexOf(2)],
          3.24339,
          0.002,
        ),
      ];
    },
  ),
];
