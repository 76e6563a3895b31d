// Flags that several commands share.
import { InvalidArgumentError } from 'commander';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../../common/units.js';
import { choice, negation, numeric, parsed, several, text, toggle } from './flag.js';

const UNITS = Object.keys(ACCELERATION_UNITS) as AccelerationUnit[];

/** Every command has these. */
export const outputForm = {
  '--json': toggle('print one JSON document').conflicts('csv'),
  '--csv': toggle('print a table for spreadsheets'),
};

export const recordDefaults = {
  '--unit <unit>': choice('the unit of files that state none', UNITS),
  '--dt <seconds>': numeric('the time step of files that state none'),
  '--sheet <sheets>': text('workbook sheets by name or number, as in NS,EW (default: all with a record)'),
};

export const studyRecords = {
  '--records <files...>': several("files, folders or globs that replace the study's records"),
  ...recordDefaults,
};

export const threads = {
  '--threads <n>': numeric('threads to use (default: the cores, where the work repays it)'),
};

export const batch = {
  ...threads,
  '--queue <url>': text('send the work to `nearfault worker` through redis://host:port'),
  '--checkpoint <file>': text('keep finished work in this file (default: in the cache, until the run ends)'),
  '--no-checkpoint': negation('keep no finished work'),
};

export const damping = { '--damping <ratio>': numeric('damping as a ratio (default: 0.05)') };

export const seed = { '--seed <n>': numeric('the seed of the random draws (default: 1)') };

export const plotFile = {
  '--plot <file>': parsed('draw the result into an .svg or .html file', (file) => {
    if (/\.(svg|html?)$/i.test(file)) return file;
    throw new InvalidArgumentError('Expected a name that ends in .svg or .html.');
  }),
};

export const optionalRecordOutput = {
  '--out <path>': text('the folder to write, or the file for a single record'),
  '--to <format>': choice('the format to write (default: at2, or by the extension of --out)', [
    'at2',
    'csv',
    'opensees',
  ]),
  '--out-unit <unit>': choice('the unit to write (default: g)', UNITS),
  '--force': toggle('replace files that exist'),
};

export const recordOutput = {
  ...optionalRecordOutput,
  '--out <path>': optionalRecordOutput['--out <path>'].required(),
};
