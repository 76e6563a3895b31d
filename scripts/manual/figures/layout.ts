import { stackFigures, type Figure } from '../../../bindings/report/figures/chart.js';
import { markup } from '../../../bindings/report/html.js';

/** One SVG of these rows of figures. */
export function sheet(title: string, ...rows: Figure[][]): string {
  const strips = rows.map((row): Figure => {
    let width = 0;
    const panels = row.map((figure) => {
      const panel = markup`<g transform="translate(${width},0)">${figure.body}</g>`;
      width += figure.width;
      return panel;
    });
    return { title, width, height: Math.max(...row.map(({ height }) => height)), body: markup`${panels}` };
  });
  return `${stackFigures(...strips).text}\n`;
}

/** `count` values from `first` to `last`, evenly in the logarithm. */
export const logSpaced = (first: number, last: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) =>
    Number((first * (last / first) ** (i / (count - 1))).toPrecision(6)),
  );
