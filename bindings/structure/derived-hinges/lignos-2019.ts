// The hinges of wide-flange steel columns: the monotonic backbone, which cycles then wear down.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { pow } from '../../kernel/math.js';
import { steelProperties } from '../section/properties.js';
import type { SteelI } from '../section/schema.js';
import type { Derivation, HingedMember } from './derivation.js';

export const lignos2019: ModelInfo = {
  id: 'lignos-2019',
  name: 'Lignos et al. (2019)',
  purpose: 'hinges of steel columns',
  citation:
    'Lignos, Hartloper, Elkady, Deierlein & Hamburger (2019), Proposed updates to the ASCE 41 nonlinear modeling parameters for wide-flange steel columns in support of performance-based seismic engineering, Journal of Structural Engineering 145(9)',
  evidence: 'seen',
  evidenceNote:
    'The formulas were read in two implementations, and not checked against the article. Sources differ by 2 % on Λ (25 500 here, or 25 000), and by up to 11 % on the strength under light loads (1 − P/2Py here, which meets the next branch, or 1 − P/Py). The ranges are unconfirmed.',
  ranges: {
    web: { label: 'h/tw', min: 3.71, max: 57.5 },
    bracing: { label: 'Lb/ry', min: 38.4, max: 120 },
    load: { label: 'P/Py', min: 0, max: 0.75 },
  },
};

export const columnHingeSchema = z.strictObject({
  type: z.literal('lignos-column'),
  unbracedLength: quantity('m').min(0.01).max(500).optional().describe('Lb, m. By default the clear height.'),
});

export function deriveColumnHinge(
  { unbracedLength }: z.output<typeof columnHingeSchema>,
  { section, length, compression }: HingedMember<SteelI>,
): Derivation {
  const { area, plasticModulus, gyrationRadius, clearWeb } = steelProperties(section);
  const { yieldStress } = section.steel;
  const load = Math.max(0, compression) / (area * yieldStress);
  if (load >= 1)
    throw new NearfaultError(
      'invalid-input',
      `gravity crushes it, with ${rounded(load)} times its squash load`,
    );
  const [web, bracing] = [clearWeb / section.webThickness, (unbracedLength ?? length) / gyrationRadius];
  const fit = (constant: number, ofWeb: number, ofBracing: number, ofReserve: number): number =>
    constant * pow(web, ofWeb) * pow(bracing, ofBracing) * pow(1 - load, ofReserve);
  return {
    model: lignos2019,
    inputs: { web, bracing, load },
    hinge: {
      type: 'imk',
      yieldMoment: 1.15 * plasticModulus * yieldStress * (load <= 0.2 ? 1 - load / 2 : (9 / 8) * (1 - load)),
      plasticRotation: Math.min(0.2, fit(294, -1.7, -0.7, 1.6)),
      postCapRotation: Math.min(0.3, fit(90, -0.8, -0.8, 2.5)),
      capRatio: Math.min(1.3, Math.max(1, fit(12.5, -0.2, -0.4, 0.4))),
      residualStrength: 0.5 - 0.4 * load,
      ultimateRotation: 0.15,
      cumulativeRotation: Math.min(
        3,
        load <= 0.35 ? fit(25_500, -2.14, -0.53, 4.92) : fit(268_000, -2.3, -1.3, 1.19),
      ),
      softeningShare: 0.9,
      loops: 'bilinear',
    },
  };
}
