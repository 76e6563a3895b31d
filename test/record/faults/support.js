// One made-up motion of 200 samples, for files whose layout is under test.
import { read } from '../samples.js';

/** Starts and ends at rest, and peaks at 200. */
export const WAVE = Array.from(
  { length: 200 },
  (_, i) => Number((200 * Math.sin((Math.PI * i) / 20) * Math.min(1, i / 50, (199 - i) / 50)).toFixed(4)) + 0,
);
/** 200 cm/s² over 980.665. */
export const PEAK = 0.20394;

export const lines = (...parts) => `${parts.flat().join('\n')}\n`;
export const column = (factor = 1) => WAVE.map((value) => (factor * value).toFixed(6));
export const wrapped = (perLine, cells = column()) =>
  Array.from({ length: Math.ceil(cells.length / perLine) }, (_, row) =>
    cells.slice(row * perLine, (row + 1) * perLine).join('  '),
  );
/** Three unlike channels, peaking at 200, 150 and 80. */
export const triples = () =>
  WAVE.map((value, i) => [value, 0.75 * WAVE[(i + 7) % 200], -0.4 * WAVE[(i + 113) % 200]]);

export const peak = ({ acceleration }) => Number(Math.max(...acceleration.map(Math.abs)).toPrecision(5));
export const direction = ({ orientation, azimuth }) => azimuth ?? orientation;
export const directions = (data, options) => read(data, options).records.map(direction);
/** The step, count and peak in g of a file's first record. */
export function summary(data, options) {
  const [record] = read(data, options).records;
  return [record.dt, record.acceleration.length, peak(record)];
}
export const said = ({ warnings }) => warnings.map(({ code, message }) => `${code} ${message}`).join('\n');
