import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  assess,
  conditionalSpectrum,
  disaggregate,
  displacementRatios,
  readPeerCatalogue,
  responseSpectrum,
  selectRecords,
} from '../../bindings/index.js';
import { seededRandom } from '../../bindings/numerics/random.js';
import { workspace } from '../support/cli.js';
import { at2Text, noise, pulseRecord } from '../support/motions.js';
import { describeWithShared, shared, sharedRecord } from '../support/shared.js';
import { CHARACTERISTIC, paperSetting, smallStudy } from '../support/studies.js';

const near = { ...paperSetting(CHARACTERISTIC), period: 1, returnPeriod: 2475 };
const far = { ...paperSetting(CHARACTERISTIC, 100, 40), period: 1, returnPeriod: 2475 };

function searchReport(periods, entries) {
  const columns = entries.flatMap((entry, i) =>
    ['Horizontal-1', 'Horizontal-2', 'Vertical'].map((part, k) => [
      `RSN-${i + 1} ${part} pSa (g)`,
      entry.spectra[k % 2],
    ]),
  );
  return [
    ' -- Summary of Metadata of Selected Records --',
    'Result ID, Record Sequence Number, Tp-Pulse Period (sec), Earthquake Name, Year, Station Name, Magnitude, Mechanism, Rjb (km), Rrup (km), Vs30 (m/sec), Lowest Useable Frequency (Hz), Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename',
    ...entries.map(
      ({ pulse = '-', frequency = 0.1 }, i) =>
        `${i + 1}, ${i + 1}, ${pulse}, "Quake_ Land", 2000, "Hill", 7, strike slip, 5, 6, -999, ${frequency}, R${i}A.AT2, R${i}B.AT2`,
    ),
    '',
    ' -- Unscaled Horizontal & Vertical Spectra, as recorded --',
    ['Period (sec)', ...columns.map(([heading]) => heading)].join(),
    ...periods.map((period, j) => [period, ...columns.map(([, values]) => values[j])].join()),
  ].join('\r\n');
}
const catalogueOf = (periods, entries) =>
  readPeerCatalogue({ name: 'r.csv', data: searchReport(periods, entries) });

describe('ordinary records', () => {
  // Random walks in ln Sa about a 1/T spectrum, wider than the target.
  const random = seededRandom(3);
  const periods = [0.1, 0.2, 0.3, 0.45, 0.7, 1, 1.4, 2, 3, 4];
  const walk = () => {
    let offset = 0;
    return periods.map(
      (period) => Math.min(0.5, 0.25 / period) * Math.exp((offset += 0.45 * random.normal())),
    );
  };
  const catalogue = catalogueOf(
    periods,
    Array.from({ length: 400 }, () => ({ spectra: [walk(), walk()] })),
  );

  it('match the mean and variance of the conditional spectrum', () => {
    const { selected, target, level } = selectRecords({
      ...far,
      catalogue,
      count: 30,
      periods: periods.slice(1, -1),
    });
    const expected = conditionalSpectrum({ ...far, periods: target.periods });
    expect(new Set(selected.map(({ name }) => name)).size).toBe(30);
    expected.periods.forEach((_, j) => {
      const logs = selected.map(({ psa }) => Math.log(psa[j]));
      const centre = logs.reduce((a, b) => a + b) / 30;
      expect(Math.abs(centre - Math.log(expected.median[j]))).toBeLessThan(0.05);
      expect(
        Math.abs(Math.hypot(...logs.map((value) => value - centre)) / Math.sqrt(30) - expected.sigma[j]),
      ).toBeLessThan(0.05);
    });
    expect(Math.max(...selected.map(({ scale }) => scale))).toBeLessThanOrEqual(5);
    expect(level).toBe(expected.level);
  });

  it('read a catalogue between its periods, and never beyond them', () => {
    const two = catalogueOf(
      [1.4, 1.6],
      [
        {
          spectra: [
            [1 / 1.4, 1 / 1.6],
            [1 / 1.4, 1 / 1.6],
          ],
        },
      ],
    );
    const { selected, level } = selectRecords({
      ...far,
      period: 1.5,
      periods: [1.5],
      catalogue: two,
      count: 1,
    });
    expect(selected[0].scale).toBeWithin(1.5 * level, 1e-12);
    expect(() => selectRecords({ ...far, period: 5, periods: [5], catalogue: two, count: 1 })).toFailWith(
      'out-of-range',
      'from 1.4 to 1.6 s',
    );
  });

  it('say why a library is too small', () => {
    expect(() => selectRecords({ ...far, records: [noise(1), noise(2)], count: 3, maxScale: 50 })).toFailWith(
      'out-of-range',
      'needs 3 records without a pulse, and it has 2',
    );
    expect(() => selectRecords({ ...near, catalogue, count: 20 })).toFailWith(
      'out-of-range',
      'with a pulse, and it has 0',
    );
    const filtered = catalogueOf(
      [0.1, 4],
      [
        {
          frequency: 1.5,
          spectra: [
            [1, 1],
            [1, 1],
          ],
        },
      ],
    );
    expect(() => selectRecords({ ...far, catalogue: filtered, count: 1 })).toFailWith(
      'out-of-range',
      'it has 0',
    );
  });
});

const shaken = (period, seed) => {
  const record = noise(seed, { count: 3000, name: `p${period}-${seed}` });
  pulseRecord(period).acceleration.forEach((value, i) => (record.acceleration[i] += value));
  return record;
};
const others = Array.from({ length: 20 }, (_, i) => noise(i + 50, { count: 800 }));
const pulses = [1.5, 2.7, 3.6, 5, 8].flatMap((period) => [1, 2, 3].map((seed) => shaken(period, seed)));

