import { existsSync } from 'node:fs';
import { parse } from 'yaml';
import EXAMPLE_STUDY from '../../../examples/study.yaml';
import { NearfaultError } from '../../common/errors.js';
import { printable } from '../../report/html.js';
import { jsonText } from '../../report/json.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { INIT } from '../definitions/study.js';
import { writeFile } from '../files/write.js';
import { print } from '../output.js';

export async function run(file: string, flags: CommandFlags<typeof INIT>): Promise<void> {
  if (existsSync(file) && !flags.force)
    throw new NearfaultError(
      'invalid-input',
      `${file} exists already. Choose another name, or add --force to replace it.`,
    );
  writeFile(file, /\.json$/i.test(file) ? jsonText(parse(EXAMPLE_STUDY)) : EXAMPLE_STUDY);
  await print(flags, {
    json: { file },
    table: () => ({ headings: ['file'], rows: [[file]] }),
    text: () =>
      `Wrote ${printable(file)}. Edit it, then run: nearfault assess ${printable(/^[\w./-]+$/.test(file) ? file : 'STUDY')} --out results\n`,
    warnings: [],
  });
}
