export interface Node {
  value: number;
  weight: number;
}

const NODES = [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262];
const WEIGHTS = [0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692];

/**
 * Four Gauss-Legendre nodes to each panel between `start`, the `breaks` inside, and `end`, weighted by a density.
 * Each panel is first cut into `splits` equal parts.
 */
export function gaussNodes(
  start: number,
  end: number,
  breaks: readonly number[],
  density: (x: number) => number,
  splits = 1,
): Node[] {
  if (end <= start) return [];
  const edges = [start, ...new Set(breaks.filter((x) => x > start && x < end).sort((a, b) => a - b)), end];
  return edges.slice(1).flatMap((upper, panel) => {
    const width = (upper - edges[panel]) / splits;
    const nodes: Node[] = [];
    for (let i = 0; i < 4 * splits; i++) {
      const value = edges[panel] + width * (Math.floor(i / 4) + NODES[i % 4]);
      nodes.push({ value, weight: width * WEIGHTS[i % 4] * density(value) });
    }
    return nodes;
  });
}