describe('pulse records', () => {
  it('take their share from the pulse probability, and are scaled to the level', () => {
    const { selected, records, level, pulseProbability } = selectRecords({
      ...near,
      records: [...others, ...pulses],
      count: 20,
      maxScale: 20,
    });
    expect(pulseProbability).toBeWithin(
      disaggregate({ ...paperSetting(CHARACTERISTIC), period: 1, level }).pulseProbability,
      1e-6,
    );
    const withPulse = selected.filter(({ pulsePeriod }) => pulsePeriod !== null);
    expect([selected.length, withPulse.length]).toEqual([20, 3]);
    expect(withPulse.reduce((sum, { weight }) => sum + weight, 0)).toBeWithin(pulseProbability, 1e-12);
    for (const record of records)
      expect(responseSpectrum({ record, periods: [1] }).psa[0]).toBeWithin(level, 1e-9);
  });

  it("are, in each bin, those nearest the model's C_R", () => {
    const { selected, bins } = selectRecords({
      ...near,
      records: pulses,
      count: 5,
      pulseCount: 5,
      maxScale: 20,
      // At this level the shortest are scaled below the classifier's 30 cm/s.
      overrides: [{ record: '*', isPulse: true }],
    });
    expect(bins.map(({ candidates }) => candidates)).toEqual([3, 3, 3, 3, 3]);
    const periods = [1, 0.7, 0.85, 1.2, 1.4];
    const model = (x) =>
      1 +
      (0.0211 * 3) / x ** 2 +
      (x > 0.08 ? (-0.293 / x) * Math.exp(-2.375 * Math.log(x - 0.08) ** 2) : 0) +
      (0.193 / x) * Math.exp(-32.697 * Math.log(x + 0.58) ** 2);
    bins.forEach(({ meanPulsePeriod }, bin) => {
      const { records } = displacementRatios({
        records: pulses.slice(3 * bin, 3 * bin + 3),
        periods,
        strengthRatios: [4],
        hardening: 0.03,
      });
      const errors = records.map(({ ratios }) =>
        Math.hypot(...periods.map((period, j) => Math.log(ratios[j][0] / model(period / meanPulsePeriod)))),
      );
      expect(selected[bin].name).toBe(records[errors.indexOf(Math.min(...errors))].name);
    });
  });

  it('warn of a bin that the library cannot fill', () => {
    const { warnings, selected } = selectRecords({
      ...near,
      records: pulses.slice(3),
      count: 10,
      pulseCount: 10,
      maxScale: 20,
    });
    expect([selected.length, warnings.filter(({ code }) => code === 'small-library').length]).toEqual([8, 1]);
  });
});

it('lets a study assess with a selected set', async () => {
  const study = smallStudy({ records: { select: { count: 15, pulseCount: 5, maxScale: 20 } } });
  const { records, models } = await assess({ study, records: [...others, ...pulses] });
  expect([
    records.length,
    records.filter(({ isPulse }) => isPulse).length,
    records.every(({ selected }) => selected),
  ]).toEqual([15, 5, true]);
  expect(models.map(({ id }) => id)).toContain('jayaram-2011');
});

it('writes the scaled records, their factors and a figure', () => {
  const files = Object.fromEntries(
    [...others.slice(0, 8), ...pulses].map((record, i) => [
      `library/${record.name}.AT2`,
      at2Text(record, `Quake, 1/2/2000, Station ${i}, 0`),
    ]),
  );
  const { json, path } = workspace({ ...files, 's.json': smallStudy() });
  const { selection } = json(
    'select',
    's.json',
    '--records',
    'library',
    '--count',
    '6',
    '--max-scale',
    '20',
    '--out',
    'set',
    '--plot',
    'fit.svg',
  );
  expect(readFileSync(path('fit.svg'), 'utf8')).toBe(readFileSync(path('set/selection.svg'), 'utf8'));
  expect(readdirSync(path('set'))).toHaveLength(8);
  expect(readFileSync(path('set/selection.svg'), 'utf8')).not.toContain('NaN');
  for (const { psa } of json('spectrum', 'set/*.AT2', '--periods', '0.5').spectra)
    expect(psa[0]).toBeWithin(selection.level, 1e-6);
});

describeWithShared("PEER's search report", () => {
  it('gives the metadata, and the spectra that its records have', () => {
    const { periods, entries } = readPeerCatalogue({
      name: 'r',
      data: readFileSync(shared('interchange/peer/_SearchResults.csv')),
    });
    expect([periods.length, entries.length]).toEqual([111, 10]);
    expect(entries[2]).toMatchObject({
      rsn: 1614,
      event: 'Duzce, Turkey 1999',
      magnitude: 7.14,
      rrup: 11.46,
      pulsePeriod: null,
    });
    const differing = entries[4].components.flatMap(({ file, psa }) => {
      const ours = responseSpectrum({ record: sharedRecord(`ordinary/${file}`), periods }).psa;
      return periods
        .filter((_, j) => Math.abs(ours[j] / psa[j] - 1) > 1e-3)
        .map((period) => `${file} ${period}`);
    });
    // One of the report's 222 values is 3.6 % below ours, and its neighbours are not.
    expect(differing).toEqual(['RSN1633_MANJIL_ABBAR--L.AT2 7.5']);
  });
});
