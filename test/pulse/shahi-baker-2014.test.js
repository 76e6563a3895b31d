import { expect, it } from 'vitest';
import { classifyPulse, rotatePair } from '../../bindings/index.js';
import { strongestWavelets } from '../../bindings/kernel/wavelet.js';
import { buildSuite } from '../../bindings/pulse/suite.js';
import { noise, pulseRecord, sampled } from '../support/motions.js';
import { largestAt, transform } from '../support/reference.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../support/shared.js';

const pulse = pulseRecord(2);
const polarised = (azimuths) =>
  [Math.sqrt(0.75), 0.5].map((share, i) => ({
    name: `c${i}.AT2`,
    station: 'S',
    dt: 0.01,
    azimuth: azimuths[i],
    acceleration: pulse.acceleration.map((value) => share * value),
  }));

it('gives the check values, and the azimuth for either handedness', () => {
  const result = classifyPulse({ pair: polarised([10, 100]) });
  expect(result).toMatchObject({
    isPulse: true,
    pulsePeriod: 2.058,
    angle: expect.closeTo(30, 9),
    azimuth: expect.closeTo(40, 9),
    indicator: expect.closeTo(29.184929, 5),
  });
  expect(classifyPulse({ pair: polarised([10, 280]) }).azimuth).toBeCloseTo(160, 9);
  expect(result.traces.velocity[1050]).toBeCloseTo(-0.5 * (1 + Math.SQRT1_2), 9);
});

it('finds no pulse in plain shaking or silence', () => {
  expect(classifyPulse({ pair: [noise(1), noise(2)] }).isPulse).toBe(false);
  expect(classifyPulse({ pair: [sampled(0.01, 9, () => 0), sampled(0.01, 9, () => 0)] })).toMatchObject({
    isPulse: false,
    pulsePeriod: null,
  });
});

it.each([1, 2, 3])('finds the five candidates of the full transform, seed %s', (seed) => {
  const velocities = [seed, seed + 9].map((item) => {
    let total = 0;
    return noise(item, { count: 2500 }).acceleration.map(
      (value, i) => (total += value + 0.004 * Math.sin(i / (60 * seed))),
    );
  });
  const scales = Array.from({ length: 6 }, (_, i) => 17 + 211 * i);
  const power = scales
    .map((scale) => velocities.map((v) => transform(v, scale)))
    .flatMap(([a, b]) => a.map((value, n) => value ** 2 + b[n] ** 2));
  for (const { scale, centre } of strongestWavelets(velocities, { first: 17, step: 211, count: 6 }, 5)) {
    const best = largestAt(power);
    expect([scale, centre]).toEqual([scales[Math.floor(best / 2500)], best % 2500]);
    power.forEach((_, i) => Math.abs((i % 2500) - centre) < 0.4 * scale && (power[i] = 0));
  }
});

it('makes one motion of a pulse-like pair, unless the study says otherwise', () => {
  const records = polarised([0, 90]);
  const motions = (judgements) => buildSuite(records, judgements).motions;
  const [{ record }] = motions({});
  expect([motions({}).length, record.azimuth, record.acceleration[1000]]).toEqual([
    1,
    expect.closeTo(30, 9),
    expect.closeTo(pulse.acceleration[1000], 12),
  ]);
  expect(
    motions({ overrides: [{ record: 'c1', isPulse: false }] }).map(({ verdict }) => [
      verdict.name,
      verdict.isPulse,
    ]),
  ).toEqual([
    ['c0.AT2', false],
    ['c1.AT2', false],
  ]);
  expect(motions({ overrides: [{ record: 'c*', pulsePeriod: 3, azimuth: 90 }] })).toMatchObject([
    { record: { azimuth: 90 }, verdict: { isPulse: true, pulsePeriod: 3, overridden: true } },
  ]);
  expect(motions({ exclude: ['c1.AT2'] })).toMatchObject([{ verdict: { method: 'baker-2007' } }]);
  expect(buildSuite(records, { exclude: ['typo'] }).warnings).toMatchObject([{ code: 'unused-override' }]);
});

describeWithShared('against the reference classifications', () => {
  const rows = (input) => sharedCsv('reference/pulse/expected.csv').filter((row) => row.input === input);

  it("matches every pair, and all 54 of PEER's periods to 0.001 s", () => {
    expect(rows('pair').filter((row) => typeof row.peer_tp_s === 'number')).toHaveLength(54);
    for (const row of rows('pair')) {
      const result = classifyPulse({ pair: [row.file_1, row.file_2].map(sharedRecord) });
      expect(result, row.file_1).toMatchObject({
        isPulse: row.pulse === 1,
        pulsePeriod: expect.closeTo(row.tp_s, 3),
        angle: expect.closeTo(row.angle_deg, 3),
        indicator: expect.closeTo(row.indicator, 4),
      });
      if (typeof row.peer_tp_s === 'number')
        expect(Math.abs(result.pulsePeriod - row.peer_tp_s)).toBeLessThanOrEqual(0.001);
    }
  });

  it("matches Baker's verdict on every rotated pair", () => {
    const azimuths = new Map(
      sharedCsv('records/index.csv').map((row) => [row.file, row.component_azimuth_deg]),
    );
    expect(rows('rotated')).toHaveLength(123);
    for (const row of rows('rotated')) {
      const pair = [row.file_1, row.file_2].map((file) => ({
        ...sharedRecord(file),
        azimuth: azimuths.get(file),
      }));
      const result = classifyPulse({ record: rotatePair({ pair, to: row.azimuth_deg }).record });
      expect(result.isPulse, row.file_1).toBe(row.pulse === 1);
      // The reference leaves Lucerne's axes, 85° apart, uncorrected.
      if (row.rsn !== 879) expect(result.pulsePeriod, row.file_1).toBeCloseTo(row.tp_s, 3);
    }
  });
});
