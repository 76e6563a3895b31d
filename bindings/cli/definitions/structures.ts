import { number } from '../arguments.js';
import { define } from './definition.js';
import { choice, listed, numeric, parsed, text, toggle } from './flag.js';
import { batch, damping, plotFile, recordDefaults, studyRecords } from './options.js';

export const RESPOND = define({
  usage: 'respond <study>',
  summary: "run a study's oscillators and frames through its records",
  flags: {
    '--history <dir>': text('write each full history, with its energy balance, as CSV').conflicts(
      'method',
      'modes',
    ),
    '--method <name>': choice('how frames are solved (default: modal for those that stay linear)', [
      'modal',
      'direct',
    ]),
    '--modes <count>': numeric("superpose only a frame's first modes"),
    '--step <seconds>': numeric("a frame's longest time step (default: one that converges)"),
    ...plotFile,
    ...studyRecords,
  },
  example: 'respond oscillators.yaml --records record.AT2',
});

export const IDA = define({
  usage: 'ida <study>',
  summary: 'run incremental dynamic analyses, and fit fragilities',
  flags: {
    '--stripes <list>': listed('run only these levels of Sa, in g, and fit by maximum likelihood'),
    '--period-ratio <ratio>': numeric('give each pulse record the period with this T/Tp').conflicts(
      'stripes',
      'nrml',
    ),
    '--nrml <file>': text('write the fragilities for OpenQuake'),
    '--plot <file>': plotFile['--plot <file>'].conflicts('stripes'),
    ...studyRecords,
    ...batch,
  },
  example: 'ida study.yaml --records records --plot ida.svg',
});

export const PUSHOVER = define({
  usage: 'pushover <study>',
  summary: "compute the capacity curves of a study's frames",
  flags: {
    '--pattern <name>': choice("the floor loads (default: the frame's own, or modal)", [
      'modal',
      'triangular',
      'uniform',
    ]),
    '--roof-drift <ratio>': numeric('where to stop (default: at collapse)'),
    ...plotFile,
  },
  example: 'pushover frames.yaml --roof-drift 0.05 --plot curves.svg',
});

export const MODES = define({
  usage: 'modes <study>',
  summary: "compute the periods and mode shapes of a study's frames",
  flags: { ...plotFile },
  example: 'modes frames.yaml --plot modes.svg',
});

export const DRIFTS = define({
  usage: 'drifts <study>',
  summary: "compute frames' elastic drifts, under records or the hazard",
  flags: {
    '--spectrum': toggle('use the uniform-hazard spectra of the site, not records').conflicts(
      'records',
      'unit',
      'dt',
    ),
    '--combination <rule>': choice('how a spectrum combines modes (default: cqc)', ['cqc', 'srss']).implies(
      'spectrum',
    ),
    '--modes <count>': numeric('how many modes a spectrum combines (default: all)').implies('spectrum'),
    ...plotFile,
    ...studyRecords,
  },
  example: 'drifts frames.yaml --records record.AT2 --plot drifts.svg',
});

export const DRIFT_SPECTRUM = define({
  usage: 'drift-spectrum <files...>',
  summary: 'compute the drift of idealised frames against their period',
  flags: {
    '--periods <list>': listed('first periods in s (default: 0.2:3:0.1)'),
    '--stiffness-ratio <ratio>': parsed('beam over column stiffness, or rigid (default: rigid)', (given) =>
      given === 'rigid' ? given : number(given),
    ),
    '--storey-count <count>': numeric('the storeys of every frame (default: ten for each second of period)'),
    '--storey-height <metres>': numeric('the height of every storey (default: 3)'),
    '--modes <count>': numeric('how many modes to superpose (default: all)'),
    ...damping,
    ...plotFile,
    ...recordDefaults,
  },
  example: 'drift-spectrum record.AT2 --stiffness-ratio 0.75 --plot drifts.svg',
});

export const LOOPS = define({
  usage: 'loops <hysteresis>',
  summary: 'trace the loops of a hysteresis rule',
  flags: {
    '--ductilities <list>': listed('the reversals, in yield displacements').default(
      [1, -1, 2, -2, 4, -4, 6, -6, 0],
      '1,-1,2,-2,4,-4,6,-6,0',
    ),
    ...plotFile,
  },
  example: 'loops "{ type: pinching, hardening: 0.05 }" --plot loops.svg',
});
