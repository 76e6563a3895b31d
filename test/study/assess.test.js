import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assess, readStudy } from '../../bindings/index.js';
import { reportHtml } from '../../bindings/report/index.js';
import { noise, pulseRecord } from '../support/motions.js';
import { describeWithShared, shared, sharedJson } from '../support/shared.js';
import { FOUR_STOREY, smallStudy } from '../support/studies.js';

it('loses no result to an impossible one, and lists those first', async () => {
  const brittle = { ...FOUR_STOREY, curve: [...FOUR_STOREY.curve.slice(0, 3)] };
  const structures = [
    { name: 'brittle', pushover: brittle },
    { name: 'frame', pushover: FOUR_STOREY },
  ];
  const records = [noise(1), pulseRecord(2)];
  const result = await assess({
    study: smallStudy({ structures, hazard: { periods: [0.5], returnPeriods: [50, 2475] } }),
    records,
  });
  const [[unreached, beyond], [, whole]] = result.structures.map(
    ({ targetDisplacements }) => targetDisplacements,
  );
  expect(unreached).toMatchObject({ nearSource: null, ordinary: null, simulated: null });
  expect(beyond).toMatchObject({
    pulse: null,
    nearSource: null,
    noPulse: expect.closeTo(whole.noPulse, 12),
    simulated: { pulse: null, noPulse: expect.closeTo(whole.simulated.noPulse, 12) },
  });
  expect(whole).toEqual(
    (await assess({ study: smallStudy(), records })).structures[0].targetDisplacements[0],
  );
  expect(result.warnings.slice(0, 2).map(({ code }) => code)).toEqual([
    'return-period-unreachable',
    'target-beyond-curve',
  ]);
});

it('treats an oscillator as its own backbone', async () => {
  const structures = [
    { name: 'elastic', oscillator: { period: 0.5 } },
    { name: 'plastic', oscillator: { period: 0.5, yieldSa: 0.1 } },
  ];
  const { hazard, structures: results } = await assess({ study: smallStudy({ structures }), records: [] });
  const sa = hazard.uniformHazard[0].classical;
  expect(results[0].targetDisplacements[0].ordinary).toBeWithin(sa * 0.0621013, 1e-5);
  expect(results[1].targetDisplacements[0].ordinary).toBeWithin(
    sa * 0.0621013 * (1 + (sa / 0.1 - 1) / 22.5),
    1e-5,
  );
});

it('generates a screened suite that fills every bin when a study has no records', async () => {
  const study = smallStudy({ records: { synthetic: { pulsesPerBin: 2, ordinaryPairs: 2 } } });
  const { structures, records, warnings } = await assess({ study });
  const { bins } = structures[0].targetDisplacements[0].simulated;
  expect(bins.map((bin) => bin.records >= 2)).toEqual(Array(5).fill(true));
  expect(records.filter(({ isPulse }) => !isPulse)).toHaveLength(4);
  expect(records.every(({ synthetic }) => synthetic)).toBe(true);
  expect(warnings.map(({ code }) => code)).toContain('synthetic-record');

  // Neither another structure nor another return period changes the suite, or what rests on it.
  const crowded = await assess({
    study: {
      ...study,
      hazard: { ...study.hazard, returnPeriods: [475, 2475] },
      structures: [{ name: 'tall', oscillator: { period: 3 } }, ...study.structures],
    },
  });
  expect(crowded.records).toEqual(records);
  expect(crowded.structures[1].targetDisplacements[1]).toEqual(structures[0].targetDisplacements[0]);
});

it('reports progress and can be cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === 'Finding pulses' && controller.abort();
  await expect(
    assess({ study: smallStudy(), records: [noise(1)], signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ code: 'aborted' });
});

it('names a missing section, and records that were listed but not passed', async () => {
  await expect(assess({ study: smallStudy({ site: undefined }) })).rejects.toThrow('"site"');
  await expect(assess({ study: smallStudy({ records: { files: ['a.AT2'] } }) })).rejects.toThrow('loadStudy');
});

it("uses the study's models, and shows the others beside them", async () => {
  const structures = [{ name: 'plastic', oscillator: { period: 0.5, yieldSa: 0.15 } }];
  const run = (demand) => assess({ study: smallStudy({ structures, demand }) });
  const [usual, chosen] = [
    await run({ cornerPeriod: 0.6 }),
    await run({ pulseRatio: 'yazgan-2003-pulse', ordinaryRatio: 'fema-356', cornerPeriod: 0.6 }),
  ];
  const [{ spread }, target] = [usual, chosen].map((result) => result.structures[0].targetDisplacements[0]);
  const under = (id) => spread.find(({ model }) => model === id);
  expect(under('yazgan-2003-pulse')).toMatchObject({
    statistic: 'median',
    displacement: expect.closeTo(target.pulse, 9),
  });
  expect(under('fema-356').displacement).toBeWithin(target.noPulse, 1e-9);
  expect(under('yazgan-2003-normalised').notes[0]).toContain('Tv');
  expect([under('esfahanian-refit-strike-slip').chosen, under('esfahanian-refit-oblique')]).toEqual([
    false,
    undefined,
  ]);
  expect(
    [usual, chosen].map(({ warnings }) =>
      warnings.some(({ code, kind }) => code === 'different-measure' && kind !== 'component'),
    ),
  ).toEqual([false, true]);
  expect(reportHtml({ assessment: chosen })).toContain('yazgan-2003-pulse (chosen)');
});

