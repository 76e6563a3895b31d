import { NearfaultError } from '../../common/errors.js';
import { log } from '../../kernel/math.js';
import type { IntensityMeasure, Predictor } from '../ground-motion.js';

export interface CoefficientTable<Row> {
  row(measure: IntensityMeasure): Row;
  /** The predictor of a row, or ln Y and σ interpolated in ln T between two rows. Never extrapolates. */
  between(measure: IntensityMeasure, predictorOf: (row: Row) => Predictor): Predictor;
}

/** Reads a table laid out as it is printed: a header, then a row for each intensity measure. */
export function coefficientTable<Column extends string>(
  text: string,
): CoefficientTable<Record<Column, number>> {
  type Row = Record<Column, number>;
  const [header, ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const rows = new Map<string, Row>(
    lines.map(([measure, ...cells]) => [
      Number.isNaN(Number(measure)) ? measure : String(Number(measure)),
      Object.fromEntries(cells.map((cell, i) => [header[i + 1], Number(cell)])) as Row,
    ]),
  );
  const periods = [...rows.keys()].map(Number).filter((period) => period > 0);

  const row = (measure: IntensityMeasure): Row => {
    const found = rows.get(String(measure));
    if (found) return found;
    const expected = `a period from ${periods[0]} to ${periods.at(-1)} s`;
    throw new NearfaultError('out-of-range', `expected ${expected}, found ${measure}`);
  };

  const between: CoefficientTable<Row>['between'] = (measure, predictorOf) => {
    const above = typeof measure === 'number' ? periods.findIndex((period) => period >= measure) : -1;
    if (above < 1 || periods[above] === measure) return predictorOf(row(measure));
    const share = log(Number(measure) / periods[above - 1]) / log(periods[above] / periods[above - 1]);
    const [shorter, longer] = [predictorOf(row(periods[above - 1])), predictorOf(row(periods[above]))];
    return (rupture) => {
      const [a, b] = [shorter(rupture), longer(rupture)];
      return {
        lnMedian: a.lnMedian + share * (b.lnMedian - a.lnMedian),
        sigma: a.sigma + share * (b.sigma - a.sigma),
      };
    };
  };
  return { row, between };
}
