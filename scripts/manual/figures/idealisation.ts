import { bilinearFit, predictRatios } from '../../../bindings/index.js';
import { chart, COLOURS, zip, type XY } from '../../../bindings/report/figures/chart.js';
import { logSpaced, sheet } from './layout.js';

export function idealisation(): string {
  const displacements = [0, 0.012, 0.025, 0.04, 0.06, 0.09, 0.14, 0.2, 0.26];
  const shears = [0, 800, 1400, 1850, 2150, 2350, 2480, 2500, 2200];
  const curve = displacements.map((one, i): [number, number] => [one, shears[i]]);
  const fit = bilinearFit({ curve, displacement: 0.16 });
  const yielding: XY = [fit.yieldDisplacement, fit.yieldShear];
  const secant: XY = [0.6 * yielding[0], 0.6 * yielding[1]];
  const end: XY = [fit.endDisplacement, fit.endShear];

  const periods = logSpaced(0.3, 4, 60);
  const ratio = (model: 'iervolino-2012' | 'fema-440'): XY[] =>
    zip(
      periods,
      predictRatios({ model, periods, strengthRatios: [4], pulsePeriod: 2, vs30: 400 }).ratios.flat(),
    );

  return sheet('The bilinear idealisation and the displacement ratio', [
    chart({
      title: 'Two lines with the area of the curve',
      x: { label: 'Roof displacement (m)' },
      y: { label: 'Base shear (kN)', domain: [0, 3000] },
      series: [
        { label: 'Pushover curve', points: curve, colour: COLOURS.ordinary },
        { label: 'Idealisation', points: [[0, 0], yielding, end], colour: COLOURS.nearSource, dash: '6 3' },
        { points: [secant, yielding, end], colour: COLOURS.nearSource, style: 'dots' },
      ],
      notes: [
        { at: [secant[0] + 0.007, secant[1] - 170], text: '0.6 Vy', anchor: 'start' },
        { at: yielding, text: 'Vy', anchor: 'end' },
        { at: end, text: 'Target δ' },
      ],
    }),
    chart({
      title: 'The displacement ratio at R = 4',
      x: { label: 'Period (s)' },
      y: { label: 'Inelastic over elastic peak' },
      series: [
        { label: 'C_R, under a pulse of 2 s', points: ratio('iervolino-2012'), colour: COLOURS.pulse },
        { label: 'C1, without a pulse', points: ratio('fema-440'), colour: COLOURS.ordinary, dash: '6 3' },
      ],
    }),
  ]);
}
