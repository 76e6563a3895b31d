import { linkSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  beginCommand,
  checkOutputs,
  saveOutputs,
  takeWriteFailures,
} from '../../bindings/cli/files/outputs.js';
import { loadRecords, readBytes } from '../../bindings/cli/files/read.js';
import { pulseFiles } from '../batch/support.js';
import { workspace } from '../support/cli.js';

const result = (run) => `{\n  "version": 1,\n  "nearfault": "0.1.0",\n  "run": ${run}\n}\n`;
const TABLE = 'record,pulse,Tp (s)\na,true,1\n';

/** `save` is a new command that first does `read`, and then writes into the folder. */
function folderWith(files) {
  const { path } = workspace(files);
  const save = (files, { force = false, read, ...options } = {}) => {
    beginCommand(force, []);
    read?.();
    return saveOutputs({ directory: path('.'), files, ...options });
  };
  const text = (name) => readFileSync(path(name), 'utf8');
  const contents = () => Object.fromEntries(readdirSync(path('.')).map((name) => [name, text(name)]));
  return { path, save, text, contents };
}

const failingWith = (error) =>
  function* () {
    yield 'a part';
    throw error;
  };
const fullDisk = failingWith(Object.assign(new Error('full'), { syscall: 'write', code: 'ENOSPC' }));
const failures = () => takeWriteFailures().map(({ message }) => message);

it('knows an input by a hard link and in a folder, but not a result that lies among the records', () => {
  const { path, save, text } = folderWith({
    ...pulseFiles(1),
    'records/result.json': result(1),
    'study.yaml': 'a',
  });
  linkSync(path('study.yaml'), path('link.xml'));
  const read = () => [readBytes(path('study.yaml')), loadRecords({ files: [path('records')] })];
  for (const name of ['link.xml', 'records/100.AT2'])
    expect(() => save({ [name]: '' }, { force: true, read })).toFailWith('invalid-input', 'is an input');
  save({ 'records/result.json': result(2) }, { read });
  expect(text('records/result.json')).toBe(result(2));
});

it("replaces our files and empty ones, and a user's only with --force", () => {
  const earlier = {
    'result.json': result(1),
    'a.csv': TABLE,
    'empty.xml': '',
    'mine.csv': 'record,Tp (s)\n',
  };
  const { path, save, contents } = folderWith(earlier);
  const ours = { 'result.json': result(2), 'a.csv': `${TABLE}b,true,2\n`, 'empty.xml': '<a/>' };
  expect(() => save({ ...ours, 'mine.csv': TABLE })).toFailWith('invalid-input', 'mine.csv exists already');
  expect(() => checkOutputs(path('.'), { 'mine.csv': TABLE })).toFailWith('invalid-input', '--force');
  expect(() => save(ours, { replace: 'none' })).toFailWith('invalid-input', 'result.json exists already');
  expect(contents()).toEqual(earlier);
  save(ours);
  save({ 'mine.csv': TABLE }, { force: true });
  expect(contents()).toEqual({ ...ours, 'mine.csv': TABLE });
  expect(() => saveOutputs({ directory: path('.'), files: { 'mine.csv': '' } })).toFailWith(
    'invalid-input',
    'two outputs',
  );
});

it('tells a column of an earlier run from one that the user added', () => {
  const { path, save, text } = folderWith({});
  const [wider, next] = [TABLE.replace('\n', ',notes\n'), { 'result.json': result(2), 'a.csv': TABLE }];
  save({ 'result.json': result(1), 'a.csv': wider });
  save(next);
  writeFileSync(path('a.csv'), wider);
  utimesSync(path('a.csv'), 2e9, 2e9);
  expect(save(next, { essential: ['result.json'] })).toEqual(['result.json']);
  expect([failures(), text('a.csv')]).toEqual([[expect.stringContaining('a.csv exists already')], wider]);
});

it('keeps an earlier set whole on a full disk, and otherwise writes what it can', () => {
  const { save, contents } = folderWith({});
  const essential = ['result.json'];
  expect(() => save({ 'a.csv': TABLE, 'result.json': fullDisk }, { essential })).toFailWith(
    'cannot-write',
    'disk is full',
  );
  expect(contents()).toEqual({});
  save({ 'result.json': result(1), 'b.csv': fullDisk, 'a.csv': TABLE }, { essential });
  expect(failures()).toEqual([expect.stringContaining('b.csv: cannot write it: the disk is full')]);
  expect(() => save({ 'result.json': result(2), 'a.csv': fullDisk }, { essential })).toFailWith(
    'cannot-write',
    'a.csv',
  );
  expect(contents()).toEqual({ 'result.json': result(1), 'a.csv': TABLE });
});

it("removes our earlier version of a file that cannot be made, but not a user's", () => {
  const { path, save, contents } = folderWith({ 'mine.csv': TABLE });
  utimesSync(path('mine.csv'), 1e9, 1e9);
  save({ 'result.json': result(1), 'a.csv': TABLE });
  const tooLong = failingWith(new RangeError('Invalid string length'));
  save({ 'result.json': result(2), 'a.csv': tooLong, 'mine.csv': tooLong }, { essential: ['result.json'] });
  expect(failures()).toEqual(Array(2).fill(expect.stringContaining('cannot make it')));
  expect(contents()).toEqual({ 'result.json': result(2), 'mine.csv': TABLE });
});
