import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { readStudy, studyJsonSchema } from '../../bindings/index.js';
import { smallStudy } from '../support/studies.js';

const TEXT = `version: 1
site: { x: 0, y: 5, vs30: 400 }
faults:
  - name: f
    trace: [[0, 0], [50, 0]]
    magnitudes: { type: characteristic, magnitude: 7, rate: 0.01 }
structures:
  - name: s
    oscillator:
      period: 1
`;
const read = (data) => readStudy({ name: 's.yaml', data });

it.each([
  ['vs30', 'Vs30', 's.yaml: line 2: site: unknown key "Vs30"; did you mean "vs30"?'],
  ['period: 1', 'perod: 1', 'line 10: structures[0].oscillator: unknown key "perod"; did you mean "period"?'],
  [
    'period: 1',
    'period: -1',
    'line 10: structures[0].oscillator.period: expected a number of at least 0.001, found -1',
  ],
  ['period: 1', 'period: .nan', 'expected a number, found NaN'],
  ['period: 1', 'period: 0,5', 'use a decimal point'],
  [', rate: 0.01', '', 'line 6: faults[0].magnitudes.rate: expected a number, found nothing'],
  ['characteristic', 'typical', 'expected one of gutenberg-richter, characteristic'],
  ['[50, 0]', '[0, 0]', 'line 5: faults[0].trace'],
  ['version: 1', 'version: 2', 'line 1: version: expected 1, found 2'],
  ['version: 1', 'version: 1\nconventions: { longPulse: hold }', 'did you mean "longPulses"'],
  ['version: 1', 'version: 1\nconventions: papr', 'expected one of recommended, paper'],
  ['version: 1', 'version: 1\nversion: 1', 'line 2: not valid YAML'],
  ['400 }', '400', 'not valid YAML'],
  ['period: 1', 'period: 1\n  - { name: s, oscillator: { period: 2 } }', 'line 11: structures[1].name'],
])('explains %j replaced by %j', (from, to, message) => {
  expect(() => read(TEXT.replace(from, to))).toFailWith('invalid-study', message);
});

it('reads JSON, YAML, UTF-16 and its own output alike', () => {
  const study = read(stringify(smallStudy()));
  expect(read(JSON.stringify(smallStudy()))).toEqual(study);
  expect(read(Buffer.from(`\uFEFF${stringify(smallStudy())}`, 'utf16le'))).toEqual(study);
  expect(read(JSON.stringify(study))).toEqual(study);
});

it('refuses counts beyond the limits', () => {
  expect(() => read(`${TEXT}hazard: { levels: [${Array(1001).fill(1)}] }`)).toFailWith(
    'limit-exceeded',
    'at most 1000',
  );
});

it('gives a study or our own error for any damage', () => {
  fc.assert(
    fc.property(
      fc.nat(TEXT.length),
      fc.nat(12),
      fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('[]', '*a', '{}', '~')),
      (at, cut, insert) => {
        try {
          expect(read(TEXT.slice(0, at) + insert + TEXT.slice(at + cut)).version).toBe(1);
        } catch (error) {
          expect(error.code, error.stack).toBe('invalid-study');
        }
      },
    ),
    { numRuns: 1500 },
  );
});

it('has a JSON Schema with the same keys', () => {
  expect(studyJsonSchema()).toMatchObject({
    additionalProperties: false,
    required: ['version'],
    properties: { site: { required: expect.arrayContaining(['vs30']) } },
  });
});

it('reads a study as people save it', () => {
  const text = `${TEXT}title: Séisme – côte\n`;
  const western = Buffer.from(`# \xc4\xee\xe2\xee\n${text.replace('–', '\x96')}`, 'latin1');
  for (const data of [
    western,
    `// A comment\n${text}`,
    `\`\`\`yaml\n${text}\`\`\`\n`,
    text.replaceAll(': ', ':\u00a0'),
    text.replaceAll('\n', '\r'),
  ])
    expect(read(data)).toEqual(read(text));
});

it('names what is ambiguous', () => {
  expect(() => read(Buffer.from(`${TEXT}title: \xc4\xee\xe2\xee\n`, 'latin1'))).toFailWith(
    'invalid-study',
    /line 11: .*Save the file as UTF-8/,
  );
  expect(() => read(`${TEXT}hazard: { periods: [1,5, 2,5] }`)).toFailWith(
    'invalid-study',
    /line 11: .*may mark a decimal/,
  );
});
