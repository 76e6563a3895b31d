import { RIVALS } from './rivals/index.js';

/** Times are in ns for one run. */
export interface Measurement {
  name: string;
  unit: string;
  units: number;
  time: number;
  budget?: number;
  openSees?: number;
  rivals?: Map<string, number>;
  /** Bytes. */
  memory?: number;
}

function figure(value: number | undefined, digits = 2): string {
  if (value === undefined) return '';
  const short = Number(value.toPrecision(digits));
  return short >= 1e4
    ? short.toLocaleString('en').replaceAll(',', ' ')
    : short >= 10
      ? String(short)
      : value.toPrecision(digits);
}

/** A Markdown table, aligned as the formatter would leave it. */
export function markdownTable(measurements: readonly Measurement[], yardstick: number): string {
  const inY = ({ units }: Measurement, time?: number): number | undefined => time && time / units / yardstick;
  const columns: [string, (row: Measurement) => string][] = [
    ['Work', (row) => row.name],
    ['Y per', (row) => row.unit],
    [
      'nearfault',
      (row) =>
        figure(inY(row, row.time)) +
        (row.time / row.units / yardstick > (row.budget ?? Infinity) ? ' (over)' : ''),
    ],
    ['Budget', ({ budget }) => figure(budget, 3).replace(/(\.\d*[1-9])0+$/, '$1')],
    ...RIVALS.map(({ name }): (typeof columns)[number] => [
      name,
      (row) => figure(inY(row, row.rivals?.get(name))),
    ]),
    ['OpenSees, derived', (row) => figure(row.openSees)],
    ['Run (ms)', (row) => figure(row.time / 1e6)],
    ['Peak (MiB)', ({ memory }) => figure(memory && memory / 2 ** 20, 3).replace(/\.\d+$/, '')],
  ];
  const aligned = columns.map(([heading, cell], j) => {
    const cells = [heading, ...measurements.map(cell)];
    const width = Math.max(...cells.map(({ length }) => length));
    const [first, ...rest] = cells.map((text) => (j < 2 ? text.padEnd(width) : text.padStart(width)));
    return [first, '-'.repeat(width - 1) + (j < 2 ? '-' : ':'), ...rest];
  });
  return aligned[0].map((_, i) => `| ${aligned.map((column) => column[i]).join(' | ')} |`).join('\n');
}
