import { describe, expect, it } from 'vitest';
import { readSourceModel } from '../../../bindings/index.js';
import { backgroundSource, exponential, faultSource, line, nrml, simpleGeometry } from '../samples.js';
import { expectNear, points, said, total } from '../worked.js';

const site = { lon: 0, lat: 0, vs30: 760 };
const read = (sources, options = { site }) => readSourceModel({ data: nrml(sources), ...options });
const magnitudes = (mfd) => read(faultSource({ mfd })).faults[0]?.magnitudes;
/** Degrees on the equator, from km. */
const degrees = (km) => km / 111.19493;
const kinds = ({ warnings }) => warnings.map(({ kind, severity }) => `${kind} ${severity}`);

describe('a distribution', () => {
  it('follows a slip rate', () => {
    // 32 GPa × 1111.95 km² × 4 mm = 1.42330e17 N·m, so 10^a = 1.42330e17 × 0.6/(0.9 × 10^13.3) = 4755.58.
    const { rate } = magnitudes(
      '<truncGutenbergRichterMFD slipRate="4" rigidity="32" bValue="0.9" minMag="6" maxMag="7"/>',
    );
    expect(rate).toBeWithin(4755.58 * (10 ** -5.4 - 10 ** -6.3), 1e-5);
  });

  it('is tapered', () => {
    const table = magnitudes(
      '<taperedGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="7.5" cornerMag="7"/>',
    );
    expect([table.magnitudes.length, table.magnitudes[0], table.magnitudes[14]]).toEqual([15, 6.05, 7.45]);
    // OpenQuake's total.
    expect(total(table.rates)).toBeWithin(0.009687, 1e-4);
  });

  it('prefers totalMomentRate to characteristicRate', () => {
    const youngs = (more) =>
      magnitudes(
        `<YoungsCoppersmithMFD minMag="5" bValue="1" characteristicMag="7" totalMomentRate="1e17" ${more}/>`,
      );
    expect(youngs('characteristicRate="0.5"')).toEqual(youngs(''));
  });

  it('loses only its empty bins and what is below M 3', () => {
    const bins = (rates) =>
      magnitudes(
        `<incrementalMFD minMag="2" binWidth="1"><occurRates>${rates}</occurRates></incrementalMFD>`,
      );
    expectNear(bins('9 2 0 0.1 0 0 0 0 0 0'), { magnitudes: [3, 5], rates: [2, 0.1] });
    expect(bins('0 0')).toBeUndefined();
    expectNear(magnitudes(exponential(4, 1, 0, 7)), { min: 3, rate: 9.999 });
  });
});

it.each([
  ['Leonard2014_Interplate', -3.99, -4, 1],
  ['Leonard2014_SCR', -4.18, -4.19, 1],
  ['Leonard2010_SCR', -4.19, -4.19, 1],
  ['Leonard2010_SCR_M0', -4.22, -4.22, 1],
  ['Leonard2010_SCR_MX', -4, -4, 1],
  ['CEUS2011', -4.366, -4.366, 1],
  ['CScalingMSR.C = 4.2', -4.2, -4.2, 1],
  ['ThingbaijamStrikeSlip', -3.486, -3.486, 0.942],
  ['ThingbaijamReverseFault', -4.362, -4.362, 1.049],
  ['ThingbaijamNormalFault', -2.551, -2.551, 0.808],
  ['ThingbaijamInterface', -3.292, -3.292, 0.949],
  ['StrasserInterface', -3.476, -3.476, 0.952],
  ['StrasserIntraslab', -3.225, -3.225, 0.89],
  ['GermanyMSR', -2.44, -2.44, 0.59],
  ['PointMSR', -4, -4, 0],
])('sizes each plane by %s', (name, strikeSlip, reverse, b) => {
  const planes = [strikeSlip, reverse].map((a) => ({ area: { a, b } }));
  expectNear(read(backgroundSource('point', '0 0').replace('WC1994', name)), {
    background: [{ ruptures: { planes } }],
    warnings: [],
  });
});

