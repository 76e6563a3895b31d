import { hazardCurves } from '../../../bindings/index.js';
import { normalCdf } from '../../../bindings/kernel/math.js';
import {
  chart,
  COLOURS,
  zip,
  type Axis,
  type Series,
  type XY,
} from '../../../bindings/report/figures/chart.js';
import { logSpaced, sheet } from './layout.js';

export function riskIntegral(): string {
  const levels = logSpaced(0.1, 5, 80);
  const [{ classical, nearSource }] = hazardCurves({
    site: { x: 45, y: 3, vs30: 400 },
    faults: [
      {
        name: 'Main',
        trace: [
          [0, 0],
          [42, 0],
        ],
        magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.005 },
      },
    ],
    periods: [2],
    levels,
  }).curves;
  const fragility = (level: number): number => normalCdf(Math.log(level / 0.9) / 0.4);
  /** Collapses in 10 000 years for each unit of ln intensity, so that the area is the rate. */
  const integrand = (rates: number[]): XY[] =>
    levels.slice(1).map((level, i) => {
      const middle = Math.sqrt(level * levels[i]);
      return [middle, (1e4 * fragility(middle) * (rates[i] - rates[i + 1])) / Math.log(level / levels[i])];
    });
  const both = (points: (rates: number[]) => XY[]): Series[] => [
    { label: 'Near-source', points: points(nearSource), colour: COLOURS.nearSource },
    { label: 'Classical', points: points(classical), colour: COLOURS.ordinary, dash: '6 3' },
  ];
  const x: Axis = { label: 'Intensity (g)', log: true, domain: [0.1, 5] };
  const size = { x, width: 266, height: 220 };
  return sheet('The risk integral', [
    chart({
      ...size,
      title: 'How often it shakes',
      y: { label: 'Exceedances a year', log: true, domain: [1e-6, 1e-2] },
      series: both((rates) => zip(levels, rates)),
    }),
    chart({
      ...size,
      title: 'What the structure bears',
      y: { label: 'Probability of collapse', domain: [0, 1] },
      series: [{ label: 'Fragility', points: zip(levels, levels.map(fragility)), colour: COLOURS.ink }],
    }),
    chart({
      ...size,
      title: 'The area is the risk',
      y: { label: 'Collapses in 10 000 yr per ln g' },
      series: [
        { points: integrand(nearSource), colour: COLOURS.nearSource, style: 'area', opacity: 0.15 },
        ...both(integrand),
      ],
    }),
  ]);
}
