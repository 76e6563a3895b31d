import type { CapacityCurve, ResolvedPushover } from '../../structure/pushover/schema.js';
import { curveUpTo } from '../../structure/pushover/idealisation.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { studySpectrum, type StaticResult } from '../../study/stages/static.js';
import { chart, COLOURS, nthStyle, type Figure, type Series, type XY } from './chart.js';

const SYMBOLS = ['circle', 'square', 'triangle', 'diamond'] as const;

export function curveFigure(name: string, curve: CapacityCurve): Figure {
  return chart({
    title: name,
    width: 820,
    height: 380,
    x: { label: 'Roof displacement (cm)' },
    y: { label: 'Base shear (kN)' },
    series: [
      {
        points: curve.map(([displacement, shear]) => [100 * displacement, shear / 1000]),
        colour: COLOURS.ink,
      },
    ],
  });
}

/** Each procedure's idealisation and target on the capacity curve, and its period on the spectrum. */
export function staticFigures(
  study: ResolvedStudy,
  {
    name,
    capacity: { curve, weight, period },
    staticTargets,
  }: { name: string; capacity: ResolvedPushover; staticTargets: readonly StaticResult[] },
): Figure[] {
  const solved = staticTargets.flatMap((result, k) =>
    result.displacement === null ? [] : { ...result, ...nthStyle(k), symbol: SYMBOLS[k % SYMBOLS.length] },
  );
  const point = (displacement: number, shear: number): XY => [100 * displacement, shear / weight];
  const on = (displacement: number): XY => point(displacement, curveUpTo(curve, displacement).shear);
  const furthest = Math.max(
    ...solved.map(({ displacement, fit }) => Math.max(displacement, fit.endDisplacement)),
  );
  const reach = Math.min(curve[curve.length - 1][0], solved.length > 0 ? 1.4 * furthest : Infinity);
  const marks = (at: (result: (typeof solved)[number]) => XY): Series[] =>
    solved.map((result) => ({
      label: result.procedure,
      points: [at(result)],
      colour: result.colour,
      symbol: result.symbol,
      style: 'dots',
      width: 2,
    }));

  const { sa, span: [from, last] = [0, Infinity] } = studySpectrum(study);
  const to = Math.min(last, from + Math.max(2, 2 * period));
  const spectrum = Array.from({ length: 201 }, (_, i): XY => [
    from + ((to - from) * i) / 200,
    sa(from + ((to - from) * i) / 200),
  ]);
  return [
    chart({
      title: `Targets: ${name}`,
      x: { label: 'Roof displacement (cm)', domain: [0, 100 * reach] },
      y: { label: 'Base shear / weight' },
      series: [
        {
          points: [...curve.filter(([d]) => d < reach).map(([d, v]) => point(d, v)), on(reach)],
          colour: COLOURS.ink,
          width: 2,
        },
        ...solved.map(({ fit, colour, dash }) => ({
          points: [
            point(0, 0),
            point(fit.yieldDisplacement, fit.yieldShear),
            point(fit.endDisplacement, fit.endShear),
          ],
          colour,
          dash,
          width: 1,
        })),
        ...marks(({ displacement }) => on(displacement)),
      ],
    }),
    chart({
      title: 'Spectrum and effective periods',
      x: { label: 'Period (s)' },
      y: { label: 'Sa (g)' },
      series: [
        { points: spectrum, colour: COLOURS.ink, width: 2 },
        ...marks((result) => [result.period, result.sa]),
      ],
    }),
  ];
}
