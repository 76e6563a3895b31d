import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { csvPages, csvTable } from '../../bindings/report/csv.js';
import { inBlocks, jsonPieces, jsonText } from '../../bindings/report/json.js';
import { fragilityNrml } from '../../bindings/report/nrml.js';

it('streams the same JSON that it builds whole', () => {
  const nested = (value, depth) => (depth === 0 ? value : { a: [nested(value, depth - 1), 1], b: undefined });
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(5), (value, depth) => {
      const whole = nested([value, new Float64Array([1, 2]), {}, []], depth);
      expect([...jsonPieces(whole)].join('')).toBe(jsonText(whole));
    }),
    { seed: 1 },
  );
});

it('never holds a long result as one string', () => {
  const response = { record: 'a'.repeat(1000) };
  const simulated = { responses: Array(3000).fill(response) };
  const blocks = [...inBlocks(jsonPieces({ structures: [{ targetDisplacements: [{ simulated }] }] }))];
  expect(blocks.length).toBeGreaterThan(5);
  expect(JSON.parse(blocks.join('')).structures[0].targetDisplacements[0].simulated).toEqual(simulated);

  const table = { headings: ['n'], rows: Array.from({ length: 20_001 }, (_, i) => [i]) };
  expect([...csvPages(table)].join('')).toBe(csvTable(table));
});

it('passes no terminal escape in CSV or JSON', () => {
  const name = 'a\x1b[2J\x9b1m\u202e\rb';
  expect(csvTable({ headings: ['station'], rows: [[name], ['\x1b=1']] })).toBe(
    `station\na [2J 1m  b\n"' =1"\n`,
  );
  expect(jsonText(name)).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(jsonText(name))).toBe(name);
});

const state = (name, median = 1) => ({ name, median, dispersion: 0.4 });
const nrml = (names, limitStates = [state('collapse')]) =>
  fragilityNrml({ description: '', functions: names.map((name) => ({ name, period: 1, limitStates })) });
const idsIn = (xml) => [...xml.matchAll(/<fragilityFunction id="([^"]*)"/g)].map(([, id]) => id);

it('keeps names of any script in NRML', () => {
  const xml = nrml(['塔', 'École', 'a b', 'a/b', 'a_b-3', `${'x'.repeat(70)}-near-source`]);
  expect(idsIn(xml)).toEqual([
    'u5854',
    'Ecole',
    'a_b-4',
    'a_b-5',
    'a_b-3',
    expect.stringMatching(/^[x_]{48}-near-source$/),
  ]);
  expect(xml).toContain('<!-- u5854: 塔 -->');
});

it('gives every function an identifier of its own', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a -_12塔é<>'), minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(name, { minLength: 1, maxLength: 40, size: 'max' }), (names) => {
      const xml = nrml(names);
      expect(new Set(idsIn(xml).filter((id) => /^[\w-]+$/.test(id))).size).toBe(names.length);
      expect([XMLValidator.validate(xml), /<!--.*--.*-->/.test(xml)]).toEqual([true, false]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

it('keeps two limit states of one name apart', () => {
  // The means are the medians times exp(0.4² / 2) = 1.0833.
  const found = nrml(['a'], [state('collapse', 2), state('collapse', 1)]).match(/ls="\S+ mean="\d.\d\d/g);
  expect(found).toEqual(['ls="collapse-1" mean="1.08', 'ls="collapse-2" mean="2.16']);
});
