import { NearfaultError } from '../common/errors.js';
import type { Figure } from '../report/figures/chart.js';
import type { FlagValues } from './definitions/flag.js';
import type { plotFile } from './definitions/options.js';
import { besideResults, saveOutput } from './files/outputs.js';

export type PlotFlags = FlagValues<typeof plotFile>;

/** A panel for each of more records than this would make a figure too long to use. */
const MOST_PANELS = 40;

export function checkPanelCount({ plot }: PlotFlags, count: number): void {
  if (plot !== undefined && count > MOST_PANELS)
    throw new NearfaultError('limit-exceeded', `--plot draws at most ${MOST_PANELS} records, found more`);
}

type Drawing = () => Promise<readonly Figure[]>;

/** The figures, one above the other, as an SVG file. The plotting library loads only here. */
export async function svgText(draw: Drawing): Promise<string> {
  const [{ stackFigures }, figures] = await Promise.all([import('../report/figures/chart.js'), draw()]);
  if (figures.length === 0)
    throw new NearfaultError('out-of-range', '--plot: this result has nothing to draw');
  return `${stackFigures(...figures).text}\n`;
}

/** Writes the figures of `--plot`. */
export async function plot(flags: PlotFlags, draw: Drawing): Promise<void> {
  const file = flags.plot;
  if (file === undefined) return;
  const head = /\.svg$/i.test(file)
    ? ''
    : '<!doctype html>\n<meta charset="utf-8">\n<title>nearfault</title>\n';
  await besideResults(async () => saveOutput(file, head + (await svgText(draw))));
}
