import type { CurveLayout } from '../../structure/pushover/curve-source.js';
import { readPushover } from '../../structure/pushover/read-pushover.js';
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
  const { curve, warnings } = readPushover({
    name,
    data: readBytes(name),
    reactions: reactions === undefined ? undefined : { name: reactions, data: readBytes(reactions) },
    displacementColumn: displacementColumn === undefined ? undefined : parseColumn(displacementColumn),
    shearColumn: shearColumn?.map(parseColumn),
    ...layout,
  });
  await plot(flags, async () => [(await import('../../report/figures/static.js')).curveFigure(name, curve)]);
  await print(flags, {
    json: { curve },
    table: () => ({ headings: ['roof displacement (m)', 'base shear (N)'], rows: curve }),
    warnings,
  });
}
