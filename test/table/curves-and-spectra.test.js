// Tables that were once misread or refused as capacity curves, spectra, hazard curves and PEER's reports.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readHazardCurves, readPeerCatalogue, readPushover } from '../../bindings/index.js';
import { readSpectrumTable } from '../../bindings/spectrum/read-spectrum.js';
import { readCurveFile } from '../../bindings/structure/pushover/read-pushover.js';
import { close } from '../support/close.js';
import { lines, said } from '../record/faults/support.js';

/** mm and kN. */
const PUSH = [
  [0, 0],
  [10, 600],
  [20, 1200],
  [50, 1800],
  [150, 2000],
  [300, 900],
];
const inSi = (points) =>
  close(
    points.map(([d, v]) => [d / 1000, v * 1000]),
    1e-12,
  );
const MM_KN = { displacementUnit: 'mm', forceUnit: 'kN' };
const table = (row, points = PUSH) => points.map(([d, v], i) => row(d, v, i));
const read = (rows, layout) => readPushover({ data: lines(rows), ...layout });
const plain = (points) => read(['d (mm),V (kN)', ...points.map((point) => point.join())]);

describe('what gravity left', () => {
  it('is the origin, wherever it lies and whatever its sign', () =>
    fc.assert(
      fc.property(
        fc.integer({ min: -50, max: 50 }),
        fc.constantFrom(0.004, -0.004, 0.5, -3),
        fc.constantFrom(1, -1),
        (tenths, trace, way) => {
          const found = plain(PUSH.map(([d, v], i) => [way * d + tenths / 10, i === 0 ? trace : way * v]));
          expect([found.curve, said(found)]).toEqual([
            inSi(PUSH),
            expect.stringContaining('what gravity left'),
          ]);
        },
      ),
    ));

  it('may take several rows, after a row of zeros', () =>
    expect(plain([[0, 0], [1, 0.01], [2, 0.02], ...PUSH.map(([d, v]) => [d + 3, v || 0.03])]).curve).toEqual(
      inSi(PUSH),
    ));

  it('is followed back to zero shear where it would bend the first slope', () =>
    // 60 kN on a slope of 60 kN/mm is 1 mm from the origin.
    expect(plain(PUSH.map(([d, v], i) => (i === 0 ? [4, 60] : [d + 3, v]))).curve).toEqual(inSi(PUSH)));

  it('is not what a small first step is taken for', () => {
    const points = PUSH.with(0, [0.01, 0.6]);
    expect(plain(points)).toEqual({ curve: inSi([[0, 0], ...points]), warnings: [] });
  });

  it('draws a critical warning where it cannot be told from the push', () => {
    const softened = (shear) => plain(PUSH.with(1, [10, shear])).warnings;
    expect([softened(401), softened(399)]).toMatchObject([
      [],
      [{ severity: 'critical', message: expect.stringContaining('first slope') }],
    ]);
  });
});

describe('two load cases', () => {
  const OTHER = PUSH.map(([d, v]) => [2 * d, v / 2]);
  const both = (row, second = OTHER) => [
    ...table((d, v, i) => row('X', d, v, i)),
    ...table((d, v, i) => row('Y', d, v, i), second),
  ];

  it.each([
    ['a column of names', ['LoadCase,Disp,Shear', ...both((name, d, v) => `PUSH${name},${d},${v}`)], 'pushy'],
    ['names given once', ['Disp;Shear;Case', ...both((name, d, v, i) => `${d};${v};${i ? '' : name}`)], 'Y'],
    ['numbers', ['Case,Disp,Shear', ...both((name, d, v) => `${name === 'X' ? 7 : 1},${d},${v}`)], 1],
    ['text without a heading', both((name, d, v) => `${name} ${d} ${v}`), 'Y'],
    ['steps counted anew', ['Step,Disp,Shear', ...both((_, d, v, i) => `${i},${d},${v}`)], 2],
    ['a return to the start', both((_, d, v) => `${d} ${v}`), '2'],
    ['a return to near the start', both((_, d, v) => `${d} ${v}`, OTHER.slice(1)), 2],
  ])('are told by %s', (_, rows, loadCase) => {
    expect(() => read(rows, MM_KN)).toFailWith('invalid-input', 'more than one load case');
    expect(read(rows, { ...MM_KN, loadCase }).curve).toEqual(inSi(OTHER));
    expect(() => read(rows, { ...MM_KN, loadCase: 'Z' })).toFailWith(
      'invalid-input',
      'loadCase: expected one of 1 ',
    );
  });

  it('are shown with the columns and units that were taken', () =>
    expect(
      readCurveFile({
        data: lines(
          'Case,Shear (kN),Disp',
          both((name, d, v) => `${name},${v},${d}`),
        ),
        loadCase: 2,
        displacementUnit: 'cm',
      }).reading,
    ).toEqual({
      loadCase: 'Y',
      displacement: 'column 3 "Disp", in cm',
      shear: 'column 2 "Shear (kN)", in kN',
    }));
});

