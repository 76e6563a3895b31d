import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { matchFiles } from '../../bindings/web/document/attachments.js';
import { checkStudy } from '../../bindings/web/document/check.js';
import { edited } from '../../bindings/web/document/edit.js';
import { fieldUnit, inFieldUnit } from '../../bindings/web/document/field-units.js';
import { commaAdvice, NOTATIONS } from '../../bindings/web/document/notation.js';
import { ROOT } from '../support/cli.js';

const EXAMPLE = readFileSync(join(ROOT, 'examples/study.yaml'), 'utf8');
const RUNS = { seed: 1, numRuns: 60 };
/** As a tree, with no part shared between two places. */
const read = (text) => JSON.parse(JSON.stringify(parse(text, { merge: true })));
const comments = (text) => text.match(/#.*/g);

const pathsOf = (value) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, item]) => {
        const step = Array.isArray(value) ? Number(key) : key;
        return [[step], ...pathsOf(item).map((rest) => [step, ...rest])];
      })
    : [];

describe('editing a study', () => {
  const ALIASED = `# Shared parts
storeys:
  - &first { height: 4, beam: &beam { area: 1, hinge: { type: pin } } } # ground
  - *first
  - { <<: *first, height: 3 }
other: *beam
`;

  it.each([
    ['the example', EXAMPLE],
    ['aliases and merges', ALIASED],
    ['JSON', JSON.stringify(read(ALIASED))],
  ])('changes or removes one value of %s, and nothing else', (_, text) => {
    const values = fc.oneof(
      fc.double({ noNaN: true, min: 1e-30, max: 1e30 }),
      fc.string(),
      fc.constantFrom(undefined, '1', 'a: b', [1, 2], { a: [[1]] }),
    );
    fc.assert(
      fc.property(fc.constantFrom(...pathsOf(read(text))), values, (path, value) => {
        const expected = read(text);
        const parent = path.slice(0, -1).reduce((part, key) => part[key], expected);
        if (value !== undefined) parent[path.at(-1)] = value;
        else if (Array.isArray(parent)) parent.splice(path.at(-1), 1);
        else delete parent[path.at(-1)];
        expect(read(edited(text, [[path, value]]))).toEqual(expected);
      }),
      RUNS,
    );
  });

  it('keeps comments, and JSON as JSON', () => {
    const changes = [
      [['site', 'x'], 9],
      [['structures', 0, 'pushover', 'c0'], 1.4],
      [['records', 'files'], ['a.AT2']],
    ];
    expect(comments(edited(EXAMPLE, changes))).toEqual(comments(EXAMPLE));
    expect(comments(edited(ALIASED, [[['storeys', 1, 'height'], 5]]))).toEqual(comments(ALIASED));
    expect(JSON.parse(edited('{ "version": 1 }', [[['site', 'x'], 2]]))).toEqual({
      version: 1,
      site: { x: 2 },
    });
    expect(read(edited('version: 1\nrecords:\n', [[['records', 'dt'], 0.01]])).records).toEqual({ dt: 0.01 });
  });

  it('reads back every number that it shows, and leaves other text for the schema', () => {
    const { show, read: typed } = NOTATIONS.number;
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (value) => typed(show(value)) === value,
      ),
      RUNS,
    );
    expect(['0,5', '0x10', '1e999', ' ', '−2'].map(typed)).toEqual(['0,5', '0x10', '1e999', undefined, -2]);
    expect(NOTATIONS.points.read('0, 0\n\n70\t12')).toEqual([
      [0, 0],
      [70, 12],
    ]);
  });
});

describe('checking a study', () => {
  it('places every error, and keeps the last valid study', () => {
    const { lastValid } = checkStudy('s.yaml', EXAMPLE);
    const changes = [
      [['site', 'vs30'], 5],
      [['structures', 1, 'pushover', 'period'], '0,5'],
      [['structures', 1, 'pushover', 'weight'], undefined],
    ];
    const check = checkStudy('s.yaml', edited(EXAMPLE, changes), lastValid);
    expect(check.problems.map(({ path }) => path)).toEqual(changes.map(([path]) => path));
    expect(check.problems[1].message).toBe('expected a number, found "0,5" (use a decimal point)');
    expect(check.error).toMatch(/^s.yaml: line \d+: site.vs30: /);
    expect(check.lastValid).toBe(lastValid);
  });

  it.each(['a: [', 'faults: &a [*a]', '- 1', ''])('gives an error for %j', (text) => {
    expect(checkStudy('s.yaml', text).error).toMatch(/^s.yaml: /);
  });
});

