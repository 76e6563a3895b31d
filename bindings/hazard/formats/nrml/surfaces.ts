// The fault geometries of NRML, each as a trace with one dip and two depths.
import { atan2 } from '../../../kernel/math.js';
import { mean } from '../../../numerics/statistics.js';
import {
  beside,
  cross,
  dot,
  minus,
  norm,
  planeAbout,
  segmentVectors,
  type Point,
} from '../../geometry/plane.js';
import { RADIANS } from '../../models/terms.js';
import { checkPositions } from '../digitised.js';
import { tidy } from '../survey.js';
import {
  attributeNumber,
  child,
  childNames,
  childNumber,
  childNumbers,
  children,
  invalid,
  type Element,
} from './xml.js';

export interface Surface {
  trace: Point[];
  traceAt: 'surface' | 'top-edge';
  dip: number;
  upperDepth: number;
  lowerDepth: number;
}

export interface ReadSurface {
  surface: Surface;
  /** Km: how far the geometry strays from a fitted fault, in the depth of an edge or the gap between two planes. */
  misfit: number;
}

/** Longitude, latitude and depth. */
type Position = readonly [number, number, number];

/** The numbers of a `posList` or `pos`, in pairs or in threes. */
export function readPositions(parent: Element, size: 2 | 3, name = 'posList'): Position[] {
  const values = childNumbers(parent, name);
  if (values.length % size !== 0)
    throw invalid(
      `${name}: expected ${size === 2 ? 'pairs of longitude and latitude' : 'longitude, latitude and depth'}, found ${values.length} numbers`,
    );
  return Array.from({ length: values.length / size }, (_, i) => [
    values[size * i],
    values[size * i + 1],
    size === 3 ? values[size * i + 2] : 0,
  ]);
}

export const onMap = ([lon, lat]: Position): Point => [lon, lat];

export const readCorner = (corner: Element): Position => [
  attributeNumber(corner, 'lon'),
  attributeNumber(corner, 'lat'),
  attributeNumber(corner, 'depth'),
];

const PAIRS = 20;

/** Points at equal fractions of an edge's length, in km. */
function evenlyAlong(edge: readonly Position[], toPlane: (point: Point) => Point): Position[] {
  const flat = edge.map((position) => toPlane(onMap(position)));
  let length = 0;
  const ends = [0, ...segmentVectors(flat).map((step) => (length += norm(step)))];
  if (!(length > 0)) throw invalid('expected an edge with two different ends, found a point');
  return Array.from({ length: PAIRS }, (_, k) => {
    const along = length * (k / (PAIRS - 1));
    const i = ends.findIndex((end) => end > 0 && end >= along);
    const t = (along - ends[i - 1]) / (ends[i] - ends[i - 1]);
    const mix = (from: number, to: number): number => from + t * (to - from);
    return [
      mix(flat[i - 1][0], flat[i][0]),
      mix(flat[i - 1][1], flat[i][1]),
      mix(edge[i - 1][2], edge[i][2]),
    ];
  });
}

const edgeChord = (edge: readonly Position[]): Point => minus(onMap(edge[edge.length - 1]), onMap(edge[0]));

const depthRange = (edge: readonly Position[]): number =>
  edge.reduce((most, [, , depth]) => Math.max(most, depth), -Infinity) -
  edge.reduce((least, [, , depth]) => Math.min(least, depth), Infinity);

/** The top edge, swept at the mean dip between the mean depths of the two edges. */
function fittedFault(top: readonly Position[], bottom: readonly Position[], gap = 0): ReadSurface {
  checkPositions([...top, ...bottom].map(onMap));
  const toPlane = planeAbout(onMap(top[0]), true);
  const [upper, lower] = [top, bottom].map((edge) => evenlyAlong(edge, toPlane));
  const chord = edgeChord(upper);
  if (dot(chord, edgeChord(lower)) < 0) lower.reverse();
  const toRight =
    mean(upper.map((point, i) => cross(minus(onMap(lower[i]), onMap(point)), chord))) / norm(chord);
  const [upperDepth, lowerDepth] = [upper, lower].map((edge) => mean(edge.map(([, , depth]) => depth)));
  const trace = top.map(onMap);
  return {
    surface: {
      trace: toRight < 0 ? trace.reverse() : trace,
      traceAt: 'top-edge',
      dip: tidy(atan2(Math.abs(lowerDepth - upperDepth), Math.abs(toRight)) / RADIANS),
      // An edge that follows the mountains lies above the sea.
      upperDepth: tidy(Math.max(0, upperDepth)),
      lowerDepth: tidy(lowerDepth),
    },
    misfit: Math.max(gap, depthRange(top), depthRange(bottom)),
  };
}

