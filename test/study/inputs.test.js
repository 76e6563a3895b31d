import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { assess } from '../../bindings/index.js';
import { ROOT, workspace } from '../support/cli.js';
import { at2Text, noise, pulseRecord } from '../support/motions.js';
import { smallStudy } from '../support/studies.js';

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

it('hashes the study and each record as the manual says', async () => {
  const record = noise(1);
  const { inputs, study } = await assess({ study: smallStudy(), records: [record] });
  expect(inputs).toEqual({
    study: sha256(JSON.stringify(study)),
    records: [{ name: record.name, sha256: sha256(Float64Array.of(record.dt, ...record.acceleration)) }],
  });
});

it('repeats a result, byte for byte, from the study in its report, on one thread or two', () => {
  const { path, run } = workspace({
    'study.yaml': readFileSync(join(ROOT, 'examples/study.yaml')),
    'records/a.AT2': at2Text(pulseRecord(2)),
    'records/b.AT2': at2Text(noise(1), 'Other event, 1/2/2000, Other station, 0'),
  });
  const assessed = (study, threads) =>
    run('assess', study, '--records', 'records', '--json', '--threads', threads, '--out', 'out').stdout;
  const first = assessed('study.yaml', '1');
  const report = readFileSync(path('out/report.html'), 'utf8');
  expect(report).toContain(JSON.parse(first).inputs.records[1].sha256);
  writeFileSync(path('again.json'), /<pre>(.*?)<\/pre>/s.exec(report)[1].replace(/&quot;|&#34;/g, '"'));
  expect(assessed('again.json', '2')).toBe(first);
});