it('loses only the branch that the chosen model refuses', async () => {
  const structures = [{ name: 'weak', oscillator: { period: 0.5, yieldSa: 0.05 } }];
  const assessment = await assess({
    study: smallStudy({ structures, demand: { pulseRatio: 'esfahanian-2015' } }),
  });
  expect(assessment.structures[0].targetDisplacements[0]).toMatchObject({
    pulse: null,
    nearSource: null,
    noPulse: expect.any(Number),
  });
  expect(assessment.warnings[0].code).toBe('target-unavailable');
  expect(reportHtml({ assessment })).toContain('lies outside the chosen model');
});

it('predicts IDA curves where the models cover the structure, and runs the static procedures', async () => {
  const hysteresis = { type: 'pinching', hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.5 };
  const oscillator = { period: 0.5, yieldSa: 0.3, hysteresis };
  const structures = [
    { name: 'covered', oscillator },
    { name: 'ductile', oscillator: { ...oscillator, hysteresis: { ...hysteresis, cappingDuctility: 8 } } },
    { name: 'leaning', oscillator: { ...oscillator, pDelta: 0.05 } },
  ];
  const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.2 };
  const assessment = await assess({
    study: smallStudy({ structures, static: { spectrum, procedures: ['fema-440'] } }),
  });
  const [covered, ductile, leaning] = assessment.structures;
  expect(covered.predictedIda.ordinary.collapse.p50).toBeWithin(3.218949, 0.003);
  expect(covered.predictedIda.nearSource.collapseProbability.at(-1)).toBeGreaterThan(0.9);
  expect([ductile.predictedIda.nearSource, leaning.predictedIda]).toEqual([null, null]);
  expect([ductile.predictedIdaNote, leaning.predictedIdaNote]).toEqual([
    expect.stringContaining('capping'),
    expect.stringContaining('P-Delta'),
  ]);
  expect(covered.staticTargets[0].displacement).toBeWithin(0.6 * 0.0621013 * (1 + 1 / 22.5), 1e-5);
  expect(reportHtml({ assessment })).toMatch(/Static procedures(?!.*NaN).*Predicted collapse at the site/s);
});

it('names a file of the study that has not been read', async () => {
  const structures = [{ name: 'frame', pushover: { ...FOUR_STOREY, curve: 'push.csv' } }];
  for (const changes of [{ structures }, { demand: { pulseRatio: 'fit.json' } }])
    await expect(assess({ study: smallStudy(changes) })).rejects.toThrow('loadStudy');
});

describeWithShared('the studies of the paper', () => {
  it.each([
    ['A-GR', 'site-a-gutenberg-richter'],
    ['A-CE', 'site-a-characteristic'],
    ['B-GR', 'site-b-gutenberg-richter'],
  ])('%s', async (scenario, file) => {
    const tables = sharedJson('reference/hazard/paper-tables.json');
    const { hazard, structures } = await assess({
      study: readStudy({ data: readFileSync(shared(`studies/${file}.yaml`)) }),
    });
    expect(hazard.uniformHazard).toHaveLength(6);
    for (const { period, returnPeriod, classical, nearSource, pulseProbability } of hazard.uniformHazard) {
      const row = (table) =>
        table.find(
          (item) =>
            item.scenario === scenario && item.period_s === period && item.return_period_yr === returnPeriod,
        );
      const { at_reference_sa: split, dcm_end_to_end: expected } = row(tables.table3);
      expect(classical).toBeWithin(row(tables.table2_classical).reference_sa_g, 0.005);
      expect(nearSource).toBeWithin(row(tables.table2_near_source).reference_sa_g, 0.005);
      expect(Math.abs(pulseProbability - split.p_pulse_occurrence)).toBeLessThan(0.003);
      const target = structures
        .find(({ capacity }) => capacity.period === period)
        .targetDisplacements.find((item) => item.returnPeriod === returnPeriod);
      for (const [ours, theirs] of Object.entries({
        pulse: 'd_pulse_mm',
        noPulse: 'd_nopulse_mm',
        nearSource: 'd_ns_mm',
        ordinary: 'd_ord_mm',
      })) {
        expect(1000 * target[ours]).toBeWithin(expected[theirs], 0.02);
      }
    }
  });
});
