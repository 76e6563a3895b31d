/** Windows-1252 from 0x80 to 0x9F, which some releases of Node decode as control characters. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeUnicode(data: Uint8Array): string | undefined {
  const [first, second, third, fourth] = data;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) {
    return new TextDecoder('utf-16le').decode(data);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) {
    return new TextDecoder('utf-16be').decode(data);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(data);
  } catch {
    return undefined;
  }
}

/** Text from UTF-8 or UTF-16. Other bytes are read as Windows-1252, which never fails but is a guess. */
export function decode(data: string | Uint8Array): { text: string; guessed: boolean } {
  if (typeof data === 'string') return { text: data.replace(/^\uFEFF/, ''), guessed: false };
  const unicode = decodeUnicode(data);
  if (unicode !== undefined) return { text: unicode, guessed: false };
  const marked = data[0] === 0xef && data[1] === 0xbb && data[2] === 0xbf;
  const text = new TextDecoder('windows-1252')
    .decode(data.subarray(marked ? 3 : 0))
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_EXTRAS[char.charCodeAt(0) - 0x80]);
  return { text, guessed: true };
}

/** Text from a file's bytes, whatever its encoding. */
export function decodeText(data: string | Uint8Array): string {
  return decode(data).text;
}

/** Undoes what editors and web pages do to text: line ends, code fences, odd spaces and minus signs. Lines keep their numbers. */
export function tidyText(text: string): string {
  let tidy = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  if (/^\s*```/.test(tidy.slice(0, 100))) tidy = tidy.replace(/^ {0,3}```[\w-]* *$/gm, '');
  return tidy.replace(/[\u00a0\u2007\u202f\u3000\u2212]/g, (char) => (char === '\u2212' ? '-' : ' '));
}
