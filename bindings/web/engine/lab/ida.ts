// An IDA with no site, and what may be said of its curves. A few records give capacities, but no statistics.
import type { Progress } from '../../../batch/progress.js';
import { counted, rounded } from '../../../common/format.js';
import { validate } from '../../../common/validate.js';
import { FORMAT_VERSION } from '../../../common/version.js';
import type { Accelerogram } from '../../../record/record.js';
import { fixed } from '../../../report/answer.js';
import {
  chart,
  COLOURS,
  nthStyle,
  type Figure,
  type Series,
  type XY,
} from '../../../report/figures/chart.js';
import { idaFigure } from '../../../report/figures/risk.js';
import { markup } from '../../../report/html.js';
import { figures } from '../../../report/sections/layout.js';
import { htmlTable, tabulate } from '../../../report/tables/table.js';
import { standingCurve } from '../../../risk/fractiles.js';
import { probabilityAt } from '../../../risk/fragility.js';
import type { IdaFragility, RecordIda } from '../../../risk/ida.js';
import { scaleFor } from '../../../risk/subject.js';
import { studyIda } from '../../../study/ida.js';
import { studySchema } from '../../../study/schema/study.js';
import { cores, withPool } from '../pool.js';
import type { Html } from '../protocol.js';
import { measured, type Reading, type View } from '../view.js';

export type Curves = Awaited<ReturnType<typeof studyIda>>;
type StructureCurves = Curves['structures'][number];

/** With fewer records than this, the 16 and 84 % fractiles would lie beyond the outermost of them. */
const LEAST_FOR_STATISTICS = 7;

const measureName = ({ period }: StructureCurves): string => `Sa(${rounded(period)} s)`;
const demandLabel = ({ demand }: StructureCurves): string =>
  demand === 'displacement' ? 'Peak displacement (cm)' : 'Largest storey drift (%)';

/** Each curve up to its collapse, where it runs flat. */
function fewCurvesFigure(structure: StructureCurves): Figure {
  const { records } = structure;
  const curves = records
    .map(standingCurve)
    .map(({ sa, demand }) => sa.map((level, i): XY => [100 * demand[i], level]));
  const right = 1.15 * Math.max(1e-9, ...curves.flat().map(([demand]) => demand));
  const series = records.flatMap(({ name, collapseSa }, i): Series[] => [
    { label: name, points: curves[i], ...nthStyle(i) },
    {
      label: records.length === 1 ? 'Collapse' : undefined,
      name: `Collapse under ${name}`,
      points:
        collapseSa === null ? [] : [curves[i][curves[i].length - 1][0], right].map((x) => [x, collapseSa]),
      ...(records.length === 1 ? { colour: COLOURS.pulse, dash: '6 3' } : nthStyle(i)),
    },
  ]);
  return chart({
    title: 'IDA',
    width: 820,
    height: 300,
    x: { label: demandLabel(structure), domain: [0, right] },
    y: { label: `${measureName(structure)} (g)` },
    series,
  });
}

function fittedFigure(structure: StructureCurves, fragility: IdaFragility): Figure {
  const { records } = structure;
  const capacities = records.flatMap(({ collapseSa }) => collapseSa ?? []).sort((a, b) => a - b);
  const right = Math.max(2.5 * fragility.median, 1.1 * capacities[capacities.length - 1]);
  const levels = Array.from({ length: 100 }, (_, i) => (right * (i + 1)) / 100);
  const observed = capacities.map((sa, i): XY => [sa, (i + 0.5) / records.length]);
  return chart({
    title: 'Collapse fragility, record to record',
    x: { label: `${measureName(structure)} (g)`, domain: [0, right] },
    y: { label: 'Probability of collapse', domain: [0, 1] },
    series: [
      {
        label: 'Fit',
        points: levels.map((sa) => [sa, probabilityAt(fragility, sa)]),
        colour: COLOURS.nearSource,
      },
      { label: 'Records', points: observed, colour: COLOURS.ink, style: 'dots', width: 1.2 },
    ],
  });
}

const OUTCOMES = {
  reached: 'collapsed',
  'not-reached': 'still stands',
  'not-converged': 'the solver failed',
};

