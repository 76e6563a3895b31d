export interface Node {
  value: number;
  weight: number;
}

const FULL_RULE = {
  places: [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262],
  weights: [0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692],
};
const SHORT_RULE = { places: [0.21132486540518713, 0.7886751345948129], weights: [0.5, 0.5] };

/**
 * Four Gauss-Legendre nodes to each panel between `start`, the `breaks` inside, and `end`, weighted by a density.
 * Each panel is first cut into `splits` equal parts. One whose middle `isMinor` takes two nodes.
 */
export function gaussNodes(
  start: number,
  end: number,
  breaks: readonly number[],
  density: (x: number) => number,
  splits = 1,
  isMinor?: (middle: number) => boolean,
): Node[] {
  if (end <= start) return [];
  const edges = [start, ...new Set(breaks.filter((x) => x > start && x < end).sort((a, b) => a - b)), end];
  const nodes: Node[] = [];
  for (let panel = 1; panel < edges.length; panel++) {
    const [lower, upper] = [edges[panel - 1], edges[panel]];
    const { places, weights } = isMinor?.((lower + upper) / 2) ? SHORT_RULE : FULL_RULE;
    const width = (upper - lower) / splits;
    for (let part = 0; part < splits; part++) {
      for (let k = 0; k < places.length; k++) {
        const value = lower + width * (part + places[k]);
        nodes.push({ value, weight: width * weights[k] * density(value) });
      }
    }
  }
  return nodes;
}
