import { within } from '../../common/errors.js';
import { csvTable } from '../../report/csv.js';
import { printable } from '../../report/html.js';
import { mceSentences, mceTable } from '../../report/suite/tables.js';
import { textTable } from '../../report/tables/table.js';
import { studyMce } from '../../study/suite/target.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { MCE } from '../definitions/suites.js';
import { besideResults, saveOutputs } from '../files/outputs.js';
import { readStudyFile } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(file: string, flags: CommandFlags<typeof MCE>): Promise<void> {
  const study = readStudyFile(file);
  const { warnings, ...mce } = within(file, () => studyMce(study, flags.code));
  const { out: directory } = flags;
  if (directory !== undefined) {
    const spectrum = (heading: string, sa: readonly number[]): string =>
      csvTable({ headings: ['period (s)', heading], rows: mce.periods.map((period, j) => [period, sa[j]]) });
    const files = {
      'mce.csv': spectrum('MCE_R Sa (g)', mce.sa),
      'design.csv': spectrum('design Sa (g)', mce.design),
    };
    await besideResults(() => saveOutputs({ directory, files, replace: 'none' }));
  }
  await plot(flags, async () => [(await import('../../report/suite/figures.js')).mceFigure(mce)]);
  await print(flags, {
    json: { mce },
    table: () => mceTable(mce),
    text: () => `${mceSentences(mce).map(printable).join('\n')}\n\n${textTable(mceTable(mce))}`,
    warnings,
  });
}
