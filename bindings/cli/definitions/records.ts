import type { RotatePairOptions } from '../../record/rotate.js';
import { list, number } from '../arguments.js';
import { define } from './definition.js';
import { choice, listed, numeric, parsed, text, toggle } from './flag.js';
import {
  batch,
  damping,
  optionalRecordOutput,
  plotFile,
  recordDefaults,
  recordOutput,
  seed,
  studyRecords,
} from './options.js';
import { libraryFlags } from './suites.js';

/** `rotatePair` refuses any other word. */
type Direction = RotatePairOptions['to'];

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
] as const;

export const INFO = define({
  usage: 'info <files...>',
  summary: 'show the origin and intensity measures of records',
  flags: { ...plotFile, ...recordDefaults, ...batch },
  example: 'info record.AT2 --plot traces.svg',
});

export const SPECTRUM = define({
  usage: 'spectrum <files...>',
  summary: 'compute elastic, inelastic or Fourier spectra of records',
  flags: {
    '--periods <list>': listed('periods in s (default: 100 from 0.05 to 10)'),
    ...damping,
    '--rotd': toggle('RotD50 and RotD100 of each pair; exactly two files are a pair'),
    '--fourier': toggle('the Fourier amplitude spectrum').conflicts('rotd', 'periods', 'damping'),
    '--ductility <mu>': numeric('the inelastic spectrum at this constant ductility').conflicts(
      'rotd',
      'fourier',
    ),
    '--strength-ratio <r>': numeric('the inelastic spectrum at this elastic demand over strength').conflicts(
      'rotd',
      'fourier',
    ),
    '--yield-sa <g>': numeric('the inelastic spectrum at this strength').conflicts('rotd', 'fourier'),
    '--hysteresis <rule>': text(
      'the hysteresis rule, as in a study (default: elastic-perfectly-plastic)',
    ).conflicts('rotd', 'fourier'),
    ...plotFile,
    ...recordDefaults,
    ...batch,
  },
  example: 'spectrum record.AT2 --periods 0.1:3:0.1 --csv',
});

export const PULSE = define({
  usage: 'pulse <files...>',
  summary: 'find the velocity pulse in records',
  flags: {
    '--method <method>': choice('classify each component, or each pair; exactly two files are a pair', [
      'baker-2007',
      'shahi-baker-2014',
    ]).default('baker-2007'),
    ...plotFile,
    ...recordDefaults,
    ...batch,
  },
  example: 'pulse north.AT2 east.AT2 --method shahi-baker-2014 --plot pulse.svg',
});

export const RATIOS = define({
  usage: 'ratios <files...>',
  summary: 'compute the displacement ratios of bilinear oscillators',
  flags: {
    '--periods <list>': listed('periods in s').default(list('0.1:3:0.1'), '0.1:3:0.1'),
    '--strength-ratios <list>': listed('elastic demand over yield strength').default([2, 4, 6], '2,4,6'),
    '--hardening <ratio>': numeric('post-yield over initial stiffness (default: 0)'),
    ...damping,
    ...plotFile,
    ...recordDefaults,
    ...batch,
  },
  example: 'ratios records/*.AT2 --periods 0.5,1,2 --strength-ratios 2,4 --hardening 0.03',
});

export const CONVERT = define({
  usage: 'convert <files...>',
  summary: 'process records, in the order of the flags, and write them',
  flags: {
    '--rotate <direction>': parsed(
      'turn each pair to an azimuth, fault-normal, fault-parallel or maximum-velocity',
      (given) => (/^[a-z]/i.test(given) ? (given as Direction) : number(given)),
    ),
    '--strike <degrees>': numeric("the fault's strike, for --rotate"),
    '--trim <start,end>': listed('keep this window, in s'),
    '--baseline <order>': numeric('remove a fitted polynomial of this order'),
    '--taper <fraction>': numeric('taper this share of each end'),
    '--pad <before,after>': listed('add zeros, in s'),
    '--high-pass <hertz>': numeric('filter out frequencies below this Butterworth corner'),
    '--low-pass <hertz>': numeric('filter out frequencies above this Butterworth corner'),
    '--filter-order <poles>': numeric('the poles of each pass (default: 4)'),
    '--causal': toggle('filter forwards only (default: zero-phase)'),
    '--resample <seconds>': numeric('the new time step'),
    '--scale <factor>': numeric('multiply the acceleration'),
    ...recordOutput,
    ...recordDefaults,
  },
  example: 'convert download.zip --baseline 1 --high-pass 0.05 --to opensees --out converted',
});

export const SELECT = define({
  usage: 'select <study>',
  summary: "select and scale records to match a study's hazard",
  flags: {
    '--period <seconds>': numeric("the period to scale at (default: the first structure's)"),
    '--return-period <years>': numeric("the hazard to match (default: the study's longest)"),
    '--count <n>': numeric('how many records (default: 40)'),
    '--pulse-count <n>': numeric('how many have a pulse (default: from the hazard)'),
    '--max-scale <factor>': numeric('the largest scale factor (default: 5)'),
    '--strength-ratio <r>': numeric('the strength ratio at which pulse records are matched (default: 4)'),
    '--periods <list>': listed('the periods to match, in s (default: 0.2 to 3 times --period)'),
    ...seed,
    ...libraryFlags,
    ...optionalRecordOutput,
    ...plotFile,
    ...studyRecords,
    ...batch,
  },
  example: 'select study.yaml --records library --period 1 --count 30 --out selected --plot fit.svg',
});

export const SYNTHESIZE = define({
  usage: 'synthesize',
  summary: 'generate near-fault motions, or a plain velocity pulse',
  flags: {
    '--magnitude <m>': numeric('the moment magnitude'),
    '--distance <km>': numeric('the distance to the rupture'),
    '--vs30 <m/s>': numeric("the site's Vs30"),
    '--mechanism <kind>': choice('the style of faulting (default: strike-slip)', ['strike-slip', 'reverse']),
    '--ztor <km>': numeric('the depth to the top of the rupture (default: 0)'),
    '--directivity-length <km>': numeric('the length that ruptures towards the site (default: 15)'),
    '--ordinary': toggle('make motions without a pulse').conflicts('pulsePeriod'),
    '--count <n>': numeric('how many pairs of components (default: 1)'),
    ...seed,
    '--pulse-period <seconds>': numeric('the period of the pulse (default for motions: drawn at random)'),
    '--amplitude <m/s>': numeric('make a plain Mavroeidis-Papageorgiou pulse of this amplitude').conflicts(
      ...MOTION_FLAGS,
    ),
    '--cycles <gamma>': numeric("a plain pulse's number of cycles (default: 2)").conflicts(...MOTION_FLAGS),
    '--phase <radians>': numeric("a plain pulse's phase (default: 1.571)").conflicts(...MOTION_FLAGS),
    '--dt <seconds>': numeric("a plain pulse's time step").conflicts(...MOTION_FLAGS),
    ...recordOutput,
  },
  example: 'synthesize --magnitude 7 --distance 8 --vs30 500 --count 10 --out motions',
});
