import { rounded } from '../../common/format.js';
import { log } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { standingCurve, type IdaFractiles } from '../../risk/fractiles.js';
import { probabilityAt } from '../../risk/fragility.js';
import type { IdaTrace } from '../../risk/trace.js';
import { backboneCorners } from '../../structure/hysteresis/backbone.js';
import { oscillatorHysteresis, displacementAtYield } from '../../structure/oscillator/schema.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import type { CollapseAssessment } from '../../study/stages/limit-states.js';
import { chart, COLOURS, nthStyle, zip, type Figure, type Series, type XY } from './chart.js';
import { areFiguresLive } from './chart/live.js';

interface IdaAxes {
  measure: string;
  demand: string;
  /** On the demands, for their unit. */
  factor: number;
  top?: number;
  width?: number;
  height?: number;
}

const MOST_CURVES = 100;

/** Each record's curve up to its collapse, where it runs flat, and the three fractiles. */
export function idaFigure(
  title: string,
  records: readonly (IdaTrace & { name?: string })[],
  fractiles: IdaFractiles,
  { measure, demand, factor, top, width, height }: IdaAxes,
): Figure {
  const curves = records.map(standingCurve);
  const right = 1.08 * factor * curves.reduce((most, curve) => Math.max(most, ...curve.demand), 1e-9);
  const stride = areFiguresLive() ? 1 : Math.ceil(records.length / MOST_CURVES);
  const ending = (sa: number | null): XY[] => (sa === null ? [] : [[right, sa]]);
  const single = curves.flatMap((curve, i): Series[] =>
    i % stride === 0
      ? [
          {
            name: records[i].name,
            points: [
              ...zip(
                curve.demand.map((value) => factor * value),
                curve.sa,
              ),
              ...ending(records[i].collapseSa),
            ],
            colour: COLOURS.ordinary,
            width: 0.6,
            opacity: 0.4,
          },
        ]
      : [],
  );
  // The curve of 16 % demand is that of 84 % capacity.
  const lines = (
    [
      ['p16', 'p84', '16 %', '6 3'],
      ['p50', 'p50', 'Median', undefined],
      ['p84', 'p16', '84 %', '2 2'],
    ] as const
  ).map(([key, capacity, label, dash]): Series => {
    const points = fractiles[key].flatMap((value, i): XY[] =>
      value === null ? [] : [[factor * value, fractiles.sa[i]]],
    );
    return {
      label,
      dash,
      colour: COLOURS.nearSource,
      width: 2,
      points: [...points, ...ending(fractiles.collapseSa[capacity])],
    };
  });
  const ceiling = top ?? 1.4 * fractiles.sa[fractiles.sa.length - 1];
  return chart({
    title,
    width,
    height,
    x: { label: demand, domain: [0, right] },
    y: { label: measure, domain: [0, ceiling] },
    series: [...single, ...lines],
  });
}

export function idaFigures({ records, fractiles, period, demand }: CollapseAssessment): (Figure | false)[] {
  const top = 1.25 * Math.max(...fractiles.pulse.sa, ...fractiles.noPulse.sa);
  const axes = {
    measure: `Sa(${rounded(period)} s) (g)`,
    demand: demand === 'storey-drift' ? 'Largest storey drift (%)' : 'Roof displacement (cm)',
    factor: 100,
    top,
  };
  return (['noPulse', 'pulse'] as const).map((kind) => {
    const own = records.filter(({ pulsePeriod }) => (pulsePeriod !== null) === (kind === 'pulse'));
    return (
      own.length > 0 &&
      idaFigure(`IDA ${kind === 'pulse' ? 'with' : 'without'} a pulse`, own, fractiles[kind], axes)
    );
  });
}

export function backboneFigure(
  { curve, weight, c0, cm }: ResolvedPushover,
  { oscillator }: CollapseAssessment,
): Figure | undefined {
  if (!oscillator?.hysteresis || !('cappingDuctility' in oscillator.hysteresis)) return undefined;
  const [unit, strength] = [
    100 * c0 * (displacementAtYield(oscillator) ?? 0),
    cm * (oscillator.yieldSa ?? 0),
  ];
  return chart({
    title: 'Backbone for collapse',
    x: { label: 'Roof displacement (cm)' },
    y: { label: 'Base shear / weight' },
    series: [
      {
        label: 'Capacity curve',
        points: curve.map(([displacement, shear]) => [100 * displacement, shear / weight]),
        colour: COLOURS.ink,
      },
      {
        label: 'Trilinear fit',
        points: backboneCorners(oscillatorHysteresis(oscillator), oscillator.pDelta ?? 0).map(
          ([ductility, force]) => [unit * ductility, strength * force],
        ),
        colour: COLOURS.nearSource,
        dash: '6 3',
      },
    ],
  });
}

