// The motions and faults that several cases share.
import { GRAVITY } from '../common/units.js';
import type { Fault } from '../hazard/sources/fault.js';
import type { SeismicSetting } from '../hazard/options.js';
import { cos, square } from '../kernel/math.js';
import type { Accelerogram } from '../record/record.js';
import type { Pushover } from '../structure/pushover/schema.js';

export function sampled(dt: number, count: number, at: (time: number) => number): Accelerogram {
  return { name: 'case', dt, acceleration: Float64Array.from({ length: count }, (_, n) => at(n * dt)) };
}

/** A sudden and constant acceleration, g. */
export const step = (size: number, seconds = 4): Accelerogram =>
  sampled(0.005, 200 * seconds + 1, () => size);

/** The peak under a step over the static displacement, at 5 % damping: 1 + exp(−πζ/√(1 − ζ²)). */
export const OVERSHOOT = 1.8544678930067566;

/** 20 s of 0.2 g. */
export const cosine = (hertz: number): Accelerogram =>
  sampled(0.005, 4001, (time) => 0.2 * cos(2 * Math.PI * hertz * time));

/** The components of a motion that runs at 30° from the first, which points north. */
export function polarised(record: Accelerogram): [Accelerogram, Accelerogram] {
  const along = (share: number, azimuth: number): Accelerogram => ({
    ...record,
    name: `case-${azimuth}`,
    azimuth,
    acceleration: record.acceleration.map((value) => share * value),
  });
  return [along(Math.sqrt(0.75), 0), along(0.5, 90)];
}

/** The displacement, m, of a pseudo-acceleration in g. */
export const saToDisplacement = (sa: number, period: number): number =>
  sa * GRAVITY * square(period / (2 * Math.PI));

export const RATE = 0.005;

export const straightFault = (length: number, changes: Partial<Fault> = {}): Fault => ({
  name: 'Fault',
  trace: [
    [0, 0],
    [length, 0],
  ],
  magnitudes: { type: 'characteristic', magnitude: 7, rate: RATE },
  ...changes,
});

/** One earthquake at one distance, which makes the classical hazard one lognormal. */
export const oneEarthquake = (): SeismicSetting => ({
  site: { x: 30, y: 6, vs30: 400 },
  faults: [straightFault(40, { scaling: 'whole-fault' })],
});

/** Its Sa at 1 s, in g, from Boore & Atkinson (2008). A test holds these to their second implementation. */
export const [LN_MEDIAN, SIGMA] = [-1.0425185852648635, 0.647];

/** Site A of Baltzopoulos et al. (2015), under Gutenberg-Richter seismicity. */
export const paperSite = (): SeismicSetting => ({
  site: { x: -5, y: 0, vs30: 400 },
  faults: [
    straightFault(200, { magnitudes: { type: 'gutenberg-richter', min: 4.5, max: 7.5, b: 1, rate: 0.2 } }),
  ],
  conventions: 'paper',
});

/** Elastoplastic, with a period of 0.5 s and a strength in g. */
export const elastoplastic = (yieldSa: number): Pushover => ({
  period: 0.5,
  weight: 1e6,
  c0: 1.3,
  curve: [
    [1.3 * saToDisplacement(yieldSa, 0.5), 1e6 * yieldSa],
    [5, 1e6 * yieldSa],
  ],
});
