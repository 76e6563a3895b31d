// The IDA curves that the closed-form models expect of a structure, to set beside those that the records give.
import { orRefusal } from '../../common/errors.js';
import type { ModelInfo } from '../../common/model.js';
import type { Warning } from '../../common/warnings.js';
import type { ResolvedBackbone } from '../../predicted-ida/backbone.js';
import { mixOverHazard, type NearSourceIda } from '../../predicted-ida/mixture.js';
import { sampled, type PredictedIda } from '../../predicted-ida/predict-ida.js';
import { pulseIdaModel } from '../../predicted-ida/pulse-curves.js';
import { ordinaryCurves, spo2ida } from '../../predicted-ida/spo2ida.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import { DEFAULT_DAMPING } from '../../structure/damping.js';
import { displacementAtYield, type ResolvedOscillator } from '../../structure/oscillator/schema.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { trilinearOscillator } from '../../structure/pushover/trilinear.js';
import type { PreparedStructure } from '../structures/prepare.js';

/** A structure's predicted IDA curves, and what turns their ratios into Sa and displacement. */
export interface AssessedIda {
  /** s. */
  period: number;
  /** The Sa of a strength ratio of 1, g. */
  yieldSa: number;
  /** The roof displacement of a ductility of 1, m. */
  yieldDisplacement: number;
  /** By SPO2IDA. */
  ordinary: PredictedIda;
  /** Null outside the pulse-like tables, or without sources. */
  nearSource: NearSourceIda | null;
  /** These bear on the prediction alone, and so are not among the assessment's. */
  warnings: Warning[];
}

/** The backbone, or what the models do not cover. */
function backboneFor({ hysteresis, damping, pDelta, damper }: ResolvedOscillator): ResolvedBackbone | string {
  if (hysteresis?.type !== 'pinching') return 'the models are for pinching loops';
  const { hardening, cappingDuctility, postCapSlope, deterioration, residualStrength, ultimateDuctility } =
    hysteresis;
  const foreign = [
    deterioration && 'cyclic deterioration',
    residualStrength && 'residual strength',
    ultimateDuctility && 'ultimate ductility',
    (hysteresis.pinchingForce !== 0.5 || hysteresis.pinchingDisplacement !== 0.5) && 'degree of pinching',
    damping !== DEFAULT_DAMPING && `damping of ${damping}`,
    pDelta && 'P-Delta',
    damper && 'damper',
  ].filter(Boolean);
  return foreign.length > 0
    ? `the models do not cover its ${foreign.join(' or ')}`
    : { hardening, cappingDuctility, postCapSlope };
}

export function predictStructureIda(
  model: SiteModel,
  structure: PreparedStructure,
  capacity: ResolvedPushover,
): { predictedIda: AssessedIda | null; predictedIdaNote: string | null } {
  const none = (why: string): ReturnType<typeof predictStructureIda> => ({
    predictedIda: null,
    predictedIdaNote: `There are no predicted IDA curves: ${why}`,
  });
  const oscillator = structure.oscillator ?? trilinearOscillator(capacity)?.oscillator;
  if (!oscillator) return none('the capacity curve has no descending branch.');
  const backbone = backboneFor(oscillator);
  if (typeof backbone === 'string') return none(`${backbone}. Use direct IDA.`);
  const { period, yieldSa = NaN } = oscillator;
  const plain = orRefusal(() => ordinaryCurves(backbone, period));
  if (typeof plain === 'string') return none(plain);

  const mixed =
    model.sources.length > 0
      ? orRefusal(() => mixOverHazard(hazardAt(model, period), backbone, yieldSa))
      : 'the study has no sources.';
  const known = {
    period,
    yieldSa,
    yieldDisplacement: capacity.c0 * (displacementAtYield(oscillator) ?? NaN),
    ordinary: sampled('spo2ida', plain.curves, backbone),
  };
  if (typeof mixed === 'string') {
    const predictedIda = { ...known, nearSource: null, warnings: plain.warnings };
    return { predictedIda, predictedIdaNote: `There is no near-source prediction: ${mixed}` };
  }
  const { warnings, ...nearSource } = mixed;
  return { predictedIda: { ...known, nearSource, warnings }, predictedIdaNote: null };
}

export function predictionModels(structures: readonly { predictedIda: AssessedIda | null }[]): ModelInfo[] {
  return [
    ...(structures.some(({ predictedIda }) => predictedIda) ? [spo2ida] : []),
    ...(structures.some(({ predictedIda }) => predictedIda?.nearSource) ? [pulseIdaModel] : []),
  ];
}
