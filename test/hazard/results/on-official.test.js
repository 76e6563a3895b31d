import { expect, it } from 'vitest';
import { restOnOfficial } from '../../../bindings/hazard/integrals/on-official.js';
import { comparisonWarnings } from '../../../bindings/hazard/results/official-share.js';
import { disaggregate, hazardCurves, siteHazard } from '../../../bindings/index.js';
import { CHARACTERISTIC, paperSetting } from '../../support/studies.js';

/** rate = scale/level², from 0.01 to 10 g. */
const powerLaw = (scale) => ({
  x: [0.01, 10].map(Math.log),
  y: [0.01, 10].map((level) => Math.log(level ** 2 / scale)),
});

/** Sources with the classical rate scale/level², whose levels directivity multiplies by `factor`. A quarter has a pulse. */
const sources = (scale, factor, totalRate = 1e3) => ({
  totalRate,
  levels: (kind, rates) => rates.map((rate) => Math.sqrt(scale / rate) * (kind === 'classical' ? 1 : factor)),
  rates: (part, levels) =>
    levels.map((level) =>
      part === 'classical'
        ? scale / level ** 2
        : Math.min(totalRate, scale * (factor / level) ** 2) * (part === 'pulse' ? 0.25 : 0.75),
    ),
});

it('moves the whole curve by the factor of the sources', () => {
  const hazard = restOnOfficial(powerLaw(1e-4), undefined, sources(4e-4, 1.5));
  expect(hazard.level('classical', 2500)).toBeWithin(0.5, 1e-12);
  expect(hazard.level('nearSource', 2500)).toBeWithin(0.75, 1e-9);
  expect(hazard.rates('pulse', [0.75])[0]).toBeWithin(1e-4, 1e-9);
  expect(hazard.rates('noPulse', [0.75])[0]).toBeWithin(3e-4, 1e-9);
  expect(hazard.inSources([0.75])[0]).toEqual({ level: expect.closeTo(1.5, 9), share: 1 });
  expect(hazard.compare(2500)).toEqual({ fromSources: expect.closeTo(1, 9), ratio: expect.closeTo(2, 9) });
  expect(restOnOfficial(powerLaw(1e-4), undefined, sources(4e-4, 0.5)).level('nearSource', 2500)).toBeWithin(
    0.25,
    1e-9,
  );
});

it("moves only the faults' part, where that is known", () => {
  // 0.6 + 0.4 × 1.5² = 1.5 times the official rate, of which 0.9 is the faults'.
  const hazard = restOnOfficial(powerLaw(1e-4), powerLaw(0.4e-4), sources(1e-5, 1.5));
  expect(hazard.level('nearSource', 2500)).toBeWithin(0.612372436, 1e-8);
  expect(hazard.inSources([0.5])[0].share).toBeWithin(0.6, 1e-9);
  expect(hazard.rates('pulse', [0.5])[0]).toBeWithin(0.9e-4, 1e-9);
  expect(hazard.compare(2500).lowerEstimate).toBeUndefined();
});

it('gives a lower estimate where the sources hold under half of the official rate', () => {
  const lower = (scale) => restOnOfficial(powerLaw(1e-4), undefined, sources(scale, 1.5)).compare(2500);
  // O − C + N = (1 − 0.48 + 0.48 × 2.25) O = 1.6 O.
  expect(lower(0.48e-4).lowerEstimate).toBeWithin(0.632455532, 1e-8);
  expect(lower(0.52e-4).lowerEstimate).toBeUndefined();
});

it('gives no lower estimate above the near-source level, where the sources are rarer than the return period', () => {
  // At 4 years the level stays at the official 0.02 g, though O − C + N = O + 1e-3 − 2.5e-4 is higher.
  const rare = sources(1e-7, 3, 1e-3);
  const hazard = restOnOfficial(powerLaw(1e-4), undefined, rare);
  expect(hazard.compare(4).lowerEstimate).toBeWithin(0.02, 1e-9);
});

it.each([0.2, 1.5])('leaves shaking more frequent than the sources alone, and never rises (%d)', (factor) => {
  const hazard = restOnOfficial(powerLaw(1e-4), undefined, sources(4e-4, factor, 1e-3));
  expect(hazard.level('nearSource', 4)).toBeWithin(0.02, 1e-9);
  expect(hazard.inSources([0.02])[0]).toEqual({ level: expect.closeTo(factor * 0.894427, 5), share: 0 });
  expect(hazard.rates('pulse', [0.02])[0]).toBeWithin(0.25e-3, 1e-12);
  expect(hazard.compare(4)).toMatchObject({ fromSources: null, ratio: null });
  const levels = Array.from({ length: 80 }, (_, i) => 0.01 * 1.1 ** i);
  for (const part of ['pulse', 'noPulse']) {
    const rates = hazard.rates(part, levels);
    expect(rates).toEqual(rates.toSorted((a, b) => b - a));
  }
});

