import { rounded } from '../../common/format.js';
import type { ConditionalSpectrum } from '../../hazard/results/conditional-spectrum.js';
import type { HazardCurve } from '../../hazard/results/curves.js';
import type { ScenarioSpectrum } from '../../hazard/results/deterministic.js';
import type { Disaggregation, DisaggregationBin } from '../../hazard/results/disaggregation.js';
import { pulsePeriodQuantile } from '../../hazard/pulse-periods.js';
import type { UniformHazardSpectrum } from '../../hazard/results/uniform-hazard.js';
import { exp } from '../../kernel/math.js';
import { chart, COLOURS, zip, type Figure, type Series, type XY } from './chart.js';
import type { CodeSpectrumWithDirectivity } from '../../study/stages/code-spectrum.js';

const CLASSICAL = { label: 'Classical', colour: COLOURS.ordinary, dash: '6 3' };
const NEAR_SOURCE = { label: 'Near-source', colour: COLOURS.nearSource, width: 2.2 };

export function hazardCurveFigure(curve: HazardCurve, returnPeriods: readonly number[]): Figure {
  const { period, levels, classical, nearSource, pulse, fractiles = [], official } = curve;
  const points = (rates: readonly number[]): XY[] => zip(levels, rates).sort((a, b) => a[0] - b[0]);
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  const span: XY = most > least ? [most > 0.1 ? Math.max(least, 0.02) : least, most] : [least / 2, least * 2];
  const rates = returnPeriods.map((returnPeriod) => 1 / returnPeriod);
  return chart({
    title: `Hazard curves, T = ${period} s`,
    x: { label: 'Sa (g)', log: true, domain: span },
    y: {
      label: 'Annual rate of exceedance',
      log: true,
      domain: [
        Math.min(1e-5, ...rates.map((rate) => rate / 10)),
        2 * Math.max(...nearSource, ...classical, ...rates),
      ],
    },
    series: [
      ...rates.map((rate, i): Series => ({
        name: `${returnPeriods[i]} years`,
        points: zip(span, [rate, rate]),
        colour: COLOURS.ordinary,
        width: 0.6,
      })),
      { ...NEAR_SOURCE, points: points(nearSource) },
      // Fractiles are those of the sources, and would not lie about a curve that rests on the official one.
      ...(official ? [] : fractiles).map(({ fraction, nearSource: own }, i): Series => ({
        name: `Fractile ${fraction}`,
        label: i === 0 ? 'Fractiles' : undefined,
        points: points(own),
        colour: COLOURS.nearSource,
        width: 0.7,
      })),
      { ...CLASSICAL, points: points(official?.fromSources ?? classical) },
      ...(official
        ? [
            {
              label: 'Official',
              colour: COLOURS.ink,
              points: points(classical).filter(
                ([level]) => level >= 0.999 * official.range[0] && level <= 1.001 * official.range[1],
              ),
            },
          ]
        : []),
      { label: 'With a pulse', colour: COLOURS.pulse, dash: '2 2', points: points(pulse) },
    ],
    notes: returnPeriods.slice(0, 4).map((returnPeriod) => ({
      at: [span[1] * 0.95, 0.8 / returnPeriod],
      text: `${returnPeriod} yr`,
      anchor: 'end',
    })),
  });
}

export function uniformHazardFigure(
  { returnPeriod, periods, classical, nearSource }: UniformHazardSpectrum,
  isOfficial: boolean,
  raised?: CodeSpectrumWithDirectivity,
): Figure {
  return chart({
    title: `Uniform hazard spectra, ${returnPeriod} years`,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Sa (g)' },
    series: [
      { ...NEAR_SOURCE, points: zip(periods, nearSource) },
      {
        ...(isOfficial ? { label: 'Official', colour: COLOURS.ink } : CLASSICAL),
        points: zip(periods, classical),
      },
      ...(raised
        ? [
            { label: 'Code', colour: COLOURS.pulse, dash: '2 2', points: zip(raised.periods, raised.code) },
            {
              label: 'Code with directivity',
              colour: COLOURS.pulse,
              points: zip(raised.periods, raised.nearSource),
            },
          ]
        : []),
    ],
  });
}

export function scenarioFigure({
  fault,
  rupture,
  epsilon,
  periods,
  ordinary,
  pulse,
  directivity,
}: ScenarioSpectrum): Figure {
  return chart({
    title: `M ${rounded(rupture.magnitude)}, ε = ${epsilon}: ${fault}`,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Sa (g)' },
    series: [
      {
        label: 'With a pulse of median period',
        colour: COLOURS.pulse,
        points: pulse ? zip(periods, pulse) : [],
      },
      ...(directivity ? [{ ...NEAR_SOURCE, points: zip(periods, directivity.sa) }] : []),
      { ...CLASSICAL, points: zip(periods, ordinary) },
    ],
  });
}

