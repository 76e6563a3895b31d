import type { DisplacementEstimate } from '../../demand/coefficient-method.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import type { AssessedTarget } from '../../study/assessment.js';
import { chart, COLOURS, zip, type Figure, type Series, type XY } from './chart.js';

export const BRANCHES = [
  { key: 'pulse', label: 'Pulse', colour: COLOURS.pulse, symbol: 'triangle', dash: '6 3' },
  { key: 'noPulse', label: 'No pulse', colour: COLOURS.noPulse, symbol: 'square', dash: '2 2' },
  { key: 'ordinary', label: 'Ordinary', colour: COLOURS.ordinary, symbol: 'circle', dash: '8 3 2 3' },
] as const;

/** The capacity curve, each branch's two lines and target, and the near-source target. */
export function pushoverFigure({ curve, weight }: ResolvedPushover, target: AssessedTarget): Figure {
  const point = (displacement: number, shear: number): XY => [100 * displacement, shear / weight];
  const lines = ({ fit }: DisplacementEstimate): XY[] => [
    [0, 0],
    point(fit.yieldDisplacement, fit.yieldShear),
    point(fit.endDisplacement, fit.endShear),
  ];
  const [end] = curve[curve.length - 1];
  const complete = (target.disaggregation ? target.nearSource : target.ordinary) !== null;
  const reach = complete
    ? Math.min(end, 1.4 * Math.max(target.pulse ?? 0, target.noPulse ?? 0, target.ordinary ?? 0))
    : end;
  const visible = curve
    .slice(0, curve.findIndex(([displacement]) => displacement >= reach) + 1)
    .map(([d, v]) => point(d, v));
  const [[d0, v0], [d1, v1]] = visible.slice(-2);
  visible[visible.length - 1] = [100 * reach, v0 + ((v1 - v0) * (100 * reach - d0)) / (d1 - d0)];
  const top = 1.15 * visible.reduce((most, [, shear]) => Math.max(most, shear), 0);

  const branches = BRANCHES.flatMap(({ key, label, colour, symbol, dash }): Series[] => {
    const estimate = target.estimates[key];
    if (!estimate) return [];
    return [
      { name: `${label}, bilinear fit`, points: lines(estimate), colour, dash, width: 1.3 },
      { label, points: lines(estimate).slice(2), colour, style: 'dots', symbol, width: 2.2 },
    ];
  });
  const design =
    target.nearSource === null ? [] : zip([100 * target.nearSource, 100 * target.nearSource], [0, top]);
  return chart({
    title: `Targets at ${target.returnPeriod} years`,
    x: { label: 'Roof displacement (cm)', domain: [0, 100 * reach] },
    y: { label: 'Base shear / weight', domain: [0, top] },
    series: [
      { name: 'Capacity curve', points: visible, colour: COLOURS.ink, width: 2 },
      { label: 'Near-source', points: design, colour: COLOURS.nearSource },
      ...branches,
    ],
  });
}

/** Each pulse record's response against its period, with the bin means and the method's estimate. */
export function simulationFigure({ returnPeriod, simulated, pulse }: AssessedTarget): Figure | undefined {
  const points = (simulated?.responses ?? []).flatMap(({ pulsePeriod, displacement }): XY[] =>
    pulsePeriod === null ? [] : [[pulsePeriod, 100 * displacement]],
  );
  if (!simulated || pulse === null || points.length === 0) return undefined;
  const periods = [...points.map(([period]) => period), ...simulated.bins.slice(1).map(({ from }) => from)];
  const span: XY = [
    periods.reduce((a, b) => Math.min(a, b)) / 1.25,
    periods.reduce((a, b) => Math.max(a, b)) * 1.25,
  ];
  const means = simulated.bins.flatMap(({ from, to, mean }) =>
    mean === null ? [] : [zip([Math.max(from, span[0]), to ?? span[1]], [100 * mean, 100 * mean])],
  );
  return chart({
    title: `Pulse records at ${returnPeriod} years`,
    x: { label: 'Pulse period Tp (s)', log: true, domain: span },
    y: { label: 'Roof displacement (cm)' },
    series: [
      { label: 'Record', points, colour: COLOURS.pulse, style: 'dots', width: 1.3, opacity: 0.6 },
      ...means.map((line, i) => ({
        label: i === 0 ? 'Mean of a bin' : undefined,
        points: line,
        colour: COLOURS.ink,
      })),
      {
        label: 'Coefficient method',
        points: zip(span, [100 * pulse, 100 * pulse]),
        colour: COLOURS.nearSource,
        dash: '6 3',
      },
    ],
  });
}
