import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareTables, isSigned } from '../../bindings/cli/files/own-files.js';
import { fileNames } from '../../bindings/record/file-names.js';
import { ROOT } from '../support/cli.js';

// The beginnings of files that release 0.1.0 wrote.
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" role="img" width="600" height="462" viewBox="0 0 600 462" font-family="system-ui" font-size="11" fill="currentColor" color="#1f2937"><title>';
it.each([
  SVG,
  `<!doctype html>\n<meta charset="utf-8">\n<title>nearfault</title>\n${SVG}`,
  `<!doctype html>\n<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">\n<p>nearfault 0.1.0 · paper`,
  '{\n  "version": 1,\n  "nearfault": "0.1.0",',
  '<?xml version="1.0" encoding="UTF-8"?>\n<nrml xmlns="http://openquake.org/xmlns/nrml/0.5">\n  <fragilityModel id="nearfault" ',
  `#,,,"generated_by='nearfault 0.1.0', kind='mean'`,
  '{"type":"FeatureCollection","features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[0,-14.5]},"properties":{"period":1,"returnPeriod":975,',
  'x (km),y (km),classical Sa (g),near-source Sa (g),ratio,P[pulse]\n',
  'time (s),floor 1 displacement (m),floor 1 absolute acceleration (g),input energy (J),kinetic energy (J)\n',
])('knows a file of the first release: %#', (head) => expect(isSigned(head)).toBe(true));

it.each([
  '{\n  "version": 1,\n  "title": "A study",',
  '<!doctype html>\n<title>Notes on nearfault 0.1.0</title>',
  '<?xml version="1.0"?>\n<nrml xmlns="x">\n<fragilityModel id="schools">',
  'time (s),displacement (m),force (kN)\n',
])("leaves a user's file alone: %#", (head) => expect(isSigned(head)).toBe(false));

it.each([
  ['record,pulse,Tp (s),PGV (m/s)\n1,2', 'same'],
  ['record,pulse,Tp (s),PGV (in/s),late\r\n', 'same'],
  ['record,pulse,Tp (s),PGV (m/s),late,notes\n', 'wider'],
  ['record,Tp (s)\n', 'other'],
  ['record\n', 'other'],
  ['0.0,0.1\n', 'other'],
])('compares the table %j with ours', (found, likeness) =>
  expect(compareTables(found, 'record,pulse,Tp (s),PGV (m/s),late\n')).toBe(likeness),
);

it('lets no command write files past the guard', () => {
  const folder = join(ROOT, 'bindings/cli/commands');
  const unguarded = /\b(saveFiles|writeFile|writeFileSync|createWriteStream|withStaging)\b/;
  expect(
    readdirSync(folder).filter((name) => unguarded.test(readFileSync(join(folder, name), 'utf8'))),
  ).toEqual([]);
});

const namesFor = (...names) =>
  fileNames(
    names.map((name) => ({ name })),
    '.AT2',
  );

it("avoids Windows' devices, and keeps other scripts whole", () => {
  expect(namesFor('NUL.AT2', 'com1.EW', 'null', 'भूकंप')).toEqual([
    'NUL_.AT2',
    'com1_.EW.AT2',
    'null.AT2',
    'भूकंप.AT2',
  ]);
});

it('gives distinct names that fit in 255 bytes', () => {
  const name = fc.tuple(
    fc.constantFrom('', '震'.repeat(150), '𠮷'.repeat(150)),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.array(name), (parts) => {
      const files = namesFor(...parts.map((part) => part.join('')));
      expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(parts.length);
      expect(files.filter((file) => Buffer.byteLength(file) > 255 || /[/\\\p{C}]/u.test(file))).toEqual([]);
    }),
    { seed: 1, numRuns: 30 },
  );
});
