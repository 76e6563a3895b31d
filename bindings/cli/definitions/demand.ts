import { Option } from 'commander';
import { listed, numeric, type Definition } from './definition.js';
import { damping, plotFile, recordDefaults } from './options.js';

const words = (flags: string, help: string): Option =>
  new Option(flags, help).argParser((text) => text.split(',').map((word) => word.trim()));

const suite = (): Option[] => [
  new Option(
    '--list <file>',
    "a table of the records' magnitudes, mechanisms or pulses; may be repeated",
  ).argParser((file, earlier: string[] = []) => [...earlier, file]),
  new Option('--listed-pulses', 'use only the motions that a list gives a pulse period'),
  ...recordDefaults(),
];

const measurement = (): Option[] => [
  listed('--periods <list>', 'measure against T, in s').conflicts(['periodRatios', 'normalisedBy']),
  listed('--period-ratios <list>', 'measure against T/Tp (default: 20 from 0.1 to 2)'),
  new Option('--normalised-by <period>', 'what divides T; Tv must be listed (default: Tp)').choices([
    'Tp',
    'Tv',
  ]),
  listed('--strength-ratios <list>', 'elastic demand over yield strength').default([2, 3, 4, 5, 6], '2:6:1'),
  numeric('--hardening <ratio>', 'of a bilinear oscillator (default: 0)').conflicts('hysteresis'),
  new Option('--hysteresis <rule>', 'any rule, by name or as in a study'),
  damping(),
  numeric('--p-delta <ratio>', 'the stability coefficient'),
  numeric('--vs30 <m/s>', 'for C1, where a record lists none (default: 400)'),
  ...suite(),
];

export const DEMAND_COMMANDS: Definition[] = [
  {
    usage: 'predict',
    summary: 'displacement ratios from a closed-form model',
    options: [
      new Option('--model <id>', "an id from `nearfault models`, or a refit's .json file").default(
        'iervolino-2012',
      ),
      listed('--periods <list>', 'in s').makeOptionMandatory(),
      listed('--strength-ratios <list>', 'elastic demand over yield strength').makeOptionMandatory(),
      numeric('--pulse-period <seconds>', 'the wavelet period Tp'),
      numeric('--pulse-duration <seconds>', 'Tv, the duration of the largest velocity pulse'),
      numeric('--vs30 <m/s>', "for C1's site factor"),
      numeric('--corner-period <seconds>', 'Ts, for C1 after FEMA 356').conflicts('record'),
      new Option('--record <file>', "take Ts from this record's spectrum"),
      ...recordDefaults(),
      new Option('--conventions <set>', '(default: recommended)').choices(['recommended', 'paper']),
      plotFile(),
    ],
    example: 'predict --model iervolino-2012 --periods 0.2:2:0.2 --strength-ratios 2,4 --pulse-period 2',
    load: () => import('../commands/predict.js'),
  },
  {
    usage: 'target <study>',
    summary: 'target displacements by static procedures on a given spectrum, with no hazard analysis',
    options: [
      words('--procedures <list>', 'of fema-356, fema-440, asce-41, n2 and esfahanian-2015'),
      plotFile(),
    ],
    example: 'target study.yaml --procedures asce-41,n2 --plot targets.svg',
    load: () => import('../commands/target.js'),
  },
  {
    usage: 'capacity <file>',
    summary: 'read a pushover curve from a table or from OpenSees recorders, and show it as it will be used',
    options: [
      new Option('--reactions <file>', 'the recorder of the base reactions; <file> is then that of the roof'),
      new Option('--displacement-column <column>', 'a heading, or a number from 1'),
      words('--shear-column <columns>', 'headings or numbers; several are summed'),
      new Option('--displacement-unit <unit>', 'm, cm, mm, in or ft; or drift or percent, with --height'),
      new Option('--force-unit <unit>', 'N, kN, MN, kgf, tf, lbf or kip'),
      numeric('--height <metres>', 'of the roof, for a drift'),
      new Option('--no-time', 'the recorders were written without -time'),
      plotFile(),
    ],
    example: 'capacity push.csv --displacement-unit mm --force-unit kN --plot curve.svg',
    load: () => import('../commands/capacity.js'),
  },
  {
    usage: 'predict-ida',
    summary: 'fractile IDA curves without records, for ordinary or pulse-like motion',
    options: [
      numeric('--period <seconds>', 'of the oscillator').makeOptionMandatory(),
      numeric('--hardening <ratio>', 'post-yield over initial stiffness (default: 0)'),
      numeric('--capping-ductility <ductility>', 'where the strength peaks'),
      numeric('--post-cap-slope <ratio>', 'falling over initial stiffness; negative'),
      numeric('--pulse-period <seconds>', 'Tp; without it the motion is ordinary'),
      listed('--ductilities <list>', '(default: 20 steps along each branch)'),
      new Option('--tables <file>', 'your own pulse-like tables, as JSON'),
      plotFile(),
    ],
    example: 'predict-ida --period 1 --capping-ductility 3 --post-cap-slope -0.3 --pulse-period 2.5',
    load: () => import('../commands/predict-ida.js'),
  },
  {
    usage: 'calibrate <files...>',
    summary: "the statistics of records' displacement ratios, and each model's errors on them",
    options: [
      ...measurement(),
      words('--models <list>', "ids or refits' .json files (default: all that apply)"),
      new Option('--errors', "print the models' errors at every point, in place of the statistics"),
      plotFile(),
    ],
    example: 'calibrate records --list records.csv --hardening 0.03 --plot ratios.svg',
    load: () => import('../commands/calibrate.js'),
  },
  {
    usage: 'refit <files...>',
    summary: "fit a model's equation to records, with bootstrap intervals",
    options: [
      new Option('--form <id>', 'the equation')
        .choices([
          'iervolino-2012',
          'esfahanian-2015',
          'yazgan-2003-pulse',
          'yazgan-2003-no-pulse',
          'yazgan-2003-normalised',
        ])
        .default('iervolino-2012'),
      new Option('--out <file>', 'save the fit as .json, for predict and for studies'),
      new Option('--force', 'replace that file if it exists'),
      new Option('--name <name>', 'what the model is called in results'),
      new Option('--group <group>', 'the motions to fit (default: those that the form is for)').choices([
        'all',
        'pulse',
        'no-pulse',
        'strike-slip',
        'dip-slip',
        'oblique',
      ]),
      numeric('--bootstrap <count>', 'how often the motions are resampled (default: 200)'),
      numeric('--seed <number>', '(default: 1)'),
      ...measurement(),
      plotFile(),
    ],
    example: 'refit records --form iervolino-2012 --hysteresis pinching --out pinching.json',
    load: () => import('../commands/refit.js'),
  },
  {
    usage: 'pulse-periods <files...>',
    summary: 'regress the pulse period on magnitude and on the predominant period',
    options: [...suite(), plotFile()],
    example: 'pulse-periods records --list records.csv --plot periods.svg',
    load: () => import('../commands/pulse-periods.js'),
  },
];