describe('matching dropped files to a study', () => {
  const match = (names, paths, studyFolder) =>
    Object.fromEntries(
      [
        ...matchFiles(
          names,
          paths.map((path) => ({ path })),
          studyFolder,
        ),
      ].map(([name, { files }]) => [name, files.map(({ file }) => file.path)]),
    );

  it('finds a file by the end of its path', () => {
    expect(match(['../db/a.AT2', './b.AT2'], ['a.AT2', 'b.AT2', 'c.AT2'])).toEqual({
      '../db/a.AT2': ['a.AT2'],
      './b.AT2': ['b.AT2'],
    });
    expect(match(['x/a', 'y/a'], ['all/x/a', 'all/y/a'])).toEqual({ 'x/a': ['all/x/a'], 'y/a': ['all/y/a'] });
    expect(match(['a[1].txt'], ['a[1].txt'])).toEqual({ 'a[1].txt': ['a[1].txt'] });
  });

  it('never guesses', () => {
    expect(match(['x/a', 'y/a'], ['a'])).toEqual({});
    expect(match(['a'], ['x/a', 'y/a'])).toEqual({});
    expect(match(['x/a'], ['y/a'])).toEqual({});
    expect(match(['db', 'db/*.AT2', '*.AT2'], ['a.AT2', 'b.AT2'])).toEqual({});
  });

  it('follows paths exactly from a study in the same folder', () => {
    expect(match(['a', 'b'], ['job/a', 'job/old/a', 'job/old/b'], 'job')).toEqual({ a: ['job/a'] });
  });

  it('lists folders and patterns in the order of the command line', () => {
    const paths = ['db/a.b', 'db/a/z.b', 'db/.hidden.b', 'db/B.b', 'db/c.txt'];
    expect(match(['db/', 'db/**/*.b', 'db/*.{b,txt}'], paths)).toEqual({
      'db/': ['db/B.b', 'db/a/z.b', 'db/a.b', 'db/c.txt'],
      'db/**/*.b': ['db/B.b', 'db/a.b', 'db/a/z.b'],
      'db/*.{b,txt}': ['db/B.b', 'db/a.b', 'db/c.txt'],
    });
  });
});

describe('commas in a list', () => {
  it.each([
    ['475, 2475', [475, 2475]],
    ['0.5,1,2', [0.5, 1, 2]],
    ['0.125,1', [0.125, 1]],
    ['6,6,7.5', [6, 6, 7.5]],
    ['5.5; 4.5;', [5.5, 4.5]],
    ['475 975\t2475', [475, 975, 2475]],
    ['6 m,7 m', ['6 m', '7 m']],
  ])('part %s', (text, items) => expect(NOTATIONS.list.read(text)).toEqual(items));

  it.each([
    '5,5; 4,5',
    '5,5 4,5',
    '5,5',
    '5,5 m',
    '2,475',
    '475, 2,475',
    '475,2,475',
    '2.475,5',
    '2 475',
    '475; 10\u202f000',
  ])('are refused in %s, also once the field has shown it again', (text) => {
    const { read, show } = NOTATIONS.list;
    for (const returnPeriods of [read(text), read(show(read(text)))]) {
      const { problems } = checkStudy('s', JSON.stringify({ version: 1, hazard: { returnPeriods } }));
      expect(problems[0].message).toContain('use a decimal point');
      expect(problems[0].message).toMatch(/found "[\d.,]*\d,\d/);
    }
  });

  it('are explained, where they may part items or digits', () => {
    const advice = (text) => commaAdvice(NOTATIONS.list.read(text));
    expect(advice('5,5')).toBe(
      '"5,5" may be one number or two. Write 5.5 for one, or "5, 5" with a space for two',
    );
    expect(advice('475, 2,475')).toContain('Write 2475 or 2.475 for one');
    expect(advice('5, 5')).toBeUndefined();
  });

  it('part a point only where they cannot be decimal', () => {
    expect(NOTATIONS.points.read('40,0\n0 100\n13,3\t42,4')).toEqual([
      [40, 0],
      [0, 100],
      ['13,3', '42,4'],
    ]);
  });
});

describe('fields with units', () => {
  it('keep a number with its unit in a list', () => {
    expect(NOTATIONS.list.read('30 ft, 6 7;13 ft 6 in 8 m -1')).toEqual([
      '30 ft',
      6,
      7,
      '13 ft 6 in',
      '8 m',
      -1,
    ]);
  });

  it('show and read plain numbers in the US unit of their label', () => {
    const { show, read } = inFieldUnit(NOTATIONS.list, 'm', 'us');
    expect(fieldUnit('m', 'us')).toBe('ft');
    expect(show([9.144, '30 ft', '6 m', 'wide'])).toBe('30, 30, 6 m, wide');
    expect(read('30, 6 m')).toEqual(['30 ft', '6 m']);
    expect(read('')).toBeUndefined();
    expect(inFieldUnit(NOTATIONS.number, 'm', 'us', true).read('24')).toBe('24 in');
    expect(inFieldUnit(NOTATIONS.points, 'N/m', 'us').read('1 2')).toEqual([['1 kip/in', '2 kip/in']]);
    expect(inFieldUnit(NOTATIONS.number, 'N', 'si').read('30')).toBe(30);
    expect(inFieldUnit(NOTATIONS.number, 's', 'us').read('2')).toBe(2);
  });
});
