// The USGS's SMC: 11 lines of text, 48 integers, 50 reals, comments, then fields 10 wide in cm/s².
import { quoted } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { checkedValues, checkNoneMissing, readValues, surplusWarning } from './block.js';
import { evenlySampled } from './digitised.js';
import { largerPeak, utcSeconds } from './facts.js';
import { faultAt, notAcceleration, type Format } from './format.js';
import { find, firstLines, joined, lineAt, findText, type Promised } from './header.js';
import { parseDirection, horizontalAt, type Direction } from './labels.js';
import { checkCount } from '../../table/numbers.js';

const OPENING =
  /^\s*\d\s+((?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPLITUDE SPECTR|UNKNOWN)/;
/** Places among the integers, counted from 0. */
const [TILT, AZIMUTH, COUNT, PROBLEM, STRUCTURE, FLOOR, STATION] = [12, 13, 16, 17, 18, 24, 29];
const [YEAR, MILLISECOND] = [1, 6];
/** Places among the reals. */
const EXTREMES = [29, 31];
const [NO_INTEGER, NO_REAL, PER_LINE] = [-32768, 1e38, 8];
const STRUCTURES: Record<number, string> = {
  1: 'on a building',
  2: 'on a bridge',
  3: 'on a dam',
  4: 'on a structure',
};

/** The tilt is measured from up. */
function directionIn(label: string, integers: Float64Array): Direction {
  const named = parseDirection(label);
  const [tilt, azimuth] = [integers[TILT], integers[AZIMUTH]];
  if (tilt === 0 || tilt === 180 || named.orientation === 'vertical')
    return { component: named.component, orientation: 'vertical' };
  if (tilt !== 90 && tilt !== NO_INTEGER) return { component: named.component };
  return tilt === 90 && azimuth >= 0 && azimuth <= 360 ? horizontalAt(named.component, azimuth) : named;
}

/** The USGS's uncorrected files may run on for one more line. */
function promisedSamples(values: number[], size: Promised): { samples: Float64Array; warnings: Warning[] } {
  const surplus = values.length - size.count;
  return surplus > 0 && surplus <= PER_LINE && values.slice(size.count).some(Boolean)
    ? {
        samples: Float64Array.from(values.slice(0, size.count)),
        warnings: [surplusWarning(values.length, size, `the last ${surplus} are left out`)],
      }
    : { samples: checkedValues(values, size), warnings: [] };
}

export const smc: Format = {
  id: 'smc',
  name: 'USGS SMC',
  detect: ({ lines }) =>
    (find(firstLines(lines, 1), OPENING) ?? find(firstLines(lines, 1), /^\*\s*$/)) !== undefined &&
    find(firstLines(lines, 17), /-32768|^station\s*=.*component\s*=/i) !== undefined,
  read({ lines }) {
    const text = firstLines(lines, 11);
    const { start } = text;
    const kind = findText({ ...text, end: start + 1 }, OPENING) ?? 'UNKNOWN';
    if (kind === 'UNKNOWN')
      throw faultAt(
        start,
        `expected the kind of data, such as "2 CORRECTED ACCELEROGRAM", found ${quoted(lineAt(lines, start).trim())}`,
      );
    if (!kind.endsWith('ACCELEROGRAM'))
      throw notAcceleration(
        kind.includes('SPECTR') ? 'spectra' : kind.toLowerCase(),
        'Use the accelerogram of the same record, usually named _a.smc.',
      );
    const block = (from: number, to: number, width: number, count: number): Float64Array =>
      checkedValues(
        readValues({ lines, start: start + from, end: Math.min(lines.length, start + to) }, width),
        { count, line: start + from, key: "SMC's header" },
      );
    const [integers, reals] = [block(11, 17, 10, 48), block(17, 27, 15, 50)];
    const size = { count: checkCount(integers[COUNT], start + 13), line: start + 13 };
    let first = start + 27;
    while (lines[first]?.startsWith('|')) first++;
    const data = { lines, start: first, end: lines.length };
    const values = readValues(data, 10);
    checkNoneMissing(values, [1.7e38], data, 10);
    const { samples, warnings } = promisedSamples(values, size);
    if (integers[PROBLEM] === 1)
      warnings.push(
        warning('suspect-record', "the header flags a problem with this record; read the file's comments."),
      );
    const [year, day, hour, minute, second] = integers.subarray(YEAR);
    const rate = reals[1];
    if (!(rate > 0)) throw faultAt(start + 17, `expected a sampling rate above 0, found ${rate}`);
    const motion = rate < NO_REAL ? { samples, dt: 1 / rate, warnings: [] } : evenlySampled(samples, first);
    const known = (place: number, word: string): string | false =>
      integers[place] !== NO_INTEGER && `${word} ${integers[place]}`;
    return [
      {
        ...motion,
        unit: 'cm/s2',
        event: joined([lineAt(lines, start + 3).replace(/^\*/, '')]),
        station: joined([
          findText(text, /^station\s*=(.*?)(?:component\s*=|$)/i),
          known(STATION, 'station'),
          known(FLOOR, 'floor'),
        ]),
        ...directionIn(findText(text, /component\s*=(.*)/i) ?? '', integers),
        processing: kind.startsWith('UN') ? undefined : ['corrected by the USGS'],
        uncorrected: kind.startsWith('UN'),
        startTime: utcSeconds([
          year,
          1,
          day,
          hour,
          minute,
          second + Math.max(0, integers[MILLISECOND]) / 1000,
        ]),
        offGround: STRUCTURES[integers[STRUCTURE]],
        statedPeak:
          largerPeak(
            EXTREMES.every((place) => reals[place] < NO_REAL) ? EXTREMES.map((place) => reals[place]) : [],
          ) ?? findText(text, /\bpk(?: acc)?\s*=\s*(\S+)/i),
        warnings: [...(motion.warnings ?? []), ...warnings],
      },
    ];
  },
};