const apart = (a: Position, b: Position): number => norm(planeAbout(onMap(a), true)(onMap(b)));

/** Planes that break together, joined at the midpoints of their neighbouring corners. */
function joinedPlanes(elements: readonly Element[]): ReadSurface {
  const planes = elements.map((plane) =>
    ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'].map((name) => readCorner(child(plane, name))),
  );
  const gaps = (): number[] => planes.slice(1).map(([left], i) => apart(planes[i][1], left));
  const forwards = mean(gaps());
  planes.reverse();
  if (!(mean(gaps()) < forwards)) planes.reverse();
  const edge = (left: number, right: number): Position[] => [
    planes[0][left],
    ...planes.slice(1).map((plane, i): Position => {
      const [a, b] = [planes[i][right], plane[left]];
      return [(a[0] + beside(b[0], a[0], true)) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2];
    }),
    planes[planes.length - 1][right],
  ];
  return fittedFault(
    edge(0, 1),
    edge(2, 3),
    gaps().reduce((most, gap) => Math.max(most, gap / 2), 0),
  );
}

const readEdge = (edge: Element): Position[] => readPositions(child(edge, 'LineString'), 3);

function throughProfiles(elements: readonly Element[]): ReadSurface {
  const profiles = elements.flatMap((element) => children(element, 'profile')).map(readEdge);
  if (profiles.length < 2) throw invalid(`expected at least 2 of <profile>, found ${profiles.length}`);
  return fittedFault(
    profiles.map((profile) => profile[0]),
    profiles.map((profile) => profile[profile.length - 1]),
  );
}

const READERS: Record<string, (parent: Element, name: string) => ReadSurface> = {
  simpleFaultGeometry(parent, name) {
    const geometry = child(parent, name);
    const surface: Surface = {
      trace: readPositions(child(geometry, 'LineString'), 2).map(onMap),
      traceAt: 'surface',
      dip: childNumber(geometry, 'dip'),
      upperDepth: childNumber(geometry, 'upperSeismoDepth'),
      lowerDepth: childNumber(geometry, 'lowerSeismoDepth'),
    };
    return { surface, misfit: 0 };
  },
  complexFaultGeometry: (parent, name) =>
    fittedFault(
      readEdge(child(parent, name, 'faultTopEdge')),
      readEdge(child(parent, name, 'faultBottomEdge')),
    ),
  planarSurface: (parent, name) => joinedPlanes(children(parent, name)),
  kiteSurface: (parent, name) => throughProfiles(children(parent, name)),
  kiteFaultGeometry: (parent, name) => throughProfiles(children(parent, name)),
};

/** The geometry inside a source or a branch of a logic tree, with or without a `surface` around it. */
export function readSurface(element: Element): ReadSurface {
  const parent = childNames(element).includes('surface') ? child(element, 'surface') : element;
  const names = childNames(parent).filter((name) => Object.hasOwn(READERS, name));
  if (names.length !== 1)
    throw invalid(`expected one kind of fault geometry, found ${names.join(' and ') || 'none'}`);
  return READERS[names[0]](parent, names[0]);
}

/** Every line inside an element of any kind, to place even a source that cannot be read. */
export function linesInside(element: Element, size: 2 | 3 = 2): Point[][] {
  return childNames(element).flatMap((name) => {
    if (name === 'posList' || name === 'pos') return [readPositions(element, size, name).map(onMap)];
    if (name === 'planarSurface')
      return children(element, name).map((plane) =>
        ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'].map((corner) =>
          onMap(readCorner(child(plane, corner))),
        ),
      );
    const hasDepths = /^(complexFaultGeometry|profile|griddedSurface)$/.test(name);
    return children(element, name).flatMap((inner) => linesInside(inner, hasDepths ? 3 : size));
  });
}
