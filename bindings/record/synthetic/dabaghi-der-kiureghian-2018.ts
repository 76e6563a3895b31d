import * as z from 'zod';
import { rangeWarnings, type ModelInfo } from '../../common/model.js';
import { GRAVITY } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { pow, square } from '../../kernel/math.js';
import { fft, filteredNoise, powerOfTwoAtLeast } from '../../kernel/signal.js';
import { dot } from '../../numerics/matrix.js';
import { seededRandom, seedSchema, type Random } from '../../numerics/random.js';
import { SYNTHETIC_EVENT } from '../identity.js';
import type { RecordPair } from '../pair.js';
import type { Accelerogram } from '../record.js';
import { drawParameters, type NoiseParameters, type SyntheticScenario } from './dabaghi-parameters.js';
import { arrivalTime, envelopeAt, fitEnvelope } from './envelope.js';
import { pulseAcceleration, type PulseShape } from './mavroeidis-papageorgiou-2003.js';

export const dabaghiDerKiureghian2018 = {
  id: 'dabaghi-der-kiureghian-2018',
  name: 'Dabaghi & Der Kiureghian (2018)',
  purpose: 'synthetic near-fault motions',
  citation:
    'Dabaghi M, Der Kiureghian A (2018). Simulation of orthogonal horizontal components of near-fault ground motion for specified earthquake source and site characteristics. Earthquake Engineering and Structural Dynamics 47(6).',
  evidence: 'seen',
  evidenceNote:
    'Coefficients as in the NHERI SimCenter implementation, not the article. The ranges are unconfirmed.',
  ranges: {
    magnitude: { label: 'Magnitude', min: 6, max: 7.5 },
    distance: { label: 'Distance', min: 5, max: 25, unit: 'km' },
    vs30: { label: 'Vs30', min: 400, max: 1000, unit: 'm/s' },
  },
} satisfies ModelInfo;

/** s. */
const DT = 0.005;

function modulatedNoise(
  { times, frequency, frequencyDrift, damping }: NoiseParameters,
  length: number,
  dt: number,
  random: Random,
): Float64Array {
  const envelope = fitEnvelope(times);
  const [first, middle, last] = [0.01, 0.3, 0.99].map((share) => arrivalTime(envelope, share));
  const [omegas, impulses] = [new Float64Array(length), new Float64Array(length)];
  for (let i = 0; i < length; i++) {
    omegas[i] =
      2 *
      Math.PI *
      Math.max(0.3, frequency + frequencyDrift * (Math.max(first, Math.min(last, i * dt)) - middle));
    impulses[i] = random.normal();
  }
  const noise = filteredNoise(impulses, omegas, dt, damping);
  for (let i = 0; i < length; i++) noise[i] *= envelopeAt(envelope, i * dt);
  return noise;
}

/** A fourth-order Butterworth gain, with the factor of the inverse transform. */
function applyLowCut(part: Float64Array, corner: number, dt: number): void {
  const size = part.length;
  for (let k = 0; k < size; k++)
    part[k] *= 1 / Math.sqrt(1 + square(square(square((corner * size * dt) / Math.min(k, size - k))))) / size;
}

/** Pads both components and removes their low frequencies, as the real and imaginary parts of one transform. */
function lowCut(
  components: readonly Float64Array[],
  corner: number,
  pad: number,
  dt: number,
): Float64Array[] {
  const length = components[0].length + 2 * pad;
  const size = powerOfTwoAtLeast(length);
  const [real, imaginary] = components.map((component) => {
    const padded = new Float64Array(size);
    padded.set(component, pad);
    return padded;
  });
  const spectrum = fft({ real, imaginary });
  applyLowCut(spectrum.real, corner, dt);
  applyLowCut(spectrum.imaginary, corner, dt);
  // A second forward transform is the inverse, read backwards.
  const reversed = fft(spectrum);
  return [reversed.real, reversed.imaginary].map((part) => {
    part.subarray(1).reverse();
    return part.slice(0, length);
  });
}

export interface MotionRequest extends SyntheticScenario {
  pulseLike: boolean;
  pulsePeriod?: number;
  seed: number;
  index: number;
}

