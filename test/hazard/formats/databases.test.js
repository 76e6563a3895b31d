import { describe, expect, it } from 'vitest';
import { readSourceModel } from '../../../bindings/index.js';
import { readCollection } from '../../../bindings/hazard/formats/databases/features.js';
import { ucerfFaults } from '../../../bindings/hazard/formats/databases/usgs.js';
import { geoJson, section, USGS_FILES } from '../samples.js';
import { expectNear, points, said } from '../worked.js';

const site = { lon: 0, lat: 0, vs30: 760 };
/** 100 km to the north. */
const TRACE = [0, 0, 0, 0.899322];
const [NORTH, SOUTH] = [points(...TRACE), points(...TRACE).reverse()];
const read = (features, options, more) =>
  readSourceModel({ data: geoJson(features, more), site, ...options });
const one = (properties, options) => read([[properties, ...TRACE]], options);
const kinds = ({ warnings }) =>
  warnings.map(({ kind }) => kind).filter((kind) => kind !== 'sources-from-slip');

describe('the USGS sections', () => {
  const usgs = (more) =>
    one(section(7, 'S', more), { slipRates: { data: geoJson([[{ FaultID: 7, PrefRate: 4 }]]) } });

  it('become sources by the stated defaults', () => {
    const model = usgs({ DipDeg: 30, DipDir: 'E', Rake: 90, UpDepth: 2, LowDepth: 7 });
    expect(model.faults).toEqual([
      {
        name: 'S',
        trace: NORTH,
        traceAt: 'top-edge',
        dip: 30,
        rake: 90,
        upperDepth: 2,
        lowerDepth: 7,
        scaling: { of: 'area', a: -4, b: 1, sigma: 0, aspectRatio: 1.5 },
        // 100 km by 10 km.
        magnitudes: { type: 'youngs-coppersmith', min: 5, b: 1, magnitude: 7, slipMmPerYear: 3.6 },
      },
    ]);
    expect(said(model)).toMatch(/^file: .*USGS 2023.*90 % of the slip rate.*no hazard model[^\n]*$/);
    expect(
      [usgs({ DipDeg: 5 }), usgs({ LowDepth: 0.2 })].map(({ faults }) => faults[0].magnitudes.magnitude),
    ).toEqual([8, 5.5]);
  });

  it.each([
    ['NNE', NORTH],
    ['South-East', NORTH],
    [179, NORTH],
    ['SW', SOUTH],
    ['NNW', SOUTH],
    [181, SOUTH],
  ])('dip to the %s', (DipDir, trace) => {
    const model = usgs({ DipDeg: 50, DipDir });
    expect([model.faults[0].trace, kinds(model)]).toEqual([trace, []]);
  });

  it('reverse a trace that runs east and dips north', () => {
    const { faults } = readSourceModel({
      data: USGS_FILES['sections.geojson'],
      slipRates: { 'Blind thrust': 1 },
    });
    expect(faults.map(({ trace }) => trace)).toEqual([points(-118.15, 34, -118.35, 34)]);
  });

  it('say what is uncertain', () => {
    expect(kinds(usgs({ DipDeg: 89, DipDir: null }))).toEqual(['dip-direction']);
    expect(kinds(usgs({ Proxy: 'yes' }))).toEqual(['proxy-fault']);
    expect(kinds(usgs({ FaultID: 8 }))).toEqual(['no-slip-rate']);
    expect(said(usgs({ Rake: '90,5' }))).toContain('S at 0.0 km [rake: expected a number, found "90,5"]');
  });

  it("are read in the keys of the model's repository", () => {
    const keys = {
      id: 3,
      name: 'R',
      dip: 60,
      rake: 270,
      'upper-depth': 0,
      'lower-depth': 9,
      'dip-direction': 270,
      aseismicity: 0.4,
    };
    expectNear(one(keys, { slipRates: { 3: 5 } }).faults, [
      { trace: SOUTH, rake: -90, magnitudes: { slipMmPerYear: 3 } },
    ]);
  });

  it('need both files, each in its place', () => {
    const [sections, rates] = ['sections.geojson', 'slip-rates.geojson'].map((name) => ({
      name,
      data: USGS_FILES[name],
    }));
    expect(() => readSourceModel(sections)).toFailWith('invalid-input', 'in a second file');
    expect(() => readSourceModel(rates)).toFailWith('invalid-input', 'slip rates alone');
    expect(() => readSourceModel({ ...rates, slipRates: sections })).toFailWith(
      'unknown-format',
      'sections.geojson: expected the USGS slip rates',
    );
    expect(() => one({ slip_type: 'Normal' }, { slipRates: rates })).toFailWith(
      'invalid-input',
      'this is GEM',
    );
  });
});

