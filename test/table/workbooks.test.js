import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pairRecords, readPushover } from '../../bindings/index.js';
import { readSpectrumTable } from '../../bindings/spectrum/read-spectrum.js';
import { openWorkbook } from '../../bindings/table/workbook/workbook.js';
import { PEAK, said, summary, WAVE } from '../record/faults/support.js';
import { fuzz } from '../record/formats/damage.js';
import { at2, read } from '../record/samples.js';
import { biff, compoundFile, doubles, longs, ods, shorts, xls, xlsx, xlsxParts, zip } from './workbooks.js';

const HEADINGS = ['Time (s)', 'Acceleration (cm/s²)'];
const RECORD = [HEADINGS, ...WAVE.map((value, i) => [i * 0.01, value])];
const EXPECTED = [0.01, 200, PEAK];
const ETABS = [
  ['TABLE:  Base Shear vs Monitored Displacement'],
  ['Step', 'Monitored Displ', 'Base Force', 'A-B'],
  ['', 'mm', 'kN', ''],
  [0, 0, 0, 9],
  [1, 12.125, 750, 8],
  [2, 50.375, 2000, 4],
];
const CURVE = [
  [0, 0],
  [expect.closeTo(0.012125, 12), 750e3],
  [expect.closeTo(0.050375, 12), 2000e3],
];
const CONTROL = [
  ['ProgramName', 'Version', 'Units'],
  ['ETABS', '20.1.0', 'kN, mm, C'],
];
const SPECTRUM = [
  ['Period (s)', 'Sa (g)'],
  [0.1, 0.9],
  [1, 0.5],
];
const curve = (data, layout) => readPushover({ data, ...layout }).curve;
const textIn = (data) => openWorkbook(data)[0].cells().toText().text;

describe.each([
  ['xlsx', xlsx],
  ['xls', xls],
  ['ods', ods],
])('%s', (_, write) => {
  it('holds a record, a curve or a spectrum', () => {
    expect([summary(write({ One: RECORD })), read(write({ One: RECORD })).warnings]).toEqual([EXPECTED, []]);
    const book = write({ Control: CONTROL, Push: ETABS, Site: SPECTRUM, '.Old': ETABS });
    expect([curve(book), readSpectrumTable('s', book, {}).sa]).toEqual([CURVE, [0.9, 0.5]]);
  });

  it('gives back any numbers and text, each in its place', () => {
    const cell = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      fc.constantFrom('a<b', 'R&D', 'x 力', 'é'),
    );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), cell, cell, fc.nat()), { minLength: 1, maxLength: 5 }),
        (rows) => {
          const found = textIn(write({ One: rows }))
            .trimEnd()
            .split('\n');
          expect(
            found.map((line) =>
              line.split('\t').map((text) => (Number.isNaN(Number(text)) ? text : Number(text))),
            ),
          ).toEqual(rows);
        },
      ),
      { numRuns: 20 },
    );
  });

  it('takes neither a percentage nor a date for the number behind it', () => {
    const drifts = [
      ['Drift (%)', 'Shear (kN)'],
      [0, 0],
      [{ percent: 0.005 }, 700],
      [{ percent: 0.02 }, 900],
    ];
    expect(() => curve(write({ One: drifts }), { height: 10 })).toFailWith('invalid-input', '%');
    expect(() => read(write({ One: RECORD.with(50, [0.49, { date: 36647 }]) }))).toFailWith(
      'invalid-record',
      /sheet "One": line 51: .*2000-05-01/,
    );
    expect(
      summary(
        write({ One: [HEADINGS, ...WAVE.map((value, i) => [{ date: 36647.5 + i / 8_640_000 }, value])] }),
      ),
    ).toEqual(EXPECTED);
  });

  it('gives a curve or our own error for any damage', () => fuzz(write({ Push: ETABS }), curve, 200));
});

it('gives a curve or our own error for any damage to the XML inside', () => {
  const parts = xlsxParts({ Push: ETABS });
  for (const name of Object.keys(parts).slice(1))
    fuzz(Buffer.from(parts[name]), (data) => curve(zip({ ...parts, [name]: data })), 40);
  const row =
    '<table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="2" office:value="1.5"/></table:table-row>';
  expect(textIn(ods({ One: row }))).toBe('1.5\t1.5\n1.5\t1.5\n');
  fuzz(Buffer.from(row), (data) => curve(ods({ One: Buffer.from(data).toString() })), 60);
});