/** The first component lies along the pulse, or is the stronger. */
export function generateMotion(
  request: MotionRequest,
  dt = DT,
): { pair: RecordPair; pulse: PulseShape | null } {
  const { magnitude, distance, pulseLike, seed, index } = request;
  const random = seededRandom(seed, 2 * index + Number(pulseLike));
  const drawn = drawParameters(request, pulseLike, random);
  const period = request.pulsePeriod ?? drawn.pulse?.period ?? 0;
  const corner = pow(10, 1.4071 - 0.3452 * magnitude);
  const pad = Math.ceil(3 / corner / dt);
  // Times count from the start of the record. A pulse longer than was drawn starts in the pad, not later in the motion.
  const half = ((drawn.pulse?.cycles ?? 0) * period) / 2;
  const pulse = drawn.pulse && {
    ...drawn.pulse,
    period,
    centre: Math.max(pad * dt + drawn.pulse.centre, half),
  };
  const duration = Math.max(
    ...drawn.components.map(({ times }) => 2.5 * times[2]),
    (pulse?.centre ?? 0) + half - pad * dt,
  );

  const noises = drawn.components.map((parameters) =>
    modulatedNoise(parameters, Math.ceil(duration / dt), dt, random),
  );
  const name = `synthetic-${pulseLike ? 'pulse' : 'ordinary'}-${seed}-${index}`;
  const [first, second] = lowCut(noises, corner, pad, dt).map((noise, part): Accelerogram => {
    const factor = Math.sqrt(
      drawn.components[part].arias / ((Math.PI / 2) * GRAVITY * dt * dot(noise, noise)),
    );
    const added = pulse && part === 0 ? pulseAcceleration(pulse, true) : undefined;
    for (let i = 0; i < noise.length; i++)
      noise[i] = factor * noise[i] + (added ? added(i * dt) / GRAVITY : 0);
    const event = `${SYNTHETIC_EVENT} M ${Number(magnitude.toFixed(2))} at ${Number(distance.toFixed(1))} km`;
    return {
      name: `${name}-H${part + 1}`,
      dt,
      acceleration: noise,
      orientation: 'horizontal',
      component: `H${part + 1}`,
      event,
      station: name,
    };
  });
  return { pair: [first, second], pulse: pulse ?? null };
}

/** The options of {@link syntheticMotion}. */
export interface SyntheticMotionOptions
  extends
    Pick<SyntheticScenario, 'magnitude' | 'distance' | 'vs30'>,
    Partial<Omit<SyntheticScenario, 'magnitude' | 'distance' | 'vs30'>> {
  /** The kind of motion to generate. A classifier may disagree with it. */
  pulseLike: boolean;
  /** s. Replaces the period that the model draws. */
  pulsePeriod?: number;
  /** Default 1. */
  seed?: number;
  /** Which motion of that seed. Default 1. */
  index?: number;
}

/** A generated pair of components. */
export interface SyntheticMotion {
  pair: RecordPair;
  /** The pulse in the first component, as it was generated. */
  pulse: PulseShape | null;
  warnings: Warning[];
}

export const syntheticMotionSchema = z.strictObject({
  magnitude: z.number().min(5).max(8.5),
  distance: z.number().min(0).max(100),
  vs30: z.number().min(100).max(3500),
  mechanism: z.enum(['strike-slip', 'reverse']).default('strike-slip'),
  ztor: z.number().min(0).max(30).default(0),
  directivityLength: z.number().min(0).max(200).default(15),
  pulseLike: z.boolean(),
  pulsePeriod: z.number().min(0.1).max(30).optional(),
  seed: seedSchema.default(1),
  index: z.int().min(0).max(1e9).default(1),
});

/**
 * Two horizontal components of a near-fault motion in g, after Dabaghi and Der Kiureghian (2018). Lengths are in km and
 * `vs30` in m/s. By default the rupture is strike-slip, reaches the surface and runs 15 km towards the site. One seed and
 * index give one motion everywhere.
 *
 * @category Research
 * @example
 * ```js
 * import { syntheticMotion } from 'nearfault';
 *
 * const { pair, pulse } = syntheticMotion({ magnitude: 7, distance: 8, vs30: 500, pulseLike: true });
 * console.log(pair[0].name, pulse?.period); // s
 * ```
 */
export function syntheticMotion(options: SyntheticMotionOptions): SyntheticMotion {
  const request = validate(syntheticMotionSchema, options);
  const ranges = (['magnitude', 'distance', 'vs30'] as const).flatMap((key) =>
    rangeWarnings(dabaghiDerKiureghian2018, key, request[key]),
  );
  return {
    ...generateMotion(request),
    warnings: [warning('synthetic-record', 'These motions are synthetic, not recorded.'), ...ranges],
  };
}
