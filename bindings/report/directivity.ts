// How much directivity adds under each model: in brief for the summary, and in full for a spreadsheet.
import { counted, rounded } from '../common/format.js';
import { componentWords } from '../hazard/components.js';
import { isDirectional } from '../hazard/directivity/choice.js';
import { DIRECTIVITY_MODELS } from '../hazard/models/index.js';
import type { DirectivityComparison } from '../hazard/results/directivity-spread.js';
import type { Assessment } from '../study/assessment.js';
import { FLING, leadingPeriods } from '../study/stages/directivity.js';
import { tabulate, type Table } from './tables/table.js';

type Ordinate = DirectivityComparison['ordinates'][number];

/** Whole per cent, which is all that the models can tell apart. */
export const change = (ratio: number): string =>
  `${ratio >= 1.005 ? '+' : ''}${Math.round(100 * (ratio - 1))} %`;

export const longestReturnPeriod = ([{ ordinates }]: readonly DirectivityComparison[]): number =>
  Math.max(...ordinates.map(({ returnPeriod }) => returnPeriod));

export const ordinatesAt = ({ ordinates }: DirectivityComparison, years: number): Ordinate[] =>
  ordinates.filter(({ returnPeriod }) => returnPeriod === years);

/** What directivity does to Sa at the longest return period, at the structures' periods and a long one. */
export interface DirectivityEffect {
  years: number;
  /** A range is over the published models that keep the classical component, and another over any strike-normal ones but the study's. */
  rows: { period: number; nearSource: number; ratio: number; range?: string; strikeNormal?: string }[];
  /** How many those are. */
  models: number;
  /** A sentence on the components that are compared. */
  components: string;
}

export function directivityEffect({
  hazard: { directivitySpread: spread = [] },
  structures,
}: Assessment): DirectivityEffect | undefined {
  if (spread.length === 0) return undefined;
  const [years, [own]] = [longestReturnPeriod(spread), spread];
  const published = spread.filter(
    ({ model, component }) => model in DIRECTIVITY_MODELS && !isDirectional(component),
  );
  const leading = leadingPeriods(structures);
  const strikeNormal = spread.filter(({ chosen, component }) => !chosen && component === 'strike-normal');
  const rows = ordinatesAt(own, years).flatMap((ordinate, i) => {
    const range = (models: readonly DirectivityComparison[]): string | undefined => {
      const ratios = models.map((other) => ordinatesAt(other, years)[i].ratio);
      const ends = ratios.length > 0 ? [Math.min(...ratios), Math.max(...ratios)] : [];
      return [...new Set(ends.map(change))].join(' to ') || undefined;
    };
    return leading.includes(ordinate.period)
      ? { ...ordinate, range: range(published), strikeNormal: range(strikeNormal) }
      : [];
  });
  const others =
    published[0].component === own.component
      ? 'as are those models'
      : `and those models for ${componentWords(published[0].component)}`;
  const components = `This study's model, ${own.model}, is for ${componentWords(own.component)}, ${others}.`;
  return { years, rows, models: published.length, components };
}

export function directivityAnswer(
  assessment: Assessment,
): { heading: string; lines: { name: string; words: string }[]; note: string }[] {
  const effect = directivityEffect(assessment);
  if (!effect) return [];
  const lines = effect.rows.map(({ period, ratio, range }) => ({
    name: `Sa(${rounded(period)} s)`,
    words: `changes by ${change(ratio)} in this study, and by ${range} under ${counted(effect.models, 'model')} of practice.`,
  }));
  return [
    { heading: `Directivity at ${effect.years} years`, lines, note: `${effect.components} ${FLING.message}` },
  ];
}

export function directivityTable({ directivitySpread: spread = [] }: Assessment['hazard']): Table {
  return tabulate(
    spread.flatMap((one) => one.ordinates.map((ordinate) => ({ ...one, ...ordinate }))),
    {
      model: (row) => row.model,
      component: (row) => row.component,
      chosen: (row) => row.chosen,
      'return period (yr)': (row) => row.returnPeriod,
      'period (s)': (row) => row.period,
      'near-source Sa (g)': (row) => row.nearSource,
      'over classical Sa': (row) => row.ratio,
    },
  );
}
