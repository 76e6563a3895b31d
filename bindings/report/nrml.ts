import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { rule, validate } from '../common/validate.js';
import { exp, square } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { logSpaced } from '../numerics/statistics.js';
import { probabilityAt, saSchema, type Fragility } from '../risk/fragility.js';
import { markup, type Markup } from './html.js';

type LimitState = { name: string } & (
  Fragility | { levels: readonly number[]; probabilities: readonly number[] }
);

/** The fragilities of one structure. */
export interface FragilityFunction {
  /** Becomes the taxonomy, in ASCII: accents are dropped, letters of other scripts become `u` and their code, and other signs `_`. */
  name: string;
  /** The period of Sa, s. */
  period: number;
  /** Each is lognormal, or tabulated as `probabilities` at rising `levels` in g. */
  limitStates: readonly LimitState[];
}

/** The options of {@link fragilityNrml}. */
export interface FragilityNrmlOptions {
  description: string;
  /** NRML wants the same limit states in every function, so only those that all have are written. */
  functions: readonly FragilityFunction[];
}

/** A longer identifier keeps its start and its end, where names tend to differ. */
const [ID_START, ID_END] = [42, 17];

/** OpenQuake accepts only ASCII, so a letter of another script is spelt by its code: 塔 is u5854. */
function asciiName(name: string): string {
  const id = name
    .normalize('NFKD')
    .replace(/([a-z])\p{M}+/giu, '$1')
    .normalize('NFC')
    .replace(
      /(?!\w)[\p{L}\p{M}\p{N}]/gu,
      (letter) => `u${letter.codePointAt(0)?.toString(16).padStart(4, '0')}`,
    )
    .replace(/[^\w-]+/g, '_');
  return id.length > ID_START + 1 + ID_END ? `${id.slice(0, ID_START)}_${id.slice(-ID_END)}` : id;
}

/** Names that come out alike are numbered by their place, or further where another name has that number. */
function identifiers(names: readonly string[]): string[] {
  const plain = names.map(asciiName);
  const uses = new Map<string, number>();
  for (const id of plain) uses.set(id, (uses.get(id) ?? 0) + 1);
  const taken = new Set(plain);
  return plain.map((id, i) => {
    if (uses.get(id) === 1) return id;
    let number = i + 1;
    while (taken.has(`${id}-${number}`)) number++;
    taken.add(`${id}-${number}`);
    return `${id}-${number}`;
  });
}

/** Keeps the name that an identifier could not. A comment may not hold two hyphens in a row. */
function nameComments(ids: readonly string[], names: readonly string[]): Markup[] {
  return names.flatMap((name, i) =>
    name.replaceAll(' ', '_') === ids[i]
      ? []
      : markup`    <!-- ${`${ids[i]}: ${name}`.replace(/-(?=-)/g, '- ')} -->\n`,
  );
}

/** NRML wants the arithmetic mean and standard deviation, not the median and β. */
function moments({ median, dispersion }: Fragility): [string, string] {
  const mean = median * exp(square(dispersion) / 2);
  return [mean.toPrecision(7), (mean * Math.sqrt(exp(square(dispersion)) - 1)).toPrecision(7)];
}

const TABLE_LEVELS = 150;

function chanceAt(state: LimitState, sa: number): number {
  return 'median' in state ? probabilityAt(state, sa) : interpolate(state.levels, state.probabilities, sa);
}

/** OpenQuake holds intensities within these bounds, so they lie far out in the tails. */
function intensityBounds(states: readonly LimitState[]): [number, number] {
  const ends = states.flatMap((state) =>
    'median' in state
      ? [state.median * exp(-6 * state.dispersion), state.median * exp(4 * state.dispersion)]
      : [state.levels[0], state.levels[state.levels.length - 1]],
  );
  return [Math.min(...ends), Math.max(...ends)];
}

