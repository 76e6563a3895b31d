import type { HazardKind } from '../../hazard/averaged/averaged-hazard.js';
import type { DemandHazard } from '../../risk/consistent/demand-hazard.js';
import type { HazardConsistentRisk } from '../../risk/consistent/limit-state.js';
import { chart, COLOURS, nthStyle, zip, type Figure, type XY } from './chart.js';

/** The coefficient method's demand at one return period, in the measure of the curve. */
export interface MethodDemand {
  returnPeriod: number;
  demand: number | null;
}

/** The figure runs to this many times the study's longest return period, over at least this factor: then only powers of ten are labelled. */
const [BEYOND, LEAST_SPAN] = [10, 1010];

export function demandHazardFigure(curve: DemandHazard, targets: readonly MethodDemand[]): Figure {
  const years = targets.map(({ returnPeriod }) => returnPeriod);
  const longest = BEYOND * Math.max(...years);
  const span: XY = [Math.min(longest / LEAST_SPAN, ...years.map((own) => own / 2)), longest];
  const line = (rates: readonly number[]): XY[] => {
    const points = curve.demands
      .map((demand, i): XY => [1 / rates[i], 100 * demand])
      .filter(([at]) => at < Infinity);
    const last = points.findIndex(([at]) => at > span[1]);
    return points.slice(
      Math.max(0, points.findIndex(([at]) => at > span[0]) - 1),
      last < 0 ? undefined : last + 1,
    );
  };
  const end = (kind: HazardKind, side: number): XY[] => line(curve.intervals[kind].map((ends) => ends[side]));
  const thin = { colour: COLOURS.nearSource, width: 0.8, opacity: 0.7 };
  return chart({
    title: 'Demand against return period',
    x: { label: 'Return period (years)', log: true, domain: span },
    y: {
      label: curve.demand === 'displacement' ? 'Roof displacement (cm)' : 'Largest storey drift (%)',
      log: true,
    },
    series: [
      { label: 'Near-source', points: line(curve.nearSource), colour: COLOURS.nearSource, width: 2.2 },
      {
        label: '90 % interval',
        name: 'Low rate of the 90 % interval',
        points: end('nearSource', 0),
        ...thin,
      },
      { name: 'High rate of the 90 % interval', points: end('nearSource', 1), ...thin },
      { label: 'Ordinary', points: line(curve.ordinary), colour: COLOURS.ordinary, dash: '6 3' },
      {
        label: 'Coefficient method',
        points: targets.flatMap(({ returnPeriod, demand }): XY[] =>
          demand === null ? [] : [[returnPeriod, 100 * demand]],
        ),
        colour: COLOURS.pulse,
        style: 'dots',
      },
    ],
  });
}

export function weightsFigure(states: readonly { name: string; risk: HazardConsistentRisk }[]): Figure {
  return chart({
    title: 'Weights of the averaged intensity',
    x: { label: 'Period (s)', log: true },
    y: { label: 'Weight' },
    series: states.map(({ name, risk }, i) => ({
      label: name,
      points: zip(risk.periods, risk.weights),
      ...nthStyle(i),
    })),
  });
}
