export interface Node {
  value: number;
  weight: number;
}

const FULL_RULE = {
  places: [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262],
  weights: [0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692],
};
const SHORT_RULE = { places: [0.21132486540518713, 0.7886751345948129], weights: [0.5, 0.5] };

export const totalWeight = (nodes: readonly Node[]): number =>
  nodes.reduce((total, { weight }) => total + weight, 0);

function scaledTo(nodes: readonly Node[], whole: number): Node[] {
  const total = totalWeight(nodes) || 1;
  return nodes.map(({ value, weight }) => ({ value, weight: whole * (weight / total) }));
}

/**
 * Four Gauss-Legendre nodes to each panel between `start`, the `breaks` inside, and `end`, weighted by a density.
 * Each panel is first cut into `splits` equal parts. One whose middle `isMinor` takes two nodes, with the
 * weight that four would have together.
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
  const partNodes = (
    { places, weights }: typeof FULL_RULE,
    lower: number,
    width: number,
    part: number,
  ): Node[] =>
    places.map((place, k) => {
      const value = lower + width * (part + place);
      return { value, weight: width * weights[k] * density(value) };
    });
  const nodes: Node[] = [];
  for (let panel = 1; panel < edges.length; panel++) {
    const [lower, upper] = [edges[panel - 1], edges[panel]];
    const width = (upper - lower) / splits;
    for (let part = 0; part < splits; part++) {
      const full = partNodes(FULL_RULE, lower, width, part);
      const isShort = isMinor?.((lower + upper) / 2);
      nodes.push(
        ...(isShort ? scaledTo(partNodes(SHORT_RULE, lower, width, part), totalWeight(full)) : full),
      );
    }
  }
  return nodes;
}
