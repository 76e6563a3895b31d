import { counted } from '../../common/format.js';
import type { Assessment } from '../../study/assessment.js';
import { markup, type Markup } from '../html.js';
import { jsonText } from '../json.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { section } from './layout.js';

export function inputsSection({ nearfault, study, inputs }: Assessment): Markup {
  const hashes = tabulate(inputs.records, { Record: ({ name }) => name, 'SHA-256': ({ sha256 }) => sha256 });
  return section(
    'inputs',
    'Repeating this assessment',
    markup`<p>nearfault ${nearfault} gives these same numbers anywhere from the study below${inputs.records.length > 0 && ' and the same records'}. Save it as a .json file and run <code>nearfault assess</code> on it. A repeat has the same study if its hash here is also <code class="hash">${inputs.study}</code>.</p>
<details><summary>The study, with every default filled in</summary><pre>${jsonText(study)}</pre></details>
${inputs.records.length > 0 && markup`<details><summary>Hashes of ${counted(inputs.records.length, 'record')}</summary>${htmlTable(hashes)}</details>`}`,
  );
}