describe('a fault', () => {
  // Its top edge runs north at 2 km, and its bottom edge lies `east` km from it.
  const edges = (east, [first, last] = [12, 12], order = (items) => items) =>
    `<complexFaultGeometry><faultTopEdge>${line('0 0 2 0 0.1 2 0 0.4 2')}</faultTopEdge><faultBottomEdge>${line(
      order([`${degrees(east)} 0 ${first}`, `${degrees(east)} 0.4 ${last}`]).join(' '),
    )}</faultBottomEdge></complexFaultGeometry>`;
  const fitted = (geometry, kind = 'complexFault') => read(faultSource({ kind, geometry }));
  const NORTH = { trace: points(0, 0, 0, 0.4), traceAt: 'top-edge', dip: 45, upperDepth: 2, lowerDepth: 12 };

  it('is fitted to its edges, whichever way they run', () => {
    for (const geometry of [edges(10), edges(10, [12, 12], (items) => items.reverse()), edges(10, [11, 13])])
      expectNear(fitted(geometry), { faults: [NORTH], warnings: [] });
    expectNear(fitted(edges(-10 * Math.sqrt(3))).faults, [{ trace: points(0, 0.4, 0, 0), dip: 30 }]);
    const uneven = fitted(edges(10, [10.9, 13.1]));
    expectNear(uneven.faults, [NORTH]);
    expect(said(uneven)).toContain('uneven by 2.2 km');
  });

  it('is fitted to the ends of its profiles', () => {
    const profiles = [0, 0.4].map(
      (lat) => `<profile>${line(`0 ${lat} 2 0.01 ${lat} 9 ${degrees(10)} ${lat} 12`)}</profile>`,
    );
    for (const name of ['kiteSurface', 'kiteFaultGeometry'])
      expectNear(fitted(`<${name}>${profiles.join('')}</${name}>`, 'kiteFault').faults, [
        { ...NORTH, scaling: { aspectRatio: 2 } },
      ]);
    expectNear(fitted(simpleGeometry(), 'kiteFault').faults, [{ traceAt: 'surface', dip: 30 }]);
  });

  it('breaks whole on planes joined at their midpoints, in either order', () => {
    const corners = (side, [lon, lat]) =>
      `<top${side} lon="${lon}" lat="${lat}" depth="2"/><bottom${side} lon="${lon + degrees(10)}" lat="${lat}" depth="12"/>`;
    const planar = (left, right) =>
      `<planarSurface dip="5">${corners('Left', left)}${corners('Right', right)}</planarSurface>`;
    const planes = [planar([0, 0], [0.04, 0.19]), planar([0.06, 0.21], [0, 0.4])];
    for (const list of [planes, planes.toReversed()])
      expectNear(fitted(`<surface>${list.join('')}</surface>`, 'characteristicFault'), {
        faults: [{ ...NORTH, trace: points(0, 0, 0.05, 0.2, 0, 0.4), scaling: 'whole-fault' }],
        warnings: [],
      });
    const apart = `<surface>${planar([0, 0], [0, 0.1])}${planar([0, 0.2], [0, 0.4])}</surface>`;
    expect(said(fitted(apart, 'characteristicFault'))).toContain('uneven by 5.6 km');
  });

  it('loses small hooks silently, larger ones with a warning, and is left out for the largest', () => {
    const hooked = (km) =>
      read(faultSource({ geometry: simpleGeometry(`0 0 0 0 0.001 ${0.3 + degrees(km)} 0.001 0.3`) }));
    expectNear(hooked(0.19), { faults: [{ trace: points(0, 0, 0.001, 0.3) }], warnings: [] });
    expect(said(hooked(0.21))).toContain('up to 0.5 km');
    expect(said(hooked(0.9))).toContain('up to 1 km');
    expect(said(hooked(1.05), 'source-skipped')).toContain('doubles back');
  });

  it('may be deep or slender', () => {
    const model = read(faultSource().replace('>10<', '>150<').replace('Ratio>2<', 'Ratio>50<'));
    expectNear(model.faults, [{ lowerDepth: 150, scaling: { aspectRatio: 50 } }]);
    expect(said(model, 'outside-model-range')).toContain('deeper than 50 km');
  });

  it('has the characters of its name decoded once', () => {
    const [{ name }] = read(
      faultSource().replace('name="F"', 'name="Gr&#233;ce &#x5854; &amp;lt; &#1114112;"'),
    ).faults;
    expect(name).toBe('Gréce 塔 &lt; &#1114112; (1)');
  });
});

