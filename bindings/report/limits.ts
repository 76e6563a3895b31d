// A limit and the demand on it, with the digits that a reader needs to reach the same verdict.
import { rounded } from '../common/format.js';
import { inShownUnit, unitName } from '../common/shown-units.js';
import type { DemandMeasure } from '../risk/subject.js';
import { demandText } from './risk-words.js';

const MOST_DIGITS = 4;

const withDigits = (measure: DemandMeasure, value: number, digits: number): string =>
  measure === 'displacement'
    ? `${rounded(inShownUnit('displacement', value), digits)} ${unitName('displacement')}`
    : `${rounded(100 * value, digits)} %`;

/** As the study set it, so that 1.25 % never reads 1.3 %. */
export function limitText(measure: DemandMeasure, limit: number): string {
  const [usual, exact] = [demandText(measure, limit), withDigits(measure, limit, MOST_DIGITS)];
  return parseFloat(usual) === parseFloat(exact) ? usual : exact;
}

/** With the fewest digits that show on which side of the limit it lies. */
export function demandBesideLimit(measure: DemandMeasure, demand: number, limit: number): string {
  const shownLimit = limitText(measure, limit);
  const texts = [demandText(measure, demand), ...[3, MOST_DIGITS].map((n) => withDigits(measure, demand, n))];
  const side = (text: string): number => Math.sign(parseFloat(text) - parseFloat(shownLimit));
  const clear = texts.find((text) => side(text) === Math.sign(demand - limit));
  return clear ?? `${demand > limit ? '>' : ''}${shownLimit}`;
}
