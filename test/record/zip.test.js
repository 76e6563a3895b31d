import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { loadRecords } from '../../bindings/cli/files/read.js';
import { workspace } from '../support/cli.js';
import { at2Text, noise } from '../support/motions.js';
import { esm, read } from './samples.js';

const AT2 = at2Text(noise(1, { count: 200 }));
const FILES = {
  'b/one.AT2': AT2,
  'b/one.VT2': AT2.replace('ACCELERATION', 'VELOCITY'),
  'a.ASC': esm(),
  'a.SA.ASC': esm({ type: 'ACCELERATION RESPONSE SPECTRUM' }),
  '_SearchResults.csv': ' PEER Ground Motion Database, Time Series Search Report\n0.1,0.2\n0.2,0.3\n',
  README: 'Records of\n2000\n',
  '__MACOSX/._a.ASC': '\0\0',
};
const zip = (files, options) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
      options,
    ),
  );

/** The archive with a false unpacked size for its first file. */
function claiming(archive, size) {
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
}

it('reads an archive as it does a folder, listing the other files', () => {
  const folder = loadRecords({ files: [workspace(FILES).path('.')] });
  expect(folder.records.map(({ name }) => name)).toEqual(['a.ASC', 'one.AT2']);
  for (const { records, warnings } of [
    folder,
    read(zip(FILES)),
    read(zip(FILES, { level: 0 })),
    read(zip({ 'inner.zip': zip(FILES) })),
  ]) {
    expect(records).toEqual(folder.records);
    expect(warnings).toMatchObject([
      {
        code: 'file-skipped',
        message: expect.stringMatching(
          /4 files.* (inner.zip\/)?README, \1_SearchResults.csv, \1a.SA.ASC, \1b.one.VT2/,
        ),
      },
    ]);
  }
});

it('names a damaged record inside', () => {
  expect(() => read(zip({ ...FILES, 'c.AT2': AT2.slice(0, 900) }))).toFailWith(
    'invalid-record',
    /^folder\/a\/c\.AT2: line 4/,
  );
});

it('notices a changed byte and a cut', () => {
  const archive = zip({ a: AT2 }, { level: 0 });
  expect(() => read(archive.subarray(0, 1000))).toFailWith('invalid-record', 'cut short');
  archive[archive.indexOf('E-') - 1] ^= 1;
  expect(() => read(archive)).toFailWith('invalid-record', 'checksum');
});

it('refuses what expands or nests past the limits', () => {
  expect(() => read(claiming(zip({ a: AT2 }), 2 ** 28 + 1))).toFailWith('limit-exceeded', '256 MiB');
  expect(() => read(claiming(zip({ a: new Uint8Array(2e6) }), 5000))).toFailWith(
    'limit-exceeded',
    'declares',
  );
  expect(() => read([1, 2, 3, 4].reduce((inner) => zip({ inner }), AT2))).toFailWith(
    'limit-exceeded',
    'nested',
  );
});

it('says why an archive holds no record', () => {
  expect(() => read(zip({ '[Content_Types].xml': '<a/>' }))).toFailWith(
    'unknown-format',
    'Save the sheet as .xlsx or CSV',
  );
  expect(() => read(zip({ v: FILES['b/one.VT2'] }))).toFailWith('unknown-format', 'holds velocity');
});
