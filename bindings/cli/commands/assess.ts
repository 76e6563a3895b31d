import { resolve } from 'node:path';
import { printable } from '../../report/html.js';
import { summaryText } from '../../report/summary.js';
import { targetTable } from '../../report/tables/assessment.js';
import { assess } from '../../study/assess.js';
import type { Assessment } from '../../study/assessment.js';
import { studyWorkload, withControl } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { ASSESS } from '../definitions/study.js';
import { commandStudy } from '../files/study.js';
import { saveFiles } from '../files/write.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof ASSESS>;

async function deliver(assessment: Assessment, flags: Flags): Promise<void> {
  const { out } = flags;
  if (out !== undefined) {
    const { reportFiles } = await import('../../report/report.js');
    saveFiles({ directory: out, files: reportFiles({ assessment }) });
  }
  const ending =
    out === undefined ? 'Add --out DIR for the report.' : `Report: ${printable(resolve(out, 'report.html'))}`;
  await print(flags, {
    json: assessment,
    table: () => targetTable(assessment),
    text: () => `${summaryText(assessment)}${ending}\n`,
    warnings: assessment.warnings,
  });
}

export function run(file: string, flags: Flags): Promise<void> {
  const loaded = commandStudy(file, flags);
  return withControl(flags, studyWorkload(loaded.study), async (control) =>
    deliver(await assess({ ...loaded, ...control }), flags),
  );
}
