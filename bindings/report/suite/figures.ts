import type { SiteSpecificSpectrum } from '../../hazard/design/result.js';
import { meanSpectrum, shownPeriods, times } from '../../selection/matching/grid.js';
import { measurePair } from '../../selection/matching/pair-spectrum.js';
import { MEASURE_NAMES } from '../../selection/suite/codes.js';
import type { RecordSuite } from '../../selection/suite/result.js';
import type { DesignedSuite } from '../../study/suite/design-suite.js';
import { chart, COLOURS, SERIES_COLOURS, zip, type Figure, type Series, type XY } from '../figures/chart.js';
import { SEED_COLOUR, spectraChart } from '../figures/matching.js';

const WIDE = 820;

export function mceFigure({ periods, sa, ordinary, directivity, floor }: SiteSpecificSpectrum): Figure {
  const line = (
    label: string,
    values: readonly (number | null)[] | null | undefined,
    look: Omit<Series, 'points'>,
  ): Series => ({
    label,
    points: periods.flatMap((period, j): XY[] => (values?.[j] ? [[period, values[j]]] : [])),
    width: 1.3,
    ...look,
  });
  const [blue, orange, green, pink] = SERIES_COLOURS;
  return chart({
    title: 'Site-specific MCE_R, and what bounds it',
    width: WIDE,
    height: 340,
    x: { label: 'Period (s)', log: true, domain: [periods[0], periods[periods.length - 1]] },
    y: { label: 'Sa in the maximum direction (g)' },
    series: [
      line('MCE_R', sa, { colour: COLOURS.ink, width: 5, opacity: 0.35 }),
      line('Risk-targeted', ordinary.riskTargeted, { colour: blue }),
      line('Risk-targeted, with directivity', directivity?.riskTargeted, { colour: blue, dash: '6 3' }),
      line('Deterministic', ordinary.deterministic, { colour: orange }),
      line('Deterministic, with directivity', directivity?.deterministic, { colour: orange, dash: '6 3' }),
      line('Its lower limit', ordinary.lowerLimit, { colour: green, dash: '2 2' }),
      line('80 % of the mapped', floor, { colour: pink, dash: '8 3 2 3' }),
    ],
  });
}

const suiteRange = ({ periods }: RecordSuite): [number, number] => [periods[0], periods[periods.length - 1]];

export interface ShownSpectra {
  periods: number[];
  pairs: number[][];
  /** Only where they were matched. */
  seeds?: number[][];
}

/** They reach beyond the range, where matching has an effect too. */
export function shownSpectra({ suite, records, seeds }: DesignedSuite): ShownSpectra {
  const periods = shownPeriods(suiteRange(suite), { corners: [] }).filter((_, j) => j % 2 === 0);
  const measured = (all: typeof records): number[][] =>
    all.map((pair) => measurePair(pair, periods, suite.measure));
  return { periods, pairs: measured(records), seeds: suite.match === 'none' ? undefined : measured(seeds) };
}

const targetLine = ({ periods, target }: RecordSuite): Series => ({
  label: 'Target',
  points: zip(periods, target),
  colour: COLOURS.ink,
  width: 2.4,
});
const axisLabel = ({ measure }: RecordSuite): string => `${MEASURE_NAMES[measure]} (g)`;

export function suiteFigures(suite: RecordSuite, shown: ShownSpectra): Figure[] {
  const { periods, target, mean, pairs, rules, scatter, seedScatter } = suite;
  const range = suiteRange(suite);
  const [{ limit }] = rules;
  const ratios = mean.map((sa, j) => sa / target[j]);
  const x = { label: 'Period (s)', log: true, domain: range };
  const own = shown.pairs.map((sa, i): Series => {
    const { name, isPulse } = pairs[i];
    const isFirst = pairs.findIndex((pair) => pair.isPulse === isPulse) === i;
    const label = isFirst ? `Pair ${isPulse ? 'with' : 'without'} a pulse` : undefined;
    return {
      name,
      label,
      points: zip(shown.periods, sa),
      colour: isPulse ? COLOURS.pulse : COLOURS.ordinary,
      width: 0.7,
      opacity: 0.55,
    };
  });
  const least = { label: `${limit} × target`, colour: COLOURS.ink, dash: '6 3', width: 1.2 };
  const scatters = [
    {
      label: 'Scaled seeds',
      points: seedScatter ? zip(periods, seedScatter) : [],
      colour: SEED_COLOUR,
      width: 2.6,
    },
    { label: 'Suite', points: scatter ? zip(periods, scatter) : [], colour: COLOURS.nearSource },
  ];
  return [
    spectraChart(
      'The spectra and their mean',
      axisLabel(suite),
      range,
      [
        ...own,
        targetLine(suite),
        { ...least, points: zip(periods, times(target, limit)) },
        {
          label: 'Mean',
          points: zip(shown.periods, meanSpectrum(shown.pairs)),
          colour: COLOURS.nearSource,
          width: 2.4,
        },
      ],
      { width: WIDE, height: 340 },
    ),
    chart({
      title: 'The mean over the target',
      height: 200,
      x,
      y: { label: 'Ratio', domain: [Math.min(limit, ...ratios) - 0.05, Math.max(limit, ...ratios) + 0.05] },
      series: [
        { label: 'Mean', points: zip(periods, ratios), colour: COLOURS.nearSource },
        { ...least, label: 'Least allowed', points: zip(range, [limit, limit]) },
      ],
    }),
    ...(scatter
      ? [
          chart({
            title: 'The scatter',
            height: 200,
            x,
            y: { label: 'Standard deviation of ln Sa' },
            series: scatters,
          }),
        ]
      : []),
  ];
}

export function pairSpectrumFigure(
  suite: RecordSuite,
  { periods, pairs, seeds }: ShownSpectra,
  index: number,
): Figure {
  const series = [
    {
      label: 'Scaled seed',
      points: seeds ? zip(periods, seeds[index]) : [],
      colour: SEED_COLOUR,
      width: 2.4,
    },
    targetLine(suite),
    {
      label: seeds ? 'Matched' : 'Scaled',
      points: zip(periods, pairs[index]),
      colour: COLOURS.nearSource,
      width: 1.3,
    },
  ];
  return spectraChart('Spectrum', axisLabel(suite), suiteRange(suite), series, { width: WIDE, height: 190 });
}
