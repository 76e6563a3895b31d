import { NearfaultError } from '../../common/errors.js';
import { predictRatios, type PredictRatiosOptions } from '../../demand/predict.js';
import type { RecordDefaults } from '../../record/reading/read.js';
import { predictionTable } from '../../report/tables/demand.js';
import { printable } from '../../report/html.js';
import { textTable } from '../../report/tables/table.js';
import { readModel } from '../files/json.js';
import { loadRecords } from '../files/read.js';
import { print, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';

type Flags = OutputFlags &
  PlotFlags &
  RecordDefaults &
  Omit<PredictRatiosOptions, 'model' | 'record'> & { model: string; record?: string };

export async function run(flags: Flags): Promise<void> {
  const { json, csv, plot: figure, unit, dt, sheet, model, record: file, ...inputs } = flags;
  const read = loadRecords({ files: file === undefined ? [] : [file], unit, dt, sheet });
  if (read.records.length > 1)
    throw new NearfaultError(
      'invalid-input',
      `--record: expected one component, found ${read.records.length}`,
    );
  const { warnings, ...prediction } = predictRatios({
    ...inputs,
    model: readModel(model),
    record: read.records[0],
  });
  await plot(flags, async () => [
    (await import('../../report/figures/calibration.js')).predictionFigure(prediction),
  ]);
  const { name, statistic, oscillator } = prediction.model;
  await print(flags, {
    json: prediction,
    table: () => predictionTable(prediction),
    text: () =>
      `${printable(`${name}: the ${statistic} ratio. Oscillator: ${oscillator}.`)}\n\n${textTable(predictionTable(prediction))}`,
    warnings: [...read.warnings, ...warnings],
  });
}
