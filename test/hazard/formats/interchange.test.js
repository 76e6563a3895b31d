// Real source files against OpenQuake and the USGS, within the tolerances that come with them.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readHazardCurves, readSourceModel, siteHazard } from '../../../bindings/index.js';
import { describeInCi } from '../../support/needs.js';
import { describeWithShared, shared, sharedJson } from '../../support/shared.js';
import { expectNear, said } from '../worked.js';

const file = (name) => ({ name, data: readFileSync(shared(`interchange/sources/${name}`)) });

function classical(setting, measure, levels) {
  const grid = measure === 'pga' ? { periods: [], measures: ['pga'] } : { periods: [measure] };
  const { curves, measures } = siteHazard({ ...setting, ...grid, pulseModel: 'none', levels });
  return (measures ?? curves)[0].classical;
}

function levelAt(levels, rates, years) {
  const i = rates.findIndex((rate) => rate < 1 / years);
  return i > 0
    ? levels[i - 1] *
        (levels[i] / levels[i - 1]) ** (Math.log(years * rates[i - 1]) / Math.log(rates[i - 1] / rates[i]))
    : 0;
}

describeWithShared('real source files', () => {
  // In level and in rate. The Italian curves are those of the faults within 60 km.
  it.each([
    ['point.xml', 0.01, 0.03],
    ['multi-point.xml', 0.01, 0.03],
    ['area.xml', 0.06, 0.17],
    ['characteristic-simple.xml', 0.02, 0.06],
    ['characteristic-planes.xml', 0.02, 0.05],
    ['characteristic-complex.xml', 0.15],
    ['complex-fault.xml', 0.05, 0.1],
    ['kite.xml', 0.02],
    ['logic-tree/ssmLT.xml', 0.01, 0.03],
    ['italy-diss.xml', 0.015, 0.05, 60],
    ['los-angeles-2008.xml', 0.02, 0.08],
  ])('%s has the hazard that OpenQuake gives it', (name, inLevel, inRate, maxDistance) => {
    const cases = sharedJson('interchange/sources/nrml/expected.json').cases.filter(
      (item) => item.file === `nrml/${name}`,
    );
    expect(cases).not.toEqual([]);
    for (const { site, groundMotionModel, curves } of cases) {
      const files = [1, 2].map((i) => file(`nrml/logic-tree/sm${i}.xml`));
      const { faults, background } = readSourceModel({ ...file(`nrml/${name}`), site, maxDistance, files });
      for (const { measure, levels, rates } of curves) {
        const found = classical(
          { site, faults, background, groundMotionModel, truncation: 3, truncatedTails: 'both' },
          measure,
          levels,
        );
        for (const years of [475, 2475])
          expectNear(levelAt(levels, found, years), levelAt(levels, rates, years), inLevel);
        if (inRate) rates.forEach((rate, i) => rate > 1e-5 && expect(found[i]).toBeWithin(rate, inRate));
      }
    }
  });

  it('give the activity of a slip rate, and a hooked trace', () => {
    const [{ magnitudes }] = readSourceModel(file('nrml/slip-rate.xml')).faults;
    expect(Math.abs(Math.log10(magnitudes.rate / (10 ** -6.075 - 10 ** -6.3)) - 3.9045)).toBeLessThan(0.02);
    expectNear(readSourceModel(file('nrml/hooked-trace.xml')), { faults: [{ dip: 25 }], warnings: [] });
  });

  it.each([
    ['philippines', [73, 55, 11, 23]],
    ['central-america', [127, 123, 7, 2]],
  ])("account for each of GEM's faults in %s", (name, counts) => {
    const { faults, warnings } = readSourceModel(file(`faults/gem-${name}.geojson`));
    const leftOut = (kind) =>
      Number(/(\d+) sources/.exec(warnings.find((item) => item.kind === kind).message)[1]);
    expect([faults.length, ...['no-slip-rate', 'no-mechanism', 'not-crustal'].map(leftOut)]).toEqual(counts);
  });

  it('give three Philippine faults their slip, magnitude and side', () => {
    const gem = file('faults/gem-philippines.geojson');
    const [{ faults }, { features }] = [readSourceModel(gem), JSON.parse(gem.data)];
    const given = (fault) =>
      features.find(({ properties }) => fault.name.endsWith(`(${properties.catalog_id})`));
    const isReversed = (fault) => String(fault.trace[0]) !== String(given(fault).geometry.coordinates[0]);
    expect(faults.filter(isReversed)).toHaveLength(30);
    for (const [id, dip, rake, slipMmPerYear, reversed, magnitude] of [
      [31, 75, -135, 6.089, true, 7.19],
      [3, 35, 90, 2, false, 7.06],
      [100, 90, 0, 10, false, 6.66],
    ]) {
      const fault = faults.find(({ name }) => name.endsWith(`(PHL_${id})`));
      expectNear(
        [fault, isReversed(fault)],
        [{ dip, rake, magnitudes: { slipMmPerYear, magnitude } }, reversed],
        1e-3,
      );
    }
  });

  it('of the other databases are read or refused by name', () => {
    const ucerf = readSourceModel(file('usgs/ucerf3-subsections-bay.geojson'));
    const parents = JSON.parse(file('usgs/ucerf3-subsections-bay.geojson').data).features.map(
      ({ properties }) => properties.ParentName,
    );
    expect(ucerf.faults.map(({ name }) => name)).toEqual([...new Set(parents)]);
    expect(() => readSourceModel(file('faults/efsm20-planes-abruzzo.geojson'))).toFailWith(
      'unsupported',
      'EFSM20_CF_TOP',
    );
  });

  it('of older engines do not pass as the mean', () => {
    expect(said(readHazardCurves(file('curves/quantile-engine-3.3.csv')))).toContain('"quantile-0.1"');
    expect(
      readHazardCurves(file('curves/two-measures-2017.csv')).curves.map(({ measure }) => measure),
    ).toEqual(['pga', 0.1]);
  });

  describeInCi('at length', () => {
    // The sites on or outside an area's edge, or beyond a fault's end.
    it.each([
      ['Set1-Case10', [2, 3]],
      ['Set1-Case11', [2, 3]],
      ...['2a', '2b', '2c', '2d', '3b', '3d', '4a'].map((name) => [`Set2-Case${name}`, [5]]),
    ])('match PEER %s', (name, outside) => {
      const { medianOnly, levels, sites, ...setting } = sharedJson('interchange/sources/peer/cases.json')
        .cases[name];
      sites.forEach(({ site, probabilities }, k) =>
        classical({ ...setting, site, truncation: medianOnly ? 0 : undefined }, 'pga', levels).forEach(
          (rate, i) => {
            const [found, expected] = [1 - Math.exp(-rate), probabilities[i]];
            const allowed = medianOnly
              ? 0.01 * probabilities[0]
              : (outside.includes(k) ? 0.07 : 0.02) * expected;
            if (medianOnly || expected > 1e-6)
              expect(Math.abs(found - expected) / allowed, `site ${k}, ${levels[i]} g`).toBeLessThan(1);
          },
        ),
      );
    });

    it('give Los Angeles the hazard of the prototype', () => {
      const site = { lon: -118.25, lat: 34.05, vs30: 760 };
      const usgs = {
        ...file('usgs/nshm23-sections.geojson'),
        slipRates: file('usgs/nshm23-slip-rates.geojson'),
        site,
      };
      expect(readSourceModel(usgs).faults).toHaveLength(175);
      const setting = {
        site,
        faults: readSourceModel({ ...usgs, maxDistance: 100 }).faults,
        groundMotionModel: [
          'abrahamson-2014',
          'boore-2014',
          'campbell-bozorgnia-2014',
          'chiou-youngs-2014',
        ].map((model) => ({ model, weight: 0.25 })),
        periods: [2],
        levels: [0.1],
        fractiles: [],
      };
      const column = (rows, key) => rows.map((row) => row[key]);
      const alone = siteHazard({ ...setting, pulseModel: 'none' });
      expectNear(column(alone.uniformHazard, 'classical'), [0.151, 0.298], 0.04);

      // The prototype used the pulse model of the first release, and gave the probability by exceedance.
      const { uniformHazard, disaggregation } = siteHazard({
        ...setting,
        officialCurves: readHazardCurves(file('usgs/los-angeles-2023.json')).curves,
        pulseModel: 'iervolino-cornell-2008',
        disaggregate: 'exceedance',
      });
      expectNear(column(uniformHazard, 'nearSource'), [0.184, 0.459], 0.04);
      [0.55, 0.76].forEach((expected, i) =>
        expect(Math.abs(disaggregation[i].pulseProbability - expected)).toBeLessThan(0.05),
      );
    });
  });
});
