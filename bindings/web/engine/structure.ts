import { rounded } from '../../common/format.js';
import { chart, COLOURS } from '../../report/figures/chart.js';
import { elevationFigure } from '../../report/figures/frame/elevation.js';
import { sectionFigures } from '../../report/figures/frame/index.js';
import { modesFigure } from '../../report/figures/frames.js';
import { buildFrameModel } from '../../structure/frame/model.js';
import { describeModes } from '../../structure/frame/modes.js';
import type { CapacityCurve } from '../../structure/pushover/schema.js';
import type { ResolvedStructure } from '../../study/schema/study.js';
import { lastCapacity } from './site.js';
import { drawn, type View } from './view.js';

/** An oscillator's last branch may be endless. It is then drawn to this many times its start, or to 1 g if it is elastic. */
const REACH = 8;

function withinSight(curve: CapacityCurve): CapacityCurve {
  const [[d0, v0], [d1, v1]] = curve.slice(-2);
  const share = d0 > 0 ? ((REACH - 1) * d0) / (d1 - d0) : 1 / v1;
  return v1 < v0 || share >= 1
    ? curve
    : [...curve.slice(0, -1), [d0 + share * (d1 - d0), v0 + share * (v1 - v0)]];
}

/** A structure as the analysis will take it, before any is run. */
export function structureView({ structure }: { structure: ResolvedStructure }): View {
  const { pushover, warnings } = lastCapacity(structure);
  const { period, weight, c0, cm } = pushover;
  const curve = structure.oscillator ? withinSight(pushover.curve) : pushover.curve;
  const strength = curve.reduce((most, [, shear]) => Math.max(most, shear), 0);
  const hasPeak = !structure.oscillator || pushover.curve.every(([, shear]) => shear <= strength);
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
  const model = frame && buildFrameModel(frame);
  const hinges = model?.members?.mesh.places.map(({ place }) => place) ?? [];
  const { drawings = [], curves = [] } = frame ? sectionFigures(frame) : {};
  return {
    readings: [
      { label: 'Period', value: rounded(period), unit: 's' },
      { label: 'Peak shear / weight', value: hasPeak ? rounded(strength / weight) : null },
      { label: 'C0', value: rounded(c0) },
      { label: 'Cm', value: rounded(cm) },
    ],
    figures: drawn(
      frame && elevationFigure('Elevation', frame, hinges),
      model && modesFigure('Modes', describeModes(model)),
      capacity,
      ...drawings,
      ...curves,
    ),
    warnings,
  };
}
