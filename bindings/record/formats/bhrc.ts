// Volume 1 of Iran's BHRC. Each channel has 13 lines of text, 7 of integers, 7 of reals, then fields 13 wide.
import { checkedValues, readValues, until } from './block.js';
import { faultAt, type Channel, type Format } from './format.js';
import {
  find,
  firstLines,
  joined,
  need,
  positive,
  promised,
  splitSections,
  statedUnit,
  findText,
  type Span,
} from './header.js';
import { parseDirection, horizontalAt } from './labels.js';

const OPENING = /^\*\s*VOL(\d)\w*\s+FILE/i;
const [TEXT_LINES, HEADER_LINES, FIELD_WIDTH] = [13, 27, 13];

function readChannel(section: Span): Channel {
  const { lines, start, end } = section;
  const text = firstLines(lines, TEXT_LINES, start, end);
  const volume = findText(text, OPENING);
  if (volume !== '1')
    throw faultAt(
      start,
      `expected BHRC's volume 1, found volume ${volume}. Use the V1 file of the same record`,
    );
  const size = promised(need(text, /NO\. OF POINTS\s*=\s*(\S+)/i, 'NO. OF POINTS'));
  const duration = positive(need(text, /DURATION\s*=\s*(\S+)/i, 'DURATION'), 'a duration');
  // The duration may or may not count the last step, but the rate is always whole.
  const rate = [size.count, size.count - 1]
    .map((steps) => steps / duration)
    .find((value) => Math.abs(Math.round(value) - value) * duration < 0.25);
  if (!rate)
    throw faultAt(
      size.line,
      `expected a whole number of samples a second, found ${size.count} in ${duration} s`,
    );
  const direction = parseDirection(findText(text, /^\s*COMP\s+(\S+)/i) ?? '');
  const axis = /^[LT]/i.exec(direction.component ?? '')?.[0];
  const azimuth = axis ? Number(findText(text, new RegExp(`Azimuth.*\\b${axis}\\s*(\\d+)`, 'i'))) : NaN;
  return {
    ...statedUnit(
      need(text, /UNITS ARE SECONDS AND\s+(.*)/i, 'the unit'),
      'Use the V1 file of the same record.',
    ),
    dt: 1 / Math.round(rate),
    samples: checkedValues(readValues(until(section, start + HEADER_LINES, /^\s*\/&/), FIELD_WIDTH), size),
    event: findText(text, /^\s*Origin Time\s*:(.*)/i),
    station: joined([findText(text, /FILE\s*:\s*([^/\s]+)/i), findText(text, /^(.*?)\bStation\s+[\d.]/i)]),
    ...(azimuth <= 360 ? horizontalAt(direction.component, azimuth) : direction),
    uncorrected: true,
  };
}

export const bhrc: Format = {
  id: 'bhrc',
  name: 'BHRC',
  detect: ({ lines }) => find(firstLines(lines, 1), OPENING) !== undefined,
  read: ({ lines }) => splitSections(lines, OPENING).map(readChannel),
};
