import { Option } from 'commander';
import { number } from '../arguments.js';
import { listed, numeric, type Definition } from './definition.js';
import { batch, damping, plotFile, recordDefaults, studyRecords } from './options.js';

export const STRUCTURE_COMMANDS: Definition[] = [
  {
    usage: 'respond <study>',
    summary: "run a study's oscillators and frames through its records",
    options: [
      new Option('--history <dir>', 'write each full history, with its energy balance, as CSV').conflicts([
        'method',
        'modes',
      ]),
      new Option('--method <name>', 'for frames (default: modal for those that stay linear)').choices([
        'modal',
        'direct',
      ]),
      numeric('--modes <count>', "superpose only a frame's first modes"),
      numeric('--step <seconds>', "a frame's longest time step (default: one that converges)"),
      plotFile(),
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
      ...batch(),
    ],
    example: 'ida study.yaml --records records --plot ida.svg',
    load: () => import('../commands/ida.js'),
  },
  {
    usage: 'pushover <study>',
    summary: "capacity curves of a study's frames",
    options: [
      new Option('--pattern <name>', "the floor loads (default: the frame's own, or modal)").choices([
        'modal',
        'triangular',
        'uniform',
      ]),
      numeric('--roof-drift <ratio>', 'where to stop (default: at collapse)'),
      plotFile(),
    ],
    example: 'pushover frames.yaml --roof-drift 0.05 --plot curves.svg',
    load: () => import('../commands/pushover.js'),
  },
  {
    usage: 'modes <study>',
    summary: "periods, mode shapes and effective masses of a study's frames",
    options: [plotFile()],
    example: 'modes frames.yaml --plot modes.svg',
    load: () => import('../commands/modes.js'),
  },
  {
    usage: 'drifts <study>',
    summary:
      "elastic drifts of a study's frames: exact and estimated under records, or from the site's spectra",
    options: [
      new Option('--spectrum', 'use the uniform-hazard spectra of the site, not records').conflicts([
        'records',
        'unit',
        'dt',
      ]),
      ...[
        new Option('--combination <rule>', 'how a spectrum combines modes (default: cqc)').choices([
          'cqc',
          'srss',
        ]),
        numeric('--modes <count>', 'how many it combines (default: all)'),
      ].map((option) => option.implies({ spectrum: true })),
      ...studyRecords(),
    ],
    example: 'drifts frames.yaml --records record.AT2',
    load: () => import('../commands/drifts.js'),
  },
  {
    usage: 'drift-spectrum <files...>',
    summary: 'drift of idealised elastic frames against their period',
    options: [
      listed('--periods <list>', 'first periods in s (default: 0.2:3:0.1)'),
      new Option('--stiffness-ratio <ratio>', 'of beams to columns, or rigid (default: rigid)').argParser(
        (text) => (text === 'rigid' ? text : number(text)),
      ),
      numeric('--storey-count <count>', 'of every frame (default: ten for each second of period)'),
      numeric('--storey-height <metres>', 'of every storey (default: 3)'),
      numeric('--modes <count>', 'how many to superpose (default: all)'),
      damping(),
      plotFile(),
      ...recordDefaults(),
    ],
    example: 'drift-spectrum record.AT2 --stiffness-ratio 0.75 --plot drifts.svg',
    load: () => import('../commands/drift-spectrum.js'),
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
