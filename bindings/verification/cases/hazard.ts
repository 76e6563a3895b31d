import { conditionalSpectrum } from '../../hazard/results/conditional-spectrum.js';
import { hazardCurves } from '../../hazard/results/curves.js';
import { scenarioSpectra } from '../../hazard/results/deterministic.js';
import { disaggregate } from '../../hazard/results/disaggregation.js';
import type { Fault } from '../../hazard/sources/fault.js';
import type { Magnitudes } from '../../hazard/sources/magnitudes.js';
import { hazardMap } from '../../hazard/results/map.js';
import { wellsCoppersmith1994 } from '../../hazard/models/wells-coppersmith-1994.js';
import { siteHazard } from '../../hazard/results/site-hazard.js';
import { uniformHazardSpectrum } from '../../hazard/results/uniform-hazard.js';
import { exp, normalCdf, square } from '../../kernel/math.js';
import { LN_MEDIAN, oneEarthquake, RATE, SIGMA, straightFault } from '../inputs.js';
import {
  absolute,
  closedForm,
  relative,
  secondImplementation,
  thirdParty,
  type Keep,
  type Trial,
} from '../trial.js';

const SLIP = { slipMmPerYear: 2 };
const M6: Magnitudes = { type: 'characteristic', magnitude: 6, ...SLIP };

/** The case, its fault, the cut on σ, and the annual probability of 0.4 g at site 1. */
const PEER_CASES: [string, Partial<Fault>, number | undefined, number][] = [
  ['4', { magnitudes: M6, dip: 60, rake: 90, upperDepth: 1 }, 0, 0.0136102],
  ['5', { magnitudes: { type: 'gutenberg-richter', min: 5, max: 6.5, b: 0.9, ...SLIP } }, 0, 0.00681563],
  ['6', { magnitudes: { ...M6, magnitude: 6.2, sigma: 0.25, min: 5, max: 6.5 } }, 0, 0.00665002],
  [
    '7',
    { magnitudes: { type: 'youngs-coppersmith', min: 5, magnitude: 6.2, b: 0.9, ...SLIP } },
    0,
    0.00667032,
  ],
  ['8a', { magnitudes: M6 }, undefined, 0.0094459],
  ['8b', { magnitudes: M6 }, 2, 0.0092651],
];

const peerFault = (changes: Partial<Fault>): Fault =>
  straightFault(0, {
    trace: [
      [-122, 38.2248],
      [-122, 38],
    ],
    upperDepth: 0,
    lowerDepth: 12,
    scaling: { of: 'area', a: -4, b: 1, aspectRatio: 2 },
    ...changes,
  });

const LOGNORMAL = 'One earthquake at one distance: the hazard is one lognormal';
/** One standard deviation above the median: its Sa, g, and its return period, years. */
const oneSigma = (): [number, number] => [exp(LN_MEDIAN + SIGMA), 1 / (RATE * normalCdf(-1))];

/** The correlation of one period with others, from the σ that conditioning on it leaves them. */
function correlations(period: number, periods: number[], keep: Keep): number[] {
  const options = { ...oneEarthquake(), pulseModel: 'none', periods } as const;
  const [plain] = scenarioSpectra(options).scenarios;
  const { sigma } = keep(conditionalSpectrum({ ...options, period, returnPeriod: 2475 }));
  return periods.map((_, i) => Math.sqrt(1 - square(sigma[i] / plain.sigma[i])));
}

