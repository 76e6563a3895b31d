// Film records were digitised at uneven times and stored as pairs of time and acceleration.
import { warning } from '../../common/warnings.js';
import { checkedValues, readValues, takeColumn } from './block.js';
import { evenStep } from './columns/times.js';
import type { Promised, Span } from './header.js';
import { faultAt, type Channel } from './format.js';
import { checkCount } from '../../table/numbers.js';

/** Beyond this many seconds, a jump between two digitised points is damage and not a shaky hand. */
const [LARGEST_RETREAT, LARGEST_GAP] = [0.02, 1];

type Motion = Pick<Channel, 'samples' | 'dt' | 'warnings'>;

/** Joins uneven points with straight lines, as their digitisers meant, and samples these evenly. */
export function evenlySampled(pairs: Float64Array, line: number, step?: number): Motion {
  if (pairs.length % 2 !== 0 || pairs.length < 4)
    throw faultAt(line, `expected pairs of time and acceleration, found ${pairs.length} values`);
  const [times, values] = [takeColumn(pairs, 0, 2), takeColumn(pairs, 1, 2)];
  // A few points may be even by chance.
  const even = times.length >= 10 && evenStep(times);
  if (even) return { samples: values, dt: even, warnings: [] };
  const last = times.length - 1;
  for (let i = 1; i <= last; i++) {
    const step = times[i] - times[i - 1];
    if (step < -LARGEST_RETREAT || step > LARGEST_GAP)
      throw faultAt(
        line,
        `expected times that rise steadily, found ${times[i]} s after ${times[i - 1]} s at point ${i + 1}`,
      );
    times[i] = Math.max(times[i], times[i - 1]);
  }
  const duration = times[last] - times[0];
  const dt = step ?? (duration / last < 0.004 ? 0.002 : 0.005);
  const samples = new Float64Array(checkCount(Math.floor(duration / dt + 1e-6) + 1, line));
  for (let n = 0, i = 0; n < samples.length; n++) {
    const time = times[0] + n * dt;
    while (i < last - 1 && times[i + 1] <= time) i++;
    const share = times[i + 1] > times[i] ? Math.min(1, (time - times[i]) / (times[i + 1] - times[i])) : 1;
    samples[n] = values[i] + share * (values[i + 1] - values[i]);
  }
  const message = `its points are unevenly spaced in time, and were interpolated linearly at ${dt} s.`;
  return { samples, dt, warnings: [warning('assumed-in-reading', message)] };
}

/** Volume 1 as Caltech laid it out, and others after it: pairs in fields 7 wide. */
export function readFilm(block: Span, size: Promised, step?: number): Motion {
  return evenlySampled(
    checkedValues(readValues(block, 7), { ...size, count: 2 * size.count }),
    block.start,
    step,
  );
}
