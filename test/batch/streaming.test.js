import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Spool, spoolRecords } from '../../bindings/cli/files/spool.js';
import { writeRecord } from '../../bindings/index.js';
import { workspace } from '../support/cli.js';
import { smallStudy } from '../support/studies.js';
import { pulse, pulseFiles } from './support.js';

const files = pulseFiles(3);
const cutShort = files['records/101.AT2'].slice(0, 2000);

it('reports an unreadable record, keeps the rest, and exits with 1', () => {
  const still = writeRecord({ record: { ...pulse(0), acceleration: new Float64Array(100) }, format: 'at2' });
  const { run } = workspace({ ...files, 'records/101.AT2': cutShort, 'still.AT2': still });
  const { status, stdout, stderr } = run('ratios', 'records', 'missing.AT2', 'still.AT2', '--json');
  const { records, warnings } = JSON.parse(stdout);
  expect([status, records.map(({ name }) => name)]).toEqual([1, ['100.AT2', '102.AT2']]);
  expect(warnings.slice(0, 3).map(({ code }) => code)).toEqual(Array(3).fill('record-failed'));
  expect(stderr).toMatch(/error: records.101\.AT2.*\nerror: missing\.AT2.*\nerror: still\.AT2/);
});

it('assesses with the records that can be read, and puts the failure first in the report', () => {
  const { path, run } = workspace({ ...files, 'records/101.AT2': cutShort, 's.json': smallStudy() });
  const { status, stdout } = run('assess', 's.json', '--records', 'records', '--out', 'out', '--json');
  const { records, warnings } = JSON.parse(stdout);
  expect([status, records.length, warnings[0].code]).toEqual([1, 2, 'record-failed']);
  expect(readFileSync(path('out/report.html'), 'utf8')).toMatch(
    /class="alert">(?:(?!<\/section>).)*101\.AT2: line/s,
  );
});

it('prints nothing and exits with 2 where no record can be read', () => {
  const { status, stdout } = workspace({ 'a.AT2': cutShort }).run('spectrum', 'a.AT2', 'b.AT2', '--json');
  expect([status, stdout]).toEqual([2, '']);
});

it('does not take the two survivors of three files for a pair', () => {
  const { status, stderr } = workspace({ ...files, 'records/101.AT2': cutShort }).run(
    'spectrum',
    'records',
    '--rotd',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('found no pair')]);
});

it('gives back what it put on disk', () => {
  const items = Array.from({ length: 1200 }, (_, i) => ({ i, values: [i / 3, -0, null] }));
  const spool = new Spool();
  for (const item of items) spool.push(item);
  expect([...spool]).toEqual(items);
  expect([...spool.pages((page) => page)].flat()).toEqual(items);

  const sizes = [4e6, 10, 11, 12, 13, 14];
  const records = spoolRecords(
    sizes.map((size) => ({
      name: 'r',
      dt: 1,
      acceleration: new Float64Array(size + 1).fill(size).subarray(1),
    })),
  );
  for (const i of [5, 1, 2, 3, 4, 5, 1])
    expect(records[i].acceleration).toEqual(new Float64Array(sizes[i]).fill(sizes[i]));
});

it('prints more records than it holds in memory as one document and one table', () => {
  const { json, run } = workspace(files);
  const many = ['spectrum', ...Array(200).fill('records'), '--periods', '1'];
  const { spectra } = json(...many);
  expect(spectra).toEqual(Array(200).fill(spectra.slice(0, 3)).flat());
  expect(
    run(...many, '--csv')
      .stdout.trim()
      .split('\n'),
  ).toHaveLength(601);
});
