import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readRecords } from '../../bindings/index.js';
import { plainValues } from '../../bindings/record/formats/plain.js';
import { at2Text, noise } from '../support/motions.js';

const bytesOf = (text) => new TextEncoder().encode(text);

it('reads numbers from bytes as the language reads them from text', () => {
  const spelt = fc.stringMatching(/^-?(\d{1,12}|\d{0,9}\.\d{1,12}|\d{1,3}\.)([eE][-+]?\d{1,2})?$/);
  fc.assert(
    fc.property(fc.array(spelt, { minLength: 1 }), (fields) => {
      const values = plainValues(bytesOf(`  ${fields.join(' \r\n')}\n`), 0, fields.length);
      expect(Array.from(values)).toEqual(fields.map(Number));
    }),
  );
});

it('reads a damaged AT2 file from bytes just as from text, errors included', () => {
  const outcome = (data) => {
    try {
      return readRecords({ name: 'a.AT2', data });
    } catch ({ code, message }) {
      return { code, message };
    }
  };
  const whole = at2Text(noise(1, { count: 102 }));
  const damage = fc.tuple(
    fc.nat(whole.length),
    fc.nat(3),
    fc.constantFrom('', ...'-+.eD07 ,x\t\r\n−', '\r\n', 'e999'),
  );
  fc.assert(
    fc.property(
      fc.array(damage, { maxLength: 2 }),
      fc.nat(6),
      fc.constantFrom('\n', '\r\n'),
      (edits, cut, end) => {
        let text = whole.replaceAll('\n', end);
        for (const [at, removed, added] of edits) text = text.slice(0, at) + added + text.slice(at + removed);
        text = text.slice(0, text.length - Math.max(0, cut - 3));
        expect(outcome(bytesOf(text))).toEqual(outcome(text));
      },
    ),
    { numRuns: 600 },
  );
});
