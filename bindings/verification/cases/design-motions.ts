import { riskTargetedMotion } from '../../hazard/design/risk-targeting.js';
import type { Accelerogram } from '../../record/record.js';
import { syntheticPulse } from '../../record/synthetic/mavroeidis-papageorgiou-2003.js';
import { matchRecord } from '../../selection/matching/match-record.js';
import { siteSpecificSpectrum } from '../../hazard/design/site-specific.js';
import { PULSE_SHARE_MODELS } from '../../selection/suite/pulse-share.js';
import { designSuite } from '../../study/suite/design-suite.js';
import { designSpectrum, type DesignSpectrum } from '../../spectrum/design-spectrum.js';
import { absolute, closedForm, relative, thirdParty, type Trial } from '../trial.js';

/** One on each branch of every spectrum, s. */
const PERIODS = [0.05, 0.2, 1, 2.5, 10];

/** The model, the program that gave its ordinates, a spectrum, and those ordinates in g. */
const SPECTRA: [string, string, DesignSpectrum, number[]][] = [
  ['asce-7', 'EzGM', { type: 'asce-7-two-period', sds: 1.2, sd1: 0.8, tl: 8 }, [0.75, 1.2, 0.8, 0.32, 0.064]],
  [
    'tbdy-2018',
    'EzGM',
    { type: 'tbdy-2018', ss: 0.62, s1: 0.17, ground: 'ZD' },
    [0.5785872, 0.80848, 0.3842, 0.15368, 0.023052],
  ],
  [
    'ntc-2018',
    'norma-ntc',
    { type: 'ntc-2018', ag: 0.261, f0: 2.364, tcStar: 0.347, ground: 'B', topography: 'T2' },
    [0.5178479, 0.8538336, 0.4027444, 0.1610978, 0.01064856],
  ],
  [
    'nzs-1170.5',
    'gmhazard',
    { type: 'nzs-1170.5', z: 0.4, returnPeriod: 1000, distance: 8, ground: 'C' },
    [1.1076, 1.5236, 0.6183876, 0.3184896, 0.03047616],
  ],
];

export const DESIGN_MOTIONS: Trial[] = [
  ...SPECTRA.map(([model, program, spectrum, expected]) =>
    thirdParty(`designSpectrum, ${model}`, program, (keep) => {
      const { sa } = keep(designSpectrum({ spectrum, periods: PERIODS }));
      return PERIODS.map((period, i) => relative(`Sa at ${period} s, g`, sa[i], expected[i], 1e-6));
    }),
  ),
  closedForm(
    'riskTargetedMotion',
    'The risk integral of a power law, k0·x^−k·exp(k²β²/2 − 1.28·k·β)',
    (keep) => {
      const { riskTargeted } = keep(
        riskTargetedMotion({ hazard: { levels: [0.01, 10], rates: [100, 1e-7] } }),
      );
      return [relative('Motion for k0 = 1e-4 and k = 3, g', riskTargeted, 0.6302406, 1e-6)];
    },
  ),
  closedForm(
    'matchRecord',
    'The target itself; and a second difference, whose two integrals vanish',
    (keep) => {
      const { sa, change } = keep(
        matchRecord({
          pair: [0.8, 1.1].map((period) => syntheticPulse({ amplitude: 1, period, dt: 0.02 })) as [
            Accelerogram,
            Accelerogram,
          ],
          spectrum: { type: 'table', periods: [0.5, 2], sa: [1, 1] },
          periods: [0.8, 1.2],
        }),
      );
      return [
        relative('Least Sa, g', Math.min(...sa), 1, 0.04),
        relative('Largest Sa, g', Math.max(...sa), 1, 0.04),
        absolute('Change in the final displacement, m', change.finalDisplacement, 0, 1e-9),
      ];
    },
  ),
  closedForm(
    'siteSpecificSpectrum',
    'The same power law, times the factor for the maximum direction',
    (keep) => {
      const officialCurves = [0.75, 1].map((measure) => ({
        measure,
        levels: [0.01, 10],
        rates: [100, 1e-7],
      }));
      const { sa } = keep(siteSpecificSpectrum({ site: { x: 0, y: 0, vs30: 400 }, officialCurves }));
      return [relative('MCE_R at 1 s, g', sa[1], 1.25 * 0.6302406, 1e-5)];
    },
  ),
  closedForm(
    'designSuite',
    'A sudden steady load, whose peak response is 1 + exp(−πζ/√(1 − ζ²)) times it',
    (keep) => {
      const records = [0.3, 0.4].map((level, k) => ({
        name: `step ${k}`,
        dt: 0.005,
        azimuth: 90 * k,
        station: 'Step',
        acceleration: new Float64Array(400).fill(level),
      }));
      const spectrum = { type: 'table' as const, periods: [0.5, 2], sa: [1, 1] };
      const { suite } = keep(
        designSuite({
          study: {
            version: 1,
            suite: { code: 'tbdy-2018', spectrum, periods: [0.8, 1.2], count: 1, orientation: 'recorded' },
          },
          records,
        }),
      );
      return [
        relative(
          'Factor for an SRSS of 1.3 g, with 0.1 % to spare',
          suite.pairs[0].scale,
          (1.3 * 1.001) / (0.5 * 1.854468),
          5e-4,
        ),
      ];
    },
  ),
  ...(['nist-2011', 'hayden-2014'] as const).map((id, i) =>
    closedForm(id, 'Its logistic formula, worked by hand', (keep) => [
      absolute(
        'Share of pulses at 5 km and ε = 1',
        keep(PULSE_SHARE_MODELS[id].share(5, 1)),
        [0.786, 0.633][i],
        5e-4,
      ),
    ]),
  ),
];
