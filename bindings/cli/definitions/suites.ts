import { InvalidArgumentError } from 'commander';
import { list } from '../arguments.js';
import { define } from './definition.js';
import { numeric, parsed, text, toggle, type Flag } from './flag.js';
import { optionalRecordOutput, plotFile, recordDefaults } from './options.js';

const range = (help: string): Flag<[number, number] | undefined> =>
  parsed(help, (given): [number, number] => {
    const ends = list(given);
    if (ends.length === 2) return [ends[0], ends[1]];
    throw new InvalidArgumentError('Expected two numbers, the least and the most, as in 0.2,4.');
  });

export const MATCH = define({
  usage: 'match <files...>',
  summary: 'match one component, or the RotD100 of a pair, to a spectrum',
  flags: {
    '--spectrum <spectrum>': text(
      'a table or USGS reply, or keys as in a study: "{ type: ec8-type-1, ground: B, ag: 0.3 }"',
    ).required(),
    '--periods <from,to>': range('the periods to match, in s').required(),
    '--scale <factor>': numeric('on the seed, before matching (default: the one that fits best)'),
    '--keep-pulse': toggle('go only as far towards the target as keeps the pulse'),
    ...optionalRecordOutput,
    ...plotFile,
    ...recordDefaults,
  },
  example: 'match north.AT2 east.AT2 --spectrum target.csv --periods 0.2,4 --out matched',
});
