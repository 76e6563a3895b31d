// Mexico's Archivo Estándar de Aceleración 2.0: "NAME : /value/value" lines, then a column for each of up to 12 channels.
import { quoted, rounded } from '../../common/format.js';
import { checkCount } from '../../table/numbers.js';
import { readRows, surplusWarning, takeColumn, widthIn } from './block.js';
import { offGroundIn } from './facts.js';
import { faultAt, type Channel, type Format } from './format.js';
import {
  find,
  findText,
  firstLines,
  joined,
  lineAt,
  need,
  positive,
  promised,
  statedUnit,
  type Field,
  type Span,
} from './header.js';
import { parseDirection } from './labels.js';

const RULER = /^\s*-{3,}\+/;
/** The networks' counts are often out by a few rows. A larger lack means a file that is cut short. */
const FEW_ROWS = 5;

const key = (name: string): RegExp => new RegExp(String.raw`^\s*${name}[^:]*:(.*)`, 'i');

/** A value for each channel, from the lines for channels 1 to 6 and 7 to 12. */
function perChannel(header: Span, name: string): Field[] {
  return ['C1-C6', 'C7-C12'].flatMap((range) => {
    const field = find(header, key(`${name}[^:]*${range}`));
    if (!field?.text) return [];
    return field.text
      .replace(/^\/|\/$/g, '')
      .split('/')
      .map((text) => ({ line: field.line, text: text.trim() }));
  });
}

/** The interval is rounded in print, so the rate is used where it agrees. */
function channelStep(
  interval: Field | undefined,
  rate: Field | undefined,
  decimation: number,
  line: number,
): number {
  const exact = rate?.text ? 1 / positive(rate, 'a sampling rate') : undefined;
  if (!interval?.text) {
    if (exact && decimation === 1) return exact;
    throw faultAt(
      line,
      'expected INTERVALO DE MUESTREO for each channel in the header that starts here, found none',
    );
  }
  const printed = positive(interval, 'a time step');
  if (!exact) return printed;
  const dt = [exact, exact * decimation].find(
    (step) => Math.abs(step - printed) <= Math.min(0.00051, 0.1 * step),
  );
  if (dt) return dt;
  throw faultAt(
    interval.line,
    `expected the step of VEL. DE MUESTREO, ${rounded(exact, 6)} s, found ${printed} s`,
  );
}

export const asa: Format = {
  id: 'asa',
  name: 'ASA 2.0',
  detect: ({ lines }) => find(firstLines(lines, 20), /^\s*ARCHIVO EST.NDAR DE ACELERACI/i) !== undefined,
  read({ lines }) {
    const head = firstLines(lines, 300);
    const opening = need(head, /^\s*DATOS DE ACELERACI/i, 'DATOS DE ACELERACION').line;
    const header = { ...head, end: opening };
    const value = (name: string): string | undefined => findText(header, key(name));
    let start = opening + 1;
    for (let line = start; line < opening + 8; line++) if (RULER.test(lineAt(lines, line))) start = line + 1;
    const labels = perChannel(header, 'ORIENTACI.N').map(({ text }) => text);
    const count = positive(
      need(header, key('N.MERO DE CANALES'), 'NUMERO DE CANALES'),
      'a number of channels',
    );
    if (labels.length !== count)
      throw faultAt(
        header.start,
        `expected the orientation of ${count} channels, found ${quoted(labels.join('/'))}`,
      );
    const unit = statedUnit(
      need(header, key('UNIDADES DE LOS DATOS'), 'UNIDADES DE LOS DATOS'),
      'Use the acceleration file.',
    );
    const values = readRows(
      { lines, start, end: lines.length },
      count,
      widthIn(`(${value('FORMATO DATOS')})`),
    );
    const rows = checkCount(values.length / count, start);
    // The names above the columns are nearest to the numbers, so they settle the order.
    const headed = lineAt(lines, start - 2)
      .trim()
      .split(/\s+/)
      .map(parseDirection);
    const directions =
      headed.length === count && headed.every(({ orientation }) => orientation)
        ? headed
        : labels.map(parseDirection);
    const [intervals, rates, sizes, peaks] = [
      'INTERVALO DE MUESTREO',
      'VEL. DE MUESTREO',
      'N.M. TOTAL DE MUESTRAS',
      String.raw`ACEL. MAX.\s*\(Gal\)`,
    ].map((name) => perChannel(header, name));
    return directions.map((direction, i): Channel => {
      const size = sizes[i]?.text ? promised(sizes[i]) : undefined;
      if (size && rows < size.count - FEW_ROWS)
        throw faultAt(
          size.line,
          `the header promises ${size.count} rows, but the file holds ${rows}; the file may be cut short`,
        );
      return {
        ...unit,
        ...direction,
        dt: channelStep(intervals[i], rates[i], Number(value('FACTOR DE DECIMACI') ?? 1), header.start),
        samples: takeColumn(values, i, count),
        event: joined([value('FECHA DEL SISMO'), value('HORA EPICENTRO')], ' '),
        station: joined([value('CLAVE DE LA ESTACI'), value('NOMBRE DE LA ESTACI')]),
        offGround: offGroundIn([value('TIPO DE SUELO'), value('NOMBRE DE LA ESTACI')]),
        statedPeak: peaks[i]?.text,
        peakUnit: { unit: 'cm/s2', factor: 1 },
        uncorrected: true,
        warnings: size && size.count !== rows && i === 0 ? [surplusWarning(rows, size, 'all are used')] : [],
      };
    });
  },
};
