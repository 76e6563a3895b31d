// A suite against each rule of its code.
import { counted, percent, rounded } from '../../common/format.js';
import { mean } from '../../numerics/statistics.js';
import { tally } from '../limits.js';
import { meanSpectrum } from '../matching/grid.js';
import { componentSpectra } from '../matching/pair-spectrum.js';
import { asksAverage, type Brief, type Strength } from './brief.js';
import { MEASURE_NAMES, PER_EARTHQUAKE, SUITE_CODES } from './codes.js';
import { asksBalance, directionGap, type Delivered } from './deliver.js';

/** One rule of a code, and how a suite stands against it. */
export interface SuiteRule {
  name: string;
  /** The rule and what was found, in words. */
  description: string;
  /** At its worst: the suite's mean over the target, or a count over the one asked for. Null where it cannot be checked. */
  ratio: number | null;
  limit: number;
  /** Whether `limit` is the least that passes, or the most. */
  bound: 'least' | 'most';
  /** Where the worst ratio lies, s; null for a rule that has no period. */
  period: number | null;
  /** False also where it cannot be checked. */
  passes: boolean;
  /** The programs in which the rule was seen, or `unconfirmed`. */
  source: string;
}

type Finding = Pick<SuiteRule, 'name' | 'description' | 'ratio' | 'source'> & Partial<SuiteRule>;

function judged({ limit = 1, bound = 'least', period = null, ...finding }: Finding): SuiteRule {
  const { ratio } = finding;
  const passes = ratio !== null && (bound === 'least' ? ratio >= limit * (1 - 1e-9) : ratio <= limit);
  return { ...finding, limit, bound, period, passes };
}

function strengthRules(strengths: readonly Strength[], brief: Brief): (Finding | false)[] {
  const { range, measure, least, source, periods, peak } = brief;
  const ratios = meanSpectrum(strengths.map((own) => own.ratios));
  const lowest = Math.min(...ratios);
  return [
    {
      name: 'mean spectrum',
      description: `The mean ${MEASURE_NAMES[measure]} must be at least ${least} times the target, from ${rounded(range[0])} to ${rounded(range[1])} s`,
      ratio: lowest,
      limit: least,
      period: periods[ratios.indexOf(lowest)],
      source,
    },
    asksAverage(brief) && {
      name: 'average ratio',
      description:
        'The mean must meet the target on the whole, which is read here as an average ratio of at least 1',
      ratio: mean(strengths.map(({ average }) => average)),
      source: 'Steltic',
    },
    brief.code === 'ec8' && {
      name: 'peak ground acceleration',
      description: `The mean PGA must be at least ag·S, ${peak ? `${rounded(peak)} g` : 'which a table must give as its ordinate at 0 s'}`,
      ratio: peak ? mean(strengths.map((own) => own.peak)) : null,
      period: 0,
      source: 'EzGM',
    },
  ];
}

function earthquakeRule(delivered: readonly Delivered[]): Finding {
  const earthquakes = delivered.flatMap(({ candidate }) => candidate.earthquake ?? []);
  const unknown = delivered.length - earthquakes.length;
  const most = Math.max(0, ...tally(earthquakes).values());
  return {
    name: 'pairs of one earthquake',
    description: `At most ${PER_EARTHQUAKE} pairs may come from one earthquake; ${unknown > 0 ? `nothing names the earthquake of ${counted(unknown, 'pair')}` : `the most is ${most}`}`,
    ratio: unknown > 0 ? null : most / PER_EARTHQUAKE,
    bound: 'most',
    source: 'EzGM',
  };
}

const MOST_GAP = 0.1;

function balanceRule(delivered: readonly Delivered[], { periods }: Brief): Finding {
  const { gap, index } = directionGap(delivered.map(({ pair }) => componentSpectra(pair, periods)));
  return {
    name: 'directions',
    description: `Away from faults, the mean spectrum in each direction must lie within ${percent(MOST_GAP)} of the mean of both`,
    ratio: 1 + gap,
    limit: 1 + MOST_GAP,
    bound: 'most',
    period: periods[index],
    source: 'Steltic',
  };
}

export function checkRules(
  delivered: readonly Delivered[],
  strengths: readonly Strength[],
  brief: Brief,
): SuiteRule[] {
  const { code, range, codeRange, match, nearFault } = brief;
  const { leastCount, scaled } = SUITE_CODES[code];
  const pulses = delivered.flatMap(({ pulseKept }) => pulseKept ?? []);
  const kept = pulses.filter(Boolean).length;
  const findings: (Finding | false | undefined)[] = [
    ...strengthRules(strengths, brief),
    {
      name: 'number of pairs',
      description: `There must be at least ${leastCount} pairs; this suite has ${delivered.length}`,
      ratio: delivered.length / leastCount,
      source: scaled.source,
    },
    code === 'tbdy-2018' && earthquakeRule(delivered),
    codeRange && {
      name: 'range of periods',
      description: `The range must cover ${rounded(codeRange[0])} to ${rounded(codeRange[1])} s, for the structure's periods`,
      ratio: Math.min(codeRange[0] / range[0], range[1] / codeRange[1]),
      source: code.startsWith('asce') ? 'Steltic' : 'EzGM',
    },
    asksBalance(brief) && balanceRule(delivered, brief),
    code.startsWith('asce') &&
      nearFault &&
      match !== 'none' &&
      pulses.length > 0 && {
        name: 'pulses kept',
        description: `Near a fault, pulses must survive the matching; ${kept} of ${pulses.length} did`,
        ratio: kept / pulses.length,
        source: 'unconfirmed',
      },
  ];
  return findings.flatMap((finding) => (finding ? [judged(finding)] : []));
}
