// Text on a map. Each label takes the room that it needs, and one that finds none is left out.
import { minus, norm, type Point } from '../../../hazard/geometry/plane.js';
import { RADIANS } from '../../../hazard/models/terms.js';
import { atan2 } from '../../../kernel/math.js';
import { markup, type Markup } from '../../html.js';
import { isInView, type Viewport } from './viewport.js';

/** Pixels. */
export const FONT_SIZE = 12;
/** Text is held in a row of discs of this radius, so that turned labels are as easy to keep apart as level ones. */
const RADIUS = 0.65 * FONT_SIZE;
const MOST_LETTERS = 26;

export interface Label {
  text: string;
  /** Its middle, in pixels. */
  at: Point;
  /** The unit vector along which it reads. Level by default. */
  along?: Point;
}

/** Widths in ems, about those of Helvetica. Labels are fitted to them, so no font can make two meet. */
function textWidth(text: string): number {
  const ems = (letter: string): number =>
    /[ijlftrI.,:;'’()°\s-]/.test(letter)
      ? 0.32
      : /[mwMW…\u2e80-\uffff]/.test(letter)
        ? 0.9
        : /[A-Z]/.test(letter)
          ? 0.68
          : 0.56;
  return FONT_SIZE * [...text].reduce((sum, letter) => sum + ems(letter), 0);
}

function discs({ text, at, along = [1, 0] }: Label): Point[] {
  const reach = Math.max(0, textWidth(text) - RADIUS);
  const gaps = Math.max(1, Math.ceil(reach / (0.8 * RADIUS)));
  return Array.from({ length: gaps + 1 }, (_, i) => {
    const offset = reach * (i / gaps - 0.5);
    return [at[0] + offset * along[0], at[1] + offset * along[1]];
  });
}

export interface Room {
  /** Keeps labels off a box: left, top, right and bottom. */
  reserve(left: number, top: number, right: number, bottom: number): void;
  /** Draws the first of the choices that is in view and meets nothing before it. */
  place(choices: readonly Label[], colour: string): Markup | undefined;
}

export function labelRoom(view: Viewport): Room {
  const boxes: number[][] = [];
  const taken: Point[] = [];
  const isFree = ([x, y]: Point): boolean =>
    isInView(view, [x - RADIUS, y - RADIUS]) &&
    isInView(view, [x + RADIUS, y + RADIUS]) &&
    boxes.every(([l, t, r, b]) => x < l - RADIUS || x > r + RADIUS || y < t - RADIUS || y > b + RADIUS) &&
    taken.every(([a, b]) => (x - a) * (x - a) + (y - b) * (y - b) >= 4 * RADIUS * RADIUS);
  return {
    reserve: (...box) => void boxes.push(box),
    place(choices, colour) {
      const label = choices.find((choice) => discs(choice).every(isFree));
      if (!label) return undefined;
      taken.push(...discs(label));
      const { text, at, along = [1, 0] } = label;
      const turn = (atan2(along[1], along[0]) / RADIANS).toFixed(1);
      return markup`<text transform="translate(${at[0].toFixed(1)},${at[1].toFixed(1)}) rotate(${turn})" y="${0.35 * FONT_SIZE}" textLength="${textWidth(text).toFixed(1)}" lengthAdjust="spacingAndGlyphs" fill="${colour}">${text}</text>`;
    },
  };
}

/** A label whose left end, or right end if `side` is -1, is at a point. */
export const besidePoint = (text: string, [x, y]: Point, side = 1): Label => ({
  text,
  at: [x + (side * textWidth(text)) / 2, y],
});

/** Pixels between the places that are tried along a line. */
const STRIDE = 8;

/** The points of a line that are in view, evenly spaced. */
function stations(view: Viewport, line: readonly Point[]): Point[] {
  const points: Point[] = [];
  let ahead = 0;
  for (let i = 1; i < line.length; i++) {
    const step = minus(line[i], line[i - 1]);
    const length = norm(step);
    for (; ahead < length; ahead += STRIDE) {
      const share = ahead / length;
      const point: Point = [line[i - 1][0] + share * step[0], line[i - 1][1] + share * step[1]];
      if (isInView(view, point)) points.push(point);
    }
    ahead -= length;
  }
  return points;
}

/** Places for a name along a line in pixels, on either side of it, from the middle of what is in view outwards. */
export function alongLine(view: Viewport, name: string, line: readonly Point[]): Label[] {
  const letters = [...name];
  const text = letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS - 1).join('')}…` : name;
  const points = stations(view, line);
  const [reach, middle] = [Math.ceil(textWidth(text) / 2 / STRIDE), (points.length - 1) / 2];
  const order = [...points.keys()]
    .filter((i) => i % 3 === Math.floor(middle) % 3)
    .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return order.flatMap((i) => {
    const stretch = points.slice(Math.max(0, i - reach), i + reach + 1);
    const chord = minus(stretch[stretch.length - 1], stretch[0]);
    const size = norm(chord) * (chord[0] < 0 ? -1 : 1);
    const along: Point = size === 0 ? [1, 0] : [chord[0] / size, chord[1] / size];
    return [-1, 1].map((side) => {
      const out: Point = [-side * along[1], side * along[0]];
      // Clear of every bend of the stretch that it lies along.
      const bulge = Math.max(
        ...stretch.map(([x, y]) => (x - points[i][0]) * out[0] + (y - points[i][1]) * out[1]),
      );
      const offset = RADIUS + 1 + Math.min(bulge, FONT_SIZE);
      return { text, along, at: [points[i][0] + offset * out[0], points[i][1] + offset * out[1]] as const };
    });
  });
}
