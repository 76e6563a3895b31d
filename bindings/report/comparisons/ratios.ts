// The target displacements under each model of the displacement ratio.
import { unitName } from '../../common/shown-units.js';
import type { ModelTarget } from '../../demand/spread.js';
import type { Assessment } from '../../study/assessment.js';
import { displacementText } from '../answer.js';
import type { Content } from '../html.js';
import { paragraph, smallPrint } from '../sections/layout.js';
import { allTargets } from '../tables/assessment.js';
import { acrossPage, htmlTable, type Table } from '../tables/table.js';

/** One structure at one return period. */
interface Case {
  structure: string;
  returnPeriod: number;
  targets: Map<string, ModelTarget>;
}

function spreadTable(models: ReadonlyMap<string, ModelTarget>, cases: readonly Case[]): Table {
  const rows = [...models].map(([key, { branch, model, chosen, statistic, oscillator }]) => [
    branch === 'pulse' ? 'Pulse' : 'No pulse',
    `${model}${chosen ? ' (chosen)' : ''}`,
    `${statistic}, ${oscillator.replace(', 5 % damping', '')}`,
    ...cases.map(({ targets }) => {
      const found = targets.get(key);
      return found ? `${displacementText(found.displacement)}${found.notes.length > 0 ? '*' : ''}` : null;
    }),
  ]);
  return {
    headings: [
      'Case',
      'Model',
      'Gives',
      ...cases.map(({ structure, returnPeriod }) => `${structure}: ${returnPeriod} yr`),
    ],
    rows,
  };
}

export function ratioSpreadContent(assessment: Assessment): Content {
  const cases = allTargets(assessment).flatMap(({ structure, returnPeriod, spread, estimates }): Case[] => {
    // Every model gives 1 for a structure that stays elastic.
    const rows = spread.filter(({ branch }) => (estimates[branch]?.strengthRatio ?? 1) > 1);
    const targets = new Map(rows.map((row) => [`${row.branch} ${row.model}`, row]));
    return rows.length > 1 ? [{ structure, returnPeriod, targets }] : [];
  });
  if (cases.length === 0) return undefined;
  const models = new Map(
    cases
      .flatMap(({ targets }) => [...targets])
      .sort(([, a], [, b]) => Number(a.branch !== 'pulse') - Number(b.branch !== 'pulse')),
  );
  const notes = [...models].flatMap(([key, { model }]) => {
    const noted = cases.findLast(({ targets }) => targets.get(key)?.notes.length);
    return noted
      ? `${model}, for ${noted.structure} at ${noted.returnPeriod} years: ${noted.targets.get(key)?.notes.join(' ')}`
      : [];
  });
  return [
    paragraph(
      'Each model keeps the Sa and the idealisation of the chosen one. A median lies below its mean, and the models were fitted to different oscillators. ',
      notes.length > 0 &&
        'A star marks a model that is used outside its terms. One such case of each follows the table, and result.json has them all.',
    ),
    acrossPage(cases).map((own) =>
      htmlTable(spreadTable(models, own), `Target roof displacements, ${unitName('displacement')}`, {
        labels: 1,
        grouped: true,
      }),
    ),
    smallPrint(notes),
  ];
}
