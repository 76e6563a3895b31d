import { inShownUnit, unitName } from '../../../common/shown-units.js';
import type { Accelerogram } from '../../../record/record.js';
import { fixed } from '../../../report/answer.js';
import { historyFigures } from '../../../report/figures/records.js';
import { responseSpectrum } from '../../../spectrum/elastic.js';
import { responseHistory } from '../../../structure/oscillator/history.js';
import type { Oscillator } from '../../../structure/oscillator/schema.js';
import { drawn, measured, type View } from '../view.js';

export const OUTCOMES = { completed: 'Stands', collapsed: 'Collapses', 'not-converged': 'Solver failed' };

export function oscillatorView({
  record,
  oscillator,
}: {
  record: Accelerogram;
  oscillator: Oscillator & { yieldSa: number };
}): View {
  const history = responseHistory({ record, oscillator });
  const { status, peakDisplacement, residualDisplacement, ductility } = history;
  const { psa, warnings } = responseSpectrum({
    record,
    periods: [oscillator.period],
    damping: oscillator.damping,
  });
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
    figures: drawn(...historyFigures(history)),
    warnings,
  };
}
