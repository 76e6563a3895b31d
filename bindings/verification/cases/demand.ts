import { coefficientMethod } from '../../demand/coefficient-method.js';
import { simulatedDisplacement } from '../../demand/simulation.js';
import { targetDisplacement } from '../../demand/target-displacement.js';
import { conditionalSpectrum } from '../../hazard/results/conditional-spectrum.js';
import { exp } from '../../kernel/math.js';
import { syntheticPulse } from '../../record/synthetic/mavroeidis-papageorgiou-2003.js';
import type { CatalogueEntry } from '../../selection/peer-catalogue.js';
import { selectRecords } from '../../selection/select-records.js';
import { bilinearFit } from '../../structure/pushover/idealisation.js';
import type { Pushover } from '../../structure/pushover/schema.js';
import { cosine, saToDisplacement, elastoplastic, oneEarthquake, paperSite } from '../inputs.js';
import { closedForm, relative, secondImplementation, type Trial } from '../trial.js';

/** The mean C_R over T/Tp of 1, 0.5 and 0.25, for each row of the model's table from R = 2. */
const PULSE_RATIOS = [1.0938256, 1.3073158, 1.5028849, 1.659594, 1.7907236, 1.8938994, 1.974706];

const entry = (rsn: number, psa: number[]): CatalogueEntry => ({
  rsn,
  event: 'Case',
  station: `${rsn}`,
  magnitude: 7,
  mechanism: 'strike slip',
  rjb: 6,
  rrup: 6,
  vs30: 400,
  pulsePeriod: null,
  lowestFrequency: 0.05,
  components: [{ file: `${rsn}.AT2`, psa }],
});

export const DEMAND: Trial[] = [
  closedForm('bilinearFit', 'Equal areas under a trilinear curve', (keep) => {
    const curve = [
      [0.01, 100],
      [0.03, 140],
      [0.1, 140],
    ] as const;
    // Vy·Δ + V·(Δ − Vy/K) = 2·area, with an area of 5.7.
    const { yieldShear } = keep(bilinearFit({ curve, displacement: 0.05 }));
    return [relative('Yield shear, N', yieldShear, (11.4 - 7) / (0.05 - 0.014), 1e-8)];
  }),
  secondImplementation('coefficientMethod, fema-440', 'static-procedures', (keep) =>
    [
      [800, 0.052910339],
      [400, 0.054897582],
      [200, 0.058126851],
    ].map(([vs30, expected]) => {
      const { displacement } = keep(coefficientMethod({ pushover: elastoplastic(0.15), sa: 0.6, vs30 }));
      return relative(`Target at a Vs30 of ${vs30}, m`, displacement, expected, 1e-6);
    }),
  ),
  secondImplementation('coefficientMethod, iervolino-2012', 'ratios', (keep) =>
    PULSE_RATIOS.map((expected, i) => {
      const pulsePeriods = { periods: [0.5, 1, 2], probabilities: [1 / 3, 1 / 3, 1 / 3] };
      const options = { pushover: elastoplastic(0.1), sa: 0.1 * (i + 2), vs30: 400, pulsePeriods };
      return relative(
        `Mean C_R at R = ${i + 2}`,
        keep(coefficientMethod(options)).displacementRatio,
        expected,
        1e-6,
      );
    }),
  ),
  secondImplementation('targetDisplacement, baltzopoulos-2015', 'site-a', (keep) => {
    const curve = [
      [0.01117546, 140700],
      [0.07026499, 232800],
      [0.6, 299494.1],
    ] satisfies Pushover['curve'];
    const pushover = { period: 0.5, weight: 1e6, c0: 1.279, curve };
    const target = keep(targetDisplacement({ ...paperSite(), pushover, returnPeriod: 2475 }));
    return [
      relative('With a pulse, m', target.pulse, 0.0669289, 2e-4),
      relative('Without, m', target.noPulse, 0.0502495, 2e-4),
      relative('Near-source, m', target.nearSource, 0.0615339, 2e-4),
      relative('Ordinary, m', target.ordinary, 0.0351918, 2e-4),
    ];
  }),
  closedForm('simulatedDisplacement', 'An elastic structure moves C0 · Sd under any record', (keep) => {
    const target = targetDisplacement({ ...oneEarthquake(), pushover: elastoplastic(10), returnPeriod: 975 });
    const pulses = [1, 2, 3, 4, 7].map((period) => syntheticPulse({ amplitude: 1, period }));
    const { nearSource } = keep(simulatedDisplacement({ target, records: [...pulses, cosine(3)] }));
    return [
      relative(
        'Mean roof displacement, m',
        nearSource,
        1.3 * saToDisplacement(target.estimates.noPulse?.sa ?? NaN, 0.5),
        2e-4,
      ),
    ];
  }),
  closedForm(
    'selectRecords, jayaram-2011',
    'Of six spectra, two have exactly the mean and σ of the target',
    (keep) => {
      const periods = [0.3, 0.5, 1, 2, 3];
      const setting = {
        ...oneEarthquake(),
        pulseModel: 'none',
        period: 1,
        returnPeriod: 975,
        periods,
      } as const;
      const { median, sigma } = conditionalSpectrum(setting);
      const entries = [2.5, 1, 1.9, -2.8, -1, -2.1].map((epsilon, i) =>
        entry(
          i + 1,
          median.map((value, j) => 0.5 * value * exp(epsilon * sigma[j])),
        ),
      );
      const { selected, match } = keep(
        selectRecords({ ...setting, catalogue: { periods, entries }, count: 2 }),
      );
      return [
        relative('Scale factor', selected[0].scale, 2, 1e-6),
        relative('Median of the set at 3 s, g', match?.median[4], median[4], 1e-6),
        relative('σ of the set at 3 s', match?.sigma[4], sigma[4], 1e-6),
      ];
    },
  ),
];
