// The verdicts, in words and tables, shared by the terminal summary and the report.
import type { AssessedStructure, AssessedTarget, Assessment } from '../study/assessment.js';
import type { CheckBasis, CheckDemand, CheckResult } from '../study/checks/result.js';
import { codeTarget, CODE_RETURN_PERIOD } from '../study/stages/code-spectrum.js';
import { displacementWords } from './answer.js';
import { demandBesideLimit, limitText } from './limits.js';
import { tabulate, type Table } from './tables/table.js';

export const BASIS_WORDS: Record<CheckBasis, string> = {
  'code-spectrum': 'the code spectrum',
  'code-spectrum-with-directivity': 'the code spectrum with directivity',
  'official-hazard': 'the official hazard',
  'near-source': 'the near-source target',
  'response-history': 'response histories',
};

export const PROCEDURE_WORDS = {
  'fema-356': 'FEMA 356',
  'fema-440': 'FEMA 440',
  'asce-41': 'ASCE 41',
  n2: 'N2',
  'esfahanian-2015': 'Esfahanian',
};

const basisWords = ({ basis, procedure }: CheckDemand): string =>
  `${BASIS_WORDS[basis]}${procedure ? `, after ${PROCEDURE_WORDS[procedure]}` : ''}`;

export const namedChecks = ({ structures }: Assessment): (CheckResult & { structure: string })[] =>
  structures.flatMap(({ name, checks = [] }) => checks.map((check) => ({ structure: name, ...check })));

export function checksHeadline(checks: readonly CheckResult[]): string {
  const failed = checks.filter(({ passes }) => !passes).length;
  if (checks.length === 1) return `The check ${failed ? 'fails' : 'passes'}`;
  return failed > 0
    ? `${failed} of the ${checks.length} checks ${failed > 1 ? 'fail' : 'fails'}`
    : `All ${checks.length} checks pass`;
}

export const governingWords = ({ demands, governedBy }: CheckResult): string =>
  basisWords(demands.find(({ basis }) => basis === governedBy) ?? demands[0]);

/** Rounded up, so that a check that fails never shows 100 %. */
export const shareOfLimit = (ratio: number): string => `${Math.ceil(100 * ratio - 1e-9)} %`;

/** What follows the names of a structure and its check. */
export function checkWords(check: CheckResult): string {
  const { measure, limit, demand, ratio, returnPeriod, notes } = check;
  const governing = governingWords(check);
  const when = returnPeriod === null ? '' : ` at ${returnPeriod} years`;
  const noun = measure === 'storey-drift' ? ' drift' : '';
  const bound = `${limitText(measure, limit)}${noun}`;
  const verdict =
    demand === null
      ? `no demand${when} from ${governing}, against a limit of ${bound}.`
      : `${demandBesideLimit(measure, demand, limit)}${noun}${when} is ${shareOfLimit(ratio ?? 0)} of its limit of ${bound}; governed by ${governing}.`;
  return [verdict, ...notes].join(' ');
}

/** A sentence to follow a near-source target that lies below that of the code spectrum. */
export function belowCodeWords(
  { staticTargets }: AssessedStructure,
  { returnPeriod, nearSource }: AssessedTarget,
): string {
  const floor = codeTarget(staticTargets) ?? 0;
  if (returnPeriod < CODE_RETURN_PERIOD || nearSource === null || nearSource >= floor) return '';
  return Number.isFinite(floor)
    ? ` The code spectrum asks for more: ${displacementWords(floor)}.`
    : ' The code spectrum gives no target within its capacity curve.';
}

/** What follows a structure's name: its largest target under the study's code spectrum, and the limit states that it passes. */
export function codeTargetWords({ study, structures }: Assessment, index: number): string {
  const [{ staticTargets }, { frame, collapse = study.collapse }] = [
    structures[index],
    study.structures[index],
  ];
  const target = codeTarget(staticTargets) ?? Infinity;
  const { procedure } =
    staticTargets.find(({ displacement }) => (displacement ?? Infinity) === target) ?? staticTargets[0];
  const after = `after ${PROCEDURE_WORDS[procedure]}`;
  if (!Number.isFinite(target)) return `has no target ${after}; the warnings say why.`;
  // A frame's limit states are drifts, which its checks compare.
  const exceeded = (frame ? [] : collapse.limitStates)
    .filter(({ demand }) => demand < target)
    .map(({ name, demand }) => `${name} (${limitText('displacement', demand)})`);
  const beyond =
    exceeded.length > 0
      ? ` That exceeds its limit state${exceeded.length > 1 ? 's' : ''} ${exceeded.join(' and ')}.`
      : '';
  return `moves ${displacementWords(target)}, ${after}.${beyond}`;
}

export function checkTable(assessment: Assessment): Table {
  const only = (measure: CheckResult['measure'], key: 'limit' | 'demand') => (row: CheckResult) =>
    row.measure === measure ? row[key] : null;
  return tabulate(namedChecks(assessment), {
    structure: (row) => row.structure,
    check: (row) => row.name,
    'return period (yr)': (row) => row.returnPeriod,
    'limit (m)': only('displacement', 'limit'),
    'demand (m)': only('displacement', 'demand'),
    'drift limit': only('storey-drift', 'limit'),
    drift: only('storey-drift', 'demand'),
    ratio: (row) => row.ratio,
    passes: (row) => row.passes,
    'governed by': (row) => row.governedBy,
    notes: (row) => row.notes.join(' '),
  });
}
