import type { CurveLayout } from '../../structure/pushover/curve-source.js';
import { printable } from '../../report/html.js';
import { textTable } from '../../report/tables/table.js';
import { readCurveFile } from '../../structure/pushover/read-pushover.js';
import { readBytes } from '../files/read.js';
import { print, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';

interface Flags extends OutputFlags, PlotFlags, Omit<CurveLayout, 'displacementColumn' | 'shearColumn'> {
  reactions?: string;
  displacementColumn?: string;
  shearColumn?: string[];
}

const parseColumn = (text: string): string | number => (/^\d+$/.test(text) ? Number(text) : text);

export async function run(name: string, flags: Flags): Promise<void> {
  const { json, csv, plot: figure, reactions, displacementColumn, shearColumn, ...layout } = flags;
  const { curve, reading, warnings } = readCurveFile({
    name,
    data: readBytes(name),
    reactions: reactions === undefined ? undefined : { name: reactions, data: readBytes(reactions) },
    displacementColumn: displacementColumn === undefined ? undefined : parseColumn(displacementColumn),
    shearColumn: shearColumn?.map(parseColumn),
    ...layout,
  });
  await plot(flags, async () => [(await import('../../report/figures/static.js')).curveFigure(name, curve)]);
  const table = { headings: ['roof displacement (m)', 'base shear (N)'], rows: curve };
  const found = Object.entries({
    Sheet: reading.sheet,
    'Load case': reading.loadCase,
    Displacement: reading.displacement,
    'Base shear': reading.shear,
  }).flatMap(([label, text]) => (text === undefined ? [] : `${label}: ${printable(text)}\n`));
  await print(flags, {
    json: { curve, reading },
    table: () => table,
    text: () => `${found.join('')}\n${textTable(table)}`,
    warnings,
  });
}
