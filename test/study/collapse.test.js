import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assess, incrementalAnalysis, nearSourceRisk } from '../../bindings/index.js';
import { reportFiles } from '../../bindings/report/index.js';
import { workspace } from '../support/cli.js';
import { at2Text, G, noise, pulseRecord } from '../support/motions.js';
import { CHARACTERISTIC, FOUR_STOREY, paperSetting, smallStudy } from '../support/studies.js';

const oscillator = {
  period: 0.5,
  yieldSa: 0.3,
  hysteresis: { type: 'pinching', hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.2 },
};
const uy = (1.3 * 0.3 * G) / (4 * Math.PI) ** 2;
const pushover = {
  period: 0.5,
  weight: 1000,
  c0: 1.3,
  curve: [
    [uy, 300],
    [4 * uy, 390],
    [10.5 * uy, 0],
  ],
};
const others = [1, 2, 3, 4].map((seed) => noise(seed, { count: 800 }));
const pulses = [1, 2, 4].map(pulseRecord);

it('gives a trilinear pushover the risk of its oscillator, and says why another has none', async () => {
  const structures = [
    { name: 'a', oscillator },
    { name: 'b', pushover },
    { name: 'c', pushover: FOUR_STOREY },
  ];
  const assessment = await assess({
    study: smallStudy({ structures, collapse: { limitStates: [{ name: 'yield', demand: uy }] } }),
    records: [...others, ...pulses],
  });
  const [a, b, c] = assessment.structures;
  const { median } = incrementalAnalysis({ oscillator, records: others }).fragility;
  expect(a.collapse.ordinary.fragility).toEqual({ median, dispersion: 0.8 });
  const expected = nearSourceRisk({
    ...paperSetting(CHARACTERISTIC),
    period: 0.5,
    fragility: { median, dispersion: 0.8 },
    pulseFragility: a.collapse.pulseFragility,
  });
  for (const kind of ['ordinary', 'nearSource']) {
    expect(a.collapse[kind].annualRate).toBe(expected[kind].annualRate);
    expect(b.collapse[kind].annualRate).toBeWithin(expected[kind].annualRate, 1e-6);
  }
  expect(
    b.collapse.limitStates[0].recordFragility?.median ?? b.collapse.records[0].limitStates[0].sa,
  ).toBeWithin(0.3, 0.011);
  expect([c.collapse, c.collapseNote]).toEqual([null, expect.stringContaining('no descending branch')]);
  const files = reportFiles({ assessment });
  expect(files['report.html']).toMatch(
    /chance of collapse is [\d.]+ % in 50 years.*no descending branch.*IDA with a pulse.*collapse fragilities/s,
  );
  expect(files['report.html'] + files['fragility.xml']).not.toMatch(/NaN|undefined|Infinity|null/);
});

it('gives no risk from too few records, and says so first', async () => {
  const study = smallStudy({ structures: [{ name: 'a', oscillator }] });
  const few = await assess({ study, records: [others[0], ...pulses] });
  expect([few.structures[0].collapse.ordinary, few.warnings.slice(0, 3).map(({ code }) => code)]).toEqual([
    null,
    expect.arrayContaining(['collapse-unavailable']),
  ]);
  const noPulses = await assess({ study, records: others });
  expect(noPulses.structures[0].collapse).toMatchObject({ nearSource: null, ordinary: { years: 50 } });
  for (const assessment of [few, noPulses])
    expect(reportFiles({ assessment })['report.html']).toContain('Some results are missing');
});

it('runs curves, stripes, fixed T/Tp, histories and loops from the command line', () => {
  const files = Object.fromEntries(
    [...others, ...pulses].map((record, i) => [
      `r/${i}.AT2`,
      at2Text(record, `Quake, 1/2/2000, Station ${i}, 0`),
    ]),
  );
  const { json, path } = workspace({
    ...files,
    's.json': { version: 1, records: { files: ['r'] }, structures: [{ name: 'a', oscillator }] },
  });
  const [{ records, fragility, fractiles }] = json(
    'ida',
    's.json',
    '--plot',
    'ida.svg',
    '--nrml',
    'f.xml',
  ).structures;
  expect([records.length, fractiles.collapseSa.p50]).toEqual([
    7,
    records.map(({ collapseSa }) => collapseSa).sort((a, b) => a - b)[3],
  ]);
  expect(Number(/mean="(.*?)"/.exec(readFileSync(path('f.xml'), 'utf8'))[1])).toBeWithin(
    fragility.median * Math.exp(fragility.dispersion ** 2 / 2),
    1e-6,
  );
  expect(
    json('ida', 's.json', '--stripes', '0.1,40').structures[0].stripes.map(({ failures }) => failures),
  ).toEqual([0, 7]);
  expect(json('ida', 's.json', '--period-ratio', '0.2').structures[0].records).toHaveLength(2);
  json('respond', 's.json', '--records', 'r/0.AT2', '--history', 'h');
  expect(readdirSync(path('h'))).toEqual(['a-0.csv']);
  expect(json('loops', '{ type: bilinear, hardening: 0.1 }', '--ductilities', '3').forces.at(-1)).toBeCloseTo(
    1.2,
    12,
  );
  expect(
    json('spectrum', 'r/0.AT2', '--periods', '1', '--ductility', '4', '--hysteresis', 'pinching').spectra[0]
      .ductility[0],
  ).toBeWithin(4, 0.002);
});
