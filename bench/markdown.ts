/** To so many significant digits, with spaces between thousands. */
export function figure(value: number | undefined, digits = 2): string {
  if (value === undefined) return '';
  const short = Number(value.toPrecision(digits));
  return short >= 1e4
    ? short.toLocaleString('en').replaceAll(',', ' ')
    : short >= 10
      ? String(short)
      : value.toPrecision(digits);
}

/** A table, aligned as the formatter would leave it. The first columns hold `words`, and the rest numbers. */
export function markdown<Row>(
  columns: readonly [heading: string, cell: (row: Row) => string][],
  rows: readonly Row[],
  words = 1,
): string {
  const aligned = columns.map(([heading, cell], j) => {
    const cells = [heading, ...rows.map(cell)];
    const width = Math.max(...cells.map(({ length }) => length));
    const [first, ...rest] = cells.map((text) => (j < words ? text.padEnd(width) : text.padStart(width)));
    return [first, '-'.repeat(width - 1) + (j < words ? '-' : ':'), ...rest];
  });
  return aligned[0].map((_, i) => `| ${aligned.map((column) => column[i]).join(' | ')} |`).join('\n');
}
