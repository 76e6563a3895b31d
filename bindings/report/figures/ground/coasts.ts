// Natural Earth's 1:10 million land and borders, which scripts/coasts.js packs into the build.
import { inflateSync } from 'fflate';
import PACKED from 'virtual:coasts';
import type { Point } from '../../../hazard/geometry/plane.js';
import { projection, viewBounds, visiblePath, type Bounds, type Viewport } from './viewport.js';

interface Outline {
  isBorder: boolean;
  /** Longitude and latitude in turn. Longitudes run on past the date line. */
  degrees: Float32Array;
  bounds: Bounds;
}

function unpack(): Outline[] {
  const text = atob(PACKED.steps);
  const zipped = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) zipped[i] = text.charCodeAt(i);
  const bytes = inflateSync(zipped);
  let at = 0;
  // Seven bits a byte, with the sign in the lowest bit.
  const next = (): number => {
    let value = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      value |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    return (value >>> 1) ^ -(value & 1);
  };
  const outlines: Outline[] = [];
  while (at < bytes.length) {
    const [isBorder, degrees] = [next() === 1, new Float32Array(2 * next())];
    let [x, y, west, south, east, north] = [0, 0, Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < degrees.length; i += 2) {
      degrees[i] = x += next() * PACKED.degree;
      degrees[i + 1] = y += next() * PACKED.degree;
      west = Math.min(west, x);
      east = Math.max(east, x);
      south = Math.min(south, y);
      north = Math.max(north, y);
    }
    outlines.push({ isBorder, degrees, bounds: [west, south, east, north] });
  }
  return outlines;
}

let world: Outline[] | undefined;

/** SVG paths of the land, to be filled even-odd, and of the borders between countries. */
export function coastPaths(view: Viewport): { land: string; borders: string } {
  const [west, south, east, north] = viewBounds(view);
  const project = projection(view);
  const [speck, pad] = [(north - south) / view.height, north - south];
  const paths = { land: '', borders: '' };
  for (const { isBorder, degrees, bounds } of (world ??= unpack())) {
    if (bounds[1] > north || bounds[3] < south) continue;
    if (!isBorder && Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) < speck) continue;
    for (const turn of [-360, 0, 360]) {
      if (bounds[0] + turn > east || bounds[2] + turn < west) continue;
      const line: Point[] = [];
      // A continent has tens of thousands of points, so those that are far out of view are not even projected.
      const beyond = (i: number): number =>
        +(degrees[i] + turn < west - pad) |
        (+(degrees[i] + turn > east + pad) << 1) |
        (+(degrees[i + 1] < south - pad) << 2) |
        (+(degrees[i + 1] > north + pad) << 3);
      for (let i = 0, kept = 0, here = beyond(0); i < degrees.length; i += 2) {
        const next = i + 2 < degrees.length ? beyond(i + 2) : 0;
        if (!(kept & here & next)) {
          line.push(project([degrees[i] + turn, degrees[i + 1]]));
          kept = here;
        }
        here = next;
      }
      paths[isBorder ? 'borders' : 'land'] += visiblePath(view, line);
    }
  }
  return paths;
}
