// The top of the first page: the verdict, what may make it unsafe, and the checks.
import { capitalised } from '../../common/format.js';
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import { baselineWords, chance, displacementWords, syntheticWords } from '../answer.js';
import { checksHeadline, codeTargetWords, governingWords, namedChecks, shareOfLimit } from '../checks.js';
import { markup, type Content, type Markup } from '../html.js';
import { demandBesideLimit, limitText } from '../limits.js';
import { demandText, demandWords, leadingRisk } from '../risk-words.js';
import { bullets, paragraph } from '../sections/layout.js';
import { warningList } from '../sections/warnings.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { byRank } from '../warnings.js';

/** At one return period. The table has the rest, so it is brief unless something is missing and needs explaining. */
function briefDemandWords(structure: AssessedStructure, index: number, study: Assessment['study']): string {
  const { demandHazard: curve, targetDisplacements } = structure;
  const [simulated, target] = [curve?.returnPeriods[index].nearSource, targetDisplacements[index].nearSource];
  if (!curve || !simulated || !target) return demandWords(structure, index, study);
  const [verb, again] = curve.demand === 'displacement' ? ['moves', ''] : ['drifts', 'moves '];
  return `${verb} ${demandText(curve.demand, simulated)} by response history, and ${again}${displacementWords(target)} by the coefficient method.`;
}

function briefRiskWords({ collapse }: AssessedStructure, study: Assessment['study']): string | undefined {
  const leading = collapse && leadingRisk(collapse, study);
  if (!collapse || !leading?.nearSource) return undefined;
  const { nearSource, ordinary } = leading;
  const without = ordinary ? `, against ${chance(ordinary.probability)} ${baselineWords(study)}` : '';
  const methods = ["Kamaris' procedure", 'the hazard-consistent method'];
  const [first, second] = leading === collapse ? methods : methods.reverse();
  const other = leading === collapse ? collapse.hazardConsistent?.nearSource : collapse.nearSource;
  return `By ${first}, its chance of collapse is ${chance(nearSource.probability)} in ${nearSource.years} years${without}.${other ? ` ${capitalised(second)} gives ${chance(other.probability)}.` : ''}`;
}

/** A structure's demand at the longest return period and under the code, and its risk. */
function finding(assessment: Assessment, index: number): Content {
  const { study, structures } = assessment;
  const structure = structures[index];
  const years = Math.max(...study.hazard.returnPeriods);
  const rarest = study.hazard.returnPeriods.indexOf(years);
  const [name, atSite] = [markup`<strong>${structure.name}</strong>`, hasHazard(study)];
  return [
    atSite && markup`At ${years} years, ${name} ${briefDemandWords(structure, rarest, study)} `,
    study.static &&
      markup`Under the code spectrum, ${atSite ? 'it' : name} ${codeTargetWords(assessment, index)} `,
    briefRiskWords(structure, study),
  ];
}

function headline(assessment: Assessment, alarms: number, cautions: number): Markup {
  const hasFaults = Boolean(assessment.study.faults?.length);
  const checks = namedChecks(assessment);
  const unchecked = assessment.structures.filter((structure) => !structure.checks?.length);
  const fails = checks.some(({ passes }) => !passes);
  const tone = fails
    ? 'alert'
    : alarms > 0 || unchecked.length > 0 || !hasFaults
      ? 'alert caution'
      : 'answer';
  const verdict =
    checks.length > 0 ? checksHeadline(checks) : 'The study sets no checks, so there is no verdict';
  const caveats = [
    checks.length > 0 &&
      unchecked.length > 0 &&
      `No check is set for ${unchecked.map(({ name }) => name).join(', ')}.`,
    !hasFaults && 'Directivity is not assessed.',
    alarms > 0 &&
      `Read the ${alarms > 1 ? `${alarms} warnings` : 'warning'} below before using any number here.`,
    cautions > 0 &&
      `${cautions > 1 ? `There are ${cautions} cautions` : 'There is a caution'} to check before signing.`,
  ];
  return markup`<div class="verdict ${tone}"><strong>${verdict}.</strong> ${caveats.filter(Boolean).join(' ')}</div>`;
}

function checksBlock(assessment: Assessment): Content {
  const checks = namedChecks(assessment);
  if (checks.length === 0) return undefined;
  const notes = [...new Set(checks.flatMap((check) => check.notes))];
  const isDrift = checks.map(({ measure }) => measure === 'storey-drift');
  const table = tabulate(checks, {
    Structure: (check) => check.structure,
    Check: (check) => check.name,
    Verdict: (check) => (check.passes ? 'PASS' : 'FAIL'),
    Years: (check) => check.returnPeriod,
    Demand: ({ measure, demand, limit }) =>
      demand === null ? 'none' : demandBesideLimit(measure, demand, limit),
    Limit: ({ measure, limit }) => limitText(measure, limit),
    'Of limit': (check) => (check.ratio === null ? null : shareOfLimit(check.ratio)),
    'Governed by': governingWords,
    ...(notes.length > 0 && {
      Notes: (check: (typeof checks)[number]) =>
        check.notes.map((note) => notes.indexOf(note) + 1).join(', '),
    }),
  });
  const measures = [
    isDrift.includes(false) && 'A length is a roof displacement. ',
    isDrift.includes(true) && "A frame's demand and limit are its largest storey drift. ",
  ];
  return [
    markup`<h2>Checks</h2>`,
    htmlTable(table, undefined, { labels: 2, marked: checks.map(({ passes }) => !passes) }),
    notes.length > 0 && markup`<ol class="notes">${notes.map((note) => markup`<li>${note}</li>`)}</ol>`,
    paragraph(
      measures,
      'Each demand is the largest of the estimates that the study allows. The procedures are after their codes, and a pass claims no compliance with one.',
    ),
  ];
}

export function verdictBlocks(assessment: Assessment): Content {
  const { missing, critical, caution } = byRank(assessment.warnings);
  const synthetic = syntheticWords(assessment);
  const { study, structures } = assessment;
  const findings = hasHazard(study) || study.static ? structures.map((_, i) => finding(assessment, i)) : [];
  return [
    headline(assessment, missing.length + critical.length, caution.length),
    critical.length > 0 &&
      markup`<div class="alert"><strong>Critical: the answer may be unsafe.</strong>${warningList(critical)}</div>`,
    missing.length > 0 &&
      markup`<div class="alert"><strong>Some results are missing.</strong>${warningList(missing)}</div>`,
    markup`<div>${checksBlock(assessment)}${findings.length > 0 && markup`<h2>Findings</h2>${bullets(findings)}`}</div>`,
    synthetic && markup`<div class="alert caution"><strong>Synthetic motions.</strong> ${synthetic}</div>`,
  ];
}
