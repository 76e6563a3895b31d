// The appendix that compares models: of directivity, of the displacement ratio, and of risk.
import { rounded } from '../../common/format.js';
import { warningsAt } from '../../common/warnings.js';
import { joinAlike } from '../../study/alike-warnings.js';
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import { predictionFigures } from '../figures/predicted-ida.js';
import { markup, type Content } from '../html.js';
import { WHY_RISKS_DIFFER } from '../risk-words.js';
import type { Chapter } from '../sections/chapters.js';
import { comparisonSection, kamarisContent, NEAR_SOURCE_FRAGILITY } from '../sections/collapse.js';
import { figures, paragraph, smallPrint } from '../sections/layout.js';
import { directivityContent, riskSpreadContent } from './directivity.js';
import { ratioSpreadContent } from './ratios.js';

/** Each structure's content under its name. */
function byStructure(
  structures: readonly AssessedStructure[],
  content: (structure: AssessedStructure) => Content,
): Content[] {
  return structures.flatMap((structure) => {
    const own = content(structure);
    return own ? markup`${structures.length > 1 && markup`<h4>${structure.name}</h4>`}${own}` : [];
  });
}

function predictedIdaContent({ predictedIda, predictedIdaNote, collapse }: AssessedStructure): Content {
  if (!predictedIda) return collapse && paragraph(predictedIdaNote);
  const { ordinary, yieldSa } = predictedIda;
  const simulated = collapse?.fractiles.noPulse.collapseSa.p50;
  const expected =
    ordinary.collapse &&
    `Without a pulse, SPO2IDA expects collapse at ${rounded(yieldSa * ordinary.collapse.p50)} g${simulated ? `, and the records give ${rounded(simulated)} g` : ''}. `;
  return [
    (expected ?? predictedIdaNote) && paragraph(expected, predictedIdaNote),
    figures(predictionFigures(predictedIda, collapse)),
  ];
}

function predictionsContent({ structures }: Assessment): Content {
  const warnings = structures.flatMap(({ name, predictedIda }) =>
    warningsAt(name, predictedIda?.warnings ?? []),
  );
  return [
    structures.some(({ predictedIda }) => predictedIda) &&
      paragraph(
        'Thick lines are medians and thin ones the 16 and 84 % curves. At the site, ordinary and pulse-like curves are mixed by the probability of a pulse and of its period at each Sa. The mixture ends where its first component reaches collapse or the end of its model. A simulated fragility includes modelling uncertainty, and a predicted one does not.',
      ),
    byStructure(structures, predictedIdaContent),
    smallPrint(joinAlike(warnings).map(({ message }) => message)),
  ];
}

export function comparisonsAppendix(assessment: Assessment): Chapter {
  const { hazard, structures } = assessment;
  const kamaris = byStructure(structures, ({ collapse }) => collapse && kamarisContent(collapse));
  return {
    id: 'comparisons',
    title: 'Models compared',
    isAppendix: true,
    parts: [
      { title: 'Directivity', content: [directivityContent(hazard), riskSpreadContent(assessment)] },
      { title: 'The displacement ratio', content: ratioSpreadContent(assessment) },
      {
        title: "Risk by Kamaris' procedure",
        content: kamaris.length > 0 && [
          paragraph(WHY_RISKS_DIFFER, ' ', NEAR_SOURCE_FRAGILITY),
          kamaris,
          comparisonSection(assessment),
        ],
      },
      { title: 'IDA curves predicted without records', content: predictionsContent(assessment) },
    ],
  };
}
