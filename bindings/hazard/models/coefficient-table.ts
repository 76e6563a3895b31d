import { NearfaultError } from '../../common/errors.js';
import { log } from '../../kernel/math.js';
import type { GroundMotion, IntensityMeasure, Predictor } from '../ground-motion.js';

export interface CoefficientTable<Row> {
  row(measure: IntensityMeasure): Row;
  /** The predictor of a row, or ln Y and σ interpolated in ln T between two rows. Never extrapolates. */
  between(
    measure: IntensityMeasure,
    predictorOf: (row: Row, measure: IntensityMeasure) => Predictor,
  ): Predictor;
}

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

function parse<Row>(text: string): { rows: Map<string, Row>; periods: number[] } {
  const [header, ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const rows = new Map<string, Row>(
    lines.map(([measure, ...cells]) => [
      measure,
      Object.fromEntries(cells.map((cell, i) => [header[i + 1], Number(cell)])) as Row,
    ]),
  );
  return { rows, periods: [...rows.keys()].map(Number).filter((period) => period > 0) };
}

/** The tables give PGV in cm/s. */
function inMetres(predict: Predictor): Predictor {
  const shift = log(100);
  return (rupture) => {
    const motion = predict(rupture);
    motion.lnMedian -= shift;
    return motion;
  };
}

function interpolated(a: GroundMotion, b: GroundMotion, share: number): GroundMotion {
  const between = (first = 0, second = 0): number => first + share * (second - first);
  const [lnMedian, sigma] = [between(a.lnMedian, b.lnMedian), between(a.sigma, b.sigma)];
  return a.tau === undefined
    ? { lnMedian, sigma }
    : { lnMedian, sigma, tau: between(a.tau, b.tau), phi: between(a.phi, b.phi) };
}

/** Reads, on first use, a table laid out as it is printed: a header, then a row for each intensity measure. */
export function coefficientTable<Columns extends string>(
  text: string,
): CoefficientTable<Record<Words<Columns>, number>> {
  type Row = Record<Words<Columns>, number>;
  let parsed: ReturnType<typeof parse<Row>> | undefined;

  const row = (measure: IntensityMeasure): Row => {
    const { rows, periods } = (parsed ??= parse<Row>(text));
    const found = rows.get(String(measure));
    if (found) return found;
    const expected = `a period from ${periods[0]} to ${periods.at(-1)} s`;
    throw new NearfaultError('out-of-range', `expected ${expected}, found ${measure}`);
  };

  const between: CoefficientTable<Row>['between'] = (measure, predictorOf) => {
    const { periods } = (parsed ??= parse<Row>(text));
    const at = (tabulated: IntensityMeasure): Predictor => predictorOf(row(tabulated), tabulated);
    if (measure === 'pgv') return inMetres(at(measure));
    const above = typeof measure === 'number' ? periods.findIndex((period) => period >= measure) : -1;
    if (above < 1 || periods[above] === measure) return at(measure);
    const share = log(Number(measure) / periods[above - 1]) / log(periods[above] / periods[above - 1]);
    const [shorter, longer] = [at(periods[above - 1]), at(periods[above])];
    return (rupture) => interpolated(shorter(rupture), longer(rupture), share);
  };
  return { row, between };
}
