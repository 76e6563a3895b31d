// Steel and concrete as users describe them.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { quantity } from '../../common/quantity.js';
import { rule, type Path } from '../../common/validate.js';
import { menegottoPinto } from '../hysteresis/rules/menegotto-pinto.js';

const steelKeys = {
  yieldStress: quantity('Pa').min(1e7).max(5e9).describe('Pa.'),
  // Without it, a section that has yielded right through has no stiffness to invert.
  hardening: quantity('ratio')
    .min(1e-4)
    .max(0.5)
    .default(0.003)
    .describe('The modulus after yield over the initial one.'),
  modulus: quantity('Pa')
    .min(1e9)
    .max(1e12)
    .optional()
    .describe("Pa. By default the frame's elasticModulus."),
};

const { r0, cr1, cr2 } = menegottoPinto.keys.shape;

export const steelSchema = z.discriminatedUnion('type', [
  z
    .strictObject({ type: z.literal('bilinear').optional(), ...steelKeys })
    .transform((steel) => ({ ...steel, type: 'bilinear' as const })),
  z.strictObject({ type: z.literal('menegotto-pinto'), ...steelKeys, r0, cr1, cr2 }),
]);

const envelopeKeys = {
  strength: quantity('Pa').min(1e6).max(5e8).describe('In compression, Pa.'),
  peakStrain: quantity('ratio').min(5e-4).max(0.05).default(0.002).describe('At that strength.'),
  residualStress: quantity('Pa')
    .min(0)
    .max(5e8)
    .optional()
    .describe('From the ultimate strain on, Pa. By default a fifth of the strength.'),
  ultimateStrain: quantity('ratio').positive().max(1).default(0.006).describe('Where the falling line ends.'),
};

const withResidual = <Law extends { strength: number; residualStress?: number }>(
  law: Law,
): Law & { residualStress: number } => ({
  ...law,
  residualStress: law.residualStress ?? law.strength / 5,
});

const lawsSchema = z.discriminatedUnion('type', [
  z
    .strictObject({ type: z.literal('karsan-jirsa').optional(), ...envelopeKeys })
    .transform((law) => withResidual({ ...law, type: 'karsan-jirsa' as const })),
  z
    .strictObject({
      type: z.literal('yassin'),
      ...envelopeKeys,
      unloadingRatio: quantity('ratio')
        .positive()
        .lt(1)
        .describe('The reloading slope at the ultimate strain over the initial one.'),
      tensileStrength: quantity('Pa').min(0).max(5e7).describe('Pa.'),
      tensionSoftening: quantity('Pa')
        .positive()
        .max(1e12)
        .describe('The falling modulus after cracking, Pa.'),
    })
    .transform(withResidual),
]);

export type Steel = z.output<typeof steelSchema>;
export type Concrete = z.output<typeof lawsSchema>;

/** The slope at the foot of the parabola, Pa. */
export const concreteModulus = ({ strength, peakStrain }: Concrete): number => (2 * strength) / peakStrain;

function concreteFault(concrete: Concrete): [Path, string] | undefined {
  const { strength, peakStrain, residualStress, ultimateStrain } = concrete;
  if (ultimateStrain <= peakStrain)
    return [
      ['ultimateStrain'],
      `expected more than the peakStrain of ${peakStrain}, found ${ultimateStrain}`,
    ];
  if (residualStress > strength)
    return [['residualStress'], `expected at most the strength of ${strength} Pa, found ${residualStress}`];
  // Any less would put the focus of the reloading lines in compression.
  const least = residualStress / (concreteModulus(concrete) * ultimateStrain);
  return concrete.type === 'yassin' && concrete.unloadingRatio <= least
    ? [['unloadingRatio'], `expected more than ${rounded(least)}, found ${concrete.unloadingRatio}`]
    : undefined;
}

export const concreteSchema = lawsSchema.check(rule(concreteFault));
