// A suite and a site's MCE_R in tables and sentences, for the terminal and the report alike.
import { counted, percent, rounded } from '../../common/format.js';
import type { SiteSpecificSpectrum } from '../../hazard/design/result.js';
import { MEASURE_NAMES, SUITE_CODES } from '../../selection/suite/codes.js';
import type { RecordSuite, SuitePair } from '../../selection/suite/result.js';
import type { SuiteRule } from '../../selection/suite/rules.js';
import { tabulate, type Table } from '../tables/table.js';

const outcome = ({ passes, ratio }: SuiteRule): string =>
  passes ? 'met' : ratio === null ? 'NOT CHECKED' : 'NOT MET';

export const ruleTable = ({ rules }: RecordSuite, worded = false): Table =>
  tabulate(rules, {
    rule: (rule) => (worded ? `${rule.description}.` : rule.name),
    ratio: (rule) => rule.ratio,
    limit: ({ bound, limit }) => `${bound === 'least' ? '≥' : '≤'}\u00a0${limit}`,
    'at (s)': (rule) => rule.period,
    'margin (%)': ({ ratio, limit, bound }) =>
      ratio && Math.round((bound === 'least' ? 1000 : -1000) * (ratio / limit - 1)) / 10 + 0,
    result: outcome,
    'seen in': (rule) => rule.source,
  });

type Columns = Parameters<typeof tabulate<SuitePair>>[1];

const numbered = ({ pairs }: RecordSuite, columns: Columns): Table =>
  tabulate(pairs, { pair: (pair) => pairs.indexOf(pair) + 1, ...columns });

const ORIGIN: Columns = {
  earthquake: (pair) => pair.earthquake,
  station: (pair) => pair.station,
  magnitude: ({ metadata }) => metadata?.magnitude,
  'distance (km)': ({ metadata }) => metadata?.rrup ?? metadata?.rjb,
  'Vs30 (m/s)': ({ metadata }) => metadata?.vs30,
};

const treatment = ({ match }: RecordSuite): Columns => ({
  scale: (pair) => pair.scale,
  'first component': ({ components }) => components[0].direction,
  'azimuth (deg)': ({ components }) => components[0].azimuth,
  ...(match !== 'none' && { 'seed Tp (s)': (pair: SuitePair) => pair.seedPulsePeriod }),
  'Tp (s)': (pair) => pair.pulsePeriod,
  ...(match !== 'none' && { 'pulse kept': (pair: SuitePair) => pair.pulseKept }),
});

const NAME: Columns = { records: (pair) => pair.name };

export const pairTable = (suite: RecordSuite): Table => numbered(suite, { ...NAME, ...treatment(suite) });
export const originTable = (suite: RecordSuite): Table => numbered(suite, { ...NAME, ...ORIGIN });
export const treatmentTable = (suite: RecordSuite): Table => numbered(suite, treatment(suite));

export const changeTable = (suite: RecordSuite): Table =>
  numbered(suite, {
    PGA: ({ change }) => change?.pga,
    PGV: ({ change }) => change?.pgv,
    PGD: ({ change }) => change?.pgd,
    'Arias intensity': ({ change }) => change?.arias,
    'change in final displacement (mm)': ({ change }) =>
      change && Number((1000 * change.finalDisplacement).toFixed(3)),
  });

/** One row a file, with all that an analysis needs to use it. */
export function fileTable(suite: RecordSuite, files: readonly string[], unit: string): Table {
  const rows = suite.pairs.flatMap((pair, i) =>
    pair.components.map((component) => ({ pair, number: i + 1, ...component })),
  );
  const ofPair = (
    columns: Columns,
  ): Record<string, (row: (typeof rows)[number]) => ReturnType<Columns[string]>> =>
    Object.fromEntries(Object.entries(columns).map(([heading, cell]) => [heading, ({ pair }) => cell(pair)]));
  return tabulate(rows, {
    pair: (row) => row.number,
    file: (row) => files[rows.indexOf(row)],
    direction: (row) => row.direction,
    'azimuth (deg)': (row) => row.azimuth,
    'dt (s)': (row) => row.dt,
    samples: (row) => row.npts,
    unit: () => unit,
    'PGA (g)': (row) => row.pga,
    ...ofPair({
      'scale already applied': (pair) => pair.scale,
      'Tp (s)': (pair) => pair.pulsePeriod,
      ...NAME,
      ...ORIGIN,
    }),
  });
}

