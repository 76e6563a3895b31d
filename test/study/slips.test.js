// Slips that an engineer may make in a study, and studies that ask for too much.
import { describe, expect, it } from 'vitest';
import { assess, frameModes, hazardMap, readStudy, siteHazard } from '../../bindings/index.js';
import { curveSlips } from '../../bindings/structure/plausibility/strength.js';
import { parseContent } from '../../bindings/web/document/edit.js';

const site = { x: 4, y: 5, vs30: 400 };
const characteristic = (activity, magnitude = 7) => ({ type: 'characteristic', magnitude, ...activity });
const fault = (magnitudes, length = 70) => ({
  name: 'F',
  trace: [
    [0, 0],
    [length, 0],
  ],
  magnitudes,
});
const slipsIn = (warnings) => warnings.filter(({ code }) => code === 'implausible-input');
const kinds = (warnings) => slipsIn(warnings).map(({ kind }) => kind);
const hazardWarnings = (setting) => siteHazard({ site, periods: [], ...setting }).warnings;

describe('a source', () => {
  it('with a return period for its rate draws a critical warning that gives the rate', () => {
    expect(slipsIn(hazardWarnings({ faults: [fault(characteristic({ rate: 200 }))] }))).toMatchObject([
      {
        severity: 'critical',
        message: expect.stringMatching(/^F: a rate of 200 a year.* the rate is 0\.005/),
      },
    ]);
  });

  // M 7 is 3.55e19 N·m. On 70 × 15 km at 3e10 Pa it slips 1.126 m, so 100 mm a year is a rate of 0.0888.
  it.each([
    [characteristic({ rate: 0.087 }), 70, []],
    [characteristic({ rate: 0.09 }), 70, ['rate-too-high']],
    [characteristic({ rate: 0 }), 70, []],
    [characteristic({ rate: 0.05 }), 20, []],
    // 200 × 50 km may have 20 a year above M 5, which is 6.3 of M 5.5.
    [characteristic({ rate: 6 }, 5.5), 200, []],
    [characteristic({ rate: 7 }, 5.5), 200, ['rate-too-high']],
    [{ type: 'tabulated', magnitudes: [6, 7], rates: [50, 400] }, 70, ['rate-too-high']],
    [characteristic({ slipMmPerYear: 100 }), 70, []],
    [characteristic({ slipMmPerYear: 200 }), 70, ['slip-too-fast']],
    [characteristic({ slipMmPerYear: 0.05 }), 70, []],
    [characteristic({ slipMmPerYear: 0.02 }), 70, ['slip-too-slow']],
  ])('%j on %d km gives %j', (magnitudes, length, expected) => {
    const faults = [{ ...fault(magnitudes, length), upperDepth: 0, lowerDepth: 15 }];
    expect(kinds(hazardWarnings({ faults }))).toEqual(expected);
  });

  it('may be slow among faster ones', () => {
    const faults = [0.01, 2].map((slipMmPerYear) => fault(characteristic({ slipMmPerYear })));
    expect(kinds(hazardWarnings({ faults }))).toEqual([]);
  });

  // A point stands for 50 × 50 km, with 5 a year above M 5; 200 × 100 km may have 40.
  const area = {
    polygon: [
      [100, 100],
      [300, 100],
      [300, 200],
      [100, 200],
    ],
  };
  it.each([
    [{ point: [9, 9] }, 6, 0.45, []],
    [{ point: [9, 9] }, 6, 0.55, ['rate-too-high']],
    [{ point: [9, 9] }, 8, 0.1, []],
    [area, 6, 3.8, []],
    [area, 6, 4.2, ['rate-too-high']],
  ])('in the background at %j, of M %d at a rate of %d, gives %j', (place, magnitude, rate, expected) => {
    const background = [{ name: 'B', ...place, magnitudes: characteristic({ rate }, magnitude) }];
    expect(kinds(hazardWarnings({ background }))).toEqual(expected);
  });

  it('notices an official curve in cm/s², and a probability for a return period', () => {
    const official = (levels) => ({ officialCurves: [{ measure: 1, levels, rates: [0.1, 0.002, 1e-5] }] });
    expect(kinds(hazardWarnings(official([0.01, 0.3, 10])))).toEqual([]);
    expect(kinds(hazardWarnings(official([10, 300, 1000])))).toEqual(['hazard-too-high']);
    const faults = [fault(characteristic({ rate: 0.005 }))];
    expect(kinds(hazardWarnings({ faults, returnPeriods: [0.1, 1] }))).toEqual(['return-period-too-short']);
  });
});

describe('a structure', () => {
  const CURVE = [
    [0, 0],
    [0.025, 1.5e6],
    [0.09, 2.35e6],
    [0.3, 2.5e6],
    [0.9, 1e6],
  ];
  const pushover = (length, force, weight, period = 0.6) => ({
    period,
    weight,
    c0: 1.3,
    curve: CURVE.map(([d, v]) => [d * length, v * force]),
  });

  it.each([
    ['m and N', pushover(1, 1, 8e6), []],
    ['m, with kN throughout', pushover(1, 1e-3, 8e3), []],
    ['mm and N, with a weight in kN', pushover(1000, 1, 8e3), ['displacement', 'strength']],
    ['inches', pushover(39.37, 1, 8e6), ['displacement']],
    ['kN, with a weight in N', pushover(1, 1e-3, 8e6), ['strength']],
    ['m, yielding at 3.3 m at a period of 4 s', pushover(80, 1, 8e6, 4), []],
    ['m, yielding at 3.3 m at a period of 3 s', pushover(80, 1, 8e6, 3), ['displacement']],
  ])('with a curve in %s', (_, given, expected) => expect(kinds(curveSlips(given))).toEqual(expected));

  it('is named in the critical warnings of an assessment', async () => {
    const { warnings } = await assess({
      study: {
        version: 1,
        site,
        faults: [fault(characteristic({ rate: 0.005 }))],
        hazard: { periods: [1], returnPeriods: [475] },
        records: { synthetic: false },
        structures: [
          { name: 'A', pushover: pushover(1000, 1, 8e3) },
          { name: 'B', oscillator: { period: 1, yieldSa: 20 } },
        ],
      },
    });
    expect(slipsIn(warnings).map(({ severity, message }) => `${severity} ${message}`)).toEqual([
      expect.stringMatching(/^critical A: .* 900 m/),
      expect.stringMatching(/^critical A: .* 31[23] times the weight/),
      expect.stringMatching(/^critical B: .* yieldSa is in g/),
    ]);
  });
});

