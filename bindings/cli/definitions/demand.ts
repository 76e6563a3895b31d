import type { CurveLayout } from '../../structure/pushover/curve-source.js';
import { define } from './definition.js';
import { choice, listed, negation, numeric, parsed, text, toggle, words } from './flag.js';
import { batch, damping, plotFile, recordDefaults, seed } from './options.js';

export const suite = {
  '--list <file>': parsed(
    "a table of the records' magnitudes, mechanisms or pulses; may be repeated",
    (file, earlier: string[] = []): string[] => [...earlier, file],
  ),
  '--listed-pulses': toggle('use only the motions that a list gives a pulse period'),
  ...recordDefaults,
  ...batch,
};

export const measurement = {
  '--periods <list>': listed('measure at these periods T, in s').conflicts('periodRatios', 'normalisedBy'),
  '--period-ratios <list>': listed('measure at these values of T/Tp (default: 20 from 0.1 to 2)'),
  '--normalised-by <period>': choice('the pulse period that divides T; Tv must be listed (default: Tp)', [
    'Tp',
    'Tv',
  ]),
  '--strength-ratios <list>': listed('elastic demand over yield strength').default([2, 3, 4, 5, 6], '2:6:1'),
  '--hardening <ratio>': numeric('post-yield over initial stiffness (default: 0)').conflicts('hysteresis'),
  '--hysteresis <rule>': text('the hysteresis rule, as in a study (default: bilinear)'),
  ...damping,
  '--p-delta <ratio>': numeric('the stability coefficient'),
  '--vs30 <m/s>': numeric('Vs30 for C1, where a record lists none (default: 400)'),
  ...suite,
};

export const PREDICT = define({
  usage: 'predict',
  summary: 'predict displacement ratios by a closed-form model',
  flags: {
    '--model <id>': text("an id from `nearfault models`, or a refit's .json file").default('iervolino-2012'),
    '--periods <list>': listed('periods in s').required(),
    '--strength-ratios <list>': listed('elastic demand over yield strength').required(),
    '--pulse-period <seconds>': numeric('the wavelet period Tp'),
    '--pulse-duration <seconds>': numeric('Tv, the duration of the largest velocity pulse'),
    '--vs30 <m/s>': numeric("the site's Vs30, for C1"),
    '--corner-period <seconds>': numeric('Ts, for C1 after FEMA 356').conflicts('record'),
    '--record <file>': text("take Ts from this record's spectrum"),
    ...recordDefaults,
    '--conventions <set>': choice('the set of conventions (default: recommended)', ['recommended', 'paper']),
    ...plotFile,
  },
  example: 'predict --model iervolino-2012 --periods 0.2:2:0.2 --strength-ratios 2,4 --pulse-period 2',
});

export const TARGET = define({
  usage: 'target <study>',
  summary: 'compute target displacements on a given spectrum',
  flags: {
    '--procedures <list>': words('any of fema-356, fema-440, asce-41, n2 and esfahanian-2015'),
    ...plotFile,
  },
  example: 'target study.yaml --procedures asce-41,n2 --plot targets.svg',
});

export const CAPACITY = define({
  usage: 'capacity <file>',
  summary: 'read a pushover curve, and show it as it will be used',
  flags: {
    '--reactions <file>': text("OpenSees' recorder of base reactions; the first file is then the roof's"),
    '--sheet <sheet>': text("the workbook's sheet, by name or number"),
    '--load-case <case>': text('the load case, by name or number'),
    '--displacement-column <column>': text('the column of displacements, by heading or number'),
    '--shear-column <columns>': words('the columns of shear, by heading or number; several are summed'),
    // `readPushover` refuses any other unit.
    '--displacement-unit <unit>': parsed(
      'm, cm, mm, in or ft; or drift or percent, with --height',
      (unit) => unit as CurveLayout['displacementUnit'],
    ),
    '--force-unit <unit>': parsed(
      'N, daN, kN, MN, kgf, tf, lbf or kip',
      (unit) => unit as CurveLayout['forceUnit'],
    ),
    '--height <metres>': numeric('the height of the roof, for a drift'),
    '--no-time': negation('the recorders were written without -time'),
    ...plotFile,
  },
  example: 'capacity push.csv --displacement-unit mm --force-unit kN --plot curve.svg',
});

export const PREDICT_IDA = define({
  usage: 'predict-ida',
  summary: 'predict fractile IDA curves without records',
  flags: {
    '--period <seconds>': numeric("the oscillator's period").required(),
    '--hardening <ratio>': numeric('post-yield over initial stiffness (default: 0)'),
    '--capping-ductility <ductility>': numeric('the ductility at which the strength peaks'),
    '--post-cap-slope <ratio>': numeric('falling over initial stiffness; negative'),
    '--pulse-period <seconds>': numeric('the pulse period Tp; without it the motion is ordinary'),
    '--ductilities <list>': listed('the ductilities to give (default: 20 steps along each branch)'),
    '--tables <file>': text('your own pulse-like tables, as JSON'),
    ...plotFile,
  },
  example: 'predict-ida --period 1 --capping-ductility 3 --post-cap-slope -0.3 --pulse-period 2.5',
});

export const CALIBRATE = define({
  usage: 'calibrate <files...>',
  summary: "measure displacement ratios, and each model's errors on them",
  flags: {
    ...measurement,
    '--models <list>': words("model ids or refits' .json files (default: all that apply)"),
    '--errors': toggle("print the models' errors at every point, in place of the statistics"),
    ...plotFile,
  },
  example: 'calibrate records --list records.csv --hardening 0.03 --plot ratios.svg',
});

export const REFIT = define({
  usage: 'refit <files...>',
  summary: "fit a model's equation to records, with bootstrap intervals",
  flags: {
    '--form <id>': choice('the equation to fit', [
      'iervolino-2012',
      'esfahanian-2015',
      'yazgan-2003-pulse',
      'yazgan-2003-no-pulse',
      'yazgan-2003-normalised',
    ]).default('iervolino-2012'),
    '--out <file>': text('save the fit as .json, for predict and for studies'),
    '--force': toggle('replace that file if it exists'),
    '--name <name>': text('what the model is called in results'),
    '--group <group>': choice('the motions to fit (default: those that the form is for)', [
      'all',
      'pulse',
      'no-pulse',
      'strike-slip',
      'dip-slip',
      'oblique',
    ]),
    '--bootstrap <count>': numeric('how often the motions are resampled (default: 200)'),
    ...seed,
    ...measurement,
    ...plotFile,
  },
  example: 'refit records --form iervolino-2012 --hysteresis pinching --out pinching.json',
});

export const PULSE_PERIODS = define({
  usage: 'pulse-periods <files...>',
  summary: 'regress the pulse period on magnitude and predominant period',
  flags: { ...suite, ...plotFile },
  example: 'pulse-periods records --list records.csv --plot periods.svg',
});
