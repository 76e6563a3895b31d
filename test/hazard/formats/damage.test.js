// Damaged and re-saved source files give a result or our own error, and never lose a source in silence.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSourceModel, siteHazard } from '../../../bindings/index.js';
import {
  backgroundSource,
  branchSet,
  faultSource,
  geoJson,
  line,
  logicTree,
  nrml,
  section,
} from '../samples.js';
import { flat, total } from '../worked.js';

const site = { lon: 0.1, lat: 0.1, vs30: 760 };
const EDGES = `<complexFaultGeometry><faultTopEdge>${line('0 0 2 0 0.4 3')}</faultTopEdge><faultBottomEdge>${line('0.1 0 12 0.1 0.4 13')}</faultBottomEdge></complexFaultGeometry>`;
const MULTI =
  '<multiMFD kind="incrementalMFD"><min_mag>6</min_mag><bin_width>0.5</bin_width><occurRates>0.1 0.2 0.3</occurRates><lengths>1 2</lengths></multiMFD>';
const TAPERED = '<taperedGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="6.3" cornerMag="7"/>';
const TRACE = [0, 0, 0.05, 0.2, 0, 0.4];
const files = [{ name: 'a.xml', data: nrml(faultSource()) }];

/** Each holds one source. */
const SAMPLES = {
  complex: nrml(faultSource({ kind: 'complexFault', geometry: EDGES })),
  area: nrml(backgroundSource('area', '0 0 0.3 0 0.3 0.3', TAPERED)),
  multiPoint: nrml(backgroundSource('multiPoint', '0 0 0.3 0', MULTI)),
  tree: logicTree(
    branchSet('sourceModel', [['a', 'a.xml']]),
    branchSet('bGRRelative', [
      ['x', 0.1, 0.4],
      ['y', -0.1, 0.6],
    ]),
  ),
  ucerf: geoJson([[section(1, 'Café', { ParentID: 2, SlipRate: 3, DipDeg: 60, DipDir: 80 }), ...TRACE]]),
  efsm: geoJson([
    [
      { idfs: 'A', dipavg: 50, rakeavg: -90, mindepth: 2, maxdepth: 14, sramean: 0.5, mu: 33, mwmaxavg: 6.6 },
      ...TRACE,
    ],
  ]),
  gem: geoJson([
    [{ slip_type: 'Normal', average_dip: '(50,40,60)', dip_dir: 'W', vert_sep_rate: '(1.,,)' }, ...TRACE],
  ]),
};

function check(data, andHazard) {
  let model;
  try {
    model = readSourceModel({ data, site, files });
  } catch (error) {
    return expect(error.name, error.stack).toBe('NearfaultError');
  }
  const { faults, background, warnings } = model;
  expect(JSON.stringify([faults, background])).not.toContain('null');
  if (faults.length + background.length === 0) return expect(warnings).not.toEqual([]);
  if (!andHazard) return;
  // What the reader passes, the hazard must take.
  const { measures } = siteHazard({
    site,
    faults,
    background,
    groundMotionModel: flat(),
    pulseModel: 'none',
    periods: [],
    measures: ['pga'],
    levels: [0.1],
  });
  expect(measures[0].classical[0]).toBeGreaterThanOrEqual(0);
}

const RUNS = Number(process.env.FUZZ_RUNS ?? 25);

it.each(Object.entries(SAMPLES))('the %s file survives cuts and odd numbers', (_, text) => {
  const inserts = fc.constantFrom('', '-', '9e9', '<', '"', ' ', '0', ',', '}', '&#');
  fc.assert(
    fc.property(
      fc.nat(text.length),
      fc.nat(12),
      inserts,
      (at, cut, insert) => void check(text.slice(0, at) + insert + text.slice(at + cut)),
    ),
    { numRuns: RUNS, seed: 13 },
  );
  const numbers = [...text.matchAll(/-?\d+(\.\d+)?/g)];
  const odd = fc.constantFrom(
    '0',
    '-1',
    '1e-9',
    '1e-300',
    '1e300',
    '1e999',
    '90',
    '180',
    '-179.9',
    '360',
    '699',
    'null',
    '9.5',
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...numbers),
      odd,
      ({ index, 0: old }, value) =>
        void check(text.slice(0, index) + value + text.slice(index + old.length), true),
    ),
    { numRuns: RUNS, seed: 13 },
  );
});

it.each(Object.entries(SAMPLES))('the %s file reads the same as editors save it', (_, text) => {
  const read = (data) => readSourceModel({ data, site, files });
  const spread = text.startsWith('{')
    ? JSON.stringify(JSON.parse(text), null, '\t')
    : text.replaceAll('><', '>\n\t<');
  const saved = [
    Buffer.from(`\uFEFF${spread.replaceAll('\n', '\r\n')}`),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    `\n\n${spread}\n\n`,
    `\`\`\`\n${spread.replaceAll('\t', '\u00a0')}\n\`\`\`\n`,
  ];
  const expected = read(text);
  expect(expected.faults.length + expected.background.length).toBe(1);
  for (const data of saved) expect(read(data)).toEqual(expected);
});

it('keeps the rate of every point of a grid, whatever their distributions', () => {
  const point = fc.record({
    a: fc.integer({ min: 0, max: 40 }),
    b: fc.integer({ min: 7, max: 13 }),
    max: fc.integer({ min: 510, max: 800 }),
  });
  fc.assert(
    fc.property(fc.array(point, { minLength: 1, maxLength: 25, size: 'max' }), (list) => {
      const each = (value) => list.map(value).join(' ');
      const mfd = `<multiMFD kind="truncGutenbergRichterMFD"><a_val>${each(({ a }) => a / 10)}</a_val><b_val>${each(({ b }) => b / 10)}</b_val><min_mag>5</min_mag><max_mag>${each(({ max }) => max / 100)}</max_mag></multiMFD>`;
      const [{ magnitudes }] = readSourceModel({
        site,
        data: nrml(
          backgroundSource(
            'multiPoint',
            each((_, i) => `0 ${i / 50}`),
            mfd,
          ),
        ),
      }).background;
      const expected = total(
        list.map(({ a, b, max }) => 10 ** ((a - 5 * b) / 10) - 10 ** ((a - (b * max) / 100) / 10)),
      );
      expect(magnitudes.rate ?? total(magnitudes.rates)).toBeWithin(expected, 1e-9);
    }),
    { numRuns: 20, seed: 13 },
  );
});
