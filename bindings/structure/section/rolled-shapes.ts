// Finds a W, IPE or HE shape by its name.
import { quoted } from '../../common/format.js';
import { nearestWord } from '../../common/nearest.js';
import { INCH, withoutNoise } from '../../common/unit-text.js';
import { EUROPEAN_SHAPES, W_SHAPES } from './shape-tables.js';

export const DIMENSIONS = ['depth', 'flangeWidth', 'webThickness', 'flangeThickness', 'rootRadius'] as const;

/** In m. */
export type RolledShape = { name: string } & Record<(typeof DIMENSIONS)[number], number>;

function readShapes(table: string, unit: number): RolledShape[] {
  return table
    .split(';')
    .slice(0, -1)
    .map((row) => {
      const [name, ...sizes] = row.trim().split(' ');
      const [depth, flangeWidth, webThickness, flangeThickness, rootRadius] = sizes.map((size) =>
        withoutNoise(Number(size) * unit),
      );
      return { name, depth, flangeWidth, webThickness, flangeThickness, rootRadius };
    });
}

let catalogue: RolledShape[] | undefined;

export const rolledShapes = (): readonly RolledShape[] =>
  (catalogue ??= [...readShapes(EUROPEAN_SHAPES, 0.001), ...readShapes(W_SHAPES, INCH)]);

/** As the tables spell it: "he 300 b" is HEB300, and "W36×160" is W36x160. */
function standardName(name: string): string {
  return name
    .toUpperCase()
    .replace(/[\s_-]/g, '')
    .replace(/[X×*]/g, 'x')
    .replace(/^HE(\d+)([ABM])$/, 'HE$2$1');
}

/** A series, such as W36x or HEB, and the size within it. */
function seriesAndSize(name: string): [string, number] {
  const [, series, size] = /^(W\d+x|[A-Z]+)([\d.]*)/.exec(name) ?? ['', '', ''];
  return [series, Number(size)];
}

/** The neighbours in the same series, or else the nearest spelling. */
function suggestions(name: string): string[] {
  const names = rolledShapes().map((shape) => shape.name);
  const [series, size] = seriesAndSize(name);
  const gap = (other: string): number => Math.abs(seriesAndSize(other)[1] - size);
  const neighbours = names
    .filter((other) => seriesAndSize(other)[0] === series)
    .sort((a, b) => gap(a) - gap(b));
  if (neighbours.length > 0) return neighbours.slice(0, 2);
  if (series === 'HE') return names.filter((other) => other.startsWith('HE') && gap(other) === 0);
  // The nearest spelling of a metric W shape would be one of quite another size.
  const spelt = /^W\d{3}/.test(name) ? undefined : nearestWord(name, names);
  return spelt ? [spelt] : [];
}

/** The shape, or a message that suggests what was meant. */
export function findShape(name: string): RolledShape | string {
  const wanted = standardName(name.slice(0, 40));
  const shape = rolledShapes().find((one) => one.name === wanted);
  if (shape) return shape;
  const near = suggestions(wanted);
  const advice =
    near.length > 0
      ? `did you mean ${near.join(' or ')}?`
      : 'use a name such as W36x160 (in inches and lb/ft), IPE550 or HEB300, or give the dimensions';
  return `expected a W, IPE, HEA, HEB or HEM shape, found ${quoted(name)}; ${advice}`;
}
