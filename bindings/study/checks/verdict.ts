// A check's demand is the largest of every estimate that the study allows, so that a thin hazard never undercuts a code.
import type { Warning } from '../../common/warnings.js';
import type { TargetDisplacement } from '../../demand/target-displacement.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { DemandMeasure } from '../../risk/subject.js';
import { driftsAtRoof } from '../../structure/frame/push/push-state.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { hasSources } from '../schema/hazard-inputs.js';
import type { ResolvedStudy } from '../schema/study.js';
import { staticResults, type StaticResult } from '../stages/static.js';
import type { PreparedStructure } from '../structures/prepare.js';
import { withCheckSpectrum } from './plan.js';
import type { CheckBasis, CheckDemand, CheckResult } from './result.js';
import type { ResolvedCheck } from './schema.js';

/** What the site's hazard says of one structure at a check's return period. */
export interface SiteDemand {
  /** Undefined where the listed sources are too rare to reach it, and there is no official curve. */
  target?: TargetDisplacement;
  /** The near-source Sa over the classical one, at a period in s; undefined where that is not known. */
  directivity?: (period: number) => number;
  /** From response histories. The demand is null where collapse is more frequent than the return period. */
  simulated?: { measure: DemandMeasure; demand: number | null };
}

export type CheckedStructure = PreparedStructure & {
  capacity: ResolvedPushover;
  /** Under the study's own spectrum. */
  staticTargets: readonly StaticResult[];
};

/** Above this, a pushover under one pattern of loads can miss the drift of the upper storeys. */
const LOW_RISE = 3;

/** A null counts as more than any number, and the first of equals is kept. */
function largest<Item>(items: readonly Item[], size: (item: Item) => number | null): Item {
  return items.reduce((most, item) =>
    (size(item) ?? Infinity) > (size(most) ?? Infinity) * (1 + 1e-9) ? item : most,
  );
}

const governing = (results: readonly StaticResult[]): StaticResult =>
  largest(results, ({ displacement }) => displacement);

function inMeasure({ frame }: CheckedStructure, roof: number | null): number | null {
  if (!frame) return roof;
  const drifts = driftsAtRoof(frame.pushed(), roof);
  return drifts && absolutePeak(drifts);
}

function codeDemands(
  study: ResolvedStudy,
  structure: CheckedStructure,
  check: ResolvedCheck,
  directivity: SiteDemand['directivity'],
): { demands: CheckDemand[]; unstable: string[]; warnings: Warning[] } {
  const own = withCheckSpectrum(study, check);
  if (!own.static) return { demands: [], unstable: [], warnings: [] };
  const place = `${structure.name}, ${check.name}`;
  // The study's own spectrum is solved already, and its warnings came with its static targets.
  const plain = check.spectrum
    ? staticResults(own, place, structure.capacity)
    : { results: structure.staticTargets, warnings: [] };
  const raised = directivity
    ? [staticResults(own, `${place}, with directivity`, structure.capacity, directivity)]
    : [];
  const solutions = [
    { basis: 'code-spectrum' as const, ...plain },
    ...raised.map((solved) => ({ basis: 'code-spectrum-with-directivity' as const, ...solved })),
  ];
  const unstable = solutions.flatMap(({ results }) =>
    results.flatMap((result) =>
      result.displacement !== null && result.instability?.permitted === false ? result.procedure : [],
    ),
  );
  return {
    demands: solutions.map(({ basis, results }) => {
      const { procedure, displacement } = governing(results);
      return { basis, procedure, demand: inMeasure(structure, displacement) };
    }),
    unstable: [...new Set(unstable)],
    warnings: [
      ...plain.warnings,
      ...raised.flatMap(({ warnings }) => warnings.filter(({ severity }) => severity === 'critical')),
    ],
  };
}

function siteDemands(
  study: ResolvedStudy,
  structure: CheckedStructure,
  { target, simulated }: SiteDemand,
): CheckDemand[] {
  const at = (basis: CheckBasis, roof: number | null): CheckDemand => ({
    basis,
    demand: inMeasure(structure, roof),
  });
  return [
    ...(target && study.hazard.officialCurves ? [at('official-hazard', target.ordinary)] : []),
    ...(target && hasSources(study) ? [at('near-source', target.nearSource)] : []),
    ...(simulated?.measure === 'displacement' ? [at('response-history', simulated.demand)] : []),
    ...(simulated?.measure === 'storey-drift'
      ? [{ basis: 'response-history' as const, demand: simulated.demand }]
      : []),
  ];
}

/** What weakens a verdict, other than its demand. */
function caveats(
  study: ResolvedStudy,
  structure: CheckedStructure,
  check: ResolvedCheck,
  demands: readonly CheckDemand[],
): string[] {
  const has = (...bases: CheckBasis[]): boolean => demands.some(({ basis }) => bases.includes(basis));
  const lesserSpectrum = (): boolean => {
    const { displacement } = governing(structure.staticTargets);
    const used = largest(demands, ({ demand }) => demand).demand ?? Infinity;
    return (inMeasure(structure, displacement) ?? Infinity) > used * (1 + 1e-9);
  };
  return [
    !has('code-spectrum', 'official-hazard') &&
      'It rests on the listed sources alone, with no code spectrum or official hazard beneath it.',
    !has('near-source', 'code-spectrum-with-directivity') && 'It leaves out directivity.',
    check.spectrum &&
      study.static &&
      lesserSpectrum() &&
      "Its own spectrum replaces the study's, which demands more.",
    (structure.frame?.model.heights.length ?? 0) > LOW_RISE &&
      !has('response-history') &&
      "Its drift is the pushover's, which can miss what higher modes add in the upper storeys.",
  ].filter((note) => typeof note === 'string');
}

export function judgeCheck(
  study: ResolvedStudy,
  structure: CheckedStructure,
  check: ResolvedCheck,
  site: SiteDemand = {},
): { result: CheckResult; warnings: Warning[] } {
  const { name, limit, returnPeriod = null } = check;
  const code = codeDemands(study, structure, check, site.directivity);
  const found = [...code.demands, ...siteDemands(study, structure, site)];
  const demands: CheckDemand[] = found.length > 0 ? found : [{ basis: 'near-source', demand: null }];
  const { basis: governedBy, demand } = largest(demands, (estimate) => estimate.demand);
  const failures = [
    demand === null &&
      (found.length === 0
        ? 'The listed sources are too rare to give a demand at its return period. Give it a spectrum, or the study official curves.'
        : governedBy === 'response-history'
          ? 'Its response histories give way before its return period is reached.'
          : 'It has no demand, because the capacity curve or a model ends first. The warnings say which.'),
    code.unstable.length > 0 &&
      `The structure is too weak against dynamic instability for ${code.unstable.join(' or ')} to be permitted.`,
  ].filter((note) => typeof note === 'string');
  const result: CheckResult = {
    name,
    measure: structure.frame ? 'storey-drift' : 'displacement',
    limit,
    returnPeriod,
    demand,
    ratio: demand === null ? null : demand / limit,
    passes: failures.length === 0 && (demand ?? Infinity) <= limit,
    governedBy,
    demands,
    notes: [...failures, ...caveats(study, structure, check, demands)],
  };
  return { result, warnings: code.warnings };
}