describe('a background source', () => {
  it('keeps its planes, depths and layer', () => {
    const ruptures = {
      upperDepth: 1,
      lowerDepth: 12,
      aspectRatio: 2,
      planes: [
        { strike: 10, dip: 90, rake: 0, weight: 0.3, area: { a: -3.42, b: 0.9 } },
        { strike: 80, dip: 45, rake: 90, weight: 0.7, area: { a: -3.99, b: 0.98 } },
      ],
      depths: [
        { depth: 4, weight: 0.6 },
        { depth: 8, weight: 0.4 },
      ],
    };
    const expected = { name: 'B (1)', dip: 45, rake: 90, depth: 4, magnitudes: { rate: 0.009 }, ruptures };
    expectNear(read(backgroundSource('point', '0.1 0.2')), {
      background: [{ ...expected, point: [0.1, 0.2] }],
      warnings: [],
    });
    for (const end of ['', '-3 -3'])
      expectNear(read(backgroundSource('area', `-3 -3 3 -3 3 3 -3 3 ${end}`)).background, [
        { ...expected, polygon: points(-3, -3, 3, -3, 3, 3, -3, 3) },
      ]);
  });

  const multi = (kind, lists, places = '0 0 5 0 0 1') =>
    read(
      backgroundSource(
        'multiPoint',
        places,
        `<multiMFD kind="${kind}MFD">${Object.entries(lists)
          .map(([key, text]) => `<${key}>${text}</${key}>`)
          .join('')}</multiMFD>`,
      ),
    );

  it('of many points keeps the near ones, each with its own rates', () => {
    const shared = multi('truncGutenbergRichter', { a_val: '4 9 3', b_val: 1, min_mag: 6, max_mag: 7 });
    const near = (...weights) => weights.map((weight, lat) => ({ point: [0, lat], weight }));
    expectNear(shared.background, [
      { magnitudes: { type: 'gutenberg-richter', rate: 0.0099 }, points: near(0.009, 0.0009) },
    ]);
    const expected = [
      { magnitudes: { magnitudes: [5, 5.5, 6], rates: [3, 7, 4] }, points: near([3, 2, 0], [0, 5, 4]) },
    ];
    expectNear(
      multi('incremental', { min_mag: '5 5 5.5', bin_width: 0.5, occurRates: '3 2 9 5 4', lengths: '2 1 2' })
        .background,
      expected,
    );
    expectNear(
      multi('arbitrary', { magnitudes: '5 5.5 7 5.5 6', occurRates: '3 2 9 5 4', lengths: '2 1 2' })
        .background,
      expected,
    );
    expect(
      said(multi('truncGutenbergRichter', { a_val: '4 3', b_val: 1, min_mag: 6, max_mag: 7 })),
    ).toContain('a_val: expected 3 numbers, found 2');
  });

  it('of points with many different magnitudes keeps their rate and mean on a grid of tenths', () => {
    const own = Array.from({ length: 70 }, (_, i) => 5 + i / 100);
    const lists = { magnitudes: own.join(' '), occurRates: own.map(() => 1).join(' '), lengths: 1 };
    const [source] = multi('arbitrary', lists, own.map((_, i) => `0 ${i / 100}`).join(' ')).background;
    expectNear(source.magnitudes, {
      magnitudes: [5, 5.1, 5.2, 5.3, 5.4, 5.5, 5.6, 5.7],
      rates: [5.5, 10, 10, 10, 10, 10, 10, 4.5],
    });
    expectNear(source.points[13].weight, [0, 0.7, 0.3, 0, 0, 0, 0, 0]);
  });

  it('joins more than 20 point sources', () => {
    const grid = (length) =>
      read(Array.from({ length }, (_, i) => backgroundSource('point', `0 ${i / 100}`, undefined, i)).join(''))
        .background;
    expect(grid(20)).toHaveLength(20);
    expectNear(grid(21), [{ name: 'B (0) and 20 more points', magnitudes: { rate: 0.189 } }]);
  });

  it('is pointed out to a program that may pass on the faults alone', () => {
    expect(kinds(read(backgroundSource('point', '0 0'), {}))).toEqual(['background-returned caution']);
  });

  it.each([
    [backgroundSource('area', '0 0 1 1 1 0 0 1.5'), 'edges that cross'],
    [backgroundSource('point', '0 0').replace('0.7', '0.6'), 'nodalPlaneDist: expected weights'],
    [backgroundSource('point', '0 0 1 1'), 'pos: expected one'],
    [backgroundSource('point', '0 0', exponential() + exponential()), 'found 2'],
  ])('with fault %# is named', (source, message) => {
    expect(said(read(source), 'source-skipped')).toContain(message);
  });
});

