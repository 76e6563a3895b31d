// In the workbench a chart's SVG carries its data, so that the page can read values from it, zoom it and save it.
import type { Plotted, Series, XY } from './spec.js';

/** A longer history is thinned even in a live figure, as a page could not hold it. */
export const MOST_LIVE_POINTS = 1_000_000;

let live = false;

export const areFiguresLive = (): boolean => live;

/** For the workbench's workers. The library's figures are plain. */
export function setFiguresLive(value: boolean): void {
  live = value;
}

/** Runs `draw`, which must be synchronous, with plain figures: for whatever leaves the page as a file. */
export function withPlainFigures<T>(draw: () => T): T {
  const before = live;
  live = false;
  try {
    return draw();
  } finally {
    live = before;
  }
}

/** Few enough bytes to be the arguments of one call. */
const CHUNK = 8192;

/** As the base 64 of their bits, which is shorter and quicker than their digits. */
function packPoints(points: readonly XY[]): string {
  const values = new Float64Array(2 * points.length);
  points.forEach((point, i) => values.set(point, 2 * i));
  const bytes = new Uint8Array(values.buffer);
  let text = '';
  for (let i = 0; i < bytes.length; i += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + CHUNK)) as string;
  return btoa(text);
}

function unpackPoints(packed: string): XY[] {
  const text = atob(packed);
  const values = new Float64Array(new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)).buffer);
  return Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]);
}

export const packChart = (plotted: Plotted): string =>
  JSON.stringify(plotted, (key, value: unknown) =>
    key === 'points' ? packPoints(value as Series['points']) : value,
  );

export const unpackChart = (packed: string): Plotted =>
  JSON.parse(packed, (key, value: unknown) =>
    key === 'points' ? unpackPoints(value as string) : value,
  ) as Plotted;
