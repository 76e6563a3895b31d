// A spectrum in a file: which columns hold the period and Sa, and in which unit.
import { within } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../common/units.js';
import { validate } from '../common/validate.js';
import { parseHeading } from '../record/formats/columns/headings.js';
import { chosenColumn, describeColumns, isNumeric } from '../table/choose-column.js';
import type { Column, ColumnTable } from '../table/columns.js';
import { inputFault } from '../table/faults.js';
import { readTableFile } from '../table/sheets.js';
import { spectrumTableSchema, type ResolvedDesignSpectrum } from './design-spectrum.js';

interface SpectrumLayout {
  unit?: AccelerationUnit;
  cornerPeriod?: number;
  /** That of Sa. */
  column?: string | number;
  sheet?: string | number;
}

const PERIOD = /^\W*(?:t[n1]?(?![a-z])|p[eé]r[ií]|周期)/i;
const NO_PERIOD = /freq|hz|(?<![a-z])(?:ms|time)(?![a-z])/i;
const ACCELERATION = /(?<![a-z])(?:p?sa[e]?|se)(?![a-z])|acc|acel/i;
/** Eurocode 8's Sd is an acceleration, but one reduced by the behaviour factor, so it is no elastic Sa either. */
const OTHER_ORDINATE = /(?<![a-z])(?:p?s_?[dv]e?|rd|p?rv)(?![a-z])|disp|despl|spost|veloc/i;

function holdsOther({ heading }: Column): boolean {
  const { measures } = parseHeading(heading, 0);
  return OTHER_ORDINATE.test(heading) || measures === 'velocity' || measures === 'displacement';
}

const holdsSa = (column: Column): boolean =>
  !holdsOther(column) &&
  (ACCELERATION.test(column.heading) || parseHeading(column.heading, 0).unit !== undefined);

const namesSpectrum = ({ columns }: ColumnTable): boolean =>
  columns.some(({ heading }) => PERIOD.test(heading)) && columns.some(holdsSa);

function spectrumColumns({ columns }: ColumnTable, choice: SpectrumLayout['column']): [Column, Column] {
  const numeric = columns.filter(isNumeric);
  const periods = numeric.find(({ heading }) => PERIOD.test(heading)) ?? numeric[0];
  const isOrdinate = ACCELERATION.test(periods.heading) || holdsOther(periods);
  if (NO_PERIOD.test(periods.heading) || (isOrdinate && !PERIOD.test(periods.heading)))
    throw inputFault(`expected periods in s, found the heading ${quoted(periods.heading)}`);
  const others = numeric.filter((column) => column !== periods);
  const named = others.filter(holdsSa);
  const found =
    choice === undefined ? (named.length > 0 ? named : others) : [chosenColumn(columns, choice, 'column')];
  if (found.length !== 1 || found[0] === periods)
    throw inputFault(
      `column: expected two columns of numbers, the period and Sa, or else the heading or number of Sa's among ${describeColumns(columns)}`,
    );
  if (holdsOther(found[0]))
    throw inputFault(
      `expected the elastic spectral acceleration Sa, found the heading ${quoted(found[0].heading)}`,
    );
  return [periods, found[0]];
}

/** Sa starts at the peak ground acceleration and falls at long periods; Sd and Sv start from nothing. */
function checkShape(periods: readonly number[], sa: readonly number[]): void {
  const last = sa.length - 1;
  if (periods[last] >= 2 && sa[0] < 0.1 * sa[last] && periods[0] < periods[last])
    throw inputFault(
      `expected Sa, found values that grow from ${sa[0]} at ${periods[0]} s to ${sa[last]} at ${periods[last]} s, as a displacement spectrum does`,
    );
}

/** The period in s, and Sa in the unit that its heading or `unit` gives. */
export function readSpectrumTable(
  name: string,
  data: string | Uint8Array,
  { unit, cornerPeriod, column, sheet }: SpectrumLayout,
): ResolvedDesignSpectrum {
  const read = (table: ColumnTable): ResolvedDesignSpectrum => {
    if (table.broken > 0)
      throw inputFault('expected two columns of numbers, the period and Sa, found nan or inf');
    const [{ values: periods }, { heading, values }] = spectrumColumns(table, column);
    const { unit: stated, unknownUnit } = parseHeading(heading, 0);
    if (unknownUnit) throw inputFault(`expected a unit of acceleration in the heading ${quoted(heading)}`);
    if (stated && unit && stated.unit !== unit)
      throw inputFault(`unit: the heading ${quoted(heading)} contradicts ${unit}`);
    const known = stated?.unit ?? unit;
    if (!known) throw inputFault('unit: expected the unit of Sa, such as g, since no heading gives one');
    if (!ACCELERATION.test(heading)) checkShape(periods, values);
    const sa = values.map((value) => value * ACCELERATION_UNITS[known] * (stated?.factor ?? 1));
    return validate(spectrumTableSchema, { type: 'table', periods, sa, cornerPeriod });
  };
  return within(name, () => readTableFile(data, sheet, namesSpectrum, read));
}
