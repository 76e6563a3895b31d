// The concrete of a rectangular core, from the hoops that confine it.
import type { ModelInfo } from '../../common/model.js';
import { pow, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { concreteModulus, type Concrete } from './materials.js';
import { barArea } from './properties.js';
import type { ConcreteRectangle, Hoops } from './schema.js';

export const mander1988: ModelInfo = {
  id: 'mander-1988',
  name: 'Mander, Priestley & Park (1988)',
  purpose: 'confined concrete',
  citation:
    'Mander, Priestley & Park (1988), Theoretical stress-strain model for confined concrete, Journal of Structural Engineering 114(8)',
  evidence: 'unconfirmed',
  evidenceNote:
    'The strength and strains were read in two implementations, and the effectiveness of the hoops in one. The modulus is recalled, and the parabola and line through its peak and end are our choice.',
  ranges: {},
};

/** fl/fc, near which the formula for the confined strength turns down. */
const MOST_PRESSURE = 2;

/** ke: the share of the core that the arches between hoops, and between held bars, leave confined. */
function effectiveness({ width, depth, cover, bars }: ConcreteRectangle, hoops: Required<Hoops>): number {
  const [bc, dc] = [width - 2 * cover, depth - 2 * cover];
  const bar = Math.max(...bars.map(({ diameter }) => diameter));
  // Each leg holds a bar at either end, and the legs are evenly spaced.
  const squaredGaps = (side: number, legs: number): number =>
    2 * (legs - 1) * square(Math.max(0, (side - hoops.diameter - bar) / (legs - 1) - bar));
  const clear = hoops.spacing - hoops.diameter;
  const [inPlan, across, along] = [
    (squaredGaps(bc, hoops.legs) + squaredGaps(dc, hoops.crossLegs)) / (6 * bc * dc),
    clear / (2 * bc),
    clear / (2 * dc),
  ].map((lost) => Math.max(0, 1 - lost));
  return Math.min(1, (inPlan * across * along) / (1 - sum(bars.map(barArea)) / (bc * dc)));
}

function confinedConcrete(section: ConcreteRectangle, given: Hoops): Concrete {
  const { width, depth, cover, concrete, steel, bars } = section;
  const { legs, diameter, spacing, ultimateStrain: hoopStrain } = given;
  const { crossLegs = Math.max(2, Math.min(legs, bars.length)), yieldStress = steel.yieldStress } = given;
  const ratio =
    (barArea({ count: 1, diameter }) / spacing) *
    (legs / (width - 2 * cover) + crossLegs / (depth - 2 * cover));
  const fc = concrete.strength;
  const ke = effectiveness(section, { ...given, crossLegs, yieldStress });
  const pressure = Math.min(MOST_PRESSURE, (0.5 * ke * ratio * yieldStress) / fc);
  const gain = -1.254 + 2.254 * Math.sqrt(1 + 7.94 * pressure) - 2 * pressure;
  const [strength, peakStrain] = [gain * fc, concrete.peakStrain * (1 + 5 * (gain - 1))];
  const ultimateStrain = Math.max(
    1.01 * peakStrain,
    0.004 + (1.4 * ratio * yieldStress * hoopStrain) / strength,
  );
  // Above some 100 MPa the usual modulus falls below the secant to the peak, where the curve has no meaning.
  const modulus = Math.max(5e9 * Math.sqrt(fc / 1e6), (1.05 * strength) / peakStrain);
  const [r, u] = [modulus / (modulus - strength / peakStrain), ultimateStrain / peakStrain];
  const residualStress = (strength * r * u) / (r - 1 + pow(u, r));
  const core = { ...concrete, strength, peakStrain, residualStress, ultimateStrain };
  if (core.type !== 'yassin') return core;
  // Yassin's reloading lines need their focus on the side of tension.
  const least = residualStress / (concreteModulus(core) * ultimateStrain);
  return { ...core, unloadingRatio: Math.max(core.unloadingRatio, 1.1 * least) };
}

/** The core as it is given, or as the hoops confine it, or else unconfined. */
export const coreConcrete = (section: ConcreteRectangle): Concrete =>
  section.core ?? (section.hoops ? confinedConcrete(section, section.hoops) : section.concrete);
