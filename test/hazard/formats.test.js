import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { settingSchema } from '../../bindings/hazard/options.js';
import { hazardAt } from '../../bindings/hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../../bindings/hazard/integrals/site-model.js';
import {
  disaggregate,
  openQuakeCsv,
  readHazardCurves,
  readSourceModel,
  siteHazard,
  uniformHazardSpectrum,
} from '../../bindings/index.js';
import { describeWithShared, shared } from '../support/shared.js';
import { paperSetting } from '../support/studies.js';
import { nrml, SIMPLE_FAULT } from './samples.js';

const site = { lon: 13.4, lat: 42.3, vs30: 760 };
const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

describe('official curves', () => {
  const curve = { measure: 1, levels: [0.1, 1, 2], rates: [1e-2, 1e-5, 0] };
  const alone = { site, officialCurves: [curve], periods: [1] };

  it('are read in logarithms, and never beyond their ends', () => {
    const result = siteHazard({ ...alone, returnPeriods: [1000, 10] });
    expect(result.uniformHazard.map(({ classical }) => classical)).toEqual([expect.closeTo(0.2154, 4), null]);
    expect(messages(result)).toMatch(
      /10 years, because .* from 100 to 100000 years[^]*directivity is not assessed/,
    );
    expect(() => uniformHazardSpectrum({ ...alone, returnPeriod: 10 })).toFailWith(
      'out-of-range',
      '100 to 100000',
    );
    expect(() => siteHazard({ ...alone, periods: [2] })).toFailWith('out-of-range', 'from 1 to 1 s');
    expect(() => siteHazard({ ...alone, officialCurves: [{ ...curve, rates: [1, 2, 0] }] })).toFailWith(
      'invalid-input',
      'never rise',
    );
  });

  it('give the size of the hazard, between periods too', () => {
    const officialCurves = [curve, { ...curve, measure: 4, levels: [0.025, 0.25, 0.5] }];
    const [model, plain] = [{ officialCurves }, {}].map((own) =>
      buildSiteModel(settingSchema.parse({ ...paperSetting(), ...own })),
    );
    const hazard = hazardAt(model, 2);
    expect(hazard.level('classical', 1000)).toBeCloseTo(0.2154 / 2, 4);
    const [raised, classical] = ['nearSource', 'classical'].map((kind) =>
      hazardAt(plain, 2).level(kind, 1000),
    );
    expect(hazard.level('nearSource', 1000)).toBeWithin(((0.2154 / 2) * raised) / classical, 0.03);
    hazard
      .rates('classical', [0.001, 0.05, 5])
      .forEach((rate, i) => expect(rate).toBeWithin([1e-2, 1e-2, 1e-8][i], 1e-9));
    expect(messages(model)).toMatch(/not an official result[^]*continues its last slope/);
  });

  it('are checked against the site', () => {
    expect(
      messages(siteHazard({ ...alone, officialCurves: [{ ...curve, lon: 14.4, lat: 42.3, vs30: 400 }] })),
    ).toMatch(/82.2 km from the site[^]*Vs30 of 400/);
  });

  it('come back from an OpenQuake file as they were written', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(0.075, 1, 'pga', 'pgv'),
        fc.integer({ min: 2, max: 14 }),
        fc.constantFrom(1, 50),
        (measure, power, investigationTime) => {
          const rates = [10 ** -power, 10 ** (-power - 1), 0];
          const { text } = openQuakeCsv({
            site,
            measure,
            levels: [0.0001234, 1, 2],
            rates,
            investigationTime,
          });
          const [read] = readHazardCurves({ data: text }).curves;
          expect(read).toMatchObject({
            measure,
            levels: [expect.closeTo(0.0001234, 12), 1, 2],
            lon: 13.4,
            lat: 42.3,
          });
          read.rates.forEach((rate, i) => expect(rate).toBeWithin(rates[i], 1e-6));
        },
      ),
    );
  });

  it('are the total of a USGS file', () => {
    const data = [
      { component: 'Fault', yvalues: [1e-3, 1e-5] },
      { component: 'Total', yvalues: [1e-2, 1e-4] },
    ];
    const text = JSON.stringify({
      response: [{ metadata: { imt: { value: 'SA0P2' }, xvalues: [0.1, 1] }, data }],
    });
    expect(readHazardCurves({ data: text }).curves).toEqual([
      { measure: 0.2, levels: [0.1, 1], rates: [1e-2, 1e-4], faultRates: [1e-3, 1e-5] },
    ]);
    expect(() => readHazardCurves({ data: 'a,b' })).toFailWith('unknown-format');
  });
});

