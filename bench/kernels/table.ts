import { figure, markdown } from '../markdown.js';
import { RIVALS } from '../rivals/index.js';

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
  return markdown(columns, measurements, 2);
}
