// Many earthquakes are too small, far or rare to matter at any level, and can be integrated coarsely.
// A rough hazard curve, from two schematic ground-motion models, says which. The rule is our own.
import { exp, hypot, log, normalCdf } from '../../kernel/math.js';
import type { Node } from '../../numerics/quadrature.js';

/** Enough of a fault to tell how much it matters. */
export interface FaultSketch {
  /** About its least Rjb, km. */
  distance: number;
  /** km. */
  length: number;
  /** With their annual rates. */
  magnitudes: readonly Node[];
}

/** 1, 2, 4 or 8: how many times wider than usual the cells of a magnitude may be. */
export type Coarseness = (magnitude: number) => number;

const COARSEST = 8;
/** About the variance of the median, in ln Sa, among the ruptures of a usual cell. Their mean geometry loses it. */
const CELL_VARIANCE = 3e-4;
/** Per year. */
const LEAST_RATE = 1e-8;

/** Slopes of ln Sa against magnitude and ln distance. Those of real models, from PGA to 10 s, lie about or between them. */
const SCHEMATIC_MODELS = [
  { perMagnitude: 0.4, perDistance: 1.3 },
  { perMagnitude: 1.4, perDistance: 0.8 },
];
const [SIGMA, SATURATION_KM] = [0.65, 6];

/** Half a unit of magnitude on one fault. */
interface Band {
  fault: FaultSketch;
  magnitude: number;
  rate: number;
  coarseness: number;
}

const bandNumber = (magnitude: number): number => Math.floor(2 * magnitude);

function magnitudeBands(fault: FaultSketch): Map<number, Band> {
  const bands = new Map<number, Band>();
  for (const { value, weight } of fault.magnitudes) {
    const band = bands.get(bandNumber(value)) ?? { fault, magnitude: value, rate: 0, coarseness: 1 };
    band.rate += weight;
    band.magnitude += ((value - band.magnitude) * weight) / band.rate;
    bands.set(bandNumber(value), band);
  }
  return bands;
}

/** What the usual cells of each band get wrong, as a part of the whole rate: errors[level][band], for levels σ apart. */
function cellErrors(
  bands: readonly Band[],
  { perMagnitude, perDistance }: (typeof SCHEMATIC_MODELS)[0],
): Float64Array[] {
  const medians = (along: number): Float64Array =>
    Float64Array.from(bands, ({ magnitude, fault }) => {
      const km = hypot(fault.distance, along * fault.length);
      return (perMagnitude * magnitude - perDistance * log(km + SATURATION_KM)) / SIGMA;
    });
  // To be safe, a band's error is that of its nearest rupture, and its part of the rate that of one further along.
  const [nearest, typical] = [medians(0), medians(0.1)];
  const errors: Float64Array[] = [];
  for (let level = Math.floor(typical.reduce((a, b) => Math.min(a, b), Infinity)); ; level++) {
    const own = new Float64Array(bands.length);
    let total = 0;
    for (let i = 0; i < bands.length; i++) {
      const epsilon = level - nearest[i];
      total += bands[i].rate * normalCdf(typical[i] - level);
      own[i] = bands[i].rate * Math.max(1, Math.abs(epsilon)) * exp((-epsilon * epsilon) / 2);
    }
    if (!(total > LEAST_RATE)) return errors;
    const scale = CELL_VARIANCE / (2 * SIGMA * SIGMA * Math.sqrt(2 * Math.PI) * total);
    for (let i = 0; i < bands.length; i++) own[i] *= scale;
    errors.push(own);
  }
}

/** The error grows as the square of coarseness and the work falls likewise, so the best coarseness goes as error^−¼. */
function coarsen(bands: readonly Band[], errors: readonly Float64Array[], allowed: number): void {
  const worst = bands.map((_, i) => errors.reduce((most, own) => Math.max(most, own[i]), 0));
  const isAllowed = (own: Float64Array): boolean => {
    let added = 0;
    for (let i = 0; i < bands.length; i++) added += own[i] * (bands[i].coarseness * bands[i].coarseness - 1);
    return added <= allowed;
  };
  let limit = 10 * allowed;
  do {
    limit /= 1.5;
    bands.forEach((band, i) => {
      let factor = COARSEST;
      while (factor > 1 && worst[i] * factor * factor * factor * factor > limit) factor /= 2;
      band.coarseness = factor;
    });
  } while (!errors.every(isAllowed));
}

/**
 * For faults that always count together. `allowed` is the estimated error that coarseness may add to the rate at any
 * level, as a part of that rate. Undefined where they have next to no earthquakes.
 */
export function gradeFaults(faults: readonly FaultSketch[], allowed: number): Coarseness[] | undefined {
  const byFault = faults.map(magnitudeBands);
  const bands = byFault.flatMap((own) => [...own.values()]);
  const errors = SCHEMATIC_MODELS.flatMap((model) => cellErrors(bands, model));
  if (errors.length === 0) return undefined;
  coarsen(bands, errors, allowed);
  return byFault.map((own) => (magnitude) => own.get(bandNumber(magnitude))?.coarseness ?? 1);
}
