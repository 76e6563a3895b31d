import { within } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../common/units.js';
import { validate } from '../common/validate.js';
import { scaledUnitAt } from '../record/formats/labels.js';
import { readColumns } from '../table/columns.js';
import { inputFault } from '../table/faults.js';
import { spectrumTableSchema, type ResolvedDesignSpectrum } from './design-spectrum.js';

/** Two columns: the period in s, then Sa in the unit that its heading or `unit` gives. */
export function readSpectrumTable(
  name: string,
  data: string | Uint8Array,
  { unit, cornerPeriod }: { unit?: AccelerationUnit; cornerPeriod?: number },
): ResolvedDesignSpectrum {
  return within(name, () => {
    const { columns, broken } = readColumns(data);
    if (columns.length !== 2 || broken > 0)
      throw inputFault(
        `expected two columns of numbers, the period and Sa, found ${broken > 0 ? 'nan or inf' : columns.length}`,
      );
    const [{ heading: across, values: periods }, { heading, values }] = columns;
    if (/freq|hz|\bms\b/i.test(across))
      throw inputFault(`expected periods in s, found the heading ${quoted(across)}`);
    const stated = scaledUnitAt(/[([]\s*([^()[\]]*?)\s*[)\]]\s*$/.exec(heading)?.[1] ?? '');
    if (stated && unit && stated.unit !== unit)
      throw inputFault(`unit: the heading ${quoted(heading)} contradicts ${unit}`);
    const known = stated?.unit ?? unit;
    if (!known)
      throw inputFault('unit: expected the unit of Sa, such as g, since no heading gives one in brackets');
    const sa = values.map((value) => value * ACCELERATION_UNITS[known] * (stated?.factor ?? 1));
    return validate(spectrumTableSchema, { type: 'table', periods, sa, cornerPeriod });
  });
}
