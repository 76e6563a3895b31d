import { resolve } from 'node:path';
import { printable } from '../../report/html.js';
import { summaryText } from '../../report/summary.js';
import { targetTable } from '../../report/tables.js';
import { assess } from '../../study/assess.js';
import { loadStudy, type LoadStudyOptions } from '../files/study.js';
import { writeFiles } from '../files/write.js';
import { print, type OutputFlags } from '../output.js';
import { progressBar } from '../progress-bar.js';

export async function run(
  file: string,
  flags: OutputFlags & Omit<LoadStudyOptions, 'file'> & { out?: string },
): Promise<void> {
  const { out, records, unit, dt } = flags;
  const assessment = await assess({ ...loadStudy({ file, records, unit, dt }), onProgress: progressBar() });
  if (out !== undefined) {
    const { reportFiles } = await import('../../report/report.js');
    writeFiles({ directory: out, files: reportFiles({ assessment }) });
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
