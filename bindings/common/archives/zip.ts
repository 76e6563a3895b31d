// Lists and unpacks a zip archive. fflate's own reader checks neither sizes nor checksums, so only its inflater is used.
import { Inflate } from 'fflate/browser';
import { NearfaultError } from '../errors.js';
import { decode } from '../text.js';
import { byPath, CHUNK, crc32, damagedArchive, viewBytes, type ArchiveEntry } from './archive.js';

const [LOCAL, CENTRAL, END, END_64_LOCATOR] = [0x04034b50, 0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP_64 = 0xffffffff;

const damaged = (what: string, cause?: unknown): NearfaultError => damagedArchive('zip archive', what, cause);

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size)
      throw new NearfaultError(
        'limit-exceeded',
        `expected the ${size} bytes that the zip archive declares, found more`,
      );
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK)
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  } catch (error) {
    throw error instanceof NearfaultError ? error : damaged('this file cannot be unpacked', error);
  }
  return bytes.subarray(0, filled);
}

const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Many programs write UTF-8 without setting its flag. Any other name is in the code page of DOS. */
function decodeName(bytes: Uint8Array): string {
  const { text, guessed } = decode(bytes);
  return guessed
    ? Array.from(bytes, (byte) => CODE_PAGE_437[byte - 128] ?? String.fromCharCode(byte)).join('')
    : text;
}

export function isZip(bytes: Uint8Array): boolean {
  return (
    bytes[0] === 0x50 &&
    bytes[1] === 0x4b &&
    ((bytes[2] === 3 && bytes[3] === 4) || (bytes[2] === 5 && bytes[3] === 6))
  );
}

/** The entry whose record in the archive's directory starts at `at`, and where the next one does. */
function entryAt(bytes: Uint8Array, view: DataView, at: number): [ArchiveEntry, number] {
  const short = (place: number): number => view.getUint16(place, true);
  const long = (place: number): number => view.getUint32(place, true);
  if (long(at) !== CENTRAL) throw damaged('its list of files is broken');
  const extras = at + 46 + short(at + 28);
  const comment = extras + short(at + 30);
  let wide = extras;
  while (wide < comment && short(wide) !== 1) wide += 4 + short(wide + 2);
  wide -= 4;
  const [size, packedSize, offset] = [long(at + 24), long(at + 20), long(at + 42)].map((value) =>
    value === IN_ZIP_64 && wide + 4 < comment ? Number(view.getBigUint64((wide += 8), true)) : value,
  );
  const content = (): Uint8Array => {
    const method = short(at + 10);
    if (short(at + 8) & 1)
      throw new NearfaultError('unsupported', 'this file needs a password. Unpack the archive first');
    if (method !== STORED && method !== DEFLATED)
      throw new NearfaultError(
        'unsupported',
        `expected deflate compression, found method ${method}. Unpack the archive first`,
      );
    if (offset + 30 > bytes.length || long(offset) !== LOCAL) throw damaged('this file is missing');
    const start = offset + 30 + short(offset + 26) + short(offset + 28);
    const packed = bytes.subarray(start, start + packedSize);
    // Nothing packs to much more than its own size; entries that claim to could make us read the archive many times over.
    if (packed.length > 2 * size + 1000) throw damaged('this file has the wrong size');
    const unpacked = method === STORED ? packed : inflate(packed, size);
    if (unpacked.length !== size || crc32(unpacked) !== long(at + 16))
      throw damaged('this file fails its checksum');
    return unpacked;
  };
  const path = decodeName(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
  return [{ path, size, content }, comment + short(at + 32)];
}

/** The files of an archive, in order of their paths. Nothing is unpacked yet. */
export function zipEntries(bytes: Uint8Array, most: number): ArchiveEntry[] {
  const view = viewBytes(bytes);
  try {
    let end = bytes.length - 22;
    while (view.getUint32(end, true) !== END)
      if (bytes.length - --end > 22 + 0xffff) throw damaged('its list of files is missing');
    let [count, at] = [view.getUint16(end + 10, true), view.getUint32(end + 16, true)];
    if (end >= 20 && view.getUint32(end - 20, true) === END_64_LOCATOR) {
      const wide = Number(view.getBigUint64(end - 12, true));
      [count, at] = [32, 48].map((place) => Number(view.getBigUint64(wide + place, true)));
    }
    if (count > most)
      throw new NearfaultError('limit-exceeded', `expected at most ${most} files, found ${count}`);
    const entries = Array.from({ length: count }, () => {
      const [entry, next] = entryAt(bytes, view, at);
      at = next;
      return entry;
    });
    return entries.filter(({ path }) => !path.endsWith('/')).sort(byPath);
  } catch (error) {
    throw error instanceof RangeError ? damaged('its list of files is missing or broken', error) : error;
  }
}
