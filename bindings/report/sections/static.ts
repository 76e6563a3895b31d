// The static procedures on the study's code spectrum.
import { rounded } from '../../common/format.js';
import { withUnit } from '../../common/shown-units.js';
import type { Assessment } from '../../study/assessment.js';
import { displacementText, fixed } from '../answer.js';
import { PROCEDURE_WORDS } from '../checks.js';
import { staticFigures } from '../figures/static.js';
import { markup, type Content } from '../html.js';
import { htmlTable, tabulate, withoutEmptyColumns } from '../tables/table.js';
import { figures, paragraph } from './layout.js';

export function staticContent({ study, structures }: Assessment): Content {
  const rows = structures.flatMap(({ name, staticTargets }) =>
    staticTargets.map((result) => ({
      name,
      procedure: PROCEDURE_WORDS[result.procedure],
      solved: result.displacement === null ? undefined : result,
    })),
  );
  if (rows.length === 0) return undefined;
  const table = tabulate(rows, {
    Structure: (row) => row.name,
    After: (row) => row.procedure,
    'Te (s)': ({ solved }) => fixed(solved?.period, 3),
    'Sa (g)': ({ solved }) => fixed(solved?.sa, 3),
    R: ({ solved }) => fixed(solved?.strengthRatio, 2),
    C0: ({ solved }) => fixed(solved?.c0, 2),
    C1: ({ solved }) => fixed(solved?.c1, 3),
    CN: ({ solved }) => (solved?.pulsePeriod ? fixed(solved.cN, 3) : null),
    C2: ({ solved }) => fixed(solved?.c2, 3),
    C3: ({ solved }) => fixed(solved?.c3, 3),
    'Largest R': ({ solved }) => fixed(solved?.instability?.strengthRatio, 2),
    [withUnit('Target', 'displacement')]: ({ solved }) => displacementText(solved?.displacement) ?? 'none',
  });
  const barred = rows.filter(({ solved }) => solved?.instability?.permitted === false);
  const pulsePeriod = rows.find(({ solved }) => solved?.pulsePeriod)?.solved?.pulsePeriod;
  return [
    paragraph(
      "These rest on the study's given spectrum and not on the site's hazard.",
      pulsePeriod ? ` The scenario's pulse period is ${rounded(pulsePeriod)} s.` : undefined,
    ),
    barred.length > 0 &&
      markup`<div class="alert"><strong>Dynamic instability.</strong> ${barred.map(({ name, procedure }) => `${name} is too weak for ${procedure} to be permitted. `)}Use response histories.</div>`,
    htmlTable(withoutEmptyColumns(table), undefined, { labels: 2 }),
    figures(staticFigures(study, ...structures)),
  ];
}