function capacityReading(label: string, { collapse: { sa, status, lowerBound } }: RecordIda): Reading {
  return sa === null
    ? { label, value: `over ${rounded(lowerBound)}`, unit: 'g', note: `Not found: ${OUTCOMES[status]}` }
    : { label, value: rounded(sa), unit: 'g' };
}

function fewReadings(structure: StructureCurves): Reading[] {
  const { records, demand } = structure;
  const name = measureName(structure);
  if (records.length > 1) {
    const rising = records.toSorted(
      ({ collapse: a }, { collapse: b }) => (a.sa ?? a.lowerBound) - (b.sa ?? b.lowerBound),
    );
    return [
      capacityReading(`Lowest collapse ${name}`, rising[0]),
      capacityReading(`Highest collapse ${name}`, rising[rising.length - 1]),
    ];
  }
  const reached = standingCurve(records[0]).demand.at(-1) ?? 0;
  const when = records[0].collapseSa === null ? 'at that level' : 'just below it';
  return [
    capacityReading(`Collapse capacity, ${name}`, records[0]),
    demand === 'displacement'
      ? measured(`Displacement ${when}`, 'displacement', reached)
      : { label: `Storey drift ${when}`, value: rounded(100 * reached), unit: '%' },
  ];
}

function fittedReadings(
  structure: StructureCurves,
  { median, medianInterval, dispersion }: IdaFragility,
): Reading[] {
  const interval = medianInterval.map((end) => fixed(end, 2) ?? 'no bound').join(' to ');
  return [
    {
      label: `Median collapse ${measureName(structure)}`,
      value: fixed(median, 2),
      unit: 'g',
      note: `90 % interval: ${interval}`,
    },
    { label: 'Dispersion', value: fixed(dispersion, 2) },
  ];
}

export function curvesView(structure: StructureCurves): { readings: Reading[]; body: Html } {
  const { records, fractiles } = structure;
  const isFew = records.length < LEAST_FOR_STATISTICS;
  const fragility = isFew ? null : structure.fragility;
  const measure = `${measureName(structure)} (g)`;
  const panels = [
    isFew
      ? fewCurvesFigure(structure)
      : idaFigure('IDA', records, fractiles, { measure, demand: demandLabel(structure), factor: 100 }),
    fragility !== null && fittedFigure(structure, fragility),
  ];
  const caption = isFew
    ? `This is the capacity under ${counted(records.length, 'record')} alone. It differs widely from record to record, so a median and a fragility are shown only from ${LEAST_FOR_STATISTICS} records up.`
    : 'The records are taken as they are, with no regard to the hazard of any site, so this fragility gives no risk.';
  const table = tabulate(records, {
    Record: ({ name }) => name,
    [`Collapse ${measure}`]: ({ collapseSa }) => collapseSa,
    Outcome: ({ collapse }) => OUTCOMES[collapse.status],
  });
  return {
    readings: [
      ...(fragility ? fittedReadings(structure, fragility) : fewReadings(structure)),
      ...(records.length > 1 ? [{ label: 'Records', value: String(records.length) }] : []),
    ],
    body: markup`${figures(panels, caption)}${records.length > 1 && htmlTable(table)}`.text,
  };
}

/** `structure` is as a study would hold it. */
export async function idaView(
  options: { structure: object; records: Accelerogram[] },
  onProgress: (progress: Progress) => void,
): Promise<Omit<View, 'figures'> & { body: Html }> {
  const { records } = options;
  const study = validate(studySchema, { version: FORMAT_VERSION, structures: [options.structure] });
  const request = { study, records, onProgress };
  const { structures, warnings } = await (records.length === 1
    ? studyIda(request)
    : withPool(Math.min(cores(), records.length), (executor) => studyIda({ ...request, executor })));
  const [structure] = structures;
  const { readings, body } = curvesView(structure);
  const [{ collapseSa }] = structure.records;
  if (records.length === 1 && collapseSa !== null)
    readings.splice(1, 0, {
      label: 'Factor on the record',
      value: rounded(scaleFor(structure.period, records[0])(collapseSa)),
    });
  const isOfFit = (code: string): boolean =>
    ['collapse-unavailable', 'few-records', 'censored-capacity'].includes(code);
  const isFew = structure.records.length < LEAST_FOR_STATISTICS;
  return { readings, body, warnings: warnings.filter(({ code }) => !isFew || !isOfFit(code)) };
}
