// A site can have millions of scenarios, so they are rows of one array: as objects, each number would be boxed.
import { COLUMN, SCENARIO_ROW } from '../../kernel/hazard-geometry.js';
import type { Rupture } from '../ground-motion.js';

/** Earthquakes of one source that look alike from the site. The integrals know nothing else of geometry. */
export interface Scenario extends Rupture {
  /** Per year. */
  rate: number;
  /** The part of `rate` that brings a pulse. */
  pulseRate: number;
}

export type Scenarios = Float64Array;

export { COLUMN, SCENARIO_ROW };

export const scenarioCount = (scenarios: Scenarios): number => scenarios.length / SCENARIO_ROW;

const blank = (): Scenario => ({
  magnitude: NaN,
  rake: NaN,
  dip: NaN,
  rjb: NaN,
  rrup: NaN,
  rx: NaN,
  ry0: NaN,
  ztor: NaN,
  width: NaN,
  hypocentreDepth: NaN,
  rate: NaN,
  pulseRate: NaN,
});

/** A loop can pass its last result as `into`, and then allocates nothing. */
export function scenarioAt(scenarios: Scenarios, index: number, into = blank()): Scenario {
  const row = SCENARIO_ROW * index;
  into.rate = scenarios[row + COLUMN.rate];
  into.pulseRate = scenarios[row + COLUMN.pulseRate];
  into.rjb = scenarios[row + COLUMN.rjb];
  into.rrup = scenarios[row + COLUMN.rrup];
  into.rx = scenarios[row + COLUMN.rx];
  into.ry0 = scenarios[row + COLUMN.ry0];
  into.ztor = scenarios[row + COLUMN.ztor];
  into.width = scenarios[row + COLUMN.width];
  into.hypocentreDepth = scenarios[row + COLUMN.hypocentreDepth];
  into.magnitude = scenarios[row + COLUMN.magnitude];
  into.rake = scenarios[row + COLUMN.rake];
  into.dip = scenarios[row + COLUMN.dip];
  return into;
}

export function scenariosFrom(list: readonly Scenario[]): Scenarios {
  const scenarios = new Float64Array(SCENARIO_ROW * list.length);
  for (const [key, column] of Object.entries(COLUMN) as [keyof Scenario, number][])
    list.forEach((scenario, i) => (scenarios[SCENARIO_ROW * i + column] = scenario[key]));
  return scenarios;
}

/** The least, the most and the sum of one quantity, over all scenarios or those that can bring a pulse. */
export function summariseColumn(
  scenarios: Scenarios,
  key: keyof Scenario,
  withPulse = false,
): { least: number; most: number; total: number } {
  let [least, most, total] = [Infinity, -Infinity, 0];
  for (let row = 0, column = COLUMN[key], end = scenarios.length; row < end; row += SCENARIO_ROW) {
    if (withPulse && !(scenarios[row + COLUMN.pulseRate] > 0)) continue;
    const value = scenarios[row + column];
    if (value < least) least = value;
    if (value > most) most = value;
    total += value;
  }
  return { least, most, total };
}