export function capacityFigure({
  records,
  pulseFragility,
  recordFragility,
  period,
}: CollapseAssessment): Figure | undefined {
  if (!pulseFragility || !recordFragility) return undefined;
  const ratios = pulseFragility.pulsePeriods.map((pulsePeriod) => pulsePeriod / period);
  const span: XY = [ratios[0] / 1.2, ratios[ratios.length - 1] * 1.2];
  const points = records.flatMap(({ pulsePeriod, collapseSa }): XY[] =>
    pulsePeriod === null || collapseSa === null ? [] : [[pulsePeriod / period, collapseSa]],
  );
  return chart({
    title: 'Collapse capacity against pulse period',
    x: { label: 'Tp / T', log: true, domain: span },
    y: { label: 'Collapse Sa (g)' },
    series: [
      { label: 'Record', points, colour: COLOURS.pulse, style: 'dots', width: 1.2, opacity: 0.6 },
      { label: 'Average', points: zip(ratios, pulseFragility.medians), colour: COLOURS.ink },
      {
        label: 'No pulse',
        points: zip(span, [recordFragility.median, recordFragility.median]),
        colour: COLOURS.noPulse,
        dash: '6 3',
      },
    ],
  });
}

export function fragilityFigure({ nearSource, ordinary, records }: CollapseAssessment): Figure | undefined {
  if (!ordinary) return undefined;
  const right = 4 * ordinary.fragility.median;
  const upTo = (points: XY[]): XY[] => points.filter(([sa]) => sa < 1.1 * right);
  const others = records.filter(({ pulsePeriod }) => pulsePeriod === null);
  const counted = others.flatMap(({ collapseSa }) => collapseSa ?? []).sort((a, b) => a - b);
  return chart({
    title: 'Collapse fragility',
    x: { label: 'Sa (g)', domain: [0, right] },
    y: { label: 'Probability of collapse', domain: [0, 1] },
    series: [
      {
        label: 'Near-source',
        points: nearSource ? upTo(zip(nearSource.bySa.levels, nearSource.bySa.probabilities)) : [],
        colour: COLOURS.nearSource,
        width: 2.2,
      },
      {
        label: 'Ordinary',
        points: upTo(ordinary.bySa.levels.map((sa) => [sa, probabilityAt(ordinary.fragility, sa)])),
        colour: COLOURS.ordinary,
        dash: '6 3',
      },
      {
        label: 'No-pulse records',
        points: counted.flatMap((sa, i): XY[] => (sa < right ? [[sa, (i + 0.5) / others.length]] : [])),
        colour: COLOURS.noPulse,
        style: 'dots',
        width: 1,
      },
    ],
  });
}

/** Rates on an even logarithmic grid as a share of `total` for each unit of the logarithm, without the empty tails. */
function riskDensity(places: readonly number[], rates: readonly number[], total: number): XY[] {
  const points = zip(
    places,
    rates.map((rate) => rate / total / log(places[1] / places[0])),
  ).slice(0, -1);
  const peak = Math.max(...points.map(([, density]) => density));
  const matters = ([, density]: XY): boolean => density > 0.004 * peak;
  return points.slice(points.findIndex(matters), points.findLastIndex(matters) + 1);
}

export function breakdownFigures({ nearSource }: CollapseAssessment): (Figure | false)[] {
  if (!nearSource?.annualRate) return [];
  const { bySa, byPulsePeriod, annualRate } = nearSource;
  const pulse = { label: 'With a pulse', colour: COLOURS.pulse, style: 'area' } as const;
  return [
    chart({
      title: 'Collapse risk by Sa',
      height: 190,
      x: { label: 'Sa (g)', log: true },
      y: { label: 'Density of ln Sa' },
      series: [
        {
          label: 'Without a pulse',
          name: 'With or without a pulse',
          points: riskDensity(bySa.levels, bySa.rates, annualRate),
          colour: '#a7d8c9',
          style: 'area',
        },
        { ...pulse, points: riskDensity(bySa.levels, bySa.pulseRates, annualRate) },
      ],
    }),
    sum(byPulsePeriod.rates) > 0 &&
      chart({
        title: 'Collapse risk by pulse period',
        height: 190,
        x: { label: 'Pulse period Tp (s)', log: true },
        y: { label: 'Density of ln Tp' },
        series: [{ ...pulse, points: riskDensity(byPulsePeriod.periods, byPulsePeriod.rates, annualRate) }],
      }),
  ];
}

/** The near-source fragilities of several structures. */
export function comparisonFigure(
  structures: readonly { name: string; collapse: CollapseAssessment | null }[],
): Figure | undefined {
  const curves = structures.flatMap(({ name, collapse }) =>
    collapse?.nearSource ? [{ name, period: collapse.period, ...collapse.nearSource }] : [],
  );
  if (curves.length < 2) return undefined;
  const right = 3 * Math.max(...curves.map(({ medianSa }) => medianSa));
  return chart({
    title: 'Near-source collapse fragilities',
    width: 820,
    height: 270,
    x: { label: "Sa at each structure's period (g)", domain: [0, right] },
    y: { label: 'Probability of collapse', domain: [0, 1] },
    series: curves.map(({ name, period, bySa }, i) => ({
      label: `${name} (${rounded(period)} s)`,
      points: zip(bySa.levels, bySa.probabilities).filter(([sa]) => sa < 1.1 * right),
      ...nthStyle(i),
    })),
  });
}
