import { InvalidArgumentError } from 'commander';
import { list } from '../arguments.js';
import { define } from './definition.js';
import { choice, numeric, parsed, several, text, toggle, type Flag } from './flag.js';
import { batch, optionalRecordOutput, plotFile, recordDefaults, studyRecords } from './options.js';

const range = (help: string): Flag<[number, number] | undefined> =>
  parsed(help, (given): [number, number] => {
    const ends = list(given);
    if (ends.length === 2) return [ends[0], ends[1]];
    throw new InvalidArgumentError('Expected two numbers, the least and the most, as in 0.2,4.');
  });

export const MATCH = define({
  usage: 'match <files...>',
  summary: 'match a component, or the RotD100 of a pair, to a spectrum',
  flags: {
    '--spectrum <spectrum>': text(
      'the target: a table, a USGS reply, or keys such as "{ type: ec8-type-1, ground: B, ag: 0.3 }"',
    ).required(),
    '--periods <from,to>': range('the periods to match, in s').required(),
    '--scale <factor>': numeric('scale the record first (default: by the factor that fits best)'),
    '--keep-pulse': toggle('go only as far towards the target as keeps the pulse'),
    ...optionalRecordOutput,
    ...plotFile,
    ...recordDefaults,
  },
  example: 'match north.AT2 east.AT2 --spectrum target.csv --periods 0.2,4 --out matched',
});

/** What `select` and `suite` know of a library, and how they limit their choice from it. */
export const libraryFlags = {
  '--catalogue <file>': text(
    "PEER's _SearchResults.csv, or a table of file, event, magnitude, rrup, vs30 and strike",
  ),
  '--magnitude <least,most>': range('choose only records within these magnitudes'),
  '--distance <least,most>': range('choose only records within these distances, in km'),
  '--vs30 <least,most>': range('choose only records within this range of Vs30, in m/s'),
  '--per-earthquake <n>': numeric('the most records from one earthquake'),
};

export const SUITE = define({
  usage: 'suite <study>',
  summary: "select and scale or match pairs of records by a code's rules",
  flags: {
    '--count <n>': numeric('how many pairs (default: 11, or 7 under ec8)'),
    '--pulse-count <n>': numeric('how many have a pulse (default: from the hazard)'),
    '--match <what>': choice('match the mean of the suite, or each pair (default: none)', [
      'none',
      'mean',
      'each',
    ]),
    '--periods <from,to>': range("where the rules hold, in s (default: the code's, for the structures)"),
    '--max-scale <factor>': numeric('the largest scale factor (default: 4)'),
    '--replace <pairs...>': several('reject these pairs, in this order, and keep the rest'),
    '--strict': toggle('exit with status 1 on a critical warning, such as a broken rule'),
    ...libraryFlags,
    ...optionalRecordOutput,
    '--out <path>': text('the folder for the records and the report'),
    ...studyRecords,
    ...batch,
  },
  example: 'suite study.yaml --records library --match mean --out suite',
});

export const MCE = define({
  usage: 'mce <study>',
  summary: "compute a site's MCE_R spectrum after ASCE 7 chapter 21",
  flags: {
    '--code <edition>': choice("the edition (default: the study's, or asce-7-22)", [
      'asce-7-16',
      'asce-7-22',
    ]),
    '--out <folder>': text('the folder for mce.csv and design.csv, which serve as spectra'),
    ...plotFile,
  },
  example: 'mce study.yaml --code asce-7-16 --plot mce.svg',
});