function functionBlock(
  id: string,
  period: number,
  states: readonly LimitState[],
  stateIds: readonly string[],
): Markup {
  const [least, most] = intensityBounds(states);
  const measure = `SA(${Number(period.toPrecision(4))})`;
  const lognormals = states.filter((state) => 'median' in state);
  if (lognormals.length === states.length) {
    const parameters = lognormals
      .map(moments)
      .map(
        ([mean, deviation], j) =>
          markup`      <params ls="${stateIds[j]}" mean="${mean}" stddev="${deviation}"/>\n`,
      );
    return markup`    <fragilityFunction id="${id}" format="continuous" shape="logncdf">
      <imls imt="${measure}" minIML="${least.toPrecision(3)}" maxIML="${most.toPrecision(3)}"/>
${parameters}    </fragilityFunction>\n`;
  }
  const levels = [...new Set(logSpaced(least, most, TABLE_LEVELS))];
  const rows = states.map(
    (state, j) =>
      markup`      <poes ls="${stateIds[j]}">${levels.map((sa) => chanceAt(state, sa).toPrecision(5)).join(' ')}</poes>\n`,
  );
  return markup`    <fragilityFunction id="${id}" format="discrete">
      <imls imt="${measure}">${levels.join(' ')}</imls>
${rows}    </fragilityFunction>\n`;
}

export function nrmlText({ description, functions }: FragilityNrmlOptions): string {
  const severity = (state: LimitState): number =>
    'median' in state
      ? state.median
      : (state.levels[state.probabilities.findIndex((chance) => chance >= 0.5)] ?? Infinity);
  const bySeverity = (a: LimitState, b: LimitState): number => severity(a) - severity(b);
  const shared = (functions[0]?.limitStates ?? [])
    .filter(({ name }) =>
      functions.every(({ limitStates }) => limitStates.some((state) => state.name === name)),
    )
    .sort(bySeverity)
    .map(({ name }) => name);
  if (functions.length > 0 && shared.length === 0)
    throw new NearfaultError(
      'invalid-input',
      'functions: expected a limit state that all of them have, found none',
    );
  const names = functions.map(({ name }) => name);
  const [stateIds, ids] = [identifiers(shared), identifiers(names)];
  const blocks = functions.map(({ period, limitStates }, i) =>
    functionBlock(
      ids[i],
      period,
      shared.map((name, j) => {
        // A user's limit state may be called collapse, as ours is.
        const alike = limitStates.filter((state) => state.name === name).sort(bySeverity);
        return alike[Math.min(shared.slice(0, j).filter((other) => other === name).length, alike.length - 1)];
      }),
      stateIds,
    ),
  );
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5">
  <fragilityModel id="nearfault" assetCategory="buildings" lossCategory="structural">
    <description>${description}</description>
    <limitStates>${stateIds.join(' ') || 'collapse'}</limitStates>
${nameComments(stateIds, shared)}${nameComments(ids, names)}${blocks}  </fragilityModel>
</nrml>\n`.text;
}

const stateSchema = z.union([
  z.object({ name: z.string().min(1), median: saSchema, dispersion: z.number().positive().max(10) }),
  z
    .object({
      name: z.string().min(1),
      levels: z.array(z.number().positive()).min(2),
      probabilities: z.array(
        z
          .number()
          .min(0)
          .max(1 + 1e-9),
      ),
    })
    .check(
      rule(({ levels, probabilities }) =>
        levels.length === probabilities.length && levels.every((sa, i) => i === 0 || sa > levels[i - 1])
          ? undefined
          : 'expected rising levels, each with a probability',
      ),
    ),
]);

const optionsSchema = z.strictObject({
  description: z.string(),
  functions: z
    .array(
      z.strictObject({
        name: z.string().min(1),
        period: z.number().positive(),
        limitStates: z.array(stateSchema).min(1).max(100),
      }),
    )
    .min(1)
    .max(LIMITS.records),
});

/**
 * Fragilities as an OpenQuake NRML 0.5 fragility model. Periods are in s and Sa in g.
 *
 * @category Core
 * @example
 * ```js
 * import { fragilityNrml } from 'nearfault/report';
 *
 * const limitStates = [{ name: 'collapse', median: 1.5, dispersion: 0.6 }];
 * console.log(fragilityNrml({ description: 'Offices', functions: [{ name: 'Office', period: 1, limitStates }] }));
 * ```
 */
export function fragilityNrml(options: FragilityNrmlOptions): string {
  return nrmlText(validate(optionsSchema, options));
}
