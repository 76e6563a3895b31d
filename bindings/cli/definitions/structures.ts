import { Option } from 'commander';
import { listed, numeric, type Definition } from './definition.js';
import { plotFile, studyRecords } from './options.js';

export const STRUCTURE_COMMANDS: Definition[] = [
  {
    usage: 'respond <study>',
    summary: "run a study's oscillators through its records",
    options: [
      new Option('--history <dir>', 'write each full history, with its energy balance, as CSV'),
      ...studyRecords(),
    ],
    example: 'respond oscillators.yaml --records record.AT2',
    load: () => import('../commands/respond.js'),
  },
  {
    usage: 'ida <study>',
    summary: "incremental dynamic analysis of a study's structures, with their fragilities",
    options: [
      listed('--stripes <list>', 'run only these levels of Sa, in g, and fit by maximum likelihood'),
      numeric('--period-ratio <ratio>', 'give each pulse record the period with this T/Tp').conflicts([
        'stripes',
        'nrml',
      ]),
      new Option('--nrml <file>', 'write the fragilities for OpenQuake'),
      plotFile().conflicts('stripes'),
      ...studyRecords(),
    ],
    example: 'ida study.yaml --records records --plot ida.svg',
    load: () => import('../commands/ida.js'),
  },
  {
    usage: 'loops <hysteresis>',
    summary: 'drive a hysteresis rule through reversals, in units of its yield point',
    options: [
      listed('--ductilities <list>', 'the reversals').default(
        [1, -1, 2, -2, 4, -4, 6, -6, 0],
        '1,-1,2,-2,4,-4,6,-6,0',
      ),
      plotFile(),
    ],
    example: 'loops "{ type: pinching, hardening: 0.05 }" --plot loops.svg',
    load: () => import('../commands/loops.js'),
  },
];