it('joins the subsections of UCERF3 in order, averages them by area, and parts them at a gap', () => {
  const part = (id, from, to, more) => [
    section(id, `P, Subsection ${id}`, {
      ParentID: 5,
      ParentName: 'P',
      DipDir: 270,
      SlipRate: 10,
      AseismicSlipFactor: 0,
      CouplingCoeff: 1,
      ...more,
    }),
    ...[0, from, 0, to],
  ];
  // The second has twice the area of the first.
  const { faults } = read([
    part(10, 0.1, 0.2, { DipDeg: 30, Rake: -150, AseismicSlipFactor: 0.2, CouplingCoeff: 0.5 }),
    part(9, 0, 0.1, { Rake: 150 }),
    part(12, 0.3, 0.4),
  ]);
  // The mean direction of the rakes has a tangent of (0.5 − 1)/(−3 × 0.866).
  const joined = {
    name: 'P, part 1',
    trace: points(0, 0.2, 0, 0),
    dip: 50,
    rake: -169.1,
    lowerDepth: 12,
    magnitudes: { slipMmPerYear: 6 },
  };
  expectNear(faults, [joined, { name: 'P, part 2', magnitudes: { slipMmPerYear: 10 } }]);
});

it('weights subsections by their depth too, and takes no slip or direction that one of them lacks', () => {
  const joined = (more, start = 0.1) => {
    const part = (id, keys, ...line) => [section(id, 'P', { ParentID: 5, DipDeg: 60, ...keys }), ...line];
    const data = geoJson([
      part(1, { UpDepth: 2, LowDepth: 6, DipDir: 60, Rake: 0, SlipRate: 8 }, 0, 0, 0, 0.1),
      part(
        2,
        { UpDepth: 4, LowDepth: 16, DipDir: 150, Rake: 90, SlipRate: 4, ...more },
        0,
        start,
        0,
        start + 0.1,
      ),
    ]);
    return ucerfFaults(readCollection(data));
  };
  // The areas are as 1 to 3, and arctan 3 is 71.565°.
  const means = {
    upperDepth: 3.5,
    lowerDepth: 13.5,
    rake: 71.565,
    dipDirection: 131.565,
    slip: 5,
    seismicShare: 1,
  };
  expectNear(joined()[0].read(), means, 1e-3);
  expect(joined({ SlipRate: null, DipDir: null })[0].read()).toMatchObject({
    slip: undefined,
    dipDirection: undefined,
  });
  // 1 km is 0.009° of latitude.
  expect([0.1089, 0.1091].map((start) => joined({}, start).length)).toEqual([1, 2]);
});

describe('EFSM20', () => {
  const keys = {
    IDFS: 'ITCF001',
    idsource: 'ITCS9',
    dipavg: 50,
    rakeavg: -90,
    mindepth: 2,
    maxdepth: 14,
    sramean: 0.55,
    mu: 33,
    mwmaxavg: 6.62,
  };

  it('gives its own magnitude and rigidity', () => {
    const magnitudes = { magnitude: 6.62, rigidity: 33e9, slipMmPerYear: 0.55 };
    expectNear(one(keys).faults, [
      {
        name: 'ITCF001 (ITCS9)',
        trace: NORTH,
        traceAt: 'top-edge',
        dip: 50,
        rake: -90,
        upperDepth: 2,
        lowerDepth: 14,
        magnitudes,
      },
    ]);
    expect(kinds(one(keys))).toEqual([]);
  });

  it('is refused in any layer but the top edges', () => {
    expect(() => read([[keys, ...TRACE]], {}, { name: 'EFSM20_CF_BOT' })).toFailWith(
      'unsupported',
      'EFSM20_CF_TOP',
    );
    expect(() => readSourceModel({ data: geoJson([[keys]]).replace('LineString', 'Polygon') })).toFailWith(
      'unsupported',
      'found polygons',
    );
  });
});

