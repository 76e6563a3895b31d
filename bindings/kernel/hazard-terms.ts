// A site can have millions of terms, so they are kept as the core reads them: `Term` of assembly/hazard/terms.ts.

/** One lognormal of a hazard curve. */
export interface Term {
  /** Per year. */
  rate: number;
  /** Of ln Sa. */
  mean: number;
  sigma: number;
  /** Of ln Tp; 0 and 1 where there is no pulse. */
  periodMean: number;
  periodSigma: number;
}

/** A list of terms. Outside this folder, read and write it through the functions here. */
export interface Terms {
  readonly count: number;
  readonly rows: Float64Array;
}

const [RATE, MEAN, SIGMA, PERIOD_MEAN, PERIOD_SIGMA] = [0, 1, 2, 3, 4];
export const TERM_SIZE = 5;

export const termsFromRows = (rows: Float64Array): Terms => ({ count: rows.length / TERM_SIZE, rows });

const blankTerm = (): Term => ({ rate: NaN, mean: NaN, sigma: NaN, periodMean: NaN, periodSigma: NaN });

function readTerm(rows: Float64Array, index: number, term: Term): Term {
  const row = TERM_SIZE * index;
  term.rate = rows[row + RATE];
  term.mean = rows[row + MEAN];
  term.sigma = rows[row + SIGMA];
  term.periodMean = rows[row + PERIOD_MEAN];
  term.periodSigma = rows[row + PERIOD_SIGMA];
  return term;
}

function writeTerm(rows: Float64Array, index: number, term: Term): void {
  const row = TERM_SIZE * index;
  rows[row + RATE] = term.rate;
  rows[row + MEAN] = term.mean;
  rows[row + SIGMA] = term.sigma;
  rows[row + PERIOD_MEAN] = term.periodMean;
  rows[row + PERIOD_SIGMA] = term.periodSigma;
}

/** `fill` sets every field of each term in turn. Here and below, one object serves for all the terms: do not keep it. */
export function buildTerms(count: number, fill: (term: Term, index: number) => void): Terms {
  const [rows, term] = [new Float64Array(TERM_SIZE * count), blankTerm()];
  for (let i = 0; i < count; i++) {
    fill(term, i);
    writeTerm(rows, i, term);
  }
  return { count, rows };
}

// The loops over a site's scenarios call these instead: a callback there boxes every number that it passes.

export const blankTerms = (count: number): Terms => ({ count, rows: new Float64Array(TERM_SIZE * count) });

/** Gives lists to fill that all share one memory, so each lasts until the next. Fresh memory costs more than filling it. */
export function termRoom(): (count: number) => Terms {
  let room = blankTerms(0);
  return (count) => {
    if (room.count < count) room = blankTerms(count);
    return termsBetween(room, 0, count);
  };
}

export function copyTerms(terms: Terms, into: Terms): Terms {
  into.rows.set(terms.rows);
  return into;
}

/** A part of a list, which shares its memory. */
export const termsBetween = ({ rows }: Terms, start: number, end: number): Terms =>
  termsFromRows(rows.subarray(TERM_SIZE * start, TERM_SIZE * end));

/** A term without a pulse. */
export function setTerm({ rows }: Terms, index: number, rate: number, mean: number, sigma: number): void {
  const row = TERM_SIZE * index;
  rows[row + RATE] = rate;
  rows[row + MEAN] = mean;
  rows[row + SIGMA] = sigma;
  rows[row + PERIOD_MEAN] = 0;
  rows[row + PERIOD_SIGMA] = 1;
}

export function setRate({ rows }: Terms, index: number, rate: number): void {
  rows[TERM_SIZE * index + RATE] = rate;
}

/** Returns the new mean. */
export const shiftMean = ({ rows }: Terms, index: number, shift: number): number =>
  (rows[TERM_SIZE * index + MEAN] += shift);

export function setPulsePeriod({ rows }: Terms, index: number, mean: number, sigma: number): void {
  rows[TERM_SIZE * index + PERIOD_MEAN] = mean;
  rows[TERM_SIZE * index + PERIOD_SIGMA] = sigma;
}

/** A copy, with each rate multiplied by its factor. */
export function scaleTerms({ count, rows }: Terms, factor: (index: number) => number): Terms {
  const scaled = rows.slice();
  for (let i = 0; i < count; i++) scaled[TERM_SIZE * i + RATE] *= factor(i);
  return { count, rows: scaled };
}

/** A term for each part of a scenario's term: its share of the rate, with the mean shifted and a new σ. */
export function shiftTerms(
  { rows }: Terms,
  { scenario, share }: { scenario: Int32Array; share: Float64Array },
  { shift, explained }: Record<'shift' | 'explained', Float64Array>,
  changeSigma: (sigma: number, explained: number) => number,
  into: Terms,
): Terms {
  for (let i = 0; i < scenario.length; i++) {
    const whole = TERM_SIZE * scenario[i];
    const sigma = changeSigma(rows[whole + SIGMA], explained[i]);
    setTerm(into, i, rows[whole + RATE] * share[i], rows[whole + MEAN] + shift[i], sigma);
  }
  return into;
}

export function forEachTerm({ count, rows }: Terms, visit: (term: Readonly<Term>) => void): void {
  const term = blankTerm();
  for (let i = 0; i < count; i++) visit(readTerm(rows, i, term));
}

/** The least and the most ln Tp within this many σ of any term that has a rate. */
export function pulsePeriodRange(lists: readonly Terms[], sigmas: number): [number, number] {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const { rows } of lists) {
    for (let row = 0; row < rows.length; row += TERM_SIZE) {
      if (rows[row + RATE] === 0) continue;
      lowest = Math.min(lowest, rows[row + PERIOD_MEAN] - sigmas * rows[row + PERIOD_SIGMA]);
      highest = Math.max(highest, rows[row + PERIOD_MEAN] + sigmas * rows[row + PERIOD_SIGMA]);
    }
  }
  return [lowest, highest];
}

/** Tables of the same columns, one after the other. */
export function joinRows(tables: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(tables.reduce((total, { length }) => total + length, 0));
  tables.reduce((start, rows) => (all.set(rows, start), start + rows.length), 0);
  return all;
}

export const joinTerms = (lists: readonly Terms[]): Terms =>
  lists.length === 1 ? lists[0] : termsFromRows(joinRows(lists.map(({ rows }) => rows)));

export function totalRate({ rows }: Terms): number {
  let total = 0;
  for (let row = 0; row < rows.length; row += TERM_SIZE) total += rows[row + RATE];
  return total;
}

/** Parts terms that the core has spread over the pulse period, which leaves each one's node in place of its mean. */
export function splitByNode({ rows }: Terms, nodes: number): Terms[] {
  const byNode = Array.from({ length: nodes }, (): number[] => []);
  for (let row = 0; row < rows.length; row += TERM_SIZE)
    byNode[rows[row + PERIOD_MEAN]].push(rows[row + RATE], rows[row + MEAN], rows[row + SIGMA], 0, 1);
  return byNode.map((own) => termsFromRows(Float64Array.from(own)));
}
