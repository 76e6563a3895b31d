import { describe, expect, it } from 'vitest';
import { assess } from '../../bindings/index.js';
import { studySchema } from '../../bindings/study/schema/study.js';
import { noise, pulseRecord } from '../support/motions.js';
import { smallStudy } from '../support/studies.js';

const oscillator = {
  period: 0.5,
  yieldSa: 0.3,
  hysteresis: { type: 'pinching', hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.2 },
};
const records = [...[1, 2, 3, 4].map((seed) => noise(seed, { count: 500 })), ...[1, 2, 4].map(pulseRecord)];
/** At an Sa of 0.1 g: 0.1 · 9.80665/(4π)². */
const ELASTIC = 0.00621013;

describe('each limit state', async () => {
  const collapse = {
    step: 0.3,
    totalDispersion: 0.9,
    modelDispersion: 0.5,
    spectralShape: { method: 'factor', factor: 2 },
    limitStates: [
      { name: 'plain', demand: 0.04 },
      {
        name: 'own',
        demand: 0.04,
        totalDispersion: 0.6,
        modelDispersion: 0.1,
        spectralShape: { method: 'factor', factor: 1.5 },
      },
      { name: 'elastic', demand: ELASTIC, modelDispersion: 0 },
    ],
  };
  const study = smallStudy({ structures: [{ name: 'a', oscillator }], collapse });
  const { structures, hazard, warnings } = await assess({ study, records });
  const result = structures[0].collapse;
  const [plain, own, elastic] = result.limitStates;

  it("has its own dispersion and shape in Kamaris' procedure", () => {
    const { median, dispersion } = plain.recordFragility;
    expect(result.ordinary.fragility).toEqual({ median: 2 * result.recordFragility.median, dispersion: 0.9 });
    expect(plain.ordinary.fragility.median).toBe(median);
    expect(plain.ordinary.fragility.dispersion).toBeWithin(Math.hypot(dispersion, 0.2), 1e-12);
    expect(own.ordinary.fragility).toEqual({ median: 1.5 * median, dispersion: 0.6 });
  });

  it('takes only its modelling dispersion into the hazard-consistent risk', () => {
    const fragilities = [result, plain, own].map(({ hazardConsistent }) => hazardConsistent.fragility);
    expect(fragilities.map(({ modelDispersion }) => modelDispersion)).toEqual([0.5, 0.2, 0.1]);
    expect(fragilities[2].median).toBe(fragilities[1].median);
  });

  it('has the hazard curve as its risk below yield', () => {
    const [{ classical, nearSource }] = hazard.curves;
    expect(elastic.recordFragility).toMatchObject({ dispersion: 0, reached: 4 });
    for (const risk of [elastic, elastic.hazardConsistent]) {
      expect(risk.ordinary.annualRate).toBeWithin(classical[1], 0.01);
      expect(risk.nearSource.annualRate).toBeWithin(nearSource[1], 0.01);
    }
    expect(warnings.filter(({ code }) => code === 'collapse-unavailable')).toEqual([]);
  });
});

it('averages pulse capacities as the conventions do, unless the study says how', () => {
  const structures = [{}, { average: 'arithmetic' }].map((collapse, i) => ({
    name: `s${i}`,
    oscillator,
    collapse,
  }));
  const choices = (conventions) => {
    const study = studySchema.parse(smallStudy({ conventions, structures }));
    return [
      study.conventions.leadingRisk,
      ...[study, ...study.structures].map(({ collapse }) => collapse.average),
    ];
  };
  expect(choices('recommended')).toEqual(['hazard-consistent', 'geometric', 'geometric', 'arithmetic']);
  expect(choices('paper')).toEqual(['kamaris', 'arithmetic', 'arithmetic', 'arithmetic']);
  expect(choices({ preset: 'paper', leadingRisk: 'hazard-consistent' })[0]).toBe('hazard-consistent');
});
