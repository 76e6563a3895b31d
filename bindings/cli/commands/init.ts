import { parse } from 'yaml';
import EXAMPLE_STUDY from '../../../examples/study.yaml';
import { printable } from '../../report/html.js';
import { jsonText } from '../../report/json.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { INIT } from '../definitions/study.js';
import { saveOutput } from '../files/outputs.js';
import { print } from '../output.js';

export async function run(file: string, flags: CommandFlags<typeof INIT>): Promise<void> {
  saveOutput(file, /\.json$/i.test(file) ? jsonText(parse(EXAMPLE_STUDY)) : EXAMPLE_STUDY, 'none');
  await print(flags, {
    json: { file },
    table: () => ({ headings: ['file'], rows: [[file]] }),
    text: () =>
      `Wrote ${printable(file)}. Edit it, then run: nearfault assess ${printable(/^[\w./-]+$/.test(file) ? file : 'STUDY')} --out results\n`,
    warnings: [],
  });
}
