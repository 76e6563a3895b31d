// Packs Natural Earth's land and borders, from the package world-atlas, for bindings/report/figures/ground/coasts.ts.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';

export const ATLAS = 'node_modules/world-atlas';
/** The file that `virtual:coasts` stands for, which is never written. */
export const COASTS_FILE = 'build/natural-earth.js';
/** Points are rounded to this many degrees, 400 m at most, which is the atlas' own step in longitude. */
const DEGREE = 0.0036;
/** Antarctica goes round the pole, so no flat map can fill it. */
const SOUTHERNMOST = -62;

/** @typedef {{ type: string, arcs: number[][] | number[][][] }} Shape */

/** @type {() => { isBorder: boolean, points: number[][] }[]} */
function readOutlines() {
  /** @type {{ transform: Record<string, number[]>, arcs: number[][][], objects: Record<string, { geometries: Shape[] }> }} */
  const { transform, arcs, objects } = JSON.parse(readFileSync(`${ATLAS}/countries-10m.json`, 'utf8'));
  const { scale, translate } = transform;
  const lines = arcs.map((steps) => {
    let [x, y] = [0, 0];
    return steps.map((step) => [
      (x += step[0]) * scale[0] + translate[0],
      (y += step[1]) * scale[1] + translate[1],
    ]);
  });
  /** @type {(shape: Shape) => number[][]} */
  const rings = ({ type, arcs: parts }) =>
    /** @type {number[][]} */ (type === 'Polygon' ? parts : parts.flat());
  const land = objects.land.geometries
    .flatMap(rings)
    .map((ring) => ring.flatMap((arc) => (arc < 0 ? lines[~arc].toReversed() : lines[arc])))
    .filter((points) => points[0][1] > SOUTHERNMOST);
  // Two countries that meet use one arc, in opposite directions.
  const used = new Set(objects.countries.geometries.flatMap(rings).flat());
  const borders = lines.filter((_, arc) => used.has(arc) && used.has(~arc));
  return [
    ...land.map((points) => ({ isBorder: false, points })),
    ...borders.map((points) => ({ isBorder: true, points })),
  ];
}

/** For each outline: whether it is a border, its count of points, and the steps from point to point. */
function pack() {
  /** @type {number[]} */
  const bytes = [];
  /** @type {(value: number) => void} */
  const put = (value) => {
    let rest = (value << 1) ^ (value >> 31);
    for (; rest > 127; rest >>>= 7) bytes.push((rest & 127) | 128);
    bytes.push(rest);
  };
  const turn = Math.round(360 / DEGREE);
  for (const { isBorder, points } of readOutlines()) {
    /** @type {number[]} */
    const steps = [];
    let [x, y] = [0, 0];
    for (const point of points) {
      const [east, north] = [Math.round(point[0] / DEGREE) - x, Math.round(point[1] / DEGREE) - y];
      const across = east - turn * Math.round(east / turn);
      if (across !== 0 || north !== 0) steps.push(across, north);
      x += across;
      y += north;
    }
    put(Number(isBorder));
    put(steps.length / 2);
    steps.forEach(put);
  }
  return { degree: DEGREE, steps: deflateRawSync(Uint8Array.from(bytes), { level: 3 }).toString('base64') };
}

/** @type {ReturnType<typeof pack> | undefined} */
let packed;
export const packedCoasts = () => (packed ??= pack());
const coastsSource = () => `export default ${JSON.stringify(packedCoasts())};`;

/** @type {import('rolldown').Plugin} */
export const embedCoasts = {
  name: 'embed-coasts',
  resolveId: { filter: { id: /^virtual:coasts$/ }, handler: () => resolve(COASTS_FILE) },
  load: { filter: { id: /build[/\\]natural-earth\.js$/ }, handler: coastsSource },
};

/** @type {import('esbuild').Plugin} */
export const embedCoastsInPage = {
  name: 'embed-coasts',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^virtual:coasts$/ }, () => ({ path: COASTS_FILE, namespace: 'coasts' }));
    onLoad({ filter: /./, namespace: 'coasts' }, () => ({ contents: coastsSource() }));
  },
};
