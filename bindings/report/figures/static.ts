import type { StaticTarget } from '../../demand/static/result.js';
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

interface Solved {
  name: string;
  capacity: ResolvedPushover;
  staticTargets: readonly StaticResult[];
}

/** Each procedure that gave a target, with its look. */
const styledResults = ({
  staticTargets,
}: Solved): (StaticTarget & Pick<Series, 'colour' | 'dash' | 'symbol'>)[] =>
  staticTargets.flatMap((result, k) =>
    result.displacement === null ? [] : { ...result, ...nthStyle(k), symbol: SYMBOLS[k % SYMBOLS.length] },
  );

const marks = (structure: Solved, at: (result: StaticTarget) => XY): Series[] =>
  styledResults(structure).map((result) => ({
    label: result.procedure,
    points: [at(result)],
    colour: result.colour,
    symbol: result.symbol,
    style: 'dots',
    width: 2,
  }));

/** Each procedure's idealisation and target on the capacity curve. */
function targetsFigure(structure: Solved): Figure {
  const [
    {
      name,
      capacity: { curve, weight },
    },
    solved,
  ] = [structure, styledResults(structure)];
  const point = (displacement: number, shear: number): XY => [100 * displacement, shear / weight];
  const on = (displacement: number): XY => point(displacement, curveUpTo(curve, displacement).shear);
  const furthest = Math.max(
    ...solved.map(({ displacement, fit }) => Math.max(displacement, fit.endDisplacement)),
  );
  const reach = Math.min(curve[curve.length - 1][0], solved.length > 0 ? 1.4 * furthest : Infinity);
  return chart({
    title: `Targets: ${name}`,
    x: { label: 'Roof displacement (cm)', domain: [0, 100 * reach] },
    y: { label: 'Base shear / weight' },
    series: [
      {
        name: 'Capacity curve',
        points: [...curve.filter(([d]) => d < reach).map(([d, v]) => point(d, v)), on(reach)],
        colour: COLOURS.ink,
        width: 2,
      },
      ...solved.map(({ procedure, fit, colour, dash }) => ({
        name: `${procedure}, bilinear fit`,
        points: [
          point(0, 0),
          point(fit.yieldDisplacement, fit.yieldShear),
          point(fit.endDisplacement, fit.endShear),
        ],
        colour,
        dash,
        width: 1,
      })),
      ...marks(structure, ({ displacement }) => on(displacement)),
    ],
  });
}

function spectrumFigure(study: ResolvedStudy, structures: readonly Solved[]): Figure {
  const { sa, corners, span: [from, last] = [0, Infinity] } = studySpectrum(study);
  const to = Math.min(last, from + Math.max(2, ...structures.map(({ capacity }) => 2 * capacity.period)));
  const periods = [
    ...Array.from({ length: 201 }, (_, i) => from + ((to - from) * i) / 200),
    ...corners.filter((period) => period > from && period < to),
  ].sort((a, b) => a - b);
  const dots = structures.flatMap((structure) => marks(structure, (result) => [result.period, result.sa]));
  return chart({
    title: 'Spectrum and effective periods',
    x: { label: 'Period (s)' },
    y: { label: 'Sa (g)' },
    series: [
      {
        name: 'Spectrum',
        points: periods.map((period) => [period, sa(period)]),
        colour: COLOURS.ink,
        width: 2,
      },
      ...dots.map((dot, i) =>
        dots.findIndex(({ label }) => label === dot.label) < i ? { ...dot, label: undefined } : dot,
      ),
    ],
  });
}

/** The targets of each structure, and then their periods on the spectrum. */
export const staticFigures = (study: ResolvedStudy, ...structures: readonly Solved[]): Figure[] => [
  ...structures.map(targetsFigure),
  spectrumFigure(study, structures),
];
