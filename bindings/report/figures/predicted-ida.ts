import { rounded } from '../../common/format.js';
import type { PredictedIda } from '../../predicted-ida/predict-ida.js';
import type { IdaFractiles } from '../../risk/fractiles.js';
import type { CollapseAssessment } from '../../study/stages/limit-states.js';
import type { AssessedIda } from '../../study/stages/predicted-ida.js';
import { chart, COLOURS, zip, type Figure, type Series, type XY } from './chart.js';

type Fractile = 'p16' | 'p50' | 'p84';

/** The curve of 16 % demand ends at the 84 % capacity. */
const CAPACITY_OF = { p16: 'p84', p50: 'p50', p84: 'p16' } as const;

/** A labelled median between its thin 16 and 84 % curves. */
function fractileSeries(
  label: string,
  colour: string,
  pointsOf: (key: Fractile) => XY[],
  dash?: string,
): Series[] {
  return (['p16', 'p50', 'p84'] as const).map((key) => ({
    name: `${label} (${key.slice(1)} %)`,
    points: pointsOf(key),
    colour,
    dash,
    ...(key === 'p50' ? { label, width: 2.2 } : { width: 0.9 }),
  }));
}

/** A predicted curve in any units, run flat to `right` after collapse. */
function predictedPoints(ida: PredictedIda, key: Fractile, right: number, [across, up] = [1, 1]): XY[] {
  const points = ida.ductilities
    .map((ductility, i): XY => [across * ductility, up * ida[key][i]])
    .sort((a, b) => a[0] - b[0]);
  const capacity = ida.collapse && up * ida.collapse[CAPACITY_OF[key]];
  return capacity && points[points.length - 1][1] >= capacity * (1 - 1e-9)
    ? [...points, [right, capacity]]
    : points;
}

function simulatedPoints(fractiles: IdaFractiles, key: Fractile, right: number, factor: number): XY[] {
  const points = fractiles[key].flatMap((value, i): XY[] =>
    value === null ? [] : [[factor * value, fractiles.sa[i]]],
  );
  const capacity = fractiles.collapseSa[CAPACITY_OF[key]];
  return capacity === null ? points : [...points, [right, capacity]];
}

export function predictedIdaFigure(title: string, ida: PredictedIda): Figure {
  const right = 1.15 * Math.max(...ida.ductilities);
  return chart({
    title,
    width: 820,
    height: 380,
    x: { label: 'Ductility', domain: [0, right] },
    y: { label: 'Strength ratio R' },
    series: fractileSeries('Median, between the 16 and 84 % curves', COLOURS.nearSource, (key) =>
      predictedPoints(ida, key, right),
    ),
  });
}

/** The predictions beside the simulated curves: without a pulse, at the site, and as a probability of collapse. */
export function predictionFigures(prediction: AssessedIda, collapse: CollapseAssessment | null): Figure[] {
  const { period, yieldSa, yieldDisplacement, ordinary, nearSource } = prediction;
  const unit = 100 * yieldDisplacement;
  const right = 1.15 * unit * Math.max(...ordinary.ductilities);
  const measure = `Sa(${rounded(period)} s) (g)`;
  // A whole frame's curves are in storey drift, and so cannot share these axes.
  const simulated = (kind: 'pulse' | 'noPulse', key: Fractile): XY[] =>
    collapse?.demand === 'displacement' &&
    collapse.records.some(({ pulsePeriod }) => (pulsePeriod !== null) === (kind === 'pulse'))
      ? simulatedPoints(collapse.fractiles[kind], key, right, 100)
      : [];
  const plain = chart({
    title: 'Predicted IDA without a pulse',
    x: { label: 'Roof displacement (cm)', domain: [0, right] },
    y: { label: measure },
    series: [
      ...fractileSeries('Simulated', COLOURS.noPulse, (key) => simulated('noPulse', key), '4 3'),
      ...fractileSeries('SPO2IDA', COLOURS.ink, (key) =>
        predictedPoints(ordinary, key, right, [unit, yieldSa]),
      ),
    ],
  });
  if (!nearSource) return [plain];

  const mixed = (key: Fractile): XY[] => [
    [0, 0],
    ...nearSource[key].flatMap((value, i): XY[] =>
      value === null ? [] : [[unit * value, nearSource.sa[i]]],
    ),
  ];
  const [reach, top] = mixed('p84').at(-1) ?? [right, yieldSa];
  const atSite = chart({
    title: 'Predicted IDA at the site',
    x: { label: 'Roof displacement (cm)', domain: [0, Math.max(1.3 * reach, 2 * unit)] },
    y: { label: measure, domain: [0, 1.3 * Math.max(top, yieldSa)] },
    series: [
      {
        label: 'Simulated, no pulse',
        points: simulated('noPulse', 'p50'),
        colour: COLOURS.noPulse,
        dash: '4 3',
      },
      { label: 'Simulated, pulse', points: simulated('pulse', 'p50'), colour: COLOURS.pulse, dash: '2 2' },
      ...fractileSeries('Predicted', COLOURS.nearSource, mixed),
    ],
  });
  if (!ordinary.collapse || nearSource.sa.length === 0) return [plain, atSite];

  const last = nearSource.sa[nearSource.sa.length - 1];
  const bySa = collapse?.nearSource?.bySa;
  return [
    plain,
    atSite,
    chart({
      title: 'Predicted collapse at the site',
      x: { label: measure, domain: [0, last] },
      y: { label: 'Probability', domain: [0, 1] },
      series: [
        {
          label: 'Predicted',
          points: zip(nearSource.sa, nearSource.collapseProbability),
          colour: COLOURS.nearSource,
          width: 2.2,
        },
        {
          label: 'Simulated',
          points: bySa ? zip(bySa.levels, bySa.probabilities).filter(([sa]) => sa < 1.1 * last) : [],
          colour: COLOURS.ink,
          dash: '4 3',
        },
        {
          label: 'P[pulse]',
          points: zip(nearSource.sa, nearSource.pulseProbability),
          colour: COLOURS.pulse,
          width: 1,
        },
      ],
    }),
  ];
}
