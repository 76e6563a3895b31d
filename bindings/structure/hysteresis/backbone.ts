// The monotonic force-displacement curve of a rule, as corner points, in units of its yield point.
import { sum } from '../../numerics/statistics.js';
import { parallelParts, type ResolvedHysteresis, type SimpleHysteresis } from './schema.js';

type Corner = [ductility: number, force: number];

/** A backbone that has not fallen to zero by this ductility never does. */
const FAR = 1e6;

/** Menegotto-Pinto is represented by its asymptotes. */
function forceAt(rule: SimpleHysteresis, ductility: number): number {
  if (rule.type === 'elastic' || ductility <= 1) return ductility;
  const hardened = (to: number): number => 1 + rule.hardening * (to - 1);
  if (rule.type !== 'bilinear' && rule.type !== 'peak-oriented' && rule.type !== 'pinching')
    return hardened(ductility);
  const {
    cappingDuctility: cap = Infinity,
    postCapSlope = 0,
    residualStrength = 0,
    ultimateDuctility = Infinity,
  } = rule;
  if (ductility >= ultimateDuctility) return 0;
  return ductility <= cap
    ? hardened(ductility)
    : Math.max(residualStrength, hardened(cap) + postCapSlope * (ductility - cap));
}

function cornerDuctilities(rule: SimpleHysteresis): number[] {
  if (rule.type !== 'bilinear' && rule.type !== 'peak-oriented' && rule.type !== 'pinching')
    return rule.type === 'elastic' ? [] : [1];
  const {
    cappingDuctility: cap,
    postCapSlope = -1,
    residualStrength = 0,
    ultimateDuctility: ultimate,
  } = rule;
  const falling =
    cap === undefined ? [] : [cap, cap + (residualStrength - 1 - rule.hardening * (cap - 1)) / postCapSlope];
  return [1, ...falling, ...(ultimate === undefined ? [] : [ultimate * (1 - 1e-9), ultimate])];
}

/** The backbone less the P-Delta force, from the origin to zero strength or, if it never falls that far, a long way out. */
export function backboneCorners(hysteresis: ResolvedHysteresis, stabilityCoefficient: number): Corner[] {
  const parts = parallelParts(hysteresis, 1, 1).map((part) => ({
    ...part,
    reach: part.strength / part.stiffness,
  }));
  const places = parts.flatMap(({ hysteresis: rule, reach }) =>
    cornerDuctilities(rule).map((ductility) => ductility * reach),
  );
  const corners: Corner[] = [[0, 0]];
  for (const place of new Set([...places.filter((x) => x < FAR).sort((a, b) => a - b), FAR])) {
    const force =
      sum(parts.map((part) => part.strength * forceAt(part.hysteresis, place / part.reach))) -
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
