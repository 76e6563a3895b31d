import * as z from 'zod';
import { conventionsSchema } from '../../common/conventions.js';
import { NearfaultError } from '../../common/errors.js';
import { evidenceWarnings, type ModelInfo } from '../../common/model.js';
import { rule, validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { designSpectrumSchema, spectrumCurve, type DesignSpectrum } from '../../spectrum/design-spectrum.js';
import { eurocode8 } from '../../spectrum/codes/eurocode-8.js';
import { consistencyWarnings, inlinePushoverSchema, type Pushover } from '../../structure/pushover/schema.js';
import { descentWarnings, strengthLost } from '../../structure/pushover/strength-lost.js';
import { esfahanian2015 } from '../models/esfahanian-2015.js';
import { fema356 } from '../models/fema-356.js';
import { fema440 } from '../models/fema-440.js';
import { coefficientProcedure, type StaticCase } from './coefficient-procedures.js';
import { n2Procedure } from './n2.js';
import type { StaticTarget } from './result.js';
import {
  procedureKeys,
  procedureSchema,
  scenarioSchema,
  type PerformanceLevel,
  type PulseScenario,
  type StaticProcedure,
} from './settings.js';

const procedure = (id: string, name: string, citation: string, recalled: string): ModelInfo => ({
  id: `${id}-procedure`,
  name,
  purpose: 'nonlinear static procedure',
  citation,
  evidence: 'unconfirmed',
  evidenceNote: `The standard was not consulted, and no source confirmed ${recalled}. No compliance is claimed.`,
  ranges: {},
});

export const PROCEDURES: Record<StaticProcedure, ModelInfo> = {
  'fema-356': procedure('fema-356', 'The coefficient method after FEMA 356', fema356.citation, 'C2 or C3'),
  'fema-440': procedure(
    'fema-440',
    'The coefficient method after FEMA 440',
    fema440.citation,
    'C2 or the limit on R',
  ),
  'asce-41': procedure(
    'asce-41',
    'The coefficient method after ASCE 41',
    'ASCE. Seismic evaluation and retrofit of existing buildings. ASCE/SEI 41, Reston, Virginia.',
    'the site factors, or that all editions agree',
  ),
  n2: procedure('n2', 'N2 after Eurocode 8', eurocode8.citation, 'the idealisation or the cap on the target'),
  'esfahanian-2015': procedure(
    'esfahanian-2015',
    "Esfahanian & Aghakouchak's extension of FEMA 440",
    esfahanian2015.citation,
    'C2 or the limit on R',
  ),
};

/** Null with a warning past the end of the curve. Throws `out-of-range` where the spectrum or a model ends. */
export function solveStatic(given: StaticCase): { estimate: StaticTarget | null; warnings: Warning[] } {
  const scenario = given.procedure === 'esfahanian-2015' ? given.scenario : undefined;
  const { estimate, warnings } = (given.procedure === 'n2' ? n2Procedure : coefficientProcedure)({
    ...given,
    scenario,
  });
  if (!estimate) return { estimate, warnings };
  const descent = descentWarnings(strengthLost(given.pushover.curve, estimate.displacement));
  return { estimate, warnings: [...warnings, ...descent, ...given.spectrum.check(estimate.period)] };
}

/** The options of {@link staticTarget}. */
export interface StaticTargetOptions {
  procedure: StaticProcedure;
  pushover: Pushover;
  spectrum: DesignSpectrum;
  /** m/s. Needed except by `fema-356` and `n2`. */
  vs30?: number;
  /** For C2 after FEMA 356. Default `life-safety`. */
  performance?: PerformanceLevel;
  /** Whether the limit on dynamic instability takes λ = 0.8 and not 0.2. Default true. */
  nearField?: boolean;
  /** Needed by `esfahanian-2015`. */
  scenario?: PulseScenario;
}

export const NO_SCENARIO = 'expected the magnitude or pulsePeriod that esfahanian-2015 needs, found nothing';

const optionsSchema = z
  .strictObject({
    procedure: procedureSchema,
    pushover: inlinePushoverSchema,
    spectrum: designSpectrumSchema,
    scenario: scenarioSchema.optional(),
    ...procedureKeys,
  })
  .check(
    rule(({ procedure: id, scenario }) =>
      id === 'esfahanian-2015' && !scenario ? [['scenario'], NO_SCENARIO] : undefined,
    ),
  );

/**
 * The target roof displacement in m by a nonlinear static procedure, from a spectrum and with no hazard analysis.
 * Throws if it lies beyond the capacity curve.
 *
 * @remarks
 * Without `c0` or a mode shape, C0 comes from the table of FEMA 356, from 1 for one storey to 1.2, 1.3 or 1.5 for ten.
 * Without `cm`, Cm is 0.9 for frames and 0.8 for concrete walls, and 1 for one or two storeys or a period above 1 s.
 *
 * After FEMA 356, C1 = [1 + (R − 1) Ts/Te]/R below Ts, capped by a line from 1.5 at 0.1 s to 1 at Ts. A degrading
 * structure's C2 runs from 1.3 at 0.1 s to 1.1 at Ts for life safety, and from 1.5 to 1.2 for collapse prevention. For
 * a slope α < 0, C3 = 1 − α (R − 1)^1.5/Te, and at most 1 + 5 (θ − 0.1)/Te.
 *
 * After FEMA 440 and ASCE 41, C2 = 1 + ((R − 1)/Te)²/800 up to 0.7 s, and R is limited to Δd/Δy + |αe|^(−h)/4, with h =
 * 1 + 0.15 ln Te and αe = −θ + λ (α2 + θ). α2 is the slope down to 0.6 Vy; a curve that loses under 5 % has no limit.
 *
 * N2 takes dy = 2 (dm − Em/Fy) and C1 = [1 + (qu − 1) TC/T]/qu, at most 3. It iterates dm to the target, but not past
 * the peak. A table's corner period is where its plateau ends, or else follows from FEMA 356's rule.
 *
 * @category Core
 * @example
 * ```js
 * import { staticTarget } from 'nearfault';
 * const pushover = { period: 0.6, weight: 8e6, storeys: 4, curve: [[0.025, 1.5e6], [0.09, 2.35e6], [0.5, 2.6e6]] };
 * const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.35 };
 * console.log(staticTarget({ procedure: 'asce-41', pushover, spectrum, vs30: 400 }).displacement);
 * ```
 */
export function staticTarget(options: StaticTargetOptions): StaticTarget & { warnings: Warning[] } {
  const given = validate(optionsSchema, options);
  const conventions = conventionsSchema.parse('recommended');
  const { estimate, warnings } = solveStatic({
    ...given,
    conventions,
    spectrum: spectrumCurve(given.spectrum),
  });
  if (!estimate) throw new NearfaultError('out-of-range', warnings[warnings.length - 1].message);
  return {
    ...estimate,
    warnings: [
      ...warnings,
      ...consistencyWarnings(given.pushover),
      ...evidenceWarnings(PROCEDURES[given.procedure]),
    ],
  };
}
