import { rounded } from '../../common/format.js';
import { chart, COLOURS } from '../../report/figures/chart.js';
import { elevationFigure } from '../../report/figures/elevation.js';
import { modesFigure } from '../../report/figures/frames.js';
import { modelOf } from '../../structure/frame/model.js';
import { modesOf } from '../../structure/frame/modes.js';
import type { ResolvedStructure } from '../../study/schema.js';
import { lastCapacityOf } from './site.js';
import { drawn, type View } from './view.js';

/** A structure as the analysis will take it, before any is run. */
export function structureView({ structure }: { structure: ResolvedStructure }): View {
  const { pushover, warnings } = lastCapacityOf(structure);
  const { curve, period, weight, c0, cm } = pushover;
  const strength = curve.reduce((most, [, shear]) => Math.max(most, shear), 0);
  const capacity = chart({
    title: 'Capacity curve',
    height: structure.frame ? 308 : 250,
    x: { label: 'Roof displacement (cm)' },
    y: { label: 'Base shear / weight' },
    series: [
      { points: curve.map(([roof, shear]) => [100 * roof, shear / weight]), colour: COLOURS.ink, width: 2 },
    ],
  });
  const { frame } = structure;
  const model = frame && modelOf(frame);
  const hinges = model?.members?.mesh.places.map(({ place }) => place) ?? [];
  return {
    readings: [
      { label: 'Period', value: rounded(period), unit: 's' },
      { label: 'Peak shear / weight', value: rounded(strength / weight) },
      { label: 'C0', value: rounded(c0) },
      { label: 'Cm', value: rounded(cm) },
    ],
    figures: drawn(
      frame && elevationFigure('Elevation', frame, hinges),
      model && modesFigure('Modes', modesOf(model)),
      capacity,
    ),
    warnings,
  };
}
