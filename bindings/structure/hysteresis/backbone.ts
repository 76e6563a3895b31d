// The monotonic force-displacement curve of a rule, as corner points, in units of its yield point.
import { sum } from '../../numerics/statistics.js';
import { ruleBackbone } from './behaviour.js';
import { parallelParts, type ResolvedHysteresis } from './schema.js';

type Corner = [ductility: number, force: number];

/** A backbone that has not fallen to zero by this ductility never does. */
const FAR = 1e6;

/** The backbone less the P-Delta force, from the origin to zero strength or, if it never falls that far, a long way out. */
export function backboneCorners(hysteresis: ResolvedHysteresis, stabilityCoefficient: number): Corner[] {
  const parts = parallelParts(hysteresis, 1, 1).map((part) => ({
    strength: part.strength,
    backbone: ruleBackbone(part.hysteresis),
    reach: part.strength / part.stiffness,
  }));
  const places = parts.flatMap(({ backbone, reach }) =>
    backbone.corners.map((ductility) => ductility * reach),
  );
  const corners: Corner[] = [[0, 0]];
  for (const place of new Set([...places.filter((x) => x < FAR).sort((a, b) => a - b), FAR])) {
    const force =
      sum(parts.map((part) => part.strength * part.backbone.forceAt(place / part.reach))) -
      stabilityCoefficient * place;
    const [before, forceBefore] = corners[corners.length - 1];
    if (force < 1e-12)
      return [
        ...corners,
        [before + ((place - before) * forceBefore) / (forceBefore - Math.min(force, 0)), 0],
      ];
    corners.push([place, force]);
  }
  return corners;
}

/** The ductility at which no strength is left; infinite if there is none. */
export function collapseDuctility(hysteresis: ResolvedHysteresis, stabilityCoefficient: number): number {
  const [ductility, force] = backboneCorners(hysteresis, stabilityCoefficient).at(-1) ?? [0, 1];
  return force === 0 ? ductility : Infinity;
}
