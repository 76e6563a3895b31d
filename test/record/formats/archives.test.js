import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { gunzip } from '../../../bindings/common/archives/gzip.js';
import { tarEntries } from '../../../bindings/common/archives/tar.js';
import { said } from '../faults/support.js';
import { at2, read } from '../samples.js';
import { fuzz } from './damage.js';

const AT2 = Buffer.from(at2());
const gzip = (data) => Buffer.from(gzipSync(data, { mtime: 0 }));
const names = (data, name = 'set') => read(data, { name }).records.map((record) => record.name);

function entry(name, content, { type = '0', prefix = '' } = {}) {
  const data = Buffer.from(content);
  const block = Buffer.alloc(512 + 512 * Math.ceil(data.length / 512));
  for (const [at, text] of Object.entries({
    0: name,
    124: data.length.toString(8).padStart(11, '0'),
    148: ' '.repeat(8),
    156: type,
    257: 'ustar\x0000',
    345: prefix,
  }))
    block.write(text, Number(at));
  block.write(
    `${block
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  );
  data.copy(block, 512);
  return block;
}
const tar = (...entries) => Buffer.concat([...entries, Buffer.alloc(1024)]);

it('reads tar and gzip as it does a zip, also one inside another', () => {
  const set = tar(
    entry('./d/', '', { type: '5' }),
    entry('./d/b.AT2', AT2),
    entry('./d/link', '', { type: '2' }),
    entry('./d/._b.AT2', '\0'),
    entry('./a.AT2.gz', gzip(AT2)),
    entry('./notes', 'Hello'),
  );
  for (const data of [set, gzip(set), zipSync({ 'set.tgz': gzip(set) })])
    expect([names(data), said(read(data))]).toEqual([
      ['a.AT2', 'b.AT2'],
      expect.stringMatching(/passed over 1 file .*notes$/),
    ]);
  expect(names(gzip(AT2), 'c:\\x/y\\hill.AT2.gz')).toEqual(['hill.AT2']);
});

it('takes a long path from a prefix, or from the entries of GNU and POSIX', () => {
  const set = tar(
    entry('a', '', { prefix: 'deep' }),
    entry('././@LongLink', 'gnu/long\0', { type: 'L' }),
    entry('cut', ''),
    entry('head', '12 mtime=1\n18 path=pax/Düzce\n', { type: 'x' }),
    entry('cut', ''),
    entry('z', ''),
  );
  expect(tarEntries(set, { bytes: 0, files: 0 }).map(({ path }) => path)).toEqual([
    'deep/a',
    'gnu/long',
    'pax/Düzce',
    'z',
  ]);
});

it('gives back any files, from a gzip of several members', () =>
  fc.assert(
    fc.property(
      fc.array(fc.uint8Array({ maxLength: 1100, size: 'max' }), { maxLength: 4 }),
      fc.nat(1024),
      (files, cut) => {
        const set = tar(...files.map((data, i) => entry(`f${i}`, data)));
        const unpacked = { bytes: 0, files: 0 };
        const entries = tarEntries(
          gunzip(Buffer.concat([gzip(set.subarray(0, cut)), gzip(set.subarray(cut))]), unpacked),
          unpacked,
        );
        expect([entries.map(({ content }) => content().join()), unpacked.bytes]).toEqual([
          files.map((data) => data.join()),
          set.length,
        ]);
      },
    ),
  ));

it('notices a cut, even between two files', () => {
  const set = tar(entry('a', AT2), entry('b', AT2));
  for (const data of [
    set.subarray(0, 1024),
    set.subarray(0, 1700),
    Buffer.from(set).fill(1, 1030, 1031),
    gzip(set).subarray(0, -9),
  ])
    expect(() => read(data)).toFailWith('invalid-record', 'damaged or cut short');
});

it('stops at the limits of size, count and depth', () => {
  const nearlyFull = () => ({ bytes: 256 * 1024 * 1024 - 1000, files: 99_998 });
  expect(gunzip(gzip(new Uint8Array(1000)), nearlyFull())).toHaveLength(1000);
  expect(() => gunzip(gzip(new Uint8Array(1001)), nearlyFull())).toFailWith('limit-exceeded', '256 MiB');
  expect(() => tarEntries(tar(...[...'abc'].map((name) => entry(name, ''))), nearlyFull())).toFailWith(
    'limit-exceeded',
    '100000 files',
  );
  const nested = (depth) => (depth === 0 ? AT2 : gzip(tar(entry('a', nested(depth - 1)))));
  expect(names(nested(3))).toEqual(['a']);
  expect(() => read(nested(4))).toFailWith('limit-exceeded', '3 deep');
});

it('gives the same record or our own error for any damage to a gzip, and never crashes on a tar', () => {
  const set = tar(entry('a', AT2));
  fuzz(gzip(set), (data) => expect(read(data).records).toEqual(read(set).records));
  fuzz(set.subarray(0, 1536), read);
});
