import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readStudy } from '../../bindings/index.js';
import { starterStudy } from '../../bindings/study/starter.js';
import { branchSet, logicTree, USGS_FILES } from '../hazard/samples.js';
import { expectNear, said } from '../hazard/worked.js';
import { workspace } from '../support/cli.js';

const curves = (periods, vs30) => {
  const data = [{ component: 'Total', values: { xs: [0.01, 2], ys: [0.1, 1e-6] } }];
  return JSON.stringify({
    request: { vs30 },
    response: { hazardCurves: periods.map((period) => ({ imt: `SA(${period})`, data })) },
  });
};

function start(options, more) {
  const files = { ...USGS_FILES, ...more };
  const given = {
    place: [-118.25, 34.05],
    sourceFiles: ['slip-rates.geojson', 'sections.geojson'],
    officialFiles: [],
    ...options,
  };
  const result = starterStudy(given, { read: (name) => new TextEncoder().encode(files[name]) });
  return { ...result, written: readStudy({ data: result.text }) };
}

it('joins the USGS files, takes the NGA-West2 models and lists the nearest faults', () => {
  const { written, nearest, warnings } = start({ vs30: 400 });
  expect(written.sourceFiles).toMatchObject([{ file: 'sections.geojson', slipRates: 'slip-rates.geojson' }]);
  expect(written.hazard.groundMotionModel.map(({ weight }) => weight)).toEqual([0.25, 0.25, 0.25, 0.25]);
  // 0.05° and 0.06° of latitude.
  expectNear(
    nearest,
    [
      { name: 'Blind thrust', distance: 5.56, slipMmPerYear: 0.9 },
      { name: 'Long fault', distance: 6.67 },
    ],
    0.01,
  );
  expect(said({ warnings })).not.toContain('Vs30');
});

it.each([
  [[0.1, 0.75, 2.5], [0.2, 0.5, 1, 2], 1],
  [[2, 4], [2, 3], 3],
  [[0.75], [0.75], 0.75],
])('keeps the periods and the example within curves at %j s', (official, periods, period) => {
  const result = start({ officialFiles: ['a: #1.json'] }, { 'a: #1.json': curves(official, 530) });
  expect(result.written).toMatchObject({
    site: { vs30: 530 },
    hazard: { periods, officialFiles: ['a: #1.json'] },
    structures: [{ pushover: { period } }],
  });
  expect(said(result)).toContain('Vs30 is taken as 530');
});

it('leaves the models to a tree, and writes no study without a source', () => {
  const tree = logicTree(branchSet('gmpeModel', [['a', 'BooreEtAl2014']]));
  expect(
    start({ sourceFiles: ['slip-rates.geojson', 'sections.geojson', 'gmm.xml'] }, { 'gmm.xml': tree }).text,
  ).not.toContain('groundMotionModel');
  expect(() => start({ place: [118.25, 34.05] })).toFailWith('invalid-input', 'their signs');
  expect(() => start({ place: [34.05, -118.25] })).toFailWith('invalid-input', 'swapped');
});

it('init names the files from the folder of the study, which hazard then reads', () => {
  const { json, run, path } = workspace(USGS_FILES);
  const site = ['--site', '-118.25,34.05', '--faults', 'sections.geojson'];
  expect(run('init', ...site)).toMatchObject({ status: 2, stderr: expect.stringContaining('second file') });
  expect(existsSync(path('study.yaml'))).toBe(false);
  expect(
    json('init', ...site, '--slip-rates', 'slip-rates.geojson', '--official', 'curves.json', 'job/a.yaml'),
  ).toMatchObject({ file: 'job/a.yaml', faultCount: 2 });
  expect(readFileSync(path('job/a.yaml'), 'utf8')).toContain('[../curves.json]');
  // The made-up curve passes through 0.2 g at 1 in 200 years.
  const [{ classical }] = json('hazard', 'job/a.yaml', '--periods', '1', '--return-periods', '200').hazard
    .uniformHazard;
  expect(classical).toBeWithin(0.2, 1e-6);
});