describe('a frame', () => {
  // Its members yield at 3e5 · 4 / (6 · 2e11 · 2e-4) = 0.005 rad.
  const frame = ({ modulus = 2e11, mass = 2e4, moment = 3e5, bay = 4, rotation = 0.03, load }) => {
    const hinge = { type: 'imk', yieldMoment: moment, plasticRotation: rotation, postCapRotation: 100 };
    const member = { area: 0.01, inertia: 2e-4, hinge };
    const storeys = [{ height: 4, mass, gravityLoad: load, beam: member, column: member }];
    return { bays: [bay], elasticModulus: modulus, pDelta: false, storeys };
  };

  it.each([
    [{}, []],
    [{ modulus: 2e8, mass: 20, moment: 300 }, ['modulus', 'mass']],
    [{ modulus: 2e12 }, ['modulus']],
    [{ mass: 410 }, []],
    [{ mass: 390 }, ['mass']],
    [{ moment: 6100 }, []],
    [{ moment: 5900 }, ['moment']],
    [{ moment: 2.9e7, rotation: 0.4 }, []],
    [{ moment: 3.1e7, rotation: 0.4 }, ['moment']],
    [{ rotation: 3 }, ['rotation']],
    [{ bay: 160 }, ['length']],
    [{ load: 4000 }, []],
    [{ load: 3800 }, ['gravity-load']],
    [{ load: 0 }, []],
  ])('with %j gives %j', (changes, expected) =>
    expect(kinds(frameModes({ frame: frame(changes) }).warnings)).toEqual(expected),
  );
});

describe('aliases', () => {
  const shear = (name, storeys) => `- { name: ${name}, frame: { type: shear, storeys: [${storeys}] } }`;
  const read = (...lines) => readStudy({ name: 's.yaml', data: ['version: 1', ...lines].join('\n') });

  it('may be many, also in the workbench, and may be merged', () => {
    const lines = [
      'structures:',
      shear('a', '&s { height: 3, mass: 1e5, stiffness: 1e8 }, { <<: *s, height: 4 }'),
      ...['b', 'c', 'd'].map((name) => shear(name, Array(100).fill('*s'))),
    ];
    for (const { structures } of [read(...lines), parseContent(lines.join('\n'))]) {
      expect(structures[0].frame.storeys[1]).toEqual({ height: 4, mass: 1e5, stiffness: 1e8 });
      expect(structures[3].frame.storeys[99]).toEqual({ height: 3, mass: 1e5, stiffness: 1e8 });
    }
  });

  it('are refused by their line where they are unknown, endless or too large', () => {
    expect(() => read('title: *t')).toFailWith('invalid-study', 'line 2: the alias *t: expected an anchor');
    expect(() => read('faults: &f [*f]')).toFailWith('invalid-study', 'line 2: the alias *f: it lies inside');
    // Each line is ten times the last, and the seventh of them passes 8 MiB.
    const tenfold = Array.from(
      { length: 12 },
      (_, i) => `a${i + 1}: &a${i + 1} [${Array(10).fill(`*a${i}`)}]`,
    );
    expect(() => read('a0: &a0 x', ...tenfold)).toFailWith(
      'invalid-study',
      'line 9: the alias *a6: expected a study of at most 8 MiB',
    );
    expect(parseContent(['a0: &a0 x', ...tenfold].join('\n'))).toBeUndefined();
  });
});

describe('counts that are each allowed', () => {
  const faults = (count) => Array(count).fill(fault(characteristic({ rate: 0.005 })));
  const steps = (count, step) => Array.from({ length: count }, (_, i) => (i + 1) * step);

  it('are refused together for a map', () => {
    const map = { site, faults: faults(33), period: 1, returnPeriod: 475, columns: 250, rows: 250 };
    expect(() => hazardMap(map)).toFailWith(
      'limit-exceeded',
      'sites × sources to be at most 2000000, found 62500 × 33',
    );
  });

  it('are refused together for an assessment', async () => {
    const structures = steps(100, 1).map((name) => ({ name, oscillator: { period: 1 } }));
    const study = {
      version: 1,
      site,
      faults: faults(1),
      hazard: { returnPeriods: steps(50, 500) },
      structures,
    };
    const records = Array(1001).fill({ name: 'a', dt: 0.01, acceleration: new Float64Array([0, 0.1, 0]) });
    await expect(assess({ study, records })).rejects.toThrow('found 100 × 50 × 1001');
  });

  it('are refused together for the hazard', () => {
    const grid = { periods: steps(200, 0.02), returnPeriods: steps(11, 500), levels: steps(1000, 0.01) };
    expect(() => siteHazard({ site, faults: faults(1), ...grid })).toFailWith(
      'limit-exceeded',
      '200 × 11 × 1000',
    );
  });
});
