// What bd24ec7 wrote opens whole.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { openStore } from '../../bindings/batch/node/checkpoint.js';
import { loadStudy } from '../../bindings/cli/node.js';
import { readStudy, studyJsonSchema } from '../../bindings/index.js';
import { reportFiles } from '../../bindings/report/index.js';
import { workspace } from '../support/cli.js';
import { fixture, fixtureJson, fixtureText, inputFiles } from './fixtures.js';
import { filesOutline, keyPaths, lostInFiles, lostNames, readFolder } from './outline.js';

it('holds the fixtures as the release made them', () => {
  const hash = createHash('sha256');
  for (const [name, data] of Object.entries(readFolder(fixture()))) hash.update(name).update(data);
  // If this fails, restore the fixtures. Users' files and programs cannot be made again either.
  expect(hash.digest('hex')).toBe('cda25c6d1b7af20211d825157ab330d998118b96f781c6552f1998d305fa4548');
});

/** Every key that a JSON Schema allows, with its kinds and named values. */
function allowedKeys(root) {
  const found = new Set();
  const visit = (node, path, references) => {
    if (node.$ref && references.filter((one) => one === node.$ref).length < 2) {
      const target = node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], root);
      visit(target, path, [...references, node.$ref]);
    }
    const named = node.enum ?? ('const' in node ? [node.const] : []);
    for (const value of named) found.add(`${path}=${value}`);
    if (named.length === 0) for (const type of [node.type ?? []].flat()) found.add(`${path}:${type}`);
    for (const one of [node.anyOf, node.oneOf, node.allOf].flatMap((list) => list ?? []))
      visit(one, path, references);
    for (const item of [node.items ?? []].flat()) visit(item, `${path}[]`, references);
    for (const [key, child] of Object.entries(node.properties ?? {}))
      visit(child, `${path}.${key}`, references);
  };
  visit(root, 'study', []);
  return found;
}

it('knows every key and named value of a study', () => {
  const released = [...allowedKeys(fixtureJson('study.schema.json.gz'))];
  expect(released).toContain('study.structures[].oscillator.hysteresis.type=flag');
  expect(lostNames(released, allowedKeys(studyJsonSchema()))).toEqual([]);
});

/** Its first and last points, in m and N. */
const PUSH_CSV = [
  [0.025, 1.5e6],
  [0.42, 1e6],
];

it.each(['written/study.yaml', 'inputs/study.yaml', 'inputs/no-site.yaml', 'inputs/valley.json'])(
  'reads every value of %s',
  (name) => {
    const { conventions, ...written } = parse(fixtureText(name));
    const { study } = loadStudy({ file: fixture(name) });
    for (const { pushover } of written.structures ?? [])
      if (pushover && !Array.isArray(pushover.curve)) pushover.curve = expect.arrayContaining(PUSH_CSV);
    expect(study).toMatchObject(written);
    if (conventions) expect(study.conventions.preset).toBe(conventions);
  },
);

it('reads the study inside a result, with the defaults of its day', () => {
  const { study } = fixtureJson('written/result.json.gz');
  expect(readStudy({ data: JSON.stringify(study) })).toMatchObject(study);
});

it('writes the report and every table from a result, and loses nothing of it', () => {
  const stored = fixtureJson('written/result.json.gz');
  const files = reportFiles({ assessment: structuredClone(stored) });
  const [, released] = Object.entries(fixtureJson('outputs.json.gz')).find(([line]) =>
    line.startsWith('assess'),
  );
  expect(lostInFiles(released.files, filesOutline(files))).toEqual([]);
  expect(JSON.parse(files['result.json'])).toMatchObject(stored);
  for (const [name, text] of Object.entries(files))
    expect(text.match(/.{0,60}(\bundefined\b|\bNaN\b|\[object ).{0,20}/)?.[0], name).toBeUndefined();
  for (const { name, targetDisplacements, collapse } of stored.structures) {
    expect(files['report.html']).toContain(name);
    expect(files['target-displacements.csv']).toContain(
      String(targetDisplacements[0].nearSource).slice(0, 5),
    );
    expect(files['risk.csv']).toContain(String(collapse.nearSource.annualRate).slice(0, 6));
  }
});

it('predicts with a saved refit', () => {
  const { json } = workspace({ 'refit.json': fixtureText('written/refit.json') });
  const { ratios } = json(...'predict --model refit.json --periods 0.5 --strength-ratios 4'.split(' '));
  // As the release printed it.
  expect(ratios[0][0]).toBeCloseTo(6.4920286, 6);
});

it('reads every outcome of a checkpoint, and runs on from it', () => {
  const [kept, printed] = [fixtureText('written/ratios.checkpoint'), fixtureJson('written/ratios.json')];
  const { path, json } = workspace({ ...inputFiles(), kept });
  const store = openStore(path('kept'));
  const outcomes = kept.match(/^[\da-f]{64}/gm).map((key) => store.read(key));
  store.close();
  expect(outcomes.map(({ result }) => result)).toMatchObject(printed.records);

  // A job is known by its build too, so a later release does the work again and adds it to the file.
  const command =
    'ratios records/pulse-1.AT2 records/pulse-2.AT2 --periods 0.5,1 --strength-ratios 2,4'.split(' ');
  const resumed = json(...command, '--checkpoint', 'kept');
  expect(resumed).toEqual(json(...command, '--no-checkpoint'));
  expect(lostNames([...keyPaths(printed)], keyPaths(resumed))).toEqual([]);
  expect(readFileSync(path('kept'), 'utf8').startsWith(kept)).toBe(true);
});