it("reads xlsx's inline text, formulas and cells without a place", () => {
  const cells = [
    '<c t="inlineStr"><is><t>a</t></is></c>',
    '<c><f>1+1</f><v>2</v></c>',
    '<c t="e"><v>#N/A</v></c>',
    '<c t="b"><v>1</v></c>',
    '<c><f>2+2</f><v/></c>',
    '<c r="AB1"><v>3</v></c>',
  ];
  expect(textIn(xlsx({ One: `<row>${cells.join('')}</row>` }))).toBe(
    'a\t2\t#N/A\tTRUE\ta formula with no saved value\t3\n',
  );
});

it("reads xls's packed numbers and formulas, and not those of a chart", () => {
  const records = [
    // -7 as a whole number; then 1234 in hundredths, and the top of the double 1.5.
    biff(0x27e, shorts(0, 0, 0), longs(-7 * 4 + 2)),
    biff(0xbd, shorts(0, 1, 0), longs(1234 * 4 + 3), shorts(0), longs(0x3ff80000), shorts(2)),
    biff(0x06, shorts(0, 3, 0, 0, 0, 0, 0xffff)),
    biff(0x207, shorts(2), [0], 'ok'),
    biff(0x205, shorts(0, 4, 0), [7, 1]),
    biff(0x06, shorts(0, 5, 0), doubles(0.25)),
    biff(0x809, shorts(0x600)),
    biff(0x203, shorts(0, 0, 0), doubles(99)),
    biff(0x0a),
  ];
  expect(textIn(xls({ One: records }))).toBe('-7\t12.34\t1.5\tok\t#VALUE!\t0.25\n');
});

describe('a sheet', () => {
  const body = RECORD.slice(1);

  it.each([
    ['numbers as text', [HEADINGS, ...body.map((row) => row.map(String))]],
    [
      'decimal commas as text beside numbers',
      [HEADINGS, ...body.map(([time, value]) => [time, value.toFixed(3).replace('.', ',')])],
    ],
    [
      'a title, and a table away from the corner',
      [['Hill; 2000'], [], ...RECORD.map((row) => ['', '', ...row])],
    ],
    [
      'sums beside the table',
      RECORD.map((row, i) => [
        ...row,
        ...([
          ['', 'PGA (g)', 0.2],
          ['', 'Mass', 5],
        ][i] ?? []),
      ]),
    ],
    [
      'settings left of the table',
      RECORD.map((row, i) => [
        ...([
          ['Mass', 5],
          ['Damping', 0.05],
        ][i - 1] ?? ['', '']),
        '',
        ...row,
      ]),
    ],
    [
      'the step and unit above one column',
      [['Units', 'gal'], ['dt', 0.01], ...WAVE.map((value) => ['', value])],
    ],
    ['whole lines in one column', RECORD.map((row) => [row.join(';').replaceAll('.', ',')])],
  ])('is read with %s', (_, rows) => expect(summary(xlsx({ One: rows }))).toEqual(EXPECTED));

  it('may hold a pasted AT2 file', () =>
    expect(
      read(
        xlsx({
          One: at2()
            .split('\n')
            .map((line, i) => (i < 4 ? [line] : line.trim().split(/ +/).filter(Boolean).map(Number))),
        }),
      ).records[0],
    ).toMatchObject({ dt: 0.01, azimuth: 230 }));

  it('says what it passed over', () =>
    expect(said(read(xlsx({ One: RECORD.with(2, [...RECORD[2], '', 'Mass']) })))).toContain(
      'from D3, "Mass" on',
    ));

  it.each([
    ['line 51: expected 2 numbers', RECORD.with(50, [0.49, ''])],
    ['line 51: expected a number, found "#DIV/0!"', RECORD.with(50, [0.49, '#DIV/0!'])],
    ['line 2: expected a number, found "about 0"', RECORD.with(1, ['about 0', 0])],
    ['lost their decimal mark', [HEADINGS, [0, '0.125'], [0.01, 1250], [0.02, '-0.500']]],
    ['as in the other rows', RECORD.map((row, i) => (i < 20 ? [...row, row[1]] : row))],
  ])('is refused with "%s"', (cause, rows) =>
    expect(() => read(xlsx({ One: rows }))).toFailWith('invalid-record', cause),
  );
});

