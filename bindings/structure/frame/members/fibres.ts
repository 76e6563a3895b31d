// What a force-based member takes from its section.
import type { MeshFibreMember, MeshSection } from '../../../kernel/frame/mesh.js';
import type { Traits } from '../../hysteresis/definition.js';
import { initialBending, outerStrips, sectionFibres, steelLaw } from '../../section/fibres.js';
import { coreConcrete } from '../../section/mander-1988.js';
import type { ResolvedSection } from '../../section/schema.js';
import type { Member } from './schema.js';

/** Gauss-Lobatto places and weights up to the middle; the rest mirror them. */
const LOBATTO: Record<number, [number, number][]> = {
  3: [
    [0, 1 / 6],
    [0.5, 2 / 3],
  ],
  4: [
    [0, 1 / 12],
    [0.5 - Math.sqrt(1 / 20), 5 / 12],
  ],
  5: [
    [0, 1 / 20],
    [0.5 - Math.sqrt(3 / 28), 49 / 180],
    [0.5, 16 / 45],
  ],
  6: [
    [0, 1 / 30],
    [0.117472338035268, 0.189237478148923],
    [0.357384241759677, 0.277429188517743],
  ],
  7: [
    [0, 1 / 42],
    [0.084888051860717, 0.138413023680783],
    [0.265575603264643, 0.215872690604931],
    [0.5, 128 / 525],
  ],
};

export function lobattoPoints(count: number): MeshFibreMember['points'] {
  const half = LOBATTO[count];
  const rest = half.slice(0, count - half.length).map(([place, weight]) => [1 - place, weight] as const);
  return [...half, ...rest.reverse()];
}

export interface CutSection extends MeshSection {
  /** EI₀, N·m². */
  bending: number;
  yieldStrain: number;
  /** The ultimate strain of its core; absent for steel. */
  crushingStrain?: number;
  traits: Traits;
}

export function cutSection(
  section: ResolvedSection,
  elasticModulus: number,
  layers: number,
  plates?: Member['flangePlates'],
): CutSection {
  const steel = steelLaw(section.steel, elasticModulus);
  const half = section.depth / 2;
  const isConcrete = section.type === 'concrete-rectangle';
  const fibres = sectionFibres(section, elasticModulus, layers);
  if (plates && !isConcrete)
    fibres.push(...outerStrips(steel, plates.width ?? section.flangeWidth, half, half + plates.thickness));
  const heights = fibres.filter(({ law }) => 'yieldStress' in law).map(({ y }) => y);
  return {
    fibres,
    steel: [Math.max(...heights), Math.min(...heights)],
    coreEdge: isConcrete ? half - section.cover : 0,
    bending: initialBending(fibres),
    yieldStrain: section.steel.yieldStress / steel.modulus,
    crushingStrain: isConcrete ? coreConcrete(section).ultimateStrain : undefined,
    traits: {
      nearestLoops: isConcrete ? 'peak-oriented' : 'bilinear',
      degrades: isConcrete,
      deteriorates: false,
      suitsRatios: false,
      isPlainBilinear: false,
    },
  };
}
