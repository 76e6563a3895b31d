// What must be said of how well a selection fits the hazard.
import { counted, percent, rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import type { ConditionalSpectrum } from '../hazard/results/conditional-spectrum.js';
import { exp, log } from '../kernel/math.js';
import type { SelectionBin } from './pulse-bins.js';
import type { RecordSelection, SelectedRecord } from './selection.js';

/** A mismatch beyond these gets a warning: in the logarithm of the median or of C_R, and in σ. */
const [POOR_MEDIAN, POOR_SIGMA, POOR_RATIO] = [0.2, 0.2, 0.3];

export function spectrumWarnings(
  target: ConditionalSpectrum,
  match: NonNullable<RecordSelection['match']>,
): Warning[] {
  const worst = (errors: number[]): [number, number] =>
    errors.reduce<[number, number]>(
      (most, error, j) => (error > most[0] ? [error, target.periods[j]] : most),
      [0, 0],
    );
  const [median, sigma] = [
    worst(match.median.map((value, j) => Math.abs(log(value / target.median[j])))),
    worst(match.sigma.map((value, j) => Math.abs(value - target.sigma[j]))),
  ];
  return [
    ...(median[0] > POOR_MEDIAN
      ? [
          warning(
            'poor-match',
            `The ordinary records' median is off the conditional spectrum by ${percent(exp(median[0]) - 1)} at ${median[1]} s.`,
          ),
        ]
      : []),
    ...(sigma[0] > POOR_SIGMA
      ? [
          warning(
            'poor-match',
            `The ordinary records' σ is off the conditional spectrum's by ${rounded(sigma[0], 2)} at ${sigma[1]} s.`,
          ),
        ]
      : []),
  ];
}

export function binWarnings({ from, to, wanted, selected, targetRatio, meanRatio }: SelectionBin): Warning[] {
  const span = `Pulse periods ${to === null ? `above ${rounded(from)}` : `from ${rounded(from)} to ${rounded(to)}`} s`;
  const lost = selected === 0 ? ' The other bins take its weight, which biases the set.' : '';
  return [
    ...(selected < wanted
      ? [
          warning(
            'small-library',
            `${span}: the library has ${selected} of the ${wanted} records wanted.${lost}`,
          ),
        ]
      : []),
    ...(meanRatio !== null && Math.abs(log(meanRatio / targetRatio)) > POOR_RATIO
      ? [
          warning(
            'poor-match',
            `${span}: the records' mean C_R is ${rounded(meanRatio)}, and the model's ${rounded(targetRatio)}.`,
          ),
        ]
      : []),
  ];
}

/** A record is distant beyond this many km, and this multiple of the hazard's mean distance. */
const [DISTANT, DISTANT_MULTIPLE] = [30, 3];

export function distanceWarnings(selected: readonly SelectedRecord[], meanDistance: number): Warning[] {
  const distant = selected
    .map(({ metadata }) => metadata?.rrup ?? metadata?.rjb ?? 0)
    .filter((distance) => distance > Math.max(DISTANT, DISTANT_MULTIPLE * meanDistance));
  const message = `The set has ${counted(distant.length, 'record')} from as far as ${rounded(Math.max(...distant))} km, where the hazard comes from ${rounded(meanDistance, 2)} km. Set a limit on distance.`;
  return distant.length > 0 ? [warning('poor-match', message, { kind: 'distant-records' })] : [];
}
