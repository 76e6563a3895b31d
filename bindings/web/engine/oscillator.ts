import { inShownUnit, unitName } from '../../common/shown-units.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { Accelerogram } from '../../record/record.js';
import { fixed } from '../../report/answer.js';
import { chart, COLOURS, type XY } from '../../report/figures/chart.js';
import { thinned } from '../../report/figures/records.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { responseHistory, type ResponseHistory } from '../../structure/oscillator/history.js';
import type { Oscillator } from '../../structure/oscillator/schema.js';
import { drawn, measured, type View } from './view.js';

/** The share of the loop's size by which a step must move to be drawn. */
const VISIBLE = 0.01;

/** Displacement in cm against force, without the steps that are too small to see. Reversals stay, so peaks do. */
function thinnedLoop({ displacement, force }: ResponseHistory): XY[] {
  const [across, up] = [VISIBLE * absolutePeak(displacement), VISIBLE * absolutePeak(force)];
  const points: XY[] = [[0, 0]];
  for (let i = 1, last = 0; i < displacement.length; i++) {
    const moved = Math.max(
      Math.abs(displacement[i] - displacement[last]) / across,
      Math.abs(force[i] - force[last]) / up,
    );
    const goesOn = (displacement[i] - displacement[i - 1]) * (displacement[i + 1] - displacement[i]) >= 0;
    if (!(moved > (goesOn ? 1 : 0.01))) continue;
    points.push([100 * displacement[i], force[i]]);
    last = i;
  }
  return points;
}

function about(reach: number): XY | undefined {
  return reach > 0 ? [-1.1 * reach, 1.1 * reach] : undefined;
}

export function oscillatorView({
  record,
  oscillator,
}: {
  record: Accelerogram;
  oscillator: Oscillator & { yieldSa: number };
}): View {
  const history = responseHistory({ record, oscillator });
  const { status, peakDisplacement, residualDisplacement, ductility, dt, displacement, force } = history;
  const { psa, warnings } = responseSpectrum({ record, periods: [oscillator.period] });
  const reach = { label: 'Displacement (cm)', domain: about(100 * peakDisplacement) };
  const line = { colour: COLOURS.nearSource, width: 1.2 };
  return {
    readings: [
      {
        ...measured('Peak displacement', 'displacement', peakDisplacement),
        note: status === 'completed' ? undefined : status,
      },
      {
        label: 'Residual',
        value: fixed(residualDisplacement && inShownUnit('displacement', residualDisplacement), 1),
        unit: unitName('displacement'),
      },
      { label: 'Ductility', value: fixed(ductility, 2) },
      { label: 'Strength ratio R', value: fixed(psa[0] / oscillator.yieldSa, 2) },
    ],
    figures: drawn(
      chart({
        title: 'Hysteresis loop',
        x: reach,
        y: { label: 'Force / weight', domain: about(absolutePeak(force)) },
        series: [{ ...line, points: thinnedLoop(history) }],
      }),
      chart({
        title: 'Response',
        x: { label: 'Time (s)', domain: [0, dt * displacement.length] },
        y: reach,
        series: [{ ...line, points: thinned(displacement, (i) => i * dt, 100) }],
      }),
    ),
    warnings,
  };
}
