import { chart, COLOURS, MARGINS, type Figure, type XY } from './chart.js';

const [WIDTH, HEIGHT] = [820, 280];

/** Axes of equal scale that hold all the points. */
function equalDomains(points: readonly XY[]): [XY, XY] {
  const sizes = [
    WIDTH - MARGINS.marginLeft - MARGINS.marginRight,
    HEIGHT - MARGINS.marginTop - MARGINS.marginBottom,
  ];
  const extents = [0, 1].map((axis) =>
    points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  const kmPerPixel = Math.max(...extents.map(([low, high], axis) => (high - low) / (sizes[axis] - 70)));
  const [x, y] = extents.map(([low, high], axis): XY => [
    (low + high - kmPerPixel * sizes[axis]) / 2,
    (low + high + kmPerPixel * sizes[axis]) / 2,
  ]);
  return [x, y];
}

export function planFigure(site: XY, faults: readonly { name: string; trace: readonly XY[] }[]): Figure {
  const [x, y] = equalDomains([site, ...faults.flatMap(({ trace }) => trace)]);
  const middle = (trace: readonly XY[]): XY => {
    const [a, b] = [trace[Math.floor((trace.length - 1) / 2)], trace[Math.ceil((trace.length - 1) / 2)]];
    return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  };
  return chart({
    title: 'Plan',
    width: WIDTH,
    height: HEIGHT,
    x: { label: 'East (km)', domain: x },
    y: { label: 'North (km)', domain: y },
    series: [
      ...faults.map(({ trace }, i) => ({
        label: i === 0 ? 'Fault trace' : undefined,
        points: trace,
        colour: COLOURS.pulse,
        width: 3,
      })),
      {
        label: 'Site',
        points: [site],
        colour: COLOURS.nearSource,
        style: 'dots',
        symbol: 'triangle',
        width: 2.8,
      },
    ],
    notes: faults.length > 12 ? [] : faults.map(({ name, trace }) => ({ at: middle(trace), text: name })),
  });
}
