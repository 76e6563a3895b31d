export type Row = readonly string[];

export const code = (text: unknown): string => `\`${String(text)}\``;
export const codes = (words: readonly unknown[]): string => words.map(code).join(', ');

/** Text as a sentence of its own. A first word that is a symbol or a unit keeps its case. */
export const sentence = (text: string): string =>
  text &&
  text
    .replace(/^(?!(?:km|kg|rad)\b)[a-z](?=[a-z]+(?:[- ,;:']|$)| [a-z])/, (first) => first.toUpperCase())
    .replace(/(?<!\.)$/, '.');

/** Without padding, so that a change to one row changes one line. */
export const table = (heading: Row, rows: readonly Row[]): string =>
  [heading, heading.map(() => '---'), ...rows]
    .map((cells) => cells.map((cell) => cell.replace(/[|]|(?<= )\*(?= )/g, '\\$&')).join(' | '))
    // A row's last bar is needed only after an empty cell.
    .map((line) => `${line.replace(/\| $/, '| |')}\n`)
    .join('');

/** Neighbouring rows of two cells that mean the same become one. */
export function joinAlike(rows: readonly Row[]): Row[] {
  const joined: string[][] = [];
  for (const [name, meaning] of rows) {
    const last = joined.at(-1);
    if (last?.[1] === meaning && !`${last[0]} ${name}`.match(/(^| )_/)) last[0] += `, ${name}`;
    else joined.push([name, meaning]);
  }
  return joined;
}
