import { FORMAT_VERSION } from '../../common/version.js';
import { pow } from '../../kernel/math.js';
import { backboneDuctilities } from '../../predicted-ida/backbone.js';
import { pulseIdaTables } from '../../predicted-ida/make-tables.js';
import { nearSourceIda } from '../../predicted-ida/mixture.js';
import { predictIda } from '../../predicted-ida/predict-ida.js';
import { SHIPPED_TABLES } from '../../predicted-ida/shipped-tables.js';
import type { PulseIdaTables } from '../../predicted-ida/tables.js';
import { oneEarthquake, paperSite, step } from '../inputs.js';
import { absolute, closedForm, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

const BACKBONE = { hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.1 };
const SPO2IDA = "IPBSD's port of SPO2IDA";
/** Its median strength ratios for that backbone at 1 s. */
const [AT_CAP, AT_COLLAPSE] = [3.985749, 7.619021];

/** Midway along every axis these give μ = R² while hardening, and R = 1 + 2t at a share t of the way down. */
const madeTables = (): PulseIdaTables => ({
  version: FORMAT_VERSION,
  suite: 'Power laws',
  periodRatios: [0.25, 1],
  records: [1, 1],
  hardenings: [0, 0.2],
  strengthRatios: [1.5, 8],
  slopes: [0.1, 0.4],
  shares: [0.5, 1],
  hardening: [3, 2, 2, 1].map((power) =>
    [0.9, 1, 1.1].flatMap((spread) => [1.5, 8].map((ratio) => pow(ratio, spread * power))),
  ),
  softening: [2, 4, 1, 2].map((gain) =>
    [1.2, 1, 0.8].flatMap((spread) => [0.5, 1].map((share) => 1 + spread * gain * share)),
  ),
});

export const PREDICTED_IDA: Trial[] = [
  closedForm(
    'backboneDuctilities',
    'Where the falling branch meets zero strength, and the elastic line',
    (keep) => {
      const { end, peak } = keep(
        backboneDuctilities({ hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 }),
      );
      return [
        relative('Ductility at zero strength', end, 10, 1e-12),
        relative('At the peak', peak, 10 / 3, 1e-12),
      ];
    },
  ),
  thirdParty('predictIda, spo2ida', SPO2IDA, (keep) => {
    const { p16, p50, p84, collapse } = keep(predictIda({ ...BACKBONE, period: 1, ductilities: [4, 10.5] }));
    return [
      relative('Median R at the cap', p50[0], AT_CAP, 2e-4),
      relative('R on the 16 % curve, halfway down', p16[1], 10.20522, 2e-4),
      relative('R on the 84 % curve, halfway down', p84[1], 4.613093, 2e-4),
      relative('Median R at collapse', collapse?.p50, AT_COLLAPSE, 2e-4),
    ];
  }),
  closedForm(
    'predictIda, pulse-ida-tables',
    'Tables made of power laws, which interpolate exactly',
    (keep) => {
      const options = { hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.2, period: 1, pulsePeriod: 2 };
      // The shipped tables come from records that cannot be shipped, so only the digest covers them.
      keep([SHIPPED_TABLES, predictIda(options)]);
      const { p50, collapse } = keep(predictIda({ ...options, ductilities: [4], tables: madeTables() }));
      // The falling branch leaves the elastic line at μ = 1.75 and ends at 10.5, so the cap is at t = 9/35: 2 × 3/(1 + 18/35).
      return [
        relative('Median R at the cap', p50[0], 2, 1e-9),
        relative('Median R at collapse', collapse?.p50, 210 / 53, 1e-9),
      ];
    },
  ),
  thirdParty('nearSourceIda', `${SPO2IDA}, which is all that is left without pulses`, (keep) => {
    const options = { ...BACKBONE, period: 1, yieldSa: 0.1, levels: [0.1 * AT_COLLAPSE] };
    const { collapseProbability } = keep(
      nearSourceIda({ ...oneEarthquake(), ...options, pulseModel: 'none' }),
    );
    return [absolute('Probability of collapse at the median', collapseProbability[0], 0.5, 1e-4)];
  }),
  secondImplementation('nearSourceIda', 'site-a', (keep) => {
    const found = keep(
      nearSourceIda({ ...paperSite(), ...BACKBONE, period: 1, yieldSa: 0.2, levels: [0.348] }),
    );
    return [absolute('Weight of the pulses at 0.348 g', found.pulseProbability[0], 0.614115, 2e-4)];
  }),
  secondImplementation('pulseIdaTables', 'structures', (keep) => {
    const motions = [0.1, 0.2].map((size) => ({ record: step(size, 2), pulsePeriod: 2 }));
    const { tables } = keep(pulseIdaTables({ motions, suite: 'A step', periodRatios: [0.4, 0.5] }));
    const row = tables.hardening[2 * tables.hardenings.indexOf(0.2)];
    return [
      relative(
        'Ductility at R = 2, with 20 % hardening',
        row[tables.strengthRatios.indexOf(2)],
        3.24339,
        4e-4,
      ),
    ];
  }),
];
