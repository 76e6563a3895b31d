import { exp, log, pow, square } from '../../kernel/math.js';
import { minimise } from '../../numerics/minimise.js';

/** q = (t/peak)^rise up to the peak, then exp(−fall·(t − peak)). */
export interface Envelope {
  rise: number;
  fall: number;
  peak: number;
}

export function envelopeAt({ rise, fall, peak }: Envelope, time: number): number {
  return time <= peak ? pow(time / peak, rise) : exp(-fall * (time - peak));
}

/** When a share of the envelope's energy has arrived. */
export function arrivalTime({ rise, fall, peak }: Envelope, share: number): number {
  const early = peak / (2 * rise + 1);
  const total = early + 1 / (2 * fall);
  return share * total <= early
    ? peak * pow((share * total) / early, 1 / (2 * rise + 1))
    : peak - log(2 * fall * (1 - share) * total) / (2 * fall);
}

/** The least-squares fit to the times of 5, 30 and 95 %. An exact one need not exist. */
export function fitEnvelope(times: readonly [number, number, number]): Envelope {
  const envelopeFromLogs = ([rise, fall, peak]: readonly number[]): Envelope => ({
    rise: exp(rise),
    fall: exp(fall),
    peak: exp(peak),
  });
  const misfit = (x: readonly number[]): number => {
    const envelope = envelopeFromLogs(x);
    return x.some((value) => Math.abs(value) > 7)
      ? Infinity
      : [0.05, 0.3, 0.95].reduce((sum, share, i) => sum + square(arrivalTime(envelope, share) - times[i]), 0);
  };
  let best = { x: [0, 0, 0], value: Infinity };
  for (const start of [
    [1, 0.2],
    [2, 0.2],
    [5, 0.2],
    [1, 1],
    [2, 1],
    [5, 1],
  ]) {
    const fit = minimise(misfit, [...start, times[1]].map(log), 0.3, 1e-6);
    if (fit.value < best.value) best = fit;
    if (best.value < 1e-9) break;
  }
  return envelopeFromLogs(best.x);
}
