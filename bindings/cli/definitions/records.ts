import { Option } from 'commander';
import { list, number } from '../arguments.js';
import { listed, numeric, type Definition } from './definition.js';
import { batch, damping, plotFile, recordDefaults, recordOutput, studyRecords } from './options.js';

const MOTION_FLAGS = [
  'magnitude',
  'distance',
  'vs30',
  'mechanism',
  'ztor',
  'directivityLength',
  'ordinary',
  'count',
  'seed',
];

export const RECORD_COMMANDS: Definition[] = [
  {
    usage: 'info <files...>',
    summary: 'the origin and intensity measures of records',
    options: [plotFile(), ...recordDefaults(), ...batch()],
    example: 'info record.AT2 --plot traces.svg',
    load: () => import('../commands/info.js'),
  },
  {
    usage: 'spectrum <files...>',
    summary: 'response or Fourier spectra of records',
    options: [
      listed('--periods <list>', 'periods in s (default: 100 from 0.05 to 10)'),
      damping(),
      new Option('--rotd', 'RotD50 and RotD100 of each pair; exactly two files are a pair'),
      new Option('--fourier', 'the Fourier amplitude spectrum').conflicts(['rotd', 'periods', 'damping']),
      ...[
        numeric('--ductility <mu>', 'the inelastic spectrum at this constant ductility'),
        numeric('--strength-ratio <r>', 'the inelastic spectrum at this elastic demand over strength'),
        numeric('--yield-sa <g>', 'the inelastic spectrum at this strength'),
        new Option('--hysteresis <rule>', 'its rule, as in a study (default: elastic-perfectly-plastic)'),
      ].map((option) => option.conflicts(['rotd', 'fourier'])),
      plotFile(),
      ...recordDefaults(),
      ...batch(),
    ],
    example: 'spectrum record.AT2 --periods 0.1:3:0.1 --csv',
    load: () => import('../commands/spectrum.js'),
  },
  {
    usage: 'pulse <files...>',
    summary: 'find the velocity pulse in records',
    options: [
      new Option('--method <method>', 'by component, or by pair; exactly two files are a pair')
        .choices(['baker-2007', 'shahi-baker-2014'])
        .default('baker-2007'),
      plotFile(),
      ...recordDefaults(),
      ...batch(),
    ],
    example: 'pulse north.AT2 east.AT2 --method shahi-baker-2014 --plot pulse.svg',
    load: () => import('../commands/pulse.js'),
  },
  {
    usage: 'ratios <files...>',
    summary: 'inelastic displacement ratios C_R of bilinear oscillators',
    options: [
      listed('--periods <list>', 'periods in s').default(list('0.1:3:0.1'), '0.1:3:0.1'),
      listed('--strength-ratios <list>', 'elastic demand over yield strength').default([2, 4, 6], '2,4,6'),
      numeric('--hardening <ratio>', 'post-yield over initial stiffness (default: 0)'),
      damping(),
      plotFile(),
      ...recordDefaults(),
      ...batch(),
    ],
    example: 'ratios records/*.AT2 --periods 0.5,1,2 --strength-ratios 2,4 --hardening 0.03',
    load: () => import('../commands/ratios.js'),
  },
  {
    usage: 'convert <files...>',
    summary: 'process records, in the order of these flags, and write them',
    options: [
      new Option(
        '--rotate <direction>',
        'of each pair: an azimuth, fault-normal, fault-parallel or maximum-velocity',
      ).argParser((text) => (/^[a-z]/i.test(text) ? text : number(text))),
      numeric('--strike <degrees>', "the fault's strike, for its directions"),
      listed('--trim <start,end>', 'keep this window, in s'),
      numeric('--baseline <order>', 'remove a least-squares polynomial'),
      numeric('--taper <fraction>', 'taper this share of each end'),
      listed('--pad <before,after>', 'add zeros, in s'),
      numeric('--high-pass <hertz>', 'Butterworth corner'),
      numeric('--low-pass <hertz>', 'Butterworth corner'),
      numeric('--filter-order <poles>', 'of each pass (default: 4)'),
      new Option('--causal', 'filter forwards only (default: zero-phase)'),
      numeric('--resample <seconds>', 'the new time step'),
      numeric('--scale <factor>', 'multiply the acceleration'),
      ...recordOutput(),
      ...recordDefaults(),
    ],
    example: 'convert download.zip --baseline 1 --high-pass 0.05 --to opensees --out converted',
    load: () => import('../commands/convert.js'),
  },
  {
    usage: 'select <study>',
    summary: "select and scale records from a library to match a study's hazard",
    options: [
      numeric('--period <seconds>', "(default: the first structure's)"),
      numeric('--return-period <years>', "(default: the study's longest)"),
      numeric('--count <n>', 'records in all (default: 40)'),
      numeric('--pulse-count <n>', 'of which with a pulse (default: by the pulse probability)'),
      numeric('--max-scale <factor>', '(default: 5)'),
      numeric('--strength-ratio <r>', 'at which pulse records match C_R (default: 4)'),
      listed(
        '--periods <list>',
        'where spectra are matched (default: a fifth of the period to three times it)',
      ),
      numeric('--seed <n>', '(default: 1)'),
      new Option('--catalogue <file>', "PEER's _SearchResults.csv, for metadata and spectra"),
      ...recordOutput().map((option) => option.makeOptionMandatory(false)),
      ...studyRecords(),
    ],
    example: 'select study.yaml --records library --period 1 --count 30 --out selected',
    load: () => import('../commands/select.js'),
  },
  {
    usage: 'synthesize',
    summary: 'generate near-fault motions, or a plain velocity pulse',
    options: [
      numeric('--magnitude <m>', 'moment magnitude'),
      numeric('--distance <km>', 'to the rupture'),
      numeric('--vs30 <m/s>', 'of the site'),
      new Option('--mechanism <kind>', '(default: strike-slip)').choices(['strike-slip', 'reverse']),
      numeric('--ztor <km>', 'depth to the top of the rupture (default: 0)'),
      numeric('--directivity-length <km>', 'rupture running towards the site (default: 15)'),
      new Option('--ordinary', 'motions without a pulse').conflicts('pulsePeriod'),
      numeric('--count <n>', 'pairs of components (default: 1)'),
      numeric('--seed <n>', '(default: 1)'),
      numeric('--pulse-period <seconds>', 'of the pulse (default for motions: drawn by the model)'),
      ...[
        numeric('--amplitude <m/s>', 'of a plain Mavroeidis-Papageorgiou pulse'),
        numeric('--cycles <gamma>', 'of a plain pulse (default: 2)'),
        numeric('--phase <radians>', 'of a plain pulse (default: 1.571)'),
        numeric('--dt <seconds>', 'of a plain pulse'),
      ].map((option) => option.conflicts(MOTION_FLAGS)),
      ...recordOutput(),
    ],
    example: 'synthesize --magnitude 7 --distance 8 --vs30 500 --count 10 --out motions',
    load: () => import('../commands/synthesize.js'),
  },
];
