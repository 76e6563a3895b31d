import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  assess,
  frameModes,
  framePushover,
  frameResponse,
  incrementalAnalysis,
  oscillatorResponses,
  readStudy,
  responseSpectrum,
  spectrumAnalysis,
  stripeAnalysis,
  targetDisplacement,
  uniformHazardSpectrum,
} from '../../bindings/index.js';
import { sum } from '../../bindings/numerics/statistics.js';
import { reportFiles } from '../../bindings/report/index.js';
import { shakenSchema, buildSubject } from '../../bindings/risk/subject.js';
import { buildDynamicModel } from '../../bindings/study/structures/dynamic-model.js';
import { prepareStructure } from '../../bindings/study/structures/prepare.js';
import { bilinear, elasticFrame, expectWithin, HINGES, imk, portal, steelFrame } from '../support/frames.js';
import { noise, pulseRecord } from '../support/motions.js';

const frame = steelFrame({ count: 2, beam: imk, column: imk });
const setting = {
  site: { x: 45, y: 0, vs30: 400 },
  faults: [
    {
      name: 'A',
      trace: [
        [0, 0],
        [40, 0],
      ],
      magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.005 },
    },
  ],
};
const records = [...[1, 2, 3].map((seed) => noise(seed, { count: 600 })), ...[1, 1.5, 2.5].map(pulseRecord)];
const modelFor = (structure) => {
  const study = readStudy({
    data: JSON.stringify({ version: 1, structures: [{ name: 'F', ...structure }] }),
  });
  return buildDynamicModel(study, prepareStructure(study.structures[0]));
};

describe('IDA of a frame', () => {
  it('brackets the collapse that single runs show, in storey drift', () => {
    const record = records[3];
    const ida = incrementalAnalysis({ frame, records: [record], step: 0.2 });
    const [{ collapse, curve }] = ida.records;
    const [psa] = responseSpectrum({ record, periods: [ida.period] }).psa;
    const run = (sa) => frameResponse({ frame, record, scale: sa / psa });
    expect([0.99 * collapse.lowerBound, 1.01 * collapse.sa].map((sa) => run(sa).status)).toEqual([
      'completed',
      'collapsed',
    ]);
    const elastic = run(curve[0].sa);
    expectWithin([curve[0].demand], [elastic.maxDrift], 0.005);
    expect(elastic.hinges.every(({ peakRotation, yieldRotation }) => peakRotation < yieldRotation)).toBe(
      true,
    );
    const stripes = [0.5, 2].map((factor) => ({ sa: factor * collapse.sa, records: [record] }));
    expect(stripeAnalysis({ frame, stripes }).stripes.map(({ failures }) => failures)).toEqual([0, 1]);
    expect(() => incrementalAnalysis({ records })).toThrow(/one of oscillator and frame, found neither/);
  });

  it.each([
    { frame: steelFrame({ beam: HINGES.series, damper: { coefficient: 1e5, exponent: 0.5 } }) },
    { frame, collapse: { model: 'oscillator' } },
    {
      frame: { type: 'idealised', storeyCount: 3, stiffnessRatio: 'rigid', damping: 0.02 },
      collapse: { rule: 'demand', limit: 0.01 },
    },
    { oscillator: { period: 1, yieldSa: 0.2, pDelta: 0.1 } },
  ])('is the same from a description that went through JSON (%#)', (structure) => {
    const { shaken, subject } = modelFor(structure);
    const sent = shakenSchema.parse(JSON.parse(JSON.stringify(shaken)));
    expect(sent).toEqual(shaken);
    expect(buildSubject(sent).respond(records[0], 3)).toEqual(subject.respond(records[0], 3));
  });

  it('has an equivalent oscillator that moves as one storey does, and limits turned into metres', () => {
    const one = portal({
      column: { hinge: bilinear(1e5, 0.005) },
      damping: 0,
      damper: { coefficient: 5e4, exponent: 0.5 },
    });
    const { shaken, settings } = modelFor({
      frame: one,
      collapse: { model: 'oscillator', limitStates: [{ name: 'damage', demand: 0.02 }] },
    });
    const [{ peakDisplacement }] = oscillatorResponses({
      record: records[3],
      oscillators: [shaken.oscillator],
    });
    expectWithin(
      [shaken.c0 * peakDisplacement],
      [frameResponse({ frame: one, record: records[3] }).peakDisplacement],
      0.01,
    );
    expect(settings.rule).toBe('demand');
    expectWithin([settings.limit, settings.limitStates[0].demand], [0.8, 0.08], 1e-9);
  });

  it('is declined for an elastic frame, and doubts a limit that looks like metres', () => {
    expect(modelFor({ frame: elasticFrame() })).toMatch(/stays elastic/);
    expect(
      modelFor({ frame, collapse: { limitStates: [{ name: 'damage', demand: 0.15 }] } }).warnings[0].message,
    ).toMatch(/storey drifts/);
  });
});

