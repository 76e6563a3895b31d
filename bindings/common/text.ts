/** Text from a file's bytes: UTF-8 or UTF-16, and otherwise Windows-1252, which never fails. */
export function decodeText(data: string | Uint8Array): string {
  if (typeof data === 'string') return data.replace(/^\uFEFF/, '');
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
    return new TextDecoder('windows-1252').decode(data);
  }
}
