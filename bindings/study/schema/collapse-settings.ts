import * as z from 'zod';
import type { ResolvedConventions } from '../../common/conventions.js';
import { adjustmentKeys } from '../../risk/adjustments.js';
import { idaKeys, limitRule, limitStatesSchema } from '../../risk/ida-settings.js';
import { yearsSchema } from '../../risk/integral.js';
import { averageSchema } from '../../risk/pulse-capacity.js';

/** Kamaris et al.'s record-to-record and modelling dispersion together. */
const TOTAL_DISPERSION = 0.8;

const { modelDispersion } = adjustmentKeys;
const totalDispersion = adjustmentKeys.totalDispersion.describe(
  "For Kamaris' procedure: record-to-record and modelling dispersion together.",
);
const spectralShape = adjustmentKeys.spectralShape.describe(
  "For Kamaris' procedure: the adjustment of the median under ordinary motions.",
);

export const collapseSchema = z
  .strictObject({
    ...idaKeys,
    totalDispersion,
    modelDispersion: modelDispersion.describe(
      "Modelling dispersion, added in quadrature. Default 0.35; Kamaris' procedure takes it only if it is given without totalDispersion.",
    ),
    spectralShape,
    limitStates: limitStatesSchema({
      totalDispersion,
      modelDispersion: modelDispersion.describe('Modelling dispersion, added in quadrature. Default 0.2.'),
      spectralShape,
    }),
    demandDispersion: modelDispersion.describe(
      'The modelling dispersion of the demand against return period. Default 0.2, or that of collapse if it is less.',
    ),
    average: averageSchema
      .unwrap()
      .optional()
      .describe(
        'Of the moving average of capacity against pulse period. Default geometric, or arithmetic under `conventions: paper`.',
      ),
    years: yearsSchema.describe('The span of the probability.'),
    model: z
      .enum(['frame', 'oscillator'])
      .optional()
      .describe('What is shaken for a frame: the frame itself, the default, or its equivalent oscillator.'),
  })
  .check(limitRule)
  .transform((given) => {
    // Only the study knows its conventions, so `withPulseAverage` fills this in.
    const settings = { ...given, average: given.average as z.output<typeof averageSchema> };
    return settings.modelDispersion === undefined
      ? { ...settings, totalDispersion: settings.totalDispersion ?? TOTAL_DISPERSION }
      : settings;
  });

/** How collapse was analysed, with every default filled in. */
export type ResolvedCollapseSettings = z.output<typeof collapseSchema>;

interface Sections {
  conventions: ResolvedConventions;
  collapse: ResolvedCollapseSettings;
  structures: { collapse?: ResolvedCollapseSettings }[];
}

/** Gives all the collapse settings of a study the average of its conventions, where they name none. */
export function withPulseAverage<Study extends Sections>(study: Study): Study {
  const usual = study.conventions.preset === 'paper' ? 'arithmetic' : 'geometric';
  const filled = <Owner extends Sections['structures'][number]>(owner: Owner): Owner =>
    owner.collapse
      ? { ...owner, collapse: { ...owner.collapse, average: owner.collapse.average ?? usual } }
      : owner;
  return { ...filled(study), structures: study.structures.map(filled) };
}
