// A suite from a library: selected, delivered, checked and described.
import { counted, rounded } from '../../common/format.js';
import type { Plan } from '../../common/jobs/plan.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { log } from '../../kernel/math.js';
import { absolutePeak, standardDeviation } from '../../numerics/statistics.js';
import { identify } from '../../record/identity.js';
import type { RecordPair } from '../../record/pair.js';
import { eachComponent } from '../matching/adjust.js';
import { measureChange } from '../matching/change.js';
import { meanSpectrum } from '../matching/grid.js';
import { lostPulseWarning } from '../matching/one-motion.js';
import { measurePairs } from '../matching/pair-spectrum.js';
import { makeBrief, measureStrengths, type Brief, type SuiteRequest } from './brief.js';
import type { PairLibrary, PairOrientation } from './candidates.js';
import { SUITE_CODES } from './codes.js';
import { deliver, type Delivered } from './deliver.js';
import type { RecordSuite, SuitePair } from './result.js';
import { checkRules, type SuiteRule } from './rules.js';
import { selectPairs } from './select-pairs.js';

/** Each component's direction in words, and the end of its name. The readers pair files by these endings. */
const LABELS: Record<PairOrientation, [string, string][]> = {
  'fault-normal': [
    ['fault-normal', 'FN'],
    ['fault-parallel', 'FP'],
  ],
  pulse: [
    ['along the pulse', 'pulse_H1'],
    ['across the pulse', 'pulse_H2'],
  ],
  recorded: [
    ['as recorded', 'recorded_H1'],
    ['as recorded', 'recorded_H2'],
  ],
};

/** Named for their place, their recording and their direction. */
function labelled({ pair, candidate }: Delivered, index: number): RecordPair {
  const [source] = candidate.pair;
  const stem = (identify(source).stem ?? source.name.replace(/\.[a-z][a-z\d]{1,3}$/i, ''))
    .replace(/^.*[/\\]/, '')
    .slice(0, 80);
  return eachComponent(pair, (record, k) => {
    const [direction, ending] = LABELS[candidate.orientation][k];
    return {
      ...record,
      name: `${String(index + 1).padStart(2, '0')}_${stem}_${ending}`,
      orientation: 'horizontal',
      azimuth: identify(record).azimuth,
      component: candidate.orientation === 'recorded' ? (record.component ?? `H${k + 1}`) : direction,
    };
  });
}

function describePair(item: Delivered, records: RecordPair, sa: number[]): SuitePair {
  const { candidate, scale, verdict, seedVerdict, pulseKept, seed, pair } = item;
  const { name, orientation, angle, metadata, earthquake } = candidate;
  return {
    name,
    scale,
    isPulse: verdict.isPulse,
    pulsePeriod: verdict.isPulse ? verdict.pulsePeriod : null,
    seedPulsePeriod: seedVerdict.isPulse ? seedVerdict.pulsePeriod : null,
    pulseKept,
    orientation,
    angle,
    components: records.map((record, k) => ({
      name: record.name,
      direction: LABELS[orientation][k][0],
      azimuth: record.azimuth ?? null,
      dt: record.dt,
      npts: record.acceleration.length,
      pga: absolutePeak(record.acceleration),
    })),
    earthquake: earthquake ?? null,
    station: metadata?.station ?? candidate.pair[0].station ?? null,
    metadata: metadata ?? null,
    change: pair === seed ? null : measureChange(seed, pair),
    sa,
  };
}

function ruleWarnings(rules: readonly SuiteRule[], { code }: Brief): Warning[] {
  return rules.flatMap(({ name, description, ratio, period, passes, source }) => {
    const found =
      ratio === null
        ? 'cannot be checked'
        : `is not met, with a ratio of ${rounded(ratio, 4)}${period ? ` at ${rounded(period)} s` : ''}`;
    return [
      ...(passes
        ? []
        : [
            warning('poor-match', `The rule "${name}" ${found}. ${description}.`, {
              kind: 'rule-not-met',
              severity: 'critical',
            }),
          ]),
      ...(source === 'unconfirmed'
        ? [
            warning(
              'unconfirmed-model',
              `The rule "${name}" of ${SUITE_CODES[code].name} is unconfirmed: it was seen in no source.`,
            ),
          ]
        : []),
    ];
  });
}

/** A mean above this times the aim overstates the demand enough to say so. */
const OVERSHOOT = 1.3;
const FOR_MEAN_RESPONSE = 7;

