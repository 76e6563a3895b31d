// One earthquake under the directivity models.
import type { Warning } from '../../common/warnings.js';
import { buildTerms, forEachTerm, joinTerms } from '../../kernel/hazard-terms.js';
import { levelAtRate, UNCUT } from '../../kernel/hazard.js';
import { normalCdf, square } from '../../kernel/math.js';
import { horizontalComponents } from '../components.js';
import type { Lognormal } from '../ground-motion.js';
import type { ResolvedSetting } from '../options.js';
import { directivityBranches } from './choice.js';
import { cellTerms, hypocentreCells } from './shifted-terms.js';
import { directivityWarnings, modelUses, type NamedRuptures } from './warnings.js';

/** A scenario's spectrum with directivity, over its hypocentres and the branches of `directivityModel`. */
export interface ScenarioDirectivity {
  /** The horizontal component. */
  component: string;
  /** What directivity adds to the mean of ln Sa, at each period. */
  shift: number[];
  /** Of ln Sa, the scatter between hypocentres included. */
  sigma: number[];
  /** g: exceeded as often as `epsilon` is by a normal variable, so the 84th percentile for 1. */
  sa: number[];
}

/** `motions` are the scenario's without directivity, one at each period. */
export function scenarioDirectivity(
  setting: ResolvedSetting,
  fault: NamedRuptures,
  periods: readonly number[],
  motions: readonly Lognormal[],
  epsilon: number,
): { directivity: ScenarioDirectivity; warnings: Warning[] } | undefined {
  const branches = directivityBranches(setting);
  if (!branches) return undefined;
  const ordinates = motions.map(({ lnMedian, sigma }, i) => {
    const terms = joinTerms(
      branches.map(({ model, weight }) => {
        const plain = buildTerms(1, (term) => Object.assign(term, { rate: weight, mean: lnMedian, sigma }));
        const cells = hypocentreCells(fault, model);
        return cells ? cellTerms(plain, cells, periods[i]) : plain;
      }),
    );
    let [shift, meanSquare] = [0, 0];
    forEachTerm(terms, (term) => {
      shift += term.rate * (term.mean - lnMedian);
      meanSquare += term.rate * (square(term.mean - lnMedian) + square(term.sigma));
    });
    return {
      shift,
      sigma: Math.sqrt(meanSquare - square(shift)),
      sa: levelAtRate(terms, UNCUT, normalCdf(-epsilon)),
    };
  });
  const column = (key: 'shift' | 'sigma' | 'sa'): number[] => ordinates.map((ordinate) => ordinate[key]);
  const { component } = horizontalComponents({ ...setting, officialCurves: undefined });
  return {
    directivity: { component, shift: column('shift'), sigma: column('sigma'), sa: column('sa') },
    warnings: modelUses(branches, [fault]).flatMap(directivityWarnings),
  };
}