describe('distance', () => {
  const at = (km, more) =>
    faultSource({ id: km, geometry: simpleGeometry(`${degrees(km)} -0.2 ${degrees(km)} 0.2`), ...more });
  const broken = (km) => at(km, { mfd: '' });

  it('comes before every check, limit and warning', () => {
    const model = read(
      at(199) + broken(201) + at(300).repeat(1000) + at(202, { more: 'tectonicRegion="Volcanic"' }),
    );
    expect(model.faults.map(({ name }) => name)).toEqual(['F (199)']);
    expect(said(model)).toBe('file: only the 1 of its 1003 sources within 200 km of the site are used.');
    expect(read(at(199) + at(201), { site, maxDistance: 202 }).faults).toHaveLength(2);
  });

  it('orders what is left out, and decides how grave that is', () => {
    expect(said(read(broken(120) + broken(3) + broken(40)))).toMatch(
      /3 sources .*\(3\) at 3.0 km .*\(40\) at 40 km .*\(120\) at 120 km/,
    );
    expect([49, 51].flatMap((km) => kinds(read(broken(km))))).toEqual([
      'unreadable-source critical',
      'unreadable-source caution',
    ]);
    const unplaced = read('<multiFaultSource name="M"/>');
    expect([...kinds(unplaced), said(unplaced)]).toEqual([
      'unsupported-source critical',
      expect.stringContaining('M at an unknown distance'),
    ]);
  });

  it('is given when no source is near, even from the far side of the Earth', () => {
    expect(said(read(at(900) + at(700)), 'source-skipped')).toContain('the nearest is 700 km away');
    expect(kinds(read(backgroundSource('area', '179 -1 -179 -1 -179 1 179 1')))).toEqual([
      'no-source-near critical',
    ]);
  });

  it.each([
    ['Subduction IntraSlab', 0, 'not-crustal critical'],
    ['Non-Subduction Deep', 0, 'not-crustal critical'],
    ['Shallow Default', 1, undefined],
    ['Cratonic', 1, 'undefined caution'],
  ])('does not excuse the region %s', (region, count, kind) => {
    const model = read(at(150, { more: `tectonicRegion="${region}"` }));
    expect([model.faults.length, kinds(model)[0]]).toEqual([count, kind]);
  });
});