it('asks which column is which where their order gives an impossible curve', () => {
  const swapped = table((d, v) => `${v},${d}`);
  for (const rows of [swapped, ['Vb,droof', ...swapped], swapped.slice(2, 4)])
    expect(() => read(rows, MM_KN)).toFailWith('invalid-input', /displacementColumn: .*stiffens/);
  expect(() => read(['750,0.0125', '1500,0.025'], { ...MM_KN, displacementUnit: 'm' })).toFailWith(
    'invalid-input',
    'moves 1500 m under 25 N',
  );
  expect(read(swapped, { ...MM_KN, displacementColumn: 2 }).curve).toEqual(inSi(PUSH));
});

it.each([
  [
    'tabs, and a row of units that starts empty',
    [
      'TABLE:  Curve\t\t\t',
      'Step\tMonitored Displ\tBase Force\tA-B',
      '\tmm\tkN\t',
      ...table((d, v, i) => `${i}\t${d}\t${v}\t9`),
    ],
  ],
  [
    'tabs, text and decimal commas',
    ['LoadCase\tDisplacement\tBaseForce', 'Text\tmm\tKN', ...table((d, v) => `DEAD\t${d},0\t${v},00`)],
  ],
  ['blanks and text', ['Case   Disp (mm)   Shear (kN)', ...table((d, v) => `PUSHX   ${d}   ${v}`)]],
  [
    'a name that starts with a digit',
    ['Displ,Base Force,Case', 'mm,kN,', ...table((d, v) => `${d},${v},1st mode X`)],
  ],
  [
    'a name with numbers in it',
    ['Case,Displ (mm),Force (kN)', ...table((d, v) => `1.2D + 1 0.5L,${d}.0,${v}`)],
  ],
  [
    'remarks in the row of units',
    ['Displ,Force,Note', 'mm,kN,as checked', ...table((d, v) => `${d},${v},fine`)],
  ],
  ['dekanewtons', ['Spostamento [cm],Taglio [daN]', ...table((d, v) => `${d / 10},${100 * v}`)]],
  [
    'a unit before the end of its heading',
    ['Disp (mm) node (5),Shear (kN) X', ...table((d, v) => `${d},${v}`)],
  ],
])('reads a curve with %s', (_, rows) => expect(read(rows)).toEqual({ curve: inSi(PUSH), warnings: [] }));

it('refuses a key that contradicts a heading, even one in an unknown unit', () => {
  const under = (heading, forceUnit) => () =>
    read([`d (mm),${heading}`, ...table((d, v) => `${d},${v}`)], { forceUnit });
  for (const heading of [
    'Shear [daN]',
    'Shear (hN)',
    'Shear (t)',
    'Shear (kN-m)',
    'Shear (%)',
    'Shear/W',
    'Shear (x1000 kN)',
  ])
    expect(under(heading, 'kN'), heading).toFailWith('invalid-input', 'contradicts');
  for (const [heading, unit] of [
    ['Shear (t)', 'tf'],
    ['Shear (X)', 'kN'],
    ['Shear x 1000 (N)', 'kN'],
  ])
    expect(under(heading, unit)).not.toThrow();
  expect(() => read(['d,V', ...table((d, v) => `${d} mm,${v}`)], MM_KN)).toFailWith('invalid-input');
});

