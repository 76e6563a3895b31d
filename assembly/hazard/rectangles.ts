// Rectangular ruptures about many epicentres, as the site at the origin sees them. Those that look alike share a row.
import { addTo, at, from } from '../math/array';
import { beginCells, cellCount, findOrAddCell, keyed, octaves } from './cells';
import { clamp } from './surface';

enum Epicentre {
  East,
  North,
  Weight,
  Size,
}

enum Rectangle {
  SinStrike,
  CosStrike,
  CosDip,
  SinDip,
  Length,
  Width,
  Ztor,
  HypocentreDepth,
  /** From the epicentre to the rectangle's centre, towards the dip. */
  Offset,
  Probability,
  /** Rectangles of different kinds never share a row. */
  Kind,
  Size,
}

/** The sums of a row, weighted by probability. */
enum Sum {
  Probability,
  Rjb,
  Rrup,
  Rx,
  Ry0,
  Ztor,
  Width,
  HypocentreDepth,
  Size,
}

/** Km. Farther than this from a rupture, the models' hanging-wall terms vary little. */
const HANGING_WALL_REACH = 30.0;

/**
 * Returns the number of rows at `cellRows`. No row straddles one of the `edges` of Rjb. The three resolutions are rows
 * to an octave of Rjb, of Rrup, and of Rx and Ry0 on the hanging wall; zero ignores a distance.
 */
export function placeRectangles(
  epicentres: usize,
  epicentreCount: i32,
  rectangles: usize,
  rectangleCount: i32,
  edges: usize,
  edgeCount: i32,
  perRjb: f64,
  perRrup: f64,
  perRx: f64,
  free: usize,
): i32 {
  beginCells(free, Sum.Size);
  let distanceClass = 0;
  for (let r = 0; r < rectangleCount; r++) {
    const shape = from(rectangles, Rectangle.Size * r);
    const sinStrike = at(shape, Rectangle.SinStrike);
    const cosStrike = at(shape, Rectangle.CosStrike);
    const cosDip = at(shape, Rectangle.CosDip);
    const sinDip = at(shape, Rectangle.SinDip);
    const width = at(shape, Rectangle.Width);
    const ztor = at(shape, Rectangle.Ztor);
    const halfBreadth = (width * cosDip) / 2;
    for (let e = 0; e < epicentreCount; e++) {
      const place = from(epicentres, Epicentre.Size * e);
      const east = at(place, Epicentre.East);
      const north = at(place, Epicentre.North);
      const across = north * sinStrike - east * cosStrike - at(shape, Rectangle.Offset);
      const ry0 = max(0, abs(east * sinStrike + north * cosStrike) - at(shape, Rectangle.Length) / 2);
      // A vertical rupture has no hanging wall.
      const rx = cosDip == 0 ? -abs(across) : across + halfBreadth;
      const beside = max(0, abs(across) - halfBreadth);
      const rjb = sqrt(ry0 * ry0 + beside * beside);
      const downDip = clamp(rx * cosDip - ztor * sinDip, 0, width);
      const y = rx - downDip * cosDip;
      const z = ztor + downDip * sinDip;
      const rrup = sqrt(ry0 * ry0 + y * y + z * z);

      while (distanceClass > 0 && rjb < at(edges, distanceClass - 1)) distanceClass--;
      while (distanceClass < edgeCount && rjb >= at(edges, distanceClass)) distanceClass++;
      let key = keyed(
        keyed((<u64>distanceClass) << 40, at(shape, Rectangle.Kind)),
        perRjb * octaves(rjb + 3.01),
      );
      key = keyed(key, perRrup * octaves(rrup + 3.01));
      if (perRx > 0 && rx >= 0) {
        const fineness = rjb < HANGING_WALL_REACH ? perRx : 0;
        key = keyed(keyed(key, fineness * octaves(rx + 1.01)), fineness * octaves(ry0 + 3.01));
      }
      const row = findOrAddCell(key);
      const weight = at(place, Epicentre.Weight) * at(shape, Rectangle.Probability);
      addTo(row, Sum.Probability, weight);
      addTo(row, Sum.Rjb, weight * rjb);
      addTo(row, Sum.Rrup, weight * rrup);
      addTo(row, Sum.Rx, weight * rx);
      addTo(row, Sum.Ry0, weight * ry0);
      addTo(row, Sum.Ztor, weight * ztor);
      addTo(row, Sum.Width, weight * width);
      addTo(row, Sum.HypocentreDepth, weight * at(shape, Rectangle.HypocentreDepth));
    }
  }
  return cellCount();
}
