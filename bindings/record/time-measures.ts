import { GRAVITY } from '../common/units.js';
import { absolutePeak } from '../numerics/statistics.js';
import { cumulative, groundVelocity } from './integrate.js';
import type { Accelerogram } from './record.js';

/** Measures of the motion as given, with no correction. A null means that the record has no motion to measure. */
export interface TimeMeasures {
  /** g. */
  pga: number;
  /** m/s. */
  pgv: number;
  /** m. */
  pgd: number;
  /** g per m/s. */
  pgaOverPgv: number | null;
  /** Arias intensity, m/s. */
  arias: number;
  /** Cumulative absolute velocity, m/s. */
  cav: number;
  /** From 5 to 95 % of the Arias intensity, s. */
  significantDuration: number | null;
  /** From 5 to 75 %, s. */
  significantDuration75: number | null;
  /** Yazgan's Tv: the full cycle that holds the peak velocity, s. Null where the velocity has no such cycle. */
  velocityPulseDuration: number | null;
}

/** The fractional sample at which a rising series reaches a share of its last value. */
function reaching(series: Float64Array, share: number): number {
  const target = share * series[series.length - 1];
  const after = series.findIndex((value) => value >= target);
  return after - (series[after] - target) / (series[after] - series[after - 1]);
}

/** In samples: the lobe with the peak, and whichever neighbour has the larger peak of its own. */
function largestCycle(velocity: Float64Array): number | null {
  const lobes = [{ start: 0, peak: 0 }];
  for (let i = 1, sign = 0; i < velocity.length; i++) {
    const [before, value] = [velocity[i - 1], velocity[i]];
    if (sign * value < 0) lobes.push({ start: i - value / (value - before), peak: 0 });
    if (value !== 0) sign = Math.sign(value);
    const lobe = lobes[lobes.length - 1];
    if (lobe.peak === 0 && lobes.length === 1) lobe.start = i - 1;
    lobe.peak = Math.max(lobe.peak, Math.abs(value));
  }
  if (lobes.length < 2) return null;
  const main = lobes.reduce((best, { peak }, i) => (peak > lobes[best].peak ? i : best), 0);
  const first = (lobes[main - 1]?.peak ?? -1) >= (lobes[main + 1]?.peak ?? -1) ? main - 1 : main;
  const end =
    lobes[first + 2]?.start ??
    Math.min(velocity.length - 1, velocity.findLastIndex((value) => value !== 0) + 1);
  return end - lobes[first].start;
}

export function timeMeasures(record: Accelerogram): TimeMeasures {
  const { acceleration, dt } = record;
  const velocity = groundVelocity(record);
  const husid = cumulative(
    acceleration.map((value) => value * value),
    (Math.PI / 2) * GRAVITY * dt,
  );
  const [pga, pgv, arias] = [absolutePeak(acceleration), absolutePeak(velocity), husid[husid.length - 1]];
  const duration = (share: number): number | null =>
    arias > 1e-300 ? (reaching(husid, share) - reaching(husid, 0.05)) * dt : null;
  const cycle = largestCycle(velocity);
  return {
    pga,
    pgv,
    pgd: absolutePeak(cumulative(velocity, dt)),
    pgaOverPgv: pgv > 1e-300 ? pga / pgv : null,
    arias,
    cav: cumulative(acceleration.map(Math.abs), GRAVITY * dt)[acceleration.length - 1],
    significantDuration: duration(0.95),
    significantDuration75: duration(0.75),
    velocityPulseDuration: cycle && cycle * dt,
  };
}
