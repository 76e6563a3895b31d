import { expect, it } from 'vitest';
import { assess } from '../../bindings/index.js';
import { reportHtml } from '../../bindings/report/index.js';
import { G, noise, pulseRecord } from '../support/motions.js';
import { smallStudy } from '../support/studies.js';

// A power law, rate = K0 · Sa^−SLOPE, has closed forms for its levels and for the risk.
const [K0, SLOPE] = [2e-4, 2.5];
const levels = [1e-4, 0.1, 100];
const powerLaw = (measure, factor) => ({
  measure,
  levels,
  rates: levels.map((sa) => K0 * (sa / factor) ** -SLOPE),
});
// Halfway between these in ln T, the factors cancel.
const officialCurves = [powerLaw(0.4, 1.25), powerLaw(0.625, 0.8)];

const oscillator = {
  period: 0.5,
  yieldSa: 0.3,
  hysteresis: { type: 'bilinear', hardening: 0.05, cappingDuctility: 10, postCapSlope: -0.3 },
};
const records = [...[1, 2, 3, 4].map((seed) => noise(seed, { count: 800 })), ...[1, 2, 4].map(pulseRecord)];
const base = smallStudy({ structures: [{ name: 'pier', oscillator }] });
const official = { ...base, hazard: { ...base.hazard, officialCurves } };

function expectClosedForms({ targetDisplacements: [target], collapse }) {
  const sa = (K0 * 2475) ** (1 / SLOPE);
  // FEMA 440's C1, with a = 90 for this ground.
  const c1 = 1 + (sa / oscillator.yieldSa - 1) / (90 * 0.5 ** 2);
  expect(target.ordinary).toBeWithin((c1 * sa * G) / (4 * Math.PI) ** 2, 1e-4);
  const { median, dispersion } = collapse.ordinary.fragility;
  expect(collapse.ordinary.annualRate).toBeWithin(
    K0 * median ** -SLOPE * Math.exp((SLOPE * dispersion) ** 2 / 2),
    0.005,
  );
}

it('rests near-source demand and risk on the official curves', async () => {
  const [pier] = (await assess({ study: official, records })).structures;
  expectClosedForms(pier);
  const [{ classical, nearSource }] = (await assess({ study: base })).hazard.uniformHazard;
  const { estimates } = pier.targetDisplacements[0];
  expect(estimates.pulse.sa / estimates.ordinary.sa).toBeWithin(nearSource / classical, 0.01);
});

it("keeps the faults' own demand and risk where the official curves equal their classical ones", async () => {
  const dense = Array.from({ length: 150 }, (_, i) => 0.005 * 1.06 ** i);
  const plain = await assess({ study: { ...base, hazard: { ...base.hazard, levels: dense } }, records });
  const own = [{ measure: 0.5, levels: dense, rates: plain.hazard.curves[0].classical }];
  const rested = await assess({
    study: { ...base, hazard: { ...base.hazard, officialCurves: own } },
    records,
  });
  const [found, expected] = [rested, plain].map(({ structures: [pier] }) => [
    pier.targetDisplacements[0].nearSource,
    pier.collapse.nearSource.annualRate,
    pier.collapse.nearSource.pulseShare,
  ]);
  found.forEach((value, i) => expect(value).toBeWithin(expected[i], 0.003));
});

it('keeps the official values where the faults are rarer than the return period', async () => {
  const hazard = { ...official.hazard, returnPeriods: [20] };
  const { structures, warnings } = await assess({ study: { ...official, hazard } });
  const [{ nearSource, ordinary, pulseProbability }] = structures[0].targetDisplacements;
  expect([nearSource / ordinary, pulseProbability]).toEqual([expect.closeTo(1, 9), 0]);
  expect(warnings.map(({ kind }) => kind)).toContain('sources-rarer-than-official');
});

it('gives only ordinary results where there are no sources, and says so', async () => {
  const study = { ...official, faults: undefined };
  const assessment = await assess({ study, records });
  const [pier] = assessment.structures;
  expectClosedForms(pier);
  expect([pier.targetDisplacements[0].nearSource, pier.collapse.nearSource]).toEqual([null, null]);
  const report = reportHtml({ assessment });
  expect(report).toContain('only repeat the official ones');
  expect(report).not.toContain('sources listed above');
});
