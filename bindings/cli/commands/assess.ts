import { join, resolve } from 'node:path';
import { NearfaultError } from '../../common/errors.js';
import { checkTable, namedChecks } from '../../report/checks.js';
import { printable } from '../../report/html.js';
import { summaryText } from '../../report/terminal.js';
import { targetTable } from '../../report/tables/assessment.js';
import { assess } from '../../study/assess.js';
import type { Assessment } from '../../study/assessment.js';
import { allChecks } from '../../study/checks/plan.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import { studyWorkload, withControl } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { ASSESS } from '../definitions/study.js';
import { besideResults, checkOutputs, saveOutputs } from '../files/outputs.js';
import { checkPlainFile } from '../files/staging.js';
import { commandStudy } from '../files/study.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof ASSESS>;

/** The files of a report, with some headings of each table: enough to tell a user's file before any work is done. */
const DRAFTS = {
  'summary.html': '',
  'report.html': '',
  'result.json': '',
  'fragility.xml': '',
  'checks.csv': 'structure,check,ratio,passes',
  'target-displacements.csv': 'structure,return period,near-source,ordinary',
  'static-targets.csv': 'structure,procedure,target,Te',
  'hazard-curves.csv': 'period,classical,near-source',
  'uniform-hazard.csv': 'return period,classical Sa,near-source Sa',
  'directivity.csv': 'model,component,chosen,near-source Sa',
  'records.csv': 'record,pulse,Tp,indicator,late',
  'responses.csv': 'structure,record,scale,status',
  'drifts.csv': 'structure,method,storey,drift ratio',
  'risk.csv': 'structure,limit state,near-source rate,ordinary rate',
  'demand-hazard.csv': 'structure,roof displacement,storey drift ratio,near-source rate',
  'demands.csv': 'structure,return period,estimate,beyond collapse',
  'capacities.csv': 'structure,record,collapse Sa,survives above',
  'warnings.csv': 'code,count,message',
};

/** Gives the last lines to print. */
async function saveReport(assessment: Assessment, directory: string): Promise<string> {
  const { reportContents } = await import('../../report/report.js');
  const saved = await besideResults(() =>
    saveOutputs({ directory, files: reportContents(assessment), essential: ['result.json'] }),
  );
  const line = (page: string, label: string): string =>
    saved?.includes(`${page}.html`)
      ? `${label}: ${printable(resolve(directory, `${page}.html`))}`
      : `The ${page} was not written.`;
  return `${line('summary', 'Summary to sign')}\n${line('report', 'Report')}`;
}

async function deliver(assessment: Assessment, flags: Flags): Promise<void> {
  const ending =
    flags.out === undefined ? 'Add --out DIR for the report.' : await saveReport(assessment, flags.out);
  if (flags.strict && namedChecks(assessment).some(({ passes }) => !passes)) process.exitCode = 1;
  await print(flags, {
    json: assessment,
    table: () => (hasHazard(assessment.study) ? targetTable : checkTable)(assessment),
    text: () => `${summaryText(assessment)}${ending}\n`,
    warnings: assessment.warnings,
    notesAre: flags.out === undefined ? 'given by --out and by --json' : 'in report.html and warnings.csv',
  });
}

export function run(file: string, flags: Flags): Promise<void> {
  const loaded = commandStudy(file, flags);
  if (flags.strict && allChecks(loaded.study).length === 0)
    throw new NearfaultError('invalid-study', '--strict: expected a structure with checks, found none');
  if (flags.out !== undefined) {
    checkPlainFile(join(flags.out, 'result.json'));
    checkOutputs(flags.out, DRAFTS);
  }
  return withControl(flags, studyWorkload(loaded.study), async (control) =>
    deliver(await assess({ ...loaded, ...control }), flags),
  );
}
