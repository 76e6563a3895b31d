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

/** Writes the figures of `--plot`. The plotting library loads only here. */
export async function plot(flags: PlotFlags, draw: () => Promise<readonly Figure[]>): Promise<void> {
  const file = flags.plot;
  if (file === undefined) return;
  await besideResults(async () => {
    const { stackFigures } = await import('../report/figures/chart.js');
    const svg = stackFigures(...(await draw())).text;
    saveOutput(
      file,
      /\.svg$/i.test(file)
        ? `${svg}\n`
        : `<!doctype html>\n<meta charset="utf-8">\n<title>nearfault</title>\n${svg}\n`,
    );
  });
}
