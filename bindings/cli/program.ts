// The commands and their flags. Each command's code loads only when it runs, to keep start-up short.
import { Command, Option } from 'commander';
import { ACCELERATION_UNITS } from '../common/units.js';
import { list } from './arguments.js';
import { listed, numeric, type Definition } from './definitions/definition.js';
import { HAZARD_COMMANDS } from './definitions/hazard.js';

const recordDefaults = (): Option[] => [
  new Option('--unit <unit>', 'the unit of files that state none').choices(Object.keys(ACCELERATION_UNITS)),
  numeric('--dt <seconds>', 'the time step of files that state none'),
];
const studyRecords = (): Option[] => [
  new Option('--records <files...>', "files, folders or globs that replace the study's records"),
  ...recordDefaults(),
];
const damping = (): Option => numeric('--damping <ratio>', 'damping as a ratio (default: 0.05)');

const COMMANDS: Definition[] = [
  {
    usage: 'assess <study>',
    summary: 'hazard, target displacements and their check by records, with a report',
    options: [
      new Option('--out <dir>', 'the folder for report.html, result.json and the CSV tables'),
      ...studyRecords(),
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
  {
    usage: 'spectrum <files...>',
    summary: 'elastic response spectra of records',
    options: [
      listed('--periods <list>', 'periods in s (default: 100 from 0.05 to 10)'),
      damping(),
      ...recordDefaults(),
    ],
    example: 'spectrum record.AT2 --periods 0.1:3:0.1 --csv',
    load: () => import('./commands/spectrum.js'),
  },
  {
    usage: 'pulse <files...>',
    summary: 'find the velocity pulse in records',
    options: [
      new Option('--method <method>', 'the classification').choices(['baker-2007']).default('baker-2007'),
      ...recordDefaults(),
    ],
    example: 'pulse record.AT2',
    load: () => import('./commands/pulse.js'),
  },
  {
    usage: 'ratios <files...>',
    summary: 'inelastic displacement ratios C_R of bilinear oscillators',
    options: [
      listed('--periods <list>', 'periods in s').default(list('0.1:3:0.1'), '0.1:3:0.1'),
      listed('--strength-ratios <list>', 'elastic demand over yield strength').default([2, 4, 6], '2,4,6'),
      numeric('--hardening <ratio>', 'post-yield over initial stiffness (default: 0)'),
      damping(),
      ...recordDefaults(),
    ],
    example: 'ratios records/*.AT2 --periods 0.5,1,2 --strength-ratios 2,4 --hardening 0.03',
    load: () => import('./commands/ratios.js'),
  },
  {
    usage: 'respond <study>',
    summary: "run a study's oscillators through its records",
    options: studyRecords(),
    example: 'respond oscillators.yaml --records record.AT2',
    load: () => import('./commands/respond.js'),
  },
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