describe('the choice of sheet', () => {
  const book = xlsx({ About: [['Hill']], NS: RECORD, 'E,W': RECORD, EW: RECORD, Empty: [], '.Old': RECORD });
  const names = (sheet) => read(book, { name: 'b.xlsx', sheet }).records.map(({ name }) => name.slice(7));

  it('is every record that is not hidden, or those that are named', () => {
    expect([undefined, 'ns', 4, '4', 'E,W', 'NS, EW', ['.Old', 2]].map(names)).toEqual([
      ['NS', 'E,W', 'EW'],
      ['NS'],
      ['EW'],
      ['EW'],
      ['E,W'],
      ['NS', 'EW'],
      ['.Old', 'NS'],
    ]);
    expect(said(read(book))).toMatch(/passed over 1 file .*: About$/);
    expect(pairRecords({ records: read(book, { sheet: 'NS,EW' }).records }).pairs).toHaveLength(1);
    expect(
      said(
        read(
          xlsx({
            One: RECORD,
            Sums: [
              [1, 2],
              [3, 4, 5],
              [6, 7],
            ],
          }),
        ),
      ),
    ).toMatch(/passed over 1 file .*: Sums$/);
    expect(() => names('Up')).toFailWith('invalid-input', 'expected one of 1 "About", 2 "NS"');
    expect(() => names('About')).toFailWith('unknown-format', 'sheet "About"');
    expect(() => read(xlsx({ One: RECORD, Two: RECORD.with(9, [0.08, 'x']) }))).toFailWith(
      'invalid-record',
      'choose them with --sheet',
    );
  });

  it('is asked for where several sheets may hold the curve, even if one is damaged', () => {
    const other = ETABS.with(5, [2, 50.375, 1000, 4]);
    for (const second of [other, ETABS.with(4, [1, 12, '#REF!', 8])])
      expect(() => curve(xlsx({ Control: CONTROL, X: ETABS, Y: second }))).toFailWith(
        'invalid-input',
        'choose one by its name or number: 2 "X", 3 "Y"',
      );
    expect(['y', 2].map((sheet) => curve(xlsx({ X: ETABS, Y: other }), { sheet })[2][1])).toEqual([
      1000e3, 1000e3,
    ]);
    expect(
      readSpectrumTable('s', xlsx({ A: SPECTRUM, B: SPECTRUM.with(2, [1, 0.7]) }), { sheet: 'B' }).sa,
    ).toEqual([0.9, 0.7]);
    expect(() => curve(xlsx({ Control: CONTROL }))).toFailWith(
      'invalid-input',
      'found none among 1 "Control"',
    );
    expect(() => curve('1,2\n3,4', { sheet: 1 })).toFailWith('invalid-input', 'no workbook');
  });
});

it.each([
  ['unsupported', 'password', compoundFile('EncryptedPackage', Buffer.alloc(9))],
  ['unknown-format', 'Save the sheet as .xlsx', compoundFile('WordDocument', Buffer.alloc(9))],
  ['invalid-record', 'chain of its sectors', compoundFile('Workbook', Buffer.alloc(9)).fill(0, 2048)],
  ['invalid-record', 'outside its sheet', xlsx({ One: '<row r="2000000"><c><v>1</v></c></row>' })],
  [
    'limit-exceeded',
    '1000 sheets',
    ods(Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`s${i}`, []]))),
  ],
  ['limit-exceeded', '5000000 cells', xlsx({ One: `<row r="1000000">${'<c><v>1</v></c>'.repeat(6)}</row>` })],
  [
    'limit-exceeded',
    '5000000 cells',
    ods({
      One: '<table:table-row table:number-rows-repeated="999999"><table:table-cell table:number-columns-repeated="999" office:value="1"/></table:table-row>',
    }),
  ],
])('a workbook is refused as %s: %s (%#)', (code, cause, data) =>
  expect(() => read(data)).toFailWith(code, cause),
);

it('counts towards the limit of what is unpacked', () =>
  expect(() => openWorkbook(xlsx({ One: RECORD }), { bytes: 256 * 1024 * 1024 - 1000, files: 0 })).toFailWith(
    'limit-exceeded',
    '256 MiB',
  ));
