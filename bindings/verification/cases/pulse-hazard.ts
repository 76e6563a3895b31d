import { hazardCurves } from '../../hazard/results/curves.js';
import { scenarioSpectra } from '../../hazard/results/deterministic.js';
import { disaggregate } from '../../hazard/results/disaggregation.js';
import { PERIOD_RELATIONS, PULSE_MODELS, type DIRECTIVITY_MODELS } from '../../hazard/models/index.js';
import type { SeismicSetting } from '../../hazard/options.js';
import { uniformHazardSpectrum } from '../../hazard/results/uniform-hazard.js';
import { exp } from '../../kernel/math.js';
import { oneEarthquake, paperSite, straightFault } from '../inputs.js';
import { absolute, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

/** P[pulse] beside a strike-slip fault and on the footwall of a reverse one, and the former's rate of 0.3 g at 2 s. */
const MODELS: [keyof typeof PULSE_MODELS, number, number, number][] = [
  ['iervolino-cornell-2008', 0.289652, 0.360028, 1.572701e-3],
  ['shahi-baker-2011', 0.23025, 0.182444, 1.141246e-3],
  ['shahi-baker-2014', 0.307916, 0.357144, 1.227861e-3],
  ['shahi-baker-2014-directivity', 0.269771, 0.337174, 1.156234e-3],
];

/** s, at M 6.5. */
const PERIODS: [keyof typeof PERIOD_RELATIONS, number][] = [
  ['chioccarelli-iervolino-2010', 2.1489944],
  ['shahi-baker-2013', 2.1825633],
  ['esfahanian-strike-slip', 2.8719752],
  ['esfahanian-dip-slip', 1.9164988],
  ['esfahanian-oblique-refit', 1.6811869],
  ['somerville-1999', 1.7782794],
  ['rodriguez-marek-2000-tv', 1.6404982],
  ['rodriguez-marek-2000-tpv', 1.2904616],
  ['alavi-krawinkler-2001', 1.7988709],
];

function partIds(id: keyof typeof PULSE_MODELS): string[] {
  const model = PULSE_MODELS[id];
  return model ? [model.occurrence.id, model.period.id, model.amplification.id] : [];
}

/** The shift of ln Sa at 3 s, 0.5 km beside an 80 km rupture of M 7.2 that has run 62 km towards the site. */
const SHIFTS: [
  Pick<SeismicSetting, 'component'> & { directivityModel: keyof typeof DIRECTIVITY_MODELS },
  string,
  number,
  number,
][] = [
  [{ directivityModel: 'bayless-2024-simulations' }, "Bayless' Matlab", 0.27762, 0.002],
  [{ directivityModel: 'bayless-2024-recordings' }, "Bayless' Matlab", 0.12794, 0.002],
  [{ directivityModel: 'bayless-2020' }, "Bayless' Matlab", 0.40376, 1e-4],
  [{ directivityModel: 'bayless-somerville-2013', component: 'rotd50' }, 'HAZ', 0.17356, 1e-4],
  [{ directivityModel: 'bayless-somerville-2013', component: 'strike-normal' }, 'HAZ', 0.39847, 1e-4],
  [{ directivityModel: 'bayless-somerville-2013', component: 'strike-parallel' }, 'HAZ', -0.11571, 1e-4],
  [
    { directivityModel: 'chiou-spudich-2013' },
    "OpenQuake's parameter and term, with this project's centring",
    0.21354,
    0.001,
  ],
];

const DIRECTIVITY: Trial[] = [
  ...SHIFTS.map(([choice, source, expected, tolerance]) =>
    thirdParty(`scenarioSpectra, ${choice.directivityModel}`, source, (keep) => {
      const [{ directivity }] = keep(
        scenarioSpectra({
          ...choice,
          site: { x: 72, y: 0.5, vs30: 400 },
          faults: [straightFault(80, { scaling: 'whole-fault', lowerDepth: 15 })],
          scenarios: [{ fault: 'Fault', magnitude: 7.2, hypocentre: { along: 10 / 80, down: 10 / 15 } }],
          periods: [3],
        }),
      ).scenarios;
      return [
        absolute(
          `Shift of ln Sa at 3 s, ${choice.component ?? 'rotd50'}`,
          directivity?.shift[0],
          expected,
          tolerance,
        ),
      ];
    }),
  ),
  thirdParty('uniformHazardSpectrum, shahi-baker-2014-rotd100', "OpenSHA's table", (keep) => {
    const setting = {
      ...oneEarthquake(),
      directivityModel: 'recommended' as const,
      periods: [3],
      returnPeriod: 2475,
    };
    const [plain, rotated] = (['rotd50', 'rotd100'] as const).map(
      (component) => keep(uniformHazardSpectrum({ ...setting, component })).nearSource[0],
    );
    return [relative('RotD100 over RotD50 at 3 s', rotated / plain, exp(0.221), 1e-4)];
  }),
];

export const PULSE_HAZARD: Trial[] = [
  ...DIRECTIVITY,
  ...MODELS.map(([pulseModel, strikeSlip, dipSlip, rate]) =>
    secondImplementation(
      `hazardCurves, ${[...new Set(partIds(pulseModel))].join(', ')}`,
      'one-earthquake',
      (keep) => {
        const setting = { ...oneEarthquake(), pulseModel, periods: [2] };
        const reverse = straightFault(40, { scaling: 'whole-fault', rake: 90, dip: 45, lowerDepth: 12 });
        const [beside] = keep(scenarioSpectra(setting)).scenarios;
        const [behind] = keep(scenarioSpectra({ ...setting, faults: [reverse] })).scenarios;
        const [curve] = keep(hazardCurves({ ...setting, levels: [0.3] })).curves;
        return [
          relative('Pulse probability, strike-slip', beside.pulseProbability, strikeSlip, 1e-4),
          relative('Pulse probability, reverse', behind.pulseProbability, dipSlip, 2e-4),
          relative('Near-source rate of 0.3 g at 2 s, per year', curve.nearSource[0], rate, 1e-4),
        ];
      },
    ),
  ),
  ...PERIODS.map(([id, expected]) =>
    secondImplementation(`PERIOD_RELATIONS, ${id}`, 'one-earthquake', () => {
      const { intercept, slope } = PERIOD_RELATIONS[id];
      return [relative('Period at M 6.5, s', exp(intercept + 6.5 * slope), expected, 1e-6)];
    }),
  ),
  secondImplementation('uniformHazardSpectrum', 'site-a', (keep) => {
    const found = keep(uniformHazardSpectrum({ ...paperSite(), periods: [0.5, 1], returnPeriod: 2475 }));
    return [
      relative('Classical Sa at 0.5 s, g', found.classical[0], 0.408509, 1e-4),
      relative('Near-source Sa at 0.5 s, g', found.nearSource[0], 0.558834, 1e-4),
      relative('Near-source Sa at 1 s, g', found.nearSource[1], 0.295184, 1e-4),
    ];
  }),
  secondImplementation('disaggregate', 'site-a', (keep) => {
    const { pulseProbability, pulsePeriods, mean } = keep(
      disaggregate({ ...paperSite(), period: 0.5, level: 0.612 }),
    );
    return [
      absolute('Pulse probability at 0.612 g', pulseProbability, 0.68745, 1e-4),
      relative('Mean pulse period, s', pulsePeriods?.mean, 0.990957, 2e-4),
      relative('Mean distance without a pulse, km', mean.noPulse?.distance, 20.2089, 2e-4),
    ];
  }),
  thirdParty('disaggregate', 'Baltzopoulos et al. (2015), Table 3', (keep) => {
    const { pulseProbability } = keep(disaggregate({ ...paperSite(), period: 1, level: 0.348 }));
    // No converged model reproduces this table more closely: see docs/validation.md.
    return [absolute('Pulse probability at 0.348 g', pulseProbability, 0.629, 0.055)];
  }),
];