export const HAZARD: Trial[] = [
  ...PEER_CASES.map(([name, fault, truncation, expected]) =>
    thirdParty('siteHazard', `PEER report 2018/03, Set 1, case ${name}, by USGS`, (keep) => {
      const { measures } = keep(
        siteHazard({
          site: { lon: -122, lat: 38.113, vs30: 800 },
          faults: [peerFault(fault)],
          groundMotionModel: 'sadigh-1997',
          pulseModel: 'none',
          truncation,
          periods: [],
          measures: ['pga'],
          levels: [0.1, 0.4],
        }),
      );
      const probability = 1 - exp(-(measures?.[0].classical[1] ?? NaN));
      return [relative('Annual probability of a PGA of 0.4 g', probability, expected, 0.008)];
    }),
  ),
  closedForm('hazardCurves', LOGNORMAL, (keep) => {
    const [level, returnPeriod] = oneSigma();
    const setting = oneEarthquake();
    const magnitudes: Magnitudes = { type: 'tabulated', magnitudes: [7], rates: [RATE] };
    const rateWith = (changes: object): number =>
      keep(hazardCurves({ ...setting, ...changes, periods: [1], levels: [level] })).curves[0].classical[0];
    const background = [{ name: 'Point', point: [30, 0], magnitudes }];
    const branches = {
      faults: [
        straightFault(40, { scaling: 'whole-fault', branch: 'active' }),
        straightFault(40, { name: 'Idle', branch: 'idle', magnitudes: { ...magnitudes, rates: [0] } }),
      ],
      sourceBranches: [
        { name: 'active', weight: 0.3 },
        { name: 'idle', weight: 0.7 },
      ],
    };
    const officialCurves = [{ measure: 1, levels: [level / 2, level * 2], rates: [4e-3, 2.5e-4] }];
    return [
      relative('Rate of the median + σ, per year', rateWith({}), 1 / returnPeriod, 1e-6),
      relative(
        'The same from a background point',
        rateWith({ faults: [], background }),
        1 / returnPeriod,
        1e-6,
      ),
      relative('The same on a branch of weight 0.3', rateWith(branches), 0.3 / returnPeriod, 1e-6),
      relative('Rate between two official levels, per year', rateWith({ officialCurves }), 1e-3, 1e-9),
    ];
  }),
  closedForm('uniformHazardSpectrum', LOGNORMAL, (keep) => {
    const [level, returnPeriod] = oneSigma();
    const { classical } = keep(uniformHazardSpectrum({ ...oneEarthquake(), periods: [1], returnPeriod }));
    return [relative('Sa at 1 s, g', classical[0], level, 1e-6)];
  }),
  closedForm('disaggregate', LOGNORMAL, (keep) => {
    const options = { ...oneEarthquake(), pulseModel: 'none', period: 1, level: oneSigma()[0] } as const;
    return [absolute('Mean epsilon', keep(disaggregate(options)).mean.all.epsilon, 1, 1e-6)];
  }),
  closedForm('hazardMap', LOGNORMAL, (keep) => {
    const [level, returnPeriod] = oneSigma();
    const grid = { bounds: [10, -12, 30, 12], columns: 2, rows: 2 } as const;
    const { points } = keep(hazardMap({ ...oneEarthquake(), period: 1, returnPeriod, ...grid }));
    return [relative('Sa at 1 s, 6 km from the fault, g', points[3].classical, level, 1e-6)];
  }),
  secondImplementation('scenarioSpectra', 'one-earthquake', (keep) => {
    const [{ ordinary }] = keep(scenarioSpectra({ ...oneEarthquake(), periods: [1] })).scenarios;
    return [relative('84th percentile of Sa at 1 s, g', ordinary[0], 0.673330769, 1e-8)];
  }),
  secondImplementation('scenarioSpectra, wells-coppersmith-1994', 'ground-motion', (keep) => {
    const sizes = (['strike-slip', 'reverse', 'normal'] as const).map((kind) =>
      keep(wellsCoppersmith1994[kind]),
    );
    const expected = [3.05, 3.06, 3.1];
    return sizes.map(({ length, width }, i) =>
      absolute(
        `log10 length + σ + log10 width, ${['strike-slip', 'reverse', 'normal'][i]}`,
        length.a + 7 * length.b + length.sigma + width.a + 7 * width.b,
        expected[i],
        1e-12,
      ),
    );
  }),
  thirdParty('disaggregate', 'OpenQuake 3.12, a rupture of a point source', (keep) => {
    const ruptures = { lowerDepth: 10, planes: [{ strike: 30, dip: 30, rake: 90, weight: 1 }] };
    const { mean } = keep(
      disaggregate({
        site: { lon: 179.55, lat: 0.05, vs30: 760 },
        background: [
          {
            name: 'Point',
            point: [179.5, 0],
            depth: 2,
            magnitudes: { type: 'characteristic', magnitude: 5.55, rate: 0.01 },
            ruptures,
          },
        ],
        period: 1,
        level: 0.1,
      }),
    );
    return [
      absolute('Rjb, km', mean.all?.distance, 4.35, 0.03),
      absolute('Rrup, km', mean.all?.rrup, 5.14, 0.03),
      absolute('Rx, km', mean.all?.rx, 3.91, 0.03),
      absolute('Ztor, km', mean.all?.ztor, 0.92, 0.03),
    ];
  }),
  thirdParty('conditionalSpectrum, baker-jayaram-2008', 'Baker & Jayaram (2008), figure 4', (keep) => {
    const [periods, expected] = [
      [0.05, 0.1, 1],
      [0.59341, 0.47521, 0.748858],
    ];
    return correlations(0.5, periods, keep).map((found, i) =>
      absolute(`Correlation of 0.5 s with ${periods[i]} s`, found, expected[i], 0.002),
    );
  }),
  secondImplementation('conditionalSpectrum, baker-jayaram-2008', 'ground-motion', (keep) => {
    const [periods, expected] = [
      [0.02, 0.15, 0.19, 1],
      [0.9607232, 0.915305, 0.8518339, 0.4157161],
    ];
    return correlations(0.05, periods, keep).map((found, i) =>
      absolute(`Correlation of 0.05 s with ${periods[i]} s`, found, expected[i], 1e-6),
    );
  }),
];