describe('NRML', () => {
  const text = nrml(`${SIMPLE_FAULT}<pointSource id="8" name="Dot"/><kiteFaultSource id="9"/>`);

  it('gives its simple faults and names the rest', () => {
    const model = readSourceModel({ data: text });
    expect(model.faults).toMatchObject([
      {
        name: 'Ridge & Vale (7)',
        traceAt: 'surface',
        dip: 50,
        rake: -90,
        upperDepth: 1,
        lowerDepth: 14,
        magnitudes: { rate: expect.closeTo(0.009, 12) },
        scaling: { of: 'area', a: -2.87, b: 0.82, aspectRatio: 1.5 },
      },
    ]);
    const result = siteHazard({ site, faults: model.faults, sourceWarnings: model.warnings, periods: [1] });
    expect(messages(result)).toMatch(
      /2 sources left out, so the hazard is too low.*Dot \(8\).*kiteFaultSource/,
    );
  });

  it('gives faults or our own error for any damage', () => {
    const csv = openQuakeCsv({ site, measure: 1, levels: [0.1, 1], rates: [0.1, 0.01] }).text;
    fc.assert(
      fc.property(
        fc.nat(text.length),
        fc.nat(9),
        fc.constantFrom('', '-', '9e9', '<', ' ', '0', ','),
        (at, cut, insert) => {
          for (const [read, whole] of [
            [readSourceModel, text],
            [readHazardCurves, csv],
          ]) {
            try {
              const data =
                whole.slice(0, at % whole.length) + insert + whole.slice((at % whole.length) + cut);
              expect(JSON.stringify(read({ data }))).not.toContain('null');
            } catch (error) {
              expect(error.name, error.stack).toBe('NearfaultError');
            }
          }
        },
      ),
      { numRuns: 600 },
    );
  });
});

describeWithShared('real files', () => {
  const file = (name) => ({ name, data: readFileSync(shared(`interchange/${name}`)) });

  it('of OpenQuake give annual rates', () => {
    const oneYear = file('openquake/hazard-curve-sa0.1-1yr.csv');
    expect(
      readHazardCurves({ ...oneYear, site: { ...site, lon: 0.01, lat: 0 } }).curves[0].rates[0],
    ).toBeCloseTo(0.93698, 5);
    expect(() => readHazardCurves(oneYear)).toFailWith('invalid-input', '4 sites');
    expect(readHazardCurves(file('openquake/hazard-curve-pga-50yr.csv')).curves[0].rates[0]).toBeWithin(
      3.76418e-6,
      2e-6,
    );
  });

  it.each([
    ['hazard-2014-static.json', 0.8191],
    ['hazard-2023-dynamic-excerpt.json', 0.8744],
  ])('%s gives a PGA of %s g', (name, pga) => {
    const { curves } = readHazardCurves(file(`usgs/${name}`));
    const { measures } = siteHazard({
      site,
      officialCurves: curves,
      periods: [],
      measures: ['pga'],
      returnPeriods: [2475],
    });
    expect(measures[0].uniformHazard[0].classical).toBeCloseTo(pga, 4);
  });

  it('of sources are read, with every other source counted', () => {
    const mixed = file('openquake/source-model-mixed.xml');
    const model = readSourceModel(mixed);
    const skipped = [...messages(model).matchAll(/(\d+) sources? left out/g)].reduce(
      (sum, [, count]) => sum + Number(count),
      0,
    );
    // Of seven sources, only the megathrust is left out.
    expect([model.faults.length, model.background.length, skipped]).toEqual([4, 2, 1]);
    expect(model.faults[0].magnitudes.magnitudes).toEqual([5, 5.1, 5.2, 5.3, 5.4]);

    // The characteristic part of the first fault, M 6.75 to 7.25, has a rate of 0.005, and half of it lies above 7.
    const [fault] = readSourceModel(file('openquake/source-model-alternative-mfds.xml')).faults;
    const setting = { site: { lon: -122, lat: 37.9, vs30: 760 }, faults: [fault] };
    const { pulse, noPulse } = disaggregate({
      ...setting,
      period: 1,
      level: 1e-9,
      given: 'exceedance',
    }).magnitude.at(-1);
    expect((pulse + noPulse) * fault.magnitudes.rate).toBeWithin(0.0025, 1e-6);
  });
});
