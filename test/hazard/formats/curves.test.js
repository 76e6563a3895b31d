import { describe, expect, it } from 'vitest';
import { openQuakeCsv, readHazardCurves } from '../../../bindings/index.js';
import { expectNear, said } from '../worked.js';

const site = { lon: 13.4, lat: 42.3, vs30: 400 };

describe('an OpenQuake file', () => {
  const HEADER = 'lon,lat,depth,poe-5,poe-20,poe-40,poe-80';
  const file = (rows, { imt = 'PGV', years = 50, header = HEADER } = {}) =>
    [`#,,,"kind='mean', investigation_time=${years}, imt='${imt}'"`, header, ...rows].join('\n');
  const ROW = '13,42,0,1,0.1,8e-6,0';

  it('gives −ln(1 − p)/t, from after the last certainty, in m/s', () => {
    const rates = [0.105360515657826 / 50, 8.00003200017e-6 / 50, 0];
    expectNear(
      readHazardCurves({ data: file([ROW]) }),
      { curves: [{ measure: 'pgv', levels: [0.2, 0.4, 0.8], rates, lon: 13, lat: 42 }], warnings: [] },
      1e-10,
    );
    expect(
      readHazardCurves({ data: file(['13,42,0,0.9,0.1,0.002,0'], { years: 0.5 }) }).curves[0].rates[2],
    ).toBeWithin(0.004004005341, 1e-9);
  });

  it.each([
    ['SA(0.25)', 0.25],
    ['SA(0.0)', 'pga'],
    ['PGA', 'pga'],
    ['IA', 'arias'],
  ])('of %s keeps its levels', (imt, measure) => {
    expectNear(readHazardCurves({ data: file([ROW], { imt }) }).curves, [{ measure, levels: [20, 40, 80] }]);
  });

  it.each([
    ['quantile-0.1, investigation_time=1.0, imt="PGA"', '"quantile-0.1"'],
    ['rlz-003, investigation_time=1.0, imt="PGA"', '"rlz-003"'],
    ["statistics='quantile', quantile_value=0.85, investigation_time=1.0, imt=PGA", '"quantile-0.85"'],
    ["source_model_tree_path=('b1',),investigation_time=1.0,imt=PGA", '"one branch"'],
    ['mean, investigation_time=1.0, imt="PGA"', undefined],
  ])('that begins # %s is told from the mean', (comment, kind) => {
    const { warnings } = readHazardCurves({ data: `# ${comment}\n${HEADER}\n${ROW}` });
    expect(warnings).toMatchObject(
      kind ? [{ severity: 'critical', message: expect.stringContaining(kind) }] : [],
    );
  });

  it('of the oldest layout gives a curve for each measure', () => {
    const data =
      '# investigation_time=1.0\nlon,lat,PGA-0.1,PGA-0.4,SA(0.2)-0.3,SA(0.2)-1e0\n0,0,2e-6,1e-6,4e-6,3e-6';
    const curves = [
      { measure: 'pga', levels: [0.1, 0.4], rates: [2e-6, 1e-6] },
      { measure: 0.2, levels: [0.3, 1], rates: [4e-6, 3e-6] },
    ];
    expectNear(readHazardCurves({ data }).curves, curves, 1e-5);
  });

  it('is the same from a spreadsheet with decimal commas', () => {
    const saved = `#;;;kind='mean', investigation_time=50, imt='PGV'\r\n${HEADER.replaceAll(',', ';')}\r\n13;42;0;1;0,1;8,00E-06;0\r\n;;;;;;`;
    expect(readHazardCurves({ data: saved })).toEqual(readHazardCurves({ data: file([ROW]) }));
  });

  it('is the same with a separator named, more comments, capitals and its columns in another order', () => {
    const data = file(['0,8e-6,0.1,1,42,13'], { header: '# Mine\nPOE-80,POE-40,POE-20,POE-5,LAT,LON' });
    expect(readHazardCurves({ data: `sep=,\r\n${data}` })).toEqual(readHazardCurves({ data: file([ROW]) }));
  });

  it('gives the nearest of its sites, and needs a site to choose', () => {
    const rows = ['14,42', '13.5,42.2', '13,42'].map((place) => `${place},0,0.5,0.2,0.1,0`);
    expect(readHazardCurves({ data: file(rows), site }).curves[0]).toMatchObject({ lon: 13.5, lat: 42.2 });
    for (const own of [undefined, { x: 13, y: 42, vs30: 400 }])
      expect(() => readHazardCurves({ data: file(rows.slice(1)), site: own })).toFailWith(
        'invalid-input',
        'it has 2 sites',
      );
  });

  it.each([
    [file([ROW], { years: 0 }), 'line 1:'],
    [file([ROW], { imt: '' }), 'line 1:'],
    [file([ROW], { header: HEADER.replace('lat', 'y') }), 'line 2:'],
    [file([ROW], { header: 'lon,lat' }), 'line 2:'],
    [file([]), 'line 3: expected a site'],
    [file([ROW, '', `${ROW},0`]), 'line 5:'],
    [file(['13,,0,1,0.1,0.01,0']), 'line 3: expected a place and 4'],
    [file(['13,42,0,1.001,0.1,0.01,0']), 'line 3:'],
    [file(['13,42,0,1,0.1,0.01,-0.001']), 'line 3:'],
  ])('with fault %# is refused', (data, message) => {
    expect(() => readHazardCurves({ data })).toFailWith('invalid-input', message);
  });

  it('is written with 1 − exp(−λt) at rising levels', () => {
    const written = openQuakeCsv({
      site,
      measure: 'pgv',
      levels: [0.5, 9e-6, 1e-5],
      rates: [1.6e-7, 0.02, 1e-4],
      investigationTime: 50,
    });
    expect(written.text.replace(/nearfault [^']+/, 'nearfault').split('\n')).toEqual([
      `#,,,,,"generated_by='nearfault', kind='mean', investigation_time=50.0, imt='PGV'"`,
      'lon,lat,depth,poe-0.0009000000000,poe-0.0010000,poe-50.0000000',
      '13.40000,42.30000,0.00000,6.321206E-01,4.987521E-03,7.999968E-06',
      '',
    ]);
    expect(written.warnings).toEqual([]);
    const local = (measure, rates = [0.1]) =>
      openQuakeCsv({ site: { x: 3, y: 4, vs30: 400 }, measure, levels: [0.1], rates });
    expect(local(2).text).toMatch(/time=1\.0, imt='SA\(2\.0\)'[^]*\n0.00000,0.00000,0.00000,9.516258E-02/);
    expect(local(0.25).text + local('arias').text).toMatch(/SA\(0\.25\)[^]*'IA'/);
    expect(said(local(2))).toContain('at 0, 0');
    expect(() => local(2, [])).toFailWith('invalid-input', 'expected 1 rates, found 0');
  });
});

describe('a USGS file', () => {
  const total = { component: 'Total', values: { xs: [10, 40], ys: [0.01, 0.001] } };
  const read = (request, imts, data = [{ ...total, component: 'Grid', values: { xs: [], ys: [] } }, total]) =>
    readHazardCurves({
      data: JSON.stringify({
        request,
        response: { hazardCurves: imts.map((value) => ({ imt: { value }, data })) },
      }),
    });

  it('gives its place, its ground and the measures that are ours', () => {
    const result = read({ longitude: -118, latitude: 34, vs30: 530 }, ['PGV', 'PGD', 'SA1P5']);
    expect(result.curves).toEqual([
      { measure: 'pgv', levels: [0.1, 0.4], rates: [0.01, 0.001], lon: -118, lat: 34, vs30: 530 },
      { measure: 1.5, levels: [10, 40], rates: [0.01, 0.001], lon: -118, lat: 34, vs30: 530 },
    ]);
    expect(said(result)).toMatch(/^file: its curve of "PGD" is left out[^\n]*$/);
    const older = {
      response: [
        {
          metadata: { imt: 'PGA', xvals: [0.1, 1], vs30: { value: 'VS_760' } },
          data: [{ yvals: [0.1, 0.01] }],
        },
      ],
    };
    expect(readHazardCurves({ data: JSON.stringify(older) }).curves).toEqual([
      { measure: 'pga', levels: [0.1, 1], rates: [0.1, 0.01], vs30: 760 },
    ]);
  });

  it('gives the sum of its faults, under their new and their old names, and never above the total', () => {
    const part = (component, ...ys) => ({ component, values: { xs: [10, 40], ys } });
    const faultRates = (...parts) => read({}, ['PGA'], [total, ...parts]).curves[0].faultRates;
    const grid = part('Grid', 0.004, 0);
    expectNear(
      faultRates(grid, part('FaultSystem', 0.004, 6e-4), part('FaultCluster', 0.002, 4.1e-4)),
      [0.006, 0.001],
    );
    expectNear(faultRates(grid, part('System', 0.004, 6e-4), part('Cluster', 0.001, 1e-4)), [0.005, 7e-4]);
    expect(faultRates(grid)).toEqual([0, 0]);
    expect(() => faultRates(part('Fault', 0.004))).toFailWith('invalid-input', '2 rates of "Fault", found 1');
  });

  it('is refused without one total of a known measure', () => {
    expect(() => read({}, ['PGD'])).toFailWith('unsupported', 'found PGD');
    expect(() => read({}, [])).toFailWith('unsupported', 'found none');
    expect(() => read({}, ['PGA'], [total, total])).toFailWith('invalid-input', 'Total, found 2');
    expect(() => readHazardCurves({ data: '{"a' })).toFailWith('unknown-format', 'not valid JSON');
  });
});
