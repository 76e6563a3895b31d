import { rounded } from '../../common/format.js';
import { predictIda, type PredictIdaOptions } from '../../predicted-ida/predict-ida.js';
import { tablesSchema } from '../../predicted-ida/tables.js';
import { textTable, type Table } from '../../report/tables/table.js';
import { readJson } from '../files/json.js';
import { print, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';

export async function run(
  flags: OutputFlags & PlotFlags & Omit<PredictIdaOptions, 'tables'> & { tables?: string },
): Promise<void> {
  const { json, csv, plot: figure, tables, ...inputs } = flags;
  const { warnings, ...ida } = predictIda({
    ...inputs,
    tables: tables === undefined ? undefined : readJson(tables, tablesSchema),
  });
  const { ductilities, p16, p50, p84, collapse } = ida;
  const title = inputs.pulsePeriod
    ? `Pulse-like motion, T/Tp = ${rounded(inputs.period / inputs.pulsePeriod)}`
    : `Ordinary motion, T = ${inputs.period} s`;
  await plot(flags, async () => [
    (await import('../../report/figures/predicted-ida.js')).predictedIdaFigure(title, ida),
  ]);
  const table = (): Table => ({
    headings: ['ductility', 'R on the 16 % curve', 'R on the median curve', 'R on the 84 % curve'],
    rows: ductilities.map((ductility, i) => [ductility, p16[i], p50[i], p84[i]]),
  });
  const ending = collapse
    ? `\nCollapse at R = ${rounded(collapse.p50)}; 16 % of motions by ${rounded(collapse.p16)} and 84 % by ${rounded(collapse.p84)}.\n`
    : '';
  await print(flags, {
    json: ida,
    table,
    text: () => `${title}\n\n${textTable(table())}${ending}`,
    warnings,
  });
}