export const suiteSpectraTable = ({ periods, target, mean, pairs }: RecordSuite): Table => ({
  headings: [
    'period (s)',
    'target (g)',
    'mean (g)',
    'mean over target',
    ...pairs.map((_, i) => `pair ${i + 1} (g)`),
  ],
  rows: periods.map((period, j) => [
    period,
    target[j],
    mean[j],
    mean[j] / target[j],
    ...pairs.map(({ sa }) => sa[j]),
  ]),
});

const TREATMENTS = { none: 'scaled to', mean: 'with their mean matched to', each: 'each matched to' };

/** The answer first, and then what it rests on. */
export function suiteSentences(suite: RecordSuite): string[] {
  const { code, match, rules, pairs, periods, mean, target, pulses, library, replaced, measure, nearFault } =
    suite;
  const failed = rules.filter(({ passes }) => !passes).map(({ name }) => name);
  const ratios = mean.map((sa, j) => sa / target[j]);
  const scales = pairs.map(({ scale }) => scale);
  const span = (values: number[], digits: number): string =>
    `${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)}`;
  const kept = pairs.flatMap(({ pulseKept }) => pulseKept ?? []);
  const share =
    pulses.probability === null ? '' : ` The probability of a pulse is ${percent(pulses.probability)}.`;
  const asked =
    pulses.wanted === null
      ? 'nothing set their number'
      : `the number wanted is ${pulses.wanted}, from ${pulses.basis}`;
  return [
    failed.length === 0
      ? `The suite meets the ${rules.length} rules of ${SUITE_CODES[code].name} that are checked here. No compliance is claimed.`
      : `The suite DOES NOT MEET the rules of ${SUITE_CODES[code].name}: ${failed.join(', ')}.`,
    `It has ${counted(pairs.length, 'pair')}, ${TREATMENTS[match]} ${suite.description}.`,
    `From ${rounded(periods[0])} to ${rounded(periods[periods.length - 1])} s, their mean ${MEASURE_NAMES[measure]} is ${span(ratios, 3)} times the target. The factors are ${span(scales, 2)}.`,
    `Pairs with a pulse: ${pairs.filter(({ isPulse }) => isPulse).length}; ${asked}.${share}${match === 'none' ? '' : ` Matching kept ${kept.filter(Boolean).length} of ${counted(kept.length, 'pulse')}.`}`,
    `The site is taken as ${nearFault ? '' : 'not '}near a fault. Of ${counted(library.pairs, 'pair')} in the library, ${library.usable} could be chosen.`,
    ...replaced.map(({ rejected, replacement }) => `${replacement} replaces ${rejected}.`),
  ];
}

export function mceTable(mce: SiteSpecificSpectrum): Table {
  const { periods, ordinary, directivity } = mce;
  const taken = (j: number): typeof ordinary => (mce.withDirectivity[j] && directivity) || ordinary;
  return tabulate([...periods.keys()], {
    'period (s)': (j) => periods[j],
    'MCE_R (g)': (j) => mce.sa[j],
    'governed by': (j) => `${mce.governs[j]}${mce.withDirectivity[j] ? ' + directivity' : ''}`,
    'risk-targeted (g)': (j) => taken(j).riskTargeted[j],
    'deterministic (g)': (j) => taken(j).deterministic[j],
    'lower limit (g)': (j) => taken(j).lowerLimit[j],
    'floor (g)': (j) => mce.floor?.[j],
    'without directivity (g)': (j) => ordinary.sa[j],
    'with directivity (g)': (j) => directivity?.sa[j],
  });
}

export function mceSentences({
  code,
  siteClass,
  parameters,
  ordinary,
  directivity,
  periods,
}: SiteSpecificSpectrum): string[] {
  const changes = directivity?.sa.map((sa, j) => sa / ordinary.sa[j]) ?? [];
  const most = Math.max(...changes);
  const earthquakes = new Set(ordinary.earthquakes.flatMap((name) => name?.replace(/, M [\d.]+$/, '') ?? []));
  return [
    `Site-specific MCE_R after ASCE ${code.slice(5)} chapter 21, for site class ${siteClass}, in the maximum direction. The design spectrum is two thirds of it.`,
    ...(parameters
      ? [
          `${Object.entries(parameters)
            .map(([key, value]) => `${key.toUpperCase()} = ${rounded(value)} g`)
            .join(', ')}.`,
        ]
      : []),
    ...(directivity
      ? [
          most > 1.0005
            ? `Directivity raises it by at most ${percent(most - 1)}, at ${periods[changes.indexOf(most)]} s.`
            : 'Directivity raises it at no period.',
        ]
      : []),
    ...(earthquakes.size > 0
      ? [`The deterministic spectrum comes from ${[...earthquakes].join('; ')}.`]
      : []),
  ];
}