function suiteWarnings(delivered: readonly Delivered[], ratios: readonly number[], brief: Brief): Warning[] {
  const { code, match, pulseCount, limits, orientation, periods, aim } = brief;
  const count = (test: (item: Delivered) => boolean): number => delivered.filter(test).length;
  const pulses = count(({ verdict }) => verdict.isPulse);
  const unturned = count(({ candidate }) => candidate.orientation !== 'fault-normal');
  const nameless = count(({ candidate }) => !candidate.earthquake);
  const unfiltered = count(({ candidate }) => candidate.metadata?.lowestFrequency === undefined);
  const beyond = count(({ scale }) => scale < limits.scale[0] || scale > limits.scale[1]);
  const highest = Math.max(...ratios);
  const found: (Warning | false)[] = [
    ...delivered.map(
      ({ candidate, pulseKept, seedVerdict, verdict }) =>
        pulseKept === false && lostPulseWarning(candidate.name, seedVerdict, verdict),
    ),
    pulseCount !== undefined &&
      pulses !== pulseCount &&
      warning(
        'poor-match',
        `As delivered, the suite has ${counted(pulses, 'pulse')}, and ${pulseCount} were asked for.`,
        { kind: 'pulse-count' },
      ),
    highest > OVERSHOOT * aim &&
      warning(
        'poor-match',
        `The mean is ${rounded(highest)} times the target at ${rounded(periods[ratios.indexOf(highest)])} s, which overstates the demand. A larger library, wider limits or matching the mean would lower it.`,
        { kind: 'overshoot' },
      ),
    beyond > 0 &&
      warning(
        'large-scale-factor',
        `The factor of ${counted(beyond, 'pair')} is outside ${limits.scale.join(' to ')}.`,
      ),
    orientation === 'fault' &&
      unturned > 0 &&
      assumption(
        'not-fault-normal',
        `${unturned} of ${counted(delivered.length, 'pair')} cannot be turned to fault-normal, for want of their fault's strike in a catalogue or of their azimuths. Those with a pulse are turned to it, and the others are as recorded.`,
        'caution',
      ),
    nameless > 0 &&
      assumption(
        'unknown-earthquake',
        `Nothing names the earthquake of ${counted(nameless, 'pair')}, so the limit per earthquake does not count them.`,
        'caution',
      ),
    unfiltered > 0 &&
      assumption(
        'unknown-filter',
        `No catalogue gives the lowest usable frequency of ${counted(unfiltered, 'pair')}. Check that they are usable at ${rounded(brief.range[1])} s.`,
      ),
    code === 'ec8' &&
      delivered.length < FOR_MEAN_RESPONSE &&
      warning(
        'few-records',
        `With fewer than ${FOR_MEAN_RESPONSE} pairs, Eurocode 8 asks for the largest response and not the mean. This rule is unconfirmed.`,
      ),
    code.startsWith('asce') &&
      match !== 'none' &&
      assumption(
        'matched-suite',
        'Under ASCE 7 a matched suite loses the allowance of one unacceptable response. A scaled suite keeps it.',
        'caution',
      ),
    code === 'tbdy-2018' &&
      match !== 'none' &&
      assumption(
        'matched-suite',
        'TBDY asks a matched suite to reach the target at all periods. Only the range is matched and checked here.',
        'caution',
      ),
    assumption(
      'no-compliance',
      `The rules follow other programs' readings of ${SUITE_CODES[code].name}. They were not checked against the standard, and no compliance is claimed.`,
    ),
  ];
  return found.filter((item) => item !== false);
}

const scatter = (spectra: readonly number[][]): number[] | null =>
  spectra.length < 2 ? null : spectra[0].map((_, j) => standardDeviation(spectra.map((sa) => log(sa[j]))));

export interface BuiltSuite {
  suite: Omit<RecordSuite, 'pulses'>;
  records: RecordPair[];
  seeds: RecordPair[];
  warnings: Warning[];
}

export function* buildCodeSuite(library: PairLibrary, request: SuiteRequest): Plan<BuiltSuite> {
  const brief = makeBrief(request);
  const { code, match, nearFault, measure, periods } = brief;
  const selected = yield* selectPairs(library, brief);
  const delivered = yield* deliver(selected, brief, library.overrides);
  const records = delivered.map(labelled);
  const strengths = yield* measureStrengths(
    delivered.map(({ pair }) => pair),
    brief,
  );
  const seeds = delivered.map(({ seed }) => seed);
  const target = periods.map(brief.target.sa);
  const spectra = strengths.map(({ ratios }) => ratios.map((ratio, j) => ratio * target[j]));
  const rules = checkRules(delivered, strengths, brief);
  return {
    suite: {
      code,
      match,
      passes: rules.every(({ passes }) => passes),
      rules,
      pairs: delivered.map((item, i) => describePair(item, records[i], spectra[i])),
      description: brief.target.description,
      nearFault,
      library: selected.library,
      replaced: selected.replaced,
      measure,
      periods,
      target,
      mean: meanSpectrum(spectra),
      scatter: scatter(spectra),
      seedScatter: match === 'none' ? null : scatter(yield* measurePairs(seeds, periods, measure)),
    },
    records,
    seeds,
    warnings: [
      ...ruleWarnings(rules, brief),
      ...suiteWarnings(delivered, meanSpectrum(strengths.map(({ ratios }) => ratios)), brief),
      ...selected.warnings,
      ...delivered.flatMap(({ candidate }) => candidate.warnings),
    ],
  };
}
