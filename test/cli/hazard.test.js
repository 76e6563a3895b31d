import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assess, openQuakeCsv, readHazardCurves, readStudy } from '../../bindings/index.js';
import { nrml, SIMPLE_FAULT } from '../hazard/samples.js';
import { workspace } from '../support/cli.js';
import { smallStudy } from '../support/studies.js';

const site = { lon: 13.4, lat: 42.3, vs30: 400 };
const official = (measure) => openQuakeCsv({ site, measure, levels: [0.01, 1], rates: [0.1, 1e-5] }).text;
const study = smallStudy({
  site,
  faults: undefined,
  sourceFiles: ['sources.xml'],
  background: [
    {
      name: 'Area',
      polygon: [
        [13, 42],
        [14, 42],
        [13.5, 43],
      ],
      magnitudes: { type: 'characteristic', magnitude: 5.5, rate: 0.01 },
    },
  ],
  hazard: {
    periods: [0.5],
    returnPeriods: [1000],
    groundMotionModel: [
      { model: 'boore-2014', weight: 0.5 },
      { model: 'chiou-youngs-2014', weight: 0.5 },
    ],
    officialFiles: ['short.csv', 'long.csv'],
    scenarios: [{ fault: 'Ridge & Vale (7)' }],
    conditionalPeriods: [0.5],
  },
});
const files = {
  'in/s.json': study,
  'in/sources.xml': nrml(`${SIMPLE_FAULT}<areaSource id="1" name="Plain"/>`),
  'in/short.csv': official(0.4),
  'in/long.csv': official(0.8),
};

it('assess reads the files that a study names, and its result holds all it needs', async () => {
  const { json, path } = workspace(files);
  const result = json('assess', 'in/s.json', '--out', 'out');
  expect(result.hazard.uniformHazard[0].classical).toBeWithin(0.1, 1e-6);
  expect(result.warnings.filter(({ code }) => code === 'source-skipped')).toHaveLength(1);
  expect(
    JSON.parse(JSON.stringify(await assess({ study: readStudy({ data: JSON.stringify(result.study) }) }))),
  ).toEqual(result);
  const report = readFileSync(path('out/report.html'), 'utf8');
  for (const text of [
    'longitude 13.4°',
    'Dipping fault',
    'Logic tree',
    'Official Sa',
    'Deterministic',
    'Conditional spectrum',
  ])
    expect(report).toContain(text);
  await expect(assess({ study })).rejects.toThrow('have not been read');
});

it('hazard tabulates each result and writes OpenQuake curves', () => {
  const { json, run, path } = workspace(files);
  const { hazard } = json('hazard', 'in/s.json', '--measures', 'pgv', '--openquake', 'oq', '--plot', 'h.svg');
  expect(readFileSync(path('h.svg'), 'utf8')).toMatch(
    /spectra, 1000 years[^]*curves, T = 0.5 s[^]*curve of PGV/,
  );
  const [written] = readHazardCurves({
    data: readFileSync(path('oq/hazard-curve-near-source-sa0.5.csv')),
  }).curves;
  expect(written.rates[30]).toBeWithin(hazard.curves[0].nearSource[30], 1e-6);
  expect(hazard.measures[0]).toMatchObject({ measure: 'pgv', unit: 'm/s' });
  for (const [flags, heading] of [
    [['--by', 'source'], 'source,share with a pulse'],
    [['--by', 'pulse-period'], 'pulse-period from (s)'],
    [['--scenarios'], 'Sa with a pulse (g)'],
    [['--conditional', '0.6'], 'conditioning period (s)'],
    [['--fractiles', '0.95'], 'fractile'],
  ])
    expect(run('hazard', 'in/s.json', ...flags, '--csv').stdout.split('\n')[0]).toContain(heading);
  expect(run('hazard', 'in/s.json', '--measures', 'pgd').status).toBe(2);
});

it('map writes a figure and GeoJSON', () => {
  const { json, run, path } = workspace(files);
  const { map } = json('map', 'in/s.json', '--columns', '3', '--rows', '2', '--out', 'out');
  const { features } = JSON.parse(readFileSync(path('out/map.geojson'), 'utf8'));
  expect(features.map(({ geometry, properties }) => [geometry.coordinates, properties.ratio])).toEqual(
    map.points.map(({ position, ratio }) => [position, ratio]),
  );
  expect(readFileSync(path('out/map.svg'), 'utf8')).toContain('Ridge &#38; Vale');
  expect(run('map', 'in/s.json', '--bounds', '14,42,13,43').status).toBe(2);
});

it('models lists each with its citation, range and evidence', () => {
  const { json, run } = workspace();
  expect(json('models').models.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['chiou-youngs-2014', 'somerville-1999', 'baker-2007', 'fema-440']),
  );
  expect(run('models').stdout).toMatch(
    /boore-2014: ground motion\n {2}Boore DM.*\n {2}Range: Magnitude 3 to 8.5.*\n {2}Evidence: checked/,
  );
});
