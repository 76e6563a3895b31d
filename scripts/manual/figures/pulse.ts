import {
  classifyPulse,
  responseSpectrum,
  syntheticMotion,
  type Accelerogram,
} from '../../../bindings/index.js';
import { chart, COLOURS, zip, type XY } from '../../../bindings/report/figures/chart.js';
import { logSpaced, sheet } from './layout.js';

export function pulse(): string {
  const earthquake = { magnitude: 6.5, distance: 5, vs30: 450, seed: 6 };
  const [record, parallel] = syntheticMotion({ ...earthquake, pulseLike: true, pulsePeriod: 2 }).pair;
  const { pulsePeriod, traces } = classifyPulse({ record });
  if (pulsePeriod === null) throw new Error('The motion has no pulse to draw.');
  const history = (values: Float64Array): XY[] =>
    [...values]
      .map((value, i): XY => [i * traces.dt, value])
      .filter(([time], i) => time >= 18 && time <= 38 && i % 4 === 0);
  const periods = logSpaced(0.1, 10, 80);
  const spectrum = (one: Accelerogram): XY[] => zip(periods, responseSpectrum({ record: one, periods }).psv);
  const [along, across] = [spectrum(record), spectrum(parallel)];
  const peak = 1.05 * Math.max(...along.map(([, value]) => value));
  return sheet('A velocity pulse and its spectrum', [
    chart({
      title: `A pulse of period Tp = ${pulsePeriod.toFixed(1)} s`,
      x: { label: 'Time (s)', domain: [18, 38] },
      y: { label: 'Ground velocity (m/s)' },
      series: [
        { label: 'Motion', points: history(traces.velocity), colour: COLOURS.ordinary, width: 1 },
        { label: 'Extracted pulse', points: history(traces.pulse), colour: COLOURS.pulse },
      ],
    }),
    chart({
      title: 'It raises the spectrum near Tp',
      x: { label: 'Period (s)', log: true },
      y: { label: 'Pseudo-velocity (m/s)', domain: [0, 1.12 * peak] },
      series: [
        { label: 'Along the pulse', points: along, colour: COLOURS.pulse },
        { label: 'Across it', points: across, colour: COLOURS.ordinary, dash: '6 3' },
        { points: zip([pulsePeriod, pulsePeriod], [0, peak]), colour: COLOURS.ink, width: 1, dash: '2 2' },
      ],
      notes: [{ at: [pulsePeriod, peak], text: 'Tp' }],
    }),
  ]);
}
