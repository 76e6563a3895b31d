// NIED's K-NET and KiK-net ASCII: 17 header lines, then counts that carry an offset.
import { quoted } from '../../common/format.js';
import { sum } from '../../numerics/statistics.js';
import { checkedValues, readValues } from './block.js';
import { parseInstant } from './facts.js';
import { faultAt, type Format } from './format.js';
import { find, firstLines, joined, need, positive, statedUnit, findText } from './header.js';
import { parseDirection } from './labels.js';
import { checkCount } from '../../table/numbers.js';

const FIELD_WIDTH = 9;
/** KiK-net numbers these 1 to 3 in the borehole and 4 to 6 at the surface. */
export const KIK_COMPONENTS = ['N-S', 'E-W', 'U-D'];
/** Hours ahead of UTC. */
export const JAPAN = 9;

export const knet: Format = {
  id: 'knet',
  name: 'K-NET and KiK-net',
  detect: ({ lines }) =>
    find(firstLines(lines, 1), /^Origin Time\s/) !== undefined &&
    // India's PESMOS borrows the other keys.
    find(firstLines(lines, 17), /^(?:Scale Factor|Sampling Freq\(Hz\))/) !== undefined,
  read({ lines }) {
    const header = firstLines(lines, 20);
    const rate = positive(
      need(header, /^Sampling Freq\(Hz\)\s+(.*?)\s*(?:Hz)?\s*$/i, 'Sampling Freq'),
      'a sampling rate',
    );
    const duration = need(header, /^Duration Time\(s\)(.*)/i, 'Duration Time');
    const count = checkCount(Math.round(rate * positive(duration, 'a duration')), duration.line);
    const { line, text } = need(header, /^Scale Factor(.*)/i, 'Scale Factor');
    const scale = /^([^(]+)\(([^)]+)\)\s*\/(.+)$/.exec(text);
    if (!scale) throw faultAt(line, `expected a scale such as 2000(gal)/8388608, found ${quoted(text)}`);
    const perCount =
      positive({ line, text: scale[1] }, 'a scale') / positive({ line, text: scale[3] }, 'a scale');
    const start = need(header, /^Memo\./i, 'Memo.').line + 1;
    const values = readValues({ lines, start, end: lines.length }, FIELD_WIDTH);
    const counts = checkedValues(values, { count, line: duration.line, key: 'the duration' });
    const offset = sum(counts) / count;
    const direction = findText(header, /^Dir\.(.*)/i) ?? '';
    const channel = /^[1-6]$/.test(direction) ? Number(direction) - 1 : undefined;
    return [
      {
        ...statedUnit({ line, text: scale[2] }, 'Use the acceleration file.'),
        dt: 1 / rate,
        samples: counts.map((value) => (value - offset) * perCount),
        event: findText(header, /^Origin Time(.*)/),
        station: joined(
          [
            findText(header, /^Station Code(.*)/),
            channel !== undefined && (channel < 3 ? 'borehole' : 'surface'),
          ],
          ' ',
        ),
        ...parseDirection(channel === undefined ? direction : KIK_COMPONENTS[channel % 3]),
        // The record time is in Japan's zone, and 15 s after the first sample.
        startTime: parseInstant(findText(header, /^Record Time(.*)/), undefined, JAPAN + 15 / 3600),
        offGround: channel !== undefined && channel < 3 ? 'in a borehole' : undefined,
        processing: ['mean removed'],
        statedPeak: findText(header, /^Max\. Acc\. \(gal\)(.*)/i),
        uncorrected: true,
      },
    ];
  },
};