it('follows a factor that changes with the rate, at steps of at most 1.5 in its logarithm', () => {
  // ln of the rate falls by 13.8 along the curve, so it is cut in ten, at every 0.3 of a decade of Sa.
  const curved = {
    totalRate: 1e3,
    levels: (kind, rates) => rates.map((rate) => (kind === 'classical' ? 1 : 1 + Math.log10(rate) ** 2)),
  };
  const hazard = restOnOfficial(powerLaw(1e-4), undefined, curved);
  expect(hazard.level('nearSource', 10 ** 1.8)).toBeWithin(10 ** -1.1 * 4.24, 1e-9);
  // Halfway from there to the next, whose factor is 1 + 2.4².
  expect(hazard.level('nearSource', 10 ** 2.1)).toBeWithin(10 ** -0.95 * Math.sqrt(4.24 * 6.76), 1e-9);
});

it('reads the sources only where they are a little more frequent than the return period', () => {
  const hazard = restOnOfficial(powerLaw(1e-4), undefined, sources(4e-4, 1, 0.01));
  expect([100.009, 100.011].map((years) => hazard.compare(years).ratio)).toEqual([
    null,
    expect.closeTo(2, 9),
  ]);
});

it('warns where the sources explain the official level poorly', () => {
  const kinds = (ratio) =>
    comparisonWarnings(475, [{ period: 1, official: { ratio } }]).map(({ kind }) => kind);
  expect([0.7, 1.4].flatMap(kinds)).toEqual([]);
  expect([0.69, 1.41].flatMap(kinds)).toEqual(Array(2).fill('official-poorly-explained'));
  expect(kinds(null)).toEqual(['sources-rarer-than-official']);
});

const setting = paperSetting(CHARACTERISTIC);
const levels = Array.from({ length: 120 }, (_, i) => 0.002 * 1.07 ** i);
const own = () => hazardCurves({ ...setting, periods: [2], levels }).curves[0];
const grid = { periods: [2], returnPeriods: [475, 2475], levels: levels.slice(50, 100) };

it('returns our near-source hazard from our classical one, and itself without directivity', () => {
  const { classical, nearSource, pulse } = own();
  const officialCurves = [{ measure: 2, levels, rates: classical }];
  const rested = siteHazard({ ...setting, ...grid, officialCurves });
  grid.levels.forEach((_, i) => {
    expect(rested.curves[0].nearSource[i]).toBeWithin(nearSource[50 + i], 0.003);
    expect(rested.curves[0].pulse[i]).toBeWithin(pulse[50 + i], 0.003);
  });
  siteHazard({ ...setting, ...grid }).uniformHazard.forEach((expected, i) => {
    for (const key of ['nearSource', 'pulseProbability', 'meanPulsePeriod'])
      expect(rested.uniformHazard[i][key]).toBeWithin(expected[key], 0.001);
    expect(rested.uniformHazard[i].official.ratio).toBeWithin(1, 0.001);
  });
  const tripled = [{ measure: 2, levels, rates: classical.map((rate) => 3 * rate) }];
  const [plain] = hazardCurves({
    ...setting,
    periods: [2],
    levels,
    officialCurves: tripled,
    pulseModel: 'none',
  }).curves;
  plain.nearSource.slice(20).forEach((rate, i) => expect(rate).toBeWithin(3 * classical[20 + i], 1e-6));
});

it("adds directivity to the faults' component alone, and leaves listed background to the others", () => {
  const { classical, nearSource } = own();
  const officialCurves = [
    { measure: 2, levels, rates: classical.map((rate) => 3 * rate), faultRates: classical },
  ];
  const magnitudes = { type: 'characteristic', magnitude: 6, rate: 0.05 };
  const both = { ...setting, officialCurves, background: [{ name: 'near', point: [0, 0], magnitudes }] };
  const [curve] = hazardCurves({ ...both, periods: [2], levels: [levels[75]] }).curves;
  expect(curve.nearSource[0]).toBeWithin(2 * classical[75] + nearSource[75], 0.003);

  const at = { period: 2, level: levels[75] };
  const [alone, split] = [setting, both].map((one) => disaggregate({ ...one, ...at }));
  const expected = (alone.pulseProbability * nearSource[75]) / curve.nearSource[0];
  expect(split.pulseProbability).toBeWithin(expected, 0.003);
  for (const key of ['sources', 'magnitude', 'distance', 'epsilon']) {
    const total = (part) => split[key].reduce((sum, bin) => sum + bin[part], 0);
    expect([total('pulse'), total('noPulse')]).toEqual(
      [split.pulseProbability, 1 - split.pulseProbability].map((share) => expect.closeTo(share, 9)),
    );
  }
});
