// What a suite takes from the study's site and structures: its periods, its nearness to faults, and its pulses.
import { NearfaultError, orRefusal } from '../../common/errors.js';
import { percent, rounded } from '../../common/format.js';
import { evidenceWarnings, rangeWarnings } from '../../common/model.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { maximumDirectionFactor } from '../../hazard/design/chapter-21.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../../hazard/integrals/site-model.js';
import type { PulsePeriods } from '../../hazard/pulse-periods.js';
import { scenarioSpectra } from '../../hazard/results/deterministic.js';
import type { PeriodRange } from '../../selection/matching/grid.js';
import { SUITE_CODES } from '../../selection/suite/codes.js';
import { PULSE_SHARE_MODELS } from '../../selection/suite/pulse-share.js';
import type { SuiteSettings } from '../../selection/suite/settings.js';
import type { FrameMode } from '../../structure/frame/model.js';
import type { ResolvedStudy } from '../schema/study.js';
import { hazardSetting } from '../stages/hazard.js';
import { structureCapacity } from '../structures/capacity.js';
import { prepareStructure } from '../structures/prepare.js';
import { asceEdition } from './target.js';

const MASS_SHARE = 0.9;

/** The period of the mode with which 90 % of the mass is reached. */
function massPeriod(modes: readonly FrameMode[]): number {
  let share = 0;
  return (
    modes.find(({ effectiveMassRatio }) => (share += effectiveMassRatio) >= MASS_SHARE) ??
    modes[modes.length - 1]
  ).period;
}

export interface SuitePeriods {
  range: PeriodRange;
  codeRange?: PeriodRange;
  /** The longest first-mode period, s. */
  period: number;
  warnings: Warning[];
}

export function suitePeriods(
  { structures }: ResolvedStudy,
  { code, periods, firstModePeriods }: SuiteSettings,
): SuitePeriods {
  const [below, above] = SUITE_CODES[code].range;
  const prepared = firstModePeriods ? [] : structures.map(prepareStructure);
  const first =
    firstModePeriods ??
    prepared.map((own) => own.frame?.model.modes[0].period ?? structureCapacity(own).pushover.period);
  if (first.length === 0) {
    if (!periods)
      throw new NearfaultError(
        'invalid-study',
        'suite: expected periods, firstModePeriods or a structure to take them from, found none',
      );
    const message = `Nothing gives the structure's periods, so the range is not checked. It should reach from ${below} times the shortest first-mode period to ${above} times the longest.`;
    return {
      range: periods,
      period: Math.max(periods[0], periods[1] / above),
      warnings: [assumption('range-unchecked', message)],
    };
  }
  const higher = asceEdition(code)
    ? prepared.flatMap(({ frame }) => (frame ? massPeriod(frame.model.modes) : []))
    : [];
  const period = Math.max(...first);
  const tidy = (value: number): number => Number(value.toPrecision(12));
  const codeRange = [tidy(Math.min(below * Math.min(...first), ...higher)), tidy(above * period)] as const;
  const message = `The range must also start low enough for ${percent(MASS_SHARE)} of the mass in each direction. Without a frame's modes, that is not checked.`;
  const warnings =
    asceEdition(code) && higher.length < first.length ? [assumption('mass-unchecked', message)] : [];
  return { range: periods ?? codeRange, codeRange, period, warnings };
}

/** After ASCE 7: a fault capable of this magnitude, within this many km of its surface projection. */
const NEAR = [
  { magnitude: 7, distance: 15 },
  { magnitude: 6, distance: 10 },
];

export function isNearFault(study: ResolvedStudy): boolean {
  if (!study.site || !study.faults?.length) return true;
  const { site, faults, groundMotionModel, conventions } = hazardSetting(study);
  const { scenarios } = scenarioSpectra({
    site,
    faults,
    groundMotionModel,
    conventions,
    pulseModel: 'none',
    periods: [1],
  });
  return scenarios.some(({ rupture }) =>
    NEAR.some(({ magnitude, distance }) => rupture.magnitude >= magnitude && rupture.rjb <= distance),
  );
}

export interface PulseDemand {
  probability: number | null;
  pulsePeriods?: PulsePeriods;
  basis: string;
  warnings: Warning[];
}

const unknownShare = (why: string): PulseDemand => ({
  probability: null,
  basis: 'the fit alone',
  warnings: [
    assumption(
      'pulse-share',
      `Nothing sets the share of pulses, so pairs are chosen by their fit alone. ${why}`,
      'caution',
    ),
  ],
});

/** `level` is the target at `period`, g. */
export function pulseDemand(
  study: ResolvedStudy,
  { code, scenario }: SuiteSettings,
  period: number,
  level: number,
): PulseDemand {
  if (scenario) {
    const { distance, epsilon } = scenario;
    const model = PULSE_SHARE_MODELS[scenario.model];
    return {
      probability: model.share(distance, epsilon),
      basis: `${model.name}, for ${distance} km and ε = ${epsilon}`,
      warnings: [...evidenceWarnings(model), ...rangeWarnings(model, 'distance', distance)],
    };
  }
  if (!study.site || !study.faults?.length || study.hazard.pulseModel === 'none')
    return unknownShare('Give the site and its faults, a scenario or a pulseCount.');
  const model = buildSiteModel(hazardSetting(study));
  const { component, classicalComponent } = model.components;
  const edition = asceEdition(code);
  // The target is in the maximum direction, and the hazard may not be.
  const sa =
    level /
    (edition && component === classicalComponent && component !== 'rotd100'
      ? maximumDirectionFactor(edition, period)
      : 1);
  const split = orRefusal(() => hazardAt(model, period).disaggregate(sa, 'occurrence'));
  if (typeof split === 'string') return unknownShare(split);
  return {
    probability: split.pulseProbability,
    pulsePeriods: split.pulsePeriods ?? undefined,
    basis: `the site's hazard, given Sa = ${rounded(sa)} g at ${rounded(period)} s`,
    warnings: model.warnings.filter(({ kind }) => kind !== 'component'),
  };
}
