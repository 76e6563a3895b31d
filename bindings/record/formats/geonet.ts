// GeoNet's V1A and V2A. Each channel has 16 lines of text, 4 of integers, 6 of reals, then fields 8 wide.
import { checkedValues, readValues } from './block.js';
import type { Channel, Format } from './format.js';
import {
  find,
  firstLines,
  joined,
  lineAt,
  need,
  positive,
  present,
  promised,
  splitSections,
  statedUnit,
  findText,
  type Span,
} from './header.js';
import { parseDirection } from './labels.js';

const OPENING = /^\s*(?:un)?corrected accelerogram\s+(\S*)/i;
const [TEXT_LINES, HEADER_LINES, FIELD_WIDTH] = [16, 26, 8];

function readChannel({ lines, start, end }: Span): Channel {
  const text = firstLines(lines, TEXT_LINES, start, end);
  const numbersAt = (offset: number): number[] =>
    readValues({ lines, start: start + offset, end: Math.min(end, start + offset + 1) }, FIELD_WIDTH);
  const size = promised(need(text, /^\s*Number of points\s+(\S+)/i, 'Number of points'));
  const printed = positive(
    need(text, /\bat (?:intervals of\s+)?([\d.]+)\s*s(?:ec intervals|(?:ec)?\s*$)/i, 'the time step'),
    'a time step',
  );
  // The reals give the step with one more digit than the text.
  const precise = numbersAt(22)[5];
  const raw = /units of\s+([\d.]+)\s+(.*)/i.exec(lineAt(lines, start + 10));
  const unit = statedUnit(
    raw
      ? { line: start + 10, text: raw[2] }
      : need(text, /^\s*Acceleration:\s*peak\s*\S+\s+(.*)/i, 'the peak acceleration and its unit'),
    'Use the V2A file.',
  );
  const scale = raw ? positive({ line: start + 10, text: raw[1] }, 'a unit') : 1;
  // Velocity and displacement follow with nothing between, so only the total shows a missing line.
  const [velocities = 0, displacements = 0] = numbersAt(19).slice(4);
  const values = readValues({ lines, start: start + HEADER_LINES, end }, FIELD_WIDTH);
  const total = size.count + Math.max(0, velocities) + Math.max(0, displacements);
  const sensor = /_([^_]{2})$/.exec(findText(text, OPENING) ?? '')?.[1];
  return {
    unit: unit.unit,
    factor: unit.factor * scale,
    dt: precise > 0 && Math.abs(precise - printed) <= 0.00051 ? precise : printed,
    samples: checkedValues(values, { ...size, count: total }).slice(0, size.count),
    event: joined([lineAt(lines, start + 7), lineAt(lines, start + 6)]),
    station: joined([joined([findText(text, /^\s*Site\s+(\S+)/i), sensor], '.'), lineAt(lines, start + 2)]),
    ...parseDirection(findText(text, /^\s*Component\s+(\S+)/i) ?? ''),
    processing: present([
      findText(text, /^\s*Instrument corrected/i),
      findText(text, /^.*filter transition.*/i),
    ]),
    statedPeak: scale === 1 ? findText(text, /^\s*Acceleration:\s*peak\s*(\S+)/i) : undefined,
    uncorrected: /^\s*un/i.test(lineAt(lines, start)),
  };
}

export const geonet: Format = {
  id: 'geonet',
  name: 'GeoNet',
  detect: ({ lines }) =>
    find(firstLines(lines, 1), OPENING) !== undefined &&
    find(firstLines(lines, 2), /^\s*Site\s|GNS Science/) !== undefined,
  read: ({ lines }) => splitSections(lines, OPENING).map(readChannel),
};
