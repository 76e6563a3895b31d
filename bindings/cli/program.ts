// The commands and their flags. Each command's code loads only when it runs, to keep start-up short.
import { Command, Option } from 'commander';
import type { Definition } from './definitions/definition.js';
import { DEMAND_COMMANDS } from './definitions/demand.js';
import { HAZARD_COMMANDS } from './definitions/hazard.js';
import { batch, studyRecords } from './definitions/options.js';
import { RECORD_COMMANDS } from './definitions/records.js';
import { SERVICE_COMMANDS } from './definitions/services.js';
import { STRUCTURE_COMMANDS } from './definitions/structures.js';

const COMMANDS: Definition[] = [
  {
    usage: 'assess <study>',
    summary: 'hazard, target displacements and collapse risk, with a report',
    options: [
      new Option('--out <dir>', 'the folder for report.html, result.json and the CSV tables'),
      ...studyRecords(),
      ...batch(),
    ],
    example: 'assess study.yaml --out results',
    load: () => import('./commands/assess.js'),
  },
  {
    usage: 'init <file>',
    summary: 'write a commented study that assess runs as it is',
    options: [new Option('--force', 'replace the file if it exists')],
    example: 'init my-study.yaml',
    load: () => import('./commands/init.js'),
  },
  ...HAZARD_COMMANDS,
  ...STRUCTURE_COMMANDS,
  ...DEMAND_COMMANDS,
  ...RECORD_COMMANDS,
  ...SERVICE_COMMANDS,
];

const FOOTER = `
Start with:
  nearfault init my-study.yaml
  nearfault assess my-study.yaml --out results

Lists are 0.5,1,2 or start:stop:step. Exit status: 0 done, 1 failed, 2 bad input or usage.`;

export function buildProgram(): Command {
  const program = new Command('nearfault')
    .description('Earthquake engineering for structures close to faults.')
    .version(PACKAGE_VERSION)
    .addHelpText('after', FOOTER)
    .exitOverride();
  for (const { usage, summary, options, example, load } of COMMANDS) {
    const command = program
      .command(usage)
      .description(summary)
      .addHelpText('after', `\nExample:\n  nearfault ${example}`);
    for (const option of options) command.addOption(option);
    command
      .addOption(new Option('--json', 'print one JSON document').conflicts('csv'))
      .option('--csv', 'print a table for spreadsheets')
      .action(async (...values: unknown[]) => (await load()).run(...(values as never[])));
  }
  return program;
}
