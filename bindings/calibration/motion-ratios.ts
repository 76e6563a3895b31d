// One motion's displacement ratios under any oscillator, and that oscillator in words.
import { NearfaultError } from '../common/errors.js';
import { percent, rounded } from '../common/format.js';
import { spectralDisplacement } from '../common/units.js';
import type { Warning } from '../common/warnings.js';
import type { Accelerogram } from '../record/record.js';
import { spectralPeriods } from '../spectrum/corner-period.js';
import { shortPeriodWarnings } from '../spectrum/elastic.js';
import { elasticPeaks, runOscillators } from '../structure/oscillator/response.js';
import type { ResolvedOscillator } from '../structure/oscillator/schema.js';

type Behaviour = Omit<ResolvedOscillator, 'period' | 'yieldSa'>;

export function oscillatorWords({
  damping,
  hysteresis = { type: 'bilinear', hardening: 0 },
  pDelta,
  damper,
}: Behaviour): string {
  const hardening = 'hardening' in hysteresis ? hysteresis.hardening : 0;
  const plain = hysteresis.type === 'bilinear' && hardening === 0;
  return [
    plain
      ? 'elastic-perfectly-plastic'
      : `${hysteresis.type}${hardening ? ` with ${percent(hardening)} hardening` : ''}`,
    'cappingDuctility' in hysteresis &&
      hysteresis.cappingDuctility &&
      `capped at a ductility of ${hysteresis.cappingDuctility}`,
    'deterioration' in hysteresis && hysteresis.deterioration && 'deteriorating',
    `${percent(damping)} damping`,
    pDelta && `P-Delta of ${rounded(pDelta)}`,
    damper && 'with a damper',
  ]
    .filter(Boolean)
    .join(', ');
}

/** R is against the elastic oscillator with the same damping, P-Delta and damper. */
function measureRecord(
  record: Accelerogram,
  periods: readonly number[],
  strengths: readonly number[],
  behaviour: Behaviour,
): (number | null)[][] {
  const { hysteresis, ...linear } = behaviour;
  const elastic = periods.map((period) => ({ ...linear, period }));
  const peaks =
    linear.pDelta || linear.damper
      ? runOscillators(
          record,
          elastic.map((oscillator) => ({ oscillator, scale: 1, peakOnly: true })),
        ).map(({ peakDisplacement }) => peakDisplacement)
      : elasticPeaks(record, elastic);
  const responses = runOscillators(
    record,
    periods.flatMap((period, i) =>
      strengths.map((strength) => ({
        oscillator: { ...behaviour, period, yieldSa: peaks[i] / spectralDisplacement(strength, period) },
        scale: 1,
        peakOnly: true,
      })),
    ),
  );
  return peaks.map((peak, i) =>
    responses
      .slice(i * strengths.length, (i + 1) * strengths.length)
      .map(({ status, peakDisplacement }) => (status === 'completed' ? peakDisplacement / peak : null)),
  );
}

interface MotionJob {
  record: Accelerogram;
  /** Rising, s. */
  periods: readonly number[];
  strengthRatios: readonly number[];
  behaviour: Behaviour;
}

function measureMotion({ record, periods, strengthRatios, behaviour }: MotionJob): {
  name: string;
  cornerPeriod: number;
  ratios: (number | null)[][];
  warnings: Warning[];
} {
  const [shortest, longest] = [periods[0], periods[periods.length - 1]];
  if (shortest < 0.001 || longest > 100)
    throw new NearfaultError(
      'out-of-range',
      `${record.name}: expected periods from 0.001 to 100 s, found ${rounded(shortest)} to ${rounded(longest)}`,
    );
  return {
    name: record.name,
    cornerPeriod: spectralPeriods(record).cornerPeriod,
    ratios: measureRecord(record, periods, strengthRatios, behaviour),
    warnings: shortPeriodWarnings(record, periods),
  };
}

export const MEASURE_MOTION = { kind: 'measureMotion', run: measureMotion };