describe('a spectrum', () => {
  const spectrum = (headings, rows, layout) =>
    readSpectrumTable('s', lines(headings, rows), { unit: 'g', ...layout });

  it.each([
    'Period (s),Sd (m)',
    'T,Sd',
    'T,PSV',
    'T,value (cm/s)',
    'T,Displacement',
    'Sd (m),Sa (g)',
    'Time (s),Acc (g)',
  ])('is refused under "%s"', (headings) =>
    expect(() => spectrum(headings, ['0.1,0.9', '1,0.5'])).toFailWith('invalid-input', 'found the heading'),
  );

  it('is refused where it grows as a displacement spectrum does', () =>
    expect(() => spectrum([], ['0.05 0.0003', '0.5 0.056', '2 0.224'])).toFailWith(
      'invalid-input',
      'displacement spectrum',
    ));

  it('is read by its headings, or from the chosen column', () => {
    for (const found of [
      spectrum('Sa (g),Period (s)', ['0.9,0.1', '0.5,1']),
      spectrum('No.,T,Sd (m),Se/g', ['1,0.1,0.002,0.9', '2,1,0.12,0.5']),
      spectrum('T,Sa 2 %,Sa 5 %', ['0.1,1.2,0.9', '1,0.7,0.5'], { column: 'Sa 5 %' }),
    ])
      expect([found.periods, found.sa]).toEqual([
        [0.1, 1],
        [0.9, 0.5],
      ]);
  });
});

it('reads an OpenQuake curve that a spreadsheet has saved again', () => {
  const rows = [
    ['#', '', '', '', "kind='mean', investigation_time=50.0, imt='SA(1.0)'"],
    ['lon', 'lat', 'depth', 'poe-0.1', 'poe-0.5'],
    [-122, 37.9, 0, 0.1, 0.02],
    Array(5).fill(''),
  ];
  const saved = (gap, write) => lines(rows.map((row) => row.map(write).join(gap)));
  const comma = (cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell);
  for (const data of [
    saved(';', comma),
    saved('\t', comma),
    saved(',', (cell) => `"${cell}"`),
    saved(',', (cell) => `"${comma(cell)}"`),
  ])
    // −ln(0.9)/50 and −ln(0.98)/50.
    expect(readHazardCurves({ name: 'c', data }).curves[0].rates).toEqual(
      close([0.00210721, 0.000404054], 1e-5),
    );
});

describe("PEER's search report", () => {
  const report = (station) =>
    lines(
      '-- Summary of Metadata of Selected Records --',
      'Record Sequence Number,Earthquake Name,Year,Station Name,Magnitude,Mechanism,Rjb,Rrup,Vs30,Tp-Pulse Period,Lowest Useable Frequency,Horizontal-1 Acc,Horizontal-2 Acc',
      `1,Quake,2000,${station},6.5,reverse,8,9,450,-,0.1,A.AT2,B.AT2`,
      '',
      '-- Unscaled Horizontal & Vertical Spectra --',
      'Period (sec),RSN-1 Horizontal-1 pSa (g),RSN-1 Horizontal-2 pSa (g)',
      '0.5,0.61,0.55',
      '1,0.32,0.28',
    );

  it('is read in any case, and keeps a quoted comma in its cell', () => {
    for (const data of [report('"Hill, 2"'), report('" ""Hill, 2"""').toUpperCase()])
      expect(readPeerCatalogue({ data }).entries[0]).toMatchObject({
        station: expect.stringMatching(/^Hill, 2$/i),
        magnitude: 6.5,
        vs30: 450,
      });
  });

  it('is refused where a bare comma shifts the columns', () =>
    expect(() => readPeerCatalogue({ data: report('Hill, 2') })).toFailWith(
      'invalid-input',
      'line 3: expected 13 cells',
    ));
});
