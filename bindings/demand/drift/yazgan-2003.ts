import type { ModelInfo } from '../../common/model.js';
import { exp, pow } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { Layout } from '../../structure/frame/layout.js';
import { floorLevels } from '../../structure/frame/model.js';

export const LEAST_STIFFNESS_RATIO = 0.125;

export const yazgan2003Drift: ModelInfo = {
  id: 'yazgan-2003-drift',
  name: 'Yazgan (2003)',
  purpose: 'ground-storey and maximum drift of an elastic moment frame',
  citation:
    'Yazgan U (2003). A methodology for determination of performance based design parameters. MSc thesis, Middle East Technical University.',
  evidence: 'seen',
  evidenceNote:
    'His error bands come out over his 190 frames. Tn in both factors is taken as a tenth of the number of storeys.',
  ranges: { storeys: { label: 'The number of storeys', min: 2, max: 20 } },
};

/** ρ of eq. 3.2, at the storey nearest to mid-height; infinite where the joints cannot turn. */
export function beamColumnRatio({ bays, storeys }: Layout): number {
  const levels = floorLevels(storeys.map(({ height }) => height));
  const { beams, columns, height } =
    storeys[levels.findIndex((level) => level >= (levels[levels.length - 1] / 2) * (1 - 1e-9))];
  if (beams.length === 0) return Infinity;
  const restraint = sum(
    beams.map(({ inertia, hinge }, i) => (hinge?.type === 'pin' ? 0 : inertia / bays[i])),
  );
  return restraint / sum(columns.map(({ inertia }) => inertia / height));
}

/** γMF and γMIDR. A mode's shape does not depend on its period, so his Tn stands for 0.1·N. */
export function yazganFactors(
  storeys: number,
  ratio: number,
): { groundStoreyFactor: number; maxDriftFactor: number } {
  const period = storeys / 10;
  return {
    // Eq. 3.12.
    groundStoreyFactor: 1 / (1 + 0.35 / pow(ratio, 0.65)) + 1 / ((8 + 25 * pow(ratio, 0.4)) * period),
    // Eq. 3.16.
    maxDriftFactor: Math.max(1, exp(1 / (2 * ratio + 0.9) - 0.07 / (pow(ratio, 0.25) * period))),
  };
}
