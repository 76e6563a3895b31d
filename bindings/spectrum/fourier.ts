import { GRAVITY } from '../common/units.js';
import { validate } from '../common/validate.js';
import { hypot } from '../kernel/math.js';
import { fft, powerOfTwoAtLeast } from '../kernel/signal.js';
import { recordOptionsSchema, type RecordOptions } from '../record/integrate.js';

/** Fourier amplitudes against frequency. */
export interface FourierSpectrum {
  name: string;
  /** Hz, from 0 to the Nyquist frequency. */
  frequencies: number[];
  /** |∫ a(t)·e^(−2πift) dt|, m/s. */
  amplitudes: number[];
}

/**
 * The Fourier amplitude spectrum, unsmoothed, of the record padded with zeros to a power of two. Frequencies are in Hz
 * and amplitudes in m/s.
 *
 * @category Core
 * @example
 * ```js
 * import { fourierSpectrum, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const { frequencies, amplitudes } = fourierSpectrum({ record });
 * console.log(frequencies[amplitudes.indexOf(Math.max(...amplitudes))]); // Hz
 * ```
 */
export function fourierSpectrum(options: RecordOptions): FourierSpectrum {
  const { name, dt, acceleration } = validate(recordOptionsSchema, options).record;
  const size = powerOfTwoAtLeast(acceleration.length);
  const padded = new Float64Array(size);
  padded.set(acceleration);
  const { real, imaginary } = fft({ real: padded, imaginary: new Float64Array(size) });
  const frequencies = Array.from({ length: size / 2 + 1 }, (_, k) => k / (size * dt));
  return {
    name,
    frequencies,
    amplitudes: frequencies.map((_, k) => GRAVITY * dt * hypot(real[k], imaginary[k])),
  };
}
