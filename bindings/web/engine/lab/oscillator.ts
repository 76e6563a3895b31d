import { inShownUnit, unitName } from '../../../common/shown-units.js';
import { absolutePeak } from '../../../numerics/statistics.js';
import type { Accelerogram } from '../../../record/record.js';
import { fixed } from '../../../report/answer.js';
import { chart, COLOURS, type XY } from '../../../report/figures/chart.js';
import { thinned } from '../../../report/figures/records.js';
import { responseSpectrum } from '../../../spectrum/elastic.js';
import { responseHistory } from '../../../structure/oscillator/history.js';
import type { Oscillator } from '../../../structure/oscillator/schema.js';
import { drawn, measured, type View } from '../view.js';

export const OUTCOMES = { completed: 'Stands', collapsed: 'Collapses', 'not-converged': 'Solver failed' };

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
  const { psa, warnings } = responseSpectrum({
    record,
    periods: [oscillator.period],
    damping: oscillator.damping,
  });
  const reach = { label: 'Displacement (cm)', domain: about(100 * peakDisplacement) };
  const line = { colour: COLOURS.nearSource, width: 1.2 };
  return {
    readings: [
      { label: 'Outcome', value: OUTCOMES[status] },
      {
        ...measured('Peak displacement', 'displacement', peakDisplacement),
        note: status === 'completed' ? undefined : 'until then',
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
        series: [{ ...line, points: thinned(force, (i) => 100 * displacement[i]) }],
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