export function conditionalFigure({
  period,
  periods,
  median,
  sigma,
  returnPeriod,
}: ConditionalSpectrum & { returnPeriod: number }): Figure {
  const at = (deviations: number): XY[] =>
    periods.map((own, i) => [own, median[i] * exp(deviations * sigma[i])]);
  const band = { colour: COLOURS.noPulse, dash: '2 2', width: 1.2 };
  return chart({
    title: `Conditional spectrum, T = ${period} s, ${returnPeriod} years`,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Sa (g)' },
    series: [
      { label: 'Median', colour: COLOURS.noPulse, points: at(0) },
      { ...band, label: '± σ', name: '+σ', points: at(1) },
      { ...band, name: '−σ', points: at(-1) },
    ],
  });
}

/** Per unit of ln Tp, so that equal areas on the logarithmic axis are equal probabilities. */
export function pulsePeriodFigure({ period, pulsePeriods }: Disaggregation): Figure | undefined {
  if (!pulsePeriods) return undefined;
  const points = pulsePeriods.periods.map((tp, i): XY => [tp, tp * pulsePeriods.density[i]]);
  const top = 1.15 * Math.max(...points.map((point) => point[1]));
  const domain: XY = [
    Math.min(period / 1.5, pulsePeriodQuantile(pulsePeriods, 0.002)),
    Math.max(period * 1.5, pulsePeriodQuantile(pulsePeriods, 0.998)),
  ];
  const inside = points.filter(([tp]) => tp > domain[0] / 1.1 && tp < domain[1] * 1.1);
  return chart({
    title: `Pulse period, mean ${rounded(pulsePeriods.mean)} s`,
    x: { label: 'Pulse period Tp (s)', log: true, domain },
    y: { label: 'Probability density of ln Tp', domain: [0, top] },
    series: [
      { label: 'Given a pulse', points: inside, colour: COLOURS.pulse },
      {
        label: 'T/Tp < 0.1',
        points: inside.filter(([tp]) => tp > 10 * period),
        colour: COLOURS.pulse,
        style: 'area',
        opacity: 0.3,
      },
      {
        label: `T = ${rounded(period)} s`,
        points: zip([period, period], [0, top]),
        colour: COLOURS.ink,
        dash: '6 3',
        width: 1,
      },
    ],
  });
}

/** Stacked bars, with and without a pulse. Classes differ in width, so heights are densities and areas are shares. */
function barsFigure(
  title: string,
  labels: [string, string],
  allBins: readonly DisaggregationBin[],
  atLeast: XY,
): Figure {
  const closed = allBins.flatMap(({ from, to, ...shares }) =>
    from === null || to === null ? [] : [{ from, to, ...shares }],
  );
  const bins = closed.slice(0, closed.findLastIndex(({ pulse, noPulse }) => pulse + noPulse > 0.002) + 1);
  const bars = (share: (bin: (typeof bins)[number]) => number): XY[] =>
    bins.flatMap((bin) => {
      const [gap, height] = [0.04 * (bin.to - bin.from), share(bin) / (bin.to - bin.from)];
      return zip([bin.from + gap, bin.from + gap, bin.to - gap, bin.to - gap], [0, height, height, 0]);
    });
  const edges = [...atLeast, ...bins.flatMap(({ from, to }) => [from, to])];
  return chart({
    title,
    height: 170,
    x: { label: labels[0], domain: [Math.min(...edges), Math.max(...edges)] },
    y: { label: labels[1] },
    series: [
      {
        label: 'Without a pulse',
        name: 'With or without a pulse',
        points: bars((bin) => bin.pulse + bin.noPulse),
        colour: '#a7d8c9',
        style: 'area',
      },
      { label: 'With a pulse', points: bars((bin) => bin.pulse), colour: COLOURS.pulse, style: 'area' },
    ],
  });
}

export function disaggregationFigures({ magnitude, distance }: Disaggregation, afterTitle = ''): Figure[] {
  return [
    barsFigure(`Hazard by magnitude${afterTitle}`, ['Magnitude', 'Density'], magnitude, [5, 8]),
    barsFigure(`Hazard by distance${afterTitle}`, ['Distance Rjb (km)', 'Density (1/km)'], distance, [0, 30]),
  ];
}
