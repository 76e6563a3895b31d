// The row layouts are those of assembly/hazard/.
import { withKernel } from './memory.js';

/** Rows of (annual rate, mean of ln Sa, σ). */
export type Mixture = Float64Array;

/** Rows of (rate, mean of ln Sa, σ, mean of ln Tp, σ of ln Tp), and of (ln Tp, shift of the mean, factor on σ). */
export interface PulseScenarios {
  scenarios: Float64Array;
  periods: Float64Array;
}

export function exceedanceRates(mixture: Mixture, levels: readonly number[]): number[] {
  return withKernel((core, heap) => {
    const rates = heap.zeros(levels.length);
    core.exceedanceRates(heap.put(mixture), mixture.length / 3, heap.put(levels), levels.length, rates);
    return Array.from(heap.take(rates, levels.length));
  });
}

export function levelAtRate(mixture: Mixture, rate: number): number {
  return withKernel((core, heap) => core.levelAtRate(heap.put(mixture), mixture.length / 3, rate));
}

export function pulseMixture({ scenarios, periods }: PulseScenarios): Mixture {
  return withKernel((core, heap) => {
    const [count, nodes] = [scenarios.length / 5, periods.length / 3];
    const terms = heap.zeros(3 * count * nodes);
    return heap.take(
      terms,
      3 * core.pulseTerms(heap.put(scenarios), count, heap.put(periods), nodes, heap.zeros(nodes), terms),
    );
  });
}

export interface IntegrandSums {
  /** Rows of (weight, weight × ε). */
  byScenario: Float64Array;
  byPeriod: Float64Array;
  byEpsilon: Float64Array;
}

export function sumIntegrand(
  { scenarios, periods }: PulseScenarios,
  level: number,
  byExceedance: boolean,
  epsilon: { width: number; binsPerSide: number },
): IntegrandSums {
  return withKernel((core, heap) => {
    const [count, nodes] = [scenarios.length / 5, periods.length / 3];
    const sizes = [2 * count, nodes, 2 * epsilon.binsPerSide + 2];
    const outputs = sizes.map((size) => heap.zeros(size)) as [number, number, number];
    const inputs = [heap.put(scenarios), count, heap.put(periods), nodes, heap.zeros(nodes)] as const;
    core.disaggregate(...inputs, level, byExceedance, epsilon.width, epsilon.binsPerSide, ...outputs);
    const [byScenario, byPeriod, byEpsilon] = outputs.map((address, i) => heap.take(address, sizes[i]));
    return { byScenario, byPeriod, byEpsilon };
  });
}

export interface FloatingRuptures {
  faultLength: number;
  /** The site, along strike from the fault's start and across it. */
  along: number;
  across: number;
  /** Rows of (length, probability). */
  lengths: readonly number[];
  /** The logistic's five coefficients, the largest R and s, and 1 to hold s there. */
  pulseModel: readonly number[];
  distanceEdges: readonly number[];
}

export interface DistanceBin {
  distance: number;
  probability: number;
  pulseProbability: number;
}

/** The distribution of distance, and the part of it that comes with a pulse. */
export function floatRuptures(input: FloatingRuptures): DistanceBin[] {
  const { faultLength, along, across, lengths, pulseModel, distanceEdges } = input;
  const table = withKernel((core, heap) => {
    const size =
      3 * core.distanceBinCount(faultLength + Math.abs(along) + Math.abs(across), distanceEdges.length);
    const out = heap.zeros(size);
    const edges = [heap.put(distanceEdges), distanceEdges.length] as const;
    core.floatRuptures(
      faultLength,
      along,
      across,
      heap.put(lengths),
      lengths.length / 2,
      heap.put(pulseModel),
      ...edges,
      out,
    );
    return heap.take(out, size);
  });
  const bins: DistanceBin[] = [];
  for (let i = 0; i < table.length; i += 3) {
    if (table[i] > 0)
      bins.push({ distance: table[i + 1] / table[i], probability: table[i], pulseProbability: table[i + 2] });
  }
  return bins;
}
