// Many magnitude distributions as one: the variants of a source, or the points of a grid.
import { sum } from '../../numerics/statistics.js';
import { annualRate, magnitudeRates, type Magnitudes } from './magnitudes.js';

export interface Pool {
  magnitudes: Magnitudes;
  /** The annual rate of each part: in all where they have one shape, and otherwise of each tabulated magnitude. */
  shares: number[][];
}

/** Beyond this many different magnitudes, they move to a grid of tenths. */
const MOST_MAGNITUDES = 60;

/** Each part must have a rate, not a slip rate. */
export function poolMagnitudes(parts: readonly { magnitudes: Magnitudes; weight: number }[]): Pool {
  const shape = (given: Magnitudes): string => JSON.stringify({ ...given, rate: 0 });
  const [{ magnitudes: first }] = parts;
  if (first.type !== 'tabulated' && parts.every(({ magnitudes }) => shape(magnitudes) === shape(first))) {
    const rates = parts.map(({ magnitudes, weight }) => weight * annualRate(magnitudes, 0));
    return { magnitudes: { ...first, rate: sum(rates) }, shares: rates.map((rate) => [rate]) };
  }
  let tables = parts.map(({ magnitudes, weight }) =>
    magnitudeRates(magnitudes, 0, [], 1).map((node) => [
      Math.round(node.value * 1e9) / 1e9,
      weight * node.weight,
    ]),
  );
  const distinct = (): number[] => {
    const values = new Set<number>();
    for (const table of tables) for (const [magnitude, rate] of table) if (rate > 0) values.add(magnitude);
    return [...values].sort((a, b) => a - b);
  };
  if (parts.length > 1 && distinct().length > MOST_MAGNITUDES)
    // Parted between its two neighbours, a rate keeps its mean magnitude.
    tables = tables.map((table) =>
      table.flatMap(([magnitude, rate]) => {
        const below = Math.floor(10 * magnitude + 1e-6);
        const above = Math.max(0, Math.round((10 * magnitude - below) * 1e6) / 1e6);
        return [
          [below / 10, rate * (1 - above)],
          [(below + 1) / 10, rate * above],
        ];
      }),
    );
  const magnitudes = distinct();
  const places = new Map(magnitudes.map((magnitude, i) => [magnitude, i]));
  const shares = tables.map((table) => {
    const rates = magnitudes.map(() => 0);
    for (const [magnitude, rate] of table) rates[places.get(magnitude) ?? 0] += rate;
    return rates;
  });
  const rates = magnitudes.map((_, i) => sum(shares.map((share) => share[i])));
  return { magnitudes: { type: 'tabulated', magnitudes, rates }, shares };
}
