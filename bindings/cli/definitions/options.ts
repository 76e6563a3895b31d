// Flags that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { ACCELERATION_UNITS } from '../../common/units.js';
import { numeric } from './definition.js';

const UNITS = Object.keys(ACCELERATION_UNITS);

export const recordDefaults = (): Option[] => [
  new Option('--unit <unit>', 'the unit of files that state none').choices(UNITS),
  numeric('--dt <seconds>', 'the time step of files that state none'),
];

export const studyRecords = (): Option[] => [
  new Option('--records <files...>', "files, folders or globs that replace the study's records"),
  ...recordDefaults(),
];

export const threads = (): Option =>
  numeric('--threads <n>', 'threads to use (default: the cores, where the work repays it)');

export const batch = (): Option[] => [
  threads(),
  new Option('--queue <url>', 'send the work to `nearfault worker` through redis://host:port'),
  new Option(
    '--checkpoint <file>',
    'keep finished work in this file (default: in the cache, until the run ends)',
  ),
  new Option('--no-checkpoint', 'keep none'),
];

export const damping = (): Option => numeric('--damping <ratio>', 'damping as a ratio (default: 0.05)');

export const plotFile = (): Option =>
  new Option('--plot <file>', 'draw the result into an .svg or .html file').argParser((file) => {
    if (/\.(svg|html?)$/i.test(file)) return file;
    throw new InvalidArgumentError('Expected a name that ends in .svg or .html.');
  });

export const recordOutput = (): Option[] => [
  new Option('--out <path>', 'a folder, or a file for a single record').makeOptionMandatory(),
  new Option('--to <format>', 'the format (default: at2, or by the extension of --out)').choices([
    'at2',
    'csv',
    'opensees',
  ]),
  new Option('--out-unit <unit>', 'the unit to write (default: g)').choices(UNITS),
  new Option('--force', 'replace files that exist'),
];
