import { expect, it } from 'vitest';
import { readDecimals } from '../../bindings/kernel/decimals.js';

const read = (text, count = 1) => readDecimals(new TextEncoder().encode(text), count);

it('reads every exact power of ten, and those just beyond, as the language does', () => {
  const fields = Array.from(
    { length: 51 },
    (_, i) => `${['7', '-123456789012345', '9007199254740993'][i % 3]}E${i - 25}`,
  );
  for (let power = -25; power <= 25; power++) fields.push(`3e${power}`, `9.999999999999999e${power}`);
  fields.push('1e+100', '.5', '5.', '-0', '1'.repeat(40));
  expect(Array.from(read(`${fields.join(' \r\n')}\r`, fields.length))).toEqual(fields.map(Number));
});

it.each([
  '1 2 ',
  '  ',
  '- ',
  '. ',
  '1e ',
  '1e- ',
  '1e0001 ',
  '1: ',
  '1.: ',
  '1e1: ',
  '1/ ',
  '1\t ',
  '1-2 ',
  '1e999 ',
  `${'1'.repeat(41)} `,
  '12',
])('leaves %j to the general reader', (text) => {
  expect(read(text)).toBeUndefined();
});