it('assesses frames: targets, drifts, collapse risk and the report', async () => {
  const structures = [
    { name: '<b>steel</b>', frame },
    { name: 'equivalent', frame, collapse: { model: 'oscillator' } },
    {
      name: 'matrices',
      frame: {
        type: 'matrices',
        heights: [3, 3],
        massMatrix: [
          [1e5, 0],
          [0, 1e5],
        ],
        stiffnessMatrix: [
          [2e8, -1e8],
          [-1e8, 1e8],
        ],
      },
    },
  ];
  const study = {
    version: 1,
    ...setting,
    hazard: { returnPeriods: [100, 975] },
    collapse: { step: 0.2 },
    structures,
  };
  const assessment = await assess({ study, records });
  const [whole, equivalent, elastic] = assessment.structures;

  const { nearSource } = targetDisplacement({
    ...setting,
    pushover: framePushover({ frame }).capacity,
    returnPeriod: 975,
  });
  const [unreachable, drifts] = whole.frame.drifts;
  expectWithin(
    [whole.targetDisplacements[1].nearSource, 3.5 * sum(drifts.pushover.nearSource)],
    [nearSource, nearSource],
    1e-6,
  );
  expect(unreachable).toMatchObject({
    pushover: { nearSource: null },
    spectrum: { nearSource: null },
    simulated: null,
  });

  const periods = frameModes({ frame }).periods.toReversed();
  const { nearSource: sa } = uniformHazardSpectrum({ ...setting, periods, returnPeriod: 975 });
  expectWithin(
    drifts.spectrum.nearSource.peakDrifts,
    spectrumAnalysis({ frame, periods, sa }).peakDrifts,
    1e-9,
  );
  const ground = records.slice(0, 3).map((record) => {
    const scale = sa[1] / responseSpectrum({ record, periods: [periods[1]] }).psa[0];
    return frameResponse({ frame, record, scale }).groundStoreyDrift;
  });
  expectWithin([drifts.simulated.noPulse.peakDrifts[0]], [ground.sort((a, b) => a - b)[1]], 0.01);

  expect(whole.collapse).toMatchObject({ oscillator: null, demand: 'storey-drift' });
  expect(equivalent.collapse.demand).toBe('displacement');
  expect(whole.collapse.nearSource.annualRate).toBeGreaterThan(0);
  expectWithin([equivalent.collapse.recordFragility.median], [whole.collapse.recordFragility.median], 0.4);
  expect(elastic.collapseNote).toMatch(/stays elastic/);
  expect(elastic.targetDisplacements[1].nearSource).toBeGreaterThan(0);

  const files = reportFiles({ assessment: JSON.parse(JSON.stringify(assessment)) });
  for (const title of ['Elevation', 'Modes', 'Deformed at the target', 'By response history'])
    expect(files['report.html']).toMatch(new RegExp(`<title>${title}(, sway × [\\d.]+)?</title>`));
  expect(files['report.html']).not.toMatch(/<b>|NaN|undefined|Infinity/);
  expect(files['drifts.csv']).toContain(`"Pushover, near-source",1,${drifts.pushover.nearSource[0]}`);
});

it("gives the four frames of the example the periods of the paper's models", () => {
  const { structures } = readStudy({
    data: readFileSync(new URL('../../examples/kamaris.yaml', import.meta.url)),
  });
  const periods = structures.map((structure) => frameModes({ frame: structure.frame }).periods[0]);
  expectWithin(periods, [1.18, 1.18, 0.94, 0.94], 0.02);
  // OpenSees, with the same assumptions.
  expectWithin(periods, [1.195, 1.195, 0.956, 0.956], 0.001);
});
