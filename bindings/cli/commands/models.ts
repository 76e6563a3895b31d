import { modelInfo, type ModelInfo } from '../../common/model.js';
import { HAZARD_MODELS } from '../../hazard/models/index.js';
import { rangeWords } from '../../report/tables/hazard.js';
import { tabulate, type Table } from '../../report/tables/table.js';
import { OTHER_MODELS } from '../../study/other-models.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { MODELS } from '../definitions/hazard.js';
import { print } from '../output.js';

const entry = (model: ModelInfo): string => `${model.id}: ${model.purpose}
  ${model.citation}
  Range: ${rangeWords(model)}.
  Evidence: ${model.evidence}. ${model.evidenceNote}
`;

export async function run(flags: CommandFlags<typeof MODELS>): Promise<void> {
  const models = [...HAZARD_MODELS, ...OTHER_MODELS].map(modelInfo);
  const table = (): Table =>
    tabulate(models, {
      id: (model) => model.id,
      purpose: (model) => model.purpose,
      citation: (model) => model.citation,
      range: rangeWords,
      evidence: (model) => model.evidence,
      note: (model) => model.evidenceNote,
    });
  await print(flags, { json: { models }, table, text: () => models.map(entry).join('\n'), warnings: [] });
}