describe('GEM', () => {
  const gem = (more, options) =>
    one({ name: 'G', catalog_id: 'X_1', dip_dir: 'E', slip_type: 'Normal', ...more }, options);

  it.each([
    ['Sinistral Transform', 0, 90],
    ['Dextral', 180, 90],
    ['Blind Thrust', 90, 40],
    ['Normal', -90, 60],
    ['Dextral-Normal', -135, 65],
    ['Reverse_Dextral', 135, 65],
    ['Sinistral Normal', -45, 65],
  ])('takes %s as a rake of %s and a dip of %s', (slip_type, rake, dip) => {
    const model = gem({ slip_type, net_slip_rate: '(2,,)' });
    expectNear(model.faults, [
      { name: 'G (X_1)', rake, dip, upperDepth: 0, lowerDepth: 15, traceAt: 'surface' },
    ]);
    expect(kinds(model)).toEqual(['assumed-dip']);
  });

  it.each([
    [{ net_slip_rate: '(-6.,5.,7.)', strike_slip_rate: '3', dip_slip_rate: '4' }, 6],
    [
      { net_slip_rate: '(0.1.,0.,0.5)', strike_slip_rate: '-3', dip_slip_rate: '4,9,1)', vert_sep_rate: 9 },
      5,
    ],
    [{ net_slip_rate: 'None', vert_sep_rate: '(1,)', shortening_rate: 9, average_dip: '(30,,)' }, 2],
    [{ vert_slip_rate: 1, average_dip: 30, average_rake: '(-30,,)' }, 4],
    [{ vert_slip_rate: '(0,,)', shortening_rate: 1 }, 2],
    [{ shortening_rate: 1, average_dip: 75 }, 3.864],
    [{ strike_slip_rate: 1, average_rake: 120 }, 2],
    [{ shortening_rate: 1, average_dip: 76 }, undefined],
    [{ strike_slip_rate: 1, average_rake: 119 }, undefined],
    [{ net_slip_rate: '(,1,2)' }, undefined],
  ])('finds in %j a slip of %s', (rates, slip) => {
    const model = gem(rates);
    expect([model.faults[0]?.magnitudes.slipMmPerYear, kinds(model).includes('no-slip-rate')]).toEqual([
      slip,
      !slip,
    ]);
  });

  it('leaves out what is not crustal or has no mechanism', () => {
    for (const slip_type of ['Subduction_Thrust', 'Spreading Ridge', 'Anticline'])
      expect(kinds(gem({ slip_type, net_slip_rate: 1 }))).toEqual(['not-crustal']);
    expect(kinds(gem({ slip_type: null, net_slip_rate: 1 }))).toEqual(['no-mechanism']);
    const byRake = (average_rake) =>
      gem({ slip_type: null, average_rake, net_slip_rate: 1, lower_seis_depth: '(9,,)' }).faults[0];
    expectNear(
      [22, 23, 67, 68].map(byRake),
      [90, 65, 65, 40].map((dip) => ({ dip, lowerDepth: 9 })),
    );
  });

  it("names every near fault without a rate, and takes the user's", () => {
    const faults = Array.from({ length: 40 }, (_, i) => [
      { catalog_id: `X${i}`, slip_type: 'Dextral' },
      i / 100,
      0,
      i / 100,
      0.2,
    ]);
    expect(said(read(faults))).toMatch(/40 sources .*\(X26\) at 29 km and 13 more\.$/);
    const model = gem({ average_dip: 50, net_slip_rate: 9 }, { slipRates: { X_1: 1.5, X_2: 1 } });
    expect([model.faults[0].magnitudes.slipMmPerYear, kinds(model)]).toEqual([1.5, ['unused-slip-rate']]);
  });
});

describe('any GeoJSON', () => {
  const properties = { slip_type: 'Dextral', average_dip: 90, net_slip_rate: 1 };
  const withGeometry = (geometry) =>
    readSourceModel({ site, data: JSON.stringify({ features: [{ properties, geometry }, null] }) });

  it('gives a fault for each part of a trace, and ignores heights', () => {
    const model = withGeometry({
      type: 'MultiLineString',
      coordinates: [NORTH.map((point) => [...point, 900]), points(1, 0, 1, 1)],
    });
    expectNear(model.faults, [
      { name: 'Unnamed fault (feature 1), part 1', trace: NORTH },
      { trace: points(1, 0, 1, 1) },
    ]);
    expect(kinds(model)).toEqual(['unreadable-source', 'fault-in-parts']);
    expect(said(withGeometry({ type: 'Point', coordinates: [0, 0] }))).toContain('2 sources left out');
  });

  it('may have its numbers as text, and its names in a code page', () => {
    const text = geoJson([[{ ...properties, name: 'Café' }, ...TRACE.map(String)]]);
    const model = readSourceModel({ data: Buffer.from(text, 'latin1') });
    expectNear(model.faults, [{ name: 'Café (feature 1)', trace: NORTH }]);
    expect(kinds(model)).toEqual(['source-encoding']);
  });

  it('must be in degrees, and of a known database', () => {
    const inSystem = (name) => read([[properties, ...TRACE]], {}, { crs: { properties: { name } } });
    expect(
      ['urn:ogc:def:crs:OGC:1.3:CRS84', 'EPSG:4326'].map((name) => inSystem(name).faults.length),
    ).toEqual([1, 1]);
    expect(() => inSystem('EPSG:3857')).toFailWith('unsupported', 'EPSG:3857');
    expect(() => one({ colour: 'red' })).toFailWith('unknown-format', 'found "colour"');
    expect(() => readSourceModel({ data: 'a,b' })).toFailWith('unknown-format', 'expected NRML or GeoJSON');
  });

  it('is held to the limit of faults only after the distance', () => {
    const many = Array.from({ length: 1001 }, (_, i) => [properties, i / 10, 0, i / 10, 0.1]);
    expect(read(many).faults).toHaveLength(18);
    expect(() => read(many, { site: undefined })).toFailWith('limit-exceeded', 'Give a site');
  });
});
