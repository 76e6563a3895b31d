// What directivity adds to Sa, and how far its models disagree.
import { counted, rounded } from '../../common/format.js';
import type { Assessment } from '../../study/assessment.js';
import { FLING } from '../../study/stages/directivity.js';
import { baselineHeading } from '../answer.js';
import { change, directivityEffect } from '../directivity.js';
import type { Content } from '../html.js';
import { block, paragraph } from '../sections/layout.js';
import { htmlTable, tabulate, withoutEmptyColumns } from '../tables/table.js';

const MOST_PERIODS = 4;

/** Where no models were compared: the study's own hazard at the longest return period. */
function ownEffect({ hazard: { uniformHazard } }: Assessment): ReturnType<typeof directivityEffect> {
  const known = uniformHazard.flatMap(({ returnPeriod, period, classical, nearSource }) =>
    classical && nearSource ? { returnPeriod, period, nearSource, ratio: nearSource / classical } : [],
  );
  const years = Math.max(...known.map(({ returnPeriod }) => returnPeriod));
  const all = known.filter(({ returnPeriod }) => returnPeriod === years);
  const rows = all.filter((_, i) => i % Math.ceil(all.length / MOST_PERIODS) === 0);
  return rows.length > 0 ? { years, rows, models: 0, components: '' } : undefined;
}

function effectContent(assessment: Assessment): Content {
  const { study, hazard } = assessment;
  if (!study.faults?.length) return paragraph('The study lists no faults, so directivity is not assessed.');
  const effect = directivityEffect(assessment) ?? ownEffect(assessment);
  if (!effect) return paragraph('The hazard reaches none of the return periods, so its effect is not known.');
  const table = tabulate(effect.rows, {
    'Period (s)': (row) => rounded(row.period),
    [`${baselineHeading(study)} Sa (g)`]: (row) => rounded(row.nearSource / row.ratio),
    'Near-source Sa (g)': (row) => rounded(row.nearSource),
    'Change in this study': (row) => change(row.ratio),
    [`Under ${counted(effect.models, 'published model')}`]: (row) => row.range,
    'Strike-normal, by other models': (row) => row.strikeNormal,
  });
  const models = effect.models
    ? `The spread of the models shows how uncertain it is. ${effect.components}`
    : hazard.directivitySpread
      ? 'No other model of directivity reaches the site.'
      : 'This result compares no other model of directivity.';
  return [
    paragraph(
      `A rupture that runs towards the site can gather its shaking into a pulse. The table gives the change in Sa at ${effect.years} years. ${models} ${FLING.message}`,
    ),
    htmlTable(withoutEmptyColumns(table), undefined, { labels: 0 }),
  ];
}

export const directivityBlock = (assessment: Assessment): Content =>
  block('What directivity adds', effectContent(assessment));
