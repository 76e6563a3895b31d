import { validate } from '../../common/validate.js';
import { warningsAt, type Warning } from '../../common/warnings.js';
import { staticTable } from '../../report/tables/demand.js';
import { structureCapacity } from '../../study/structures/capacity.js';
import { prepareStructure } from '../../study/structures/prepare.js';
import { missingSection, studySchema } from '../../study/schema/study.js';
import { staticBasis, staticResults } from '../../study/stages/static.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { TARGET } from '../definitions/demand.js';
import { readStudyFile } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(file: string, flags: CommandFlags<typeof TARGET>): Promise<void> {
  const read = readStudyFile(file);
  if (!read.static) throw missingSection('static');
  if (read.structures.length === 0) throw missingSection('structures');
  const { procedures } = flags;
  const study = procedures
    ? validate(studySchema, { ...read, static: { ...read.static, procedures } })
    : read;

  const warnings: Warning[] = [];
  const structures = study.structures.map((structure) => {
    const { name } = structure;
    const { pushover: capacity, warnings: own } = structureCapacity(prepareStructure(structure));
    const { results: staticTargets, warnings: solved } = staticResults(study, name, capacity);
    warnings.push(...solved, ...warningsAt(name, own));
    return { name, capacity, staticTargets };
  });
  await plot(flags, async () => {
    const [{ staticFigures }, { inRows }] = await Promise.all([
      import('../../report/figures/static.js'),
      import('../../report/figures/rows.js'),
    ]);
    return inRows(structures.flatMap((structure) => staticFigures(study, structure)));
  });
  await print(flags, {
    json: { structures },
    table: () => staticTable(structures),
    warnings: [...warnings, ...staticBasis(study).warnings],
  });
}
