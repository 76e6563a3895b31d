// A site's sources reduced to scenarios once, under every branch of the logic tree.
import { NearfaultError, within } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { evidenceWarnings, rangeWarnings, type ModelInfo } from '../../common/model.js';
import { assumption, mergeWarnings, type Warning } from '../../common/warnings.js';
import type { Scatter } from '../../kernel/hazard.js';
import {
  componentWarnings,
  convertedCurves,
  convertedModels,
  horizontalComponents,
  type HorizontalComponents,
} from '../components.js';
import type { FaultRuptures } from '../directivity/cells.js';
import { checkComponent, directivityBranches, type DirectivityBranch } from '../directivity/choice.js';
import { directivityWarnings, modelUses, usedModels } from '../directivity/warnings.js';
import { shahiBaker2014RotD100 } from '../models/shahi-baker-2014-rotd100.js';
import { backgroundSource, backgroundCorners } from '../sources/background.js';
import { faultSource, type FaultSource } from '../sources/fault-source.js';
import type { GroundMotionModel } from '../ground-motion.js';
import { checkScenarioCount, HAZARD_LIMITS } from '../limits.js';
import { pulseModelBranches, type Weighted } from '../logic-tree.js';
import { officialWarnings, type OfficialCurve } from '../official.js';
import type { ResolvedSetting } from '../options.js';
import { checkCoordinates, placementWarnings } from '../geometry/placement.js';
import type { PulseModel } from '../pulse-model.js';
import { scenarioCount, summariseColumn, type Scenarios } from '../sources/scenarios.js';
import { activityWarnings } from '../sources/plausibility.js';
import type { Site } from '../site.js';
import type { Source, SourceContext } from '../sources/source.js';
import { faultCoarseness } from './grading.js';

/** One source under one ground-motion model and one pulse model. */
export interface Group {
  source: Source;
  groundMotion: GroundMotionModel;
  pulse: PulseModel | null;
  /** Of the branches that hold it. */
  weight: number;
  /** The places of its models in their lists. */
  choices: readonly [number, number];
  scenarios: Scenarios;
  /** Of a fault: what a directivity model needs. */
  ruptures?: FaultRuptures;
}

export interface SiteModel {
  setting: ResolvedSetting;
  site: Site;
  sources: Source[];
  groundMotions: Weighted<GroundMotionModel>[];
  groups: Group[];
  /** The ends of the logic tree, each with the numbers of its groups. */
  branches: { weight: number; groups: number[] }[];
  /** Null where the pulse model decides the near-source hazard. Each of these goes with every one of `branches`. */
  directivity: Weighted<DirectivityBranch>[] | null;
  components: Required<HorizontalComponents>;
  scatter: Scatter;
  medianOnly: boolean;
  refinement: number;
  /** Whether it has so many scenarios that their terms can be merged more widely. */
  isCrowded: boolean;
  official: OfficialCurve[] | undefined;
  /** Earthquakes a year from all sources: no level is exceeded more often. */
  totalRate: number;
  models: ModelInfo[];
  warnings: Warning[];
}

export function buildSources({ site, faults = [], background = [] }: ResolvedSetting): {
  faults: FaultSource[];
  all: Source[];
  warnings: Warning[];
} {
  const places = [
    ...faults.map(({ name, trace }, i) => ({ key: `faults[${i}]`, name, points: trace })),
    ...background.map((item, i) => ({
      key: `background[${i}]`,
      name: item.name,
      points: backgroundCorners(item),
    })),
  ];
  for (const { key, points } of places) within(key, () => checkCoordinates(site, points));
  const own = faults.map((fault, i) => within(`faults[${i}]`, () => faultSource(fault, site)));
  return {
    faults: own,
    all: [
      ...own,
      ...background.map((item, i) => within(`background[${i}]`, () => backgroundSource(item, site))),
    ],
    warnings: placementWarnings(site, places),
  };
}

export function sourceContext(
  setting: ResolvedSetting,
  groundMotions: readonly Weighted<GroundMotionModel>[],
  pulse: PulseModel | null,
): SourceContext {
  return {
    inputs: new Set(groundMotions.flatMap(({ model }) => model.inputs)),
    hingeMagnitudes: groundMotions.flatMap(({ model }) => model.hingeMagnitudes),
    pulse,
    hypocentres: setting.hypocentres ?? 'uniform',
    // A cut in the scatter is a kink, which narrower classes follow better.
    classWidth: ((setting.truncation ?? Infinity) < 5 ? 0.02 : 0.08) / (setting.refinement ?? 1),
    longRuptures: setting.conventions.longRuptures,
    refinement: setting.refinement ?? 1,
    medianOnly: setting.truncation === 0,
  };
}

export const pulseModelParts = (pulse: PulseModel | null): ModelInfo[] =>
  pulse ? [pulse.occurrence, pulse.period, pulse.amplification] : [];

/** The weight of each source, from its branch. */
function sourceWeights(sources: readonly Source[], { sourceBranches = [] }: ResolvedSetting): number[] {
  return sources.map(({ name, branch }) => {
    const weight = branch === undefined ? 1 : sourceBranches.find((item) => item.name === branch)?.weight;
    if (weight !== undefined) return weight;
    const known = sourceBranches.map((item) => item.name).join(', ') || 'there are none';
    throw new NearfaultError(
      'invalid-input',
      `${name}: branch: expected one of sourceBranches (${known}), found ${quoted(branch ?? '')}`,
    );
  });
}

/** Scenarios. */
const CROWD = 3000;

/** A band too narrow to show stands for the median alone. */
const MEDIAN_BAND = 1e-4;

function truncatedScatter({ truncation = Infinity, truncatedTails }: ResolvedSetting): Scatter {
  const most = Math.max(truncation, MEDIAN_BAND);
  return { least: truncatedTails === 'both' || truncation === 0 ? -most : -Infinity, most };
}

/** What the groups ask of each model, against its ranges. */
function groupWarnings(groups: readonly Group[], setting: ResolvedSetting): Warning[] {
  const active = groups.filter(({ scenarios }) => scenarios.length > 0);
  const span = (sources: readonly Group[]): [number, number] =>
    sources.reduce<[number, number]>(
      ([least, most], { source }) => [
        Math.min(least, source.magnitudeRange[0]),
        Math.max(most, source.magnitudeRange[1]),
      ],
      [Infinity, -Infinity],
    );
  const distinct = new Set(active.map(({ scenarios }) => scenarios));
  let [rjb, rrup] = [0, 0];
  for (const scenarios of distinct) {
    rjb = Math.max(rjb, summariseColumn(scenarios, 'rjb').most);
    rrup = Math.max(rrup, summariseColumn(scenarios, 'rrup').most);
  }
  const pulsing = active.filter(({ scenarios }) => summariseColumn(scenarios, 'pulseRate').most > 0);
  const pulses = [...new Set(pulsing.flatMap(({ pulse }) => pulse ?? []))];
  return [
    ...componentWarnings(setting, pulses),
    ...[...new Set(groups.map(({ groundMotion }) => groundMotion))].flatMap((model) => [
      ...rangeWarnings(model, 'vs30', setting.site.vs30),
      ...rangeWarnings(model, 'magnitude', ...span(active)),
      ...rangeWarnings(model, 'rjb', Math.round(rjb)),
      ...rangeWarnings(model, 'rrup', Math.round(rrup)),
    ]),
    ...[...new Set(pulses.map(({ period }) => period))].flatMap((model) =>
      rangeWarnings(model, 'magnitude', ...span(pulsing)),
    ),
  ];
}

/** A rough model is quicker, and its Sa can be a per cent or so out. */
export function buildSiteModel(setting: ResolvedSetting, { isRough = false } = {}): SiteModel {
  checkComponent(setting);
  const { site, sourceWarnings = [] } = setting;
  const [official, directivity] = [convertedCurves(setting), directivityBranches(setting)];
  const { faults, all: sources, warnings } = buildSources(setting);
  if (sources.length === 0 && !official) {
    const skipped = sourceWarnings.map(({ message }) => ` ${message}`).join('');
    throw new NearfaultError(
      'invalid-input',
      `expected faults, background sources or official curves, found none.${skipped}`,
    );
  }
  const [groundMotions, pulses] = [convertedModels(setting), pulseModelBranches(setting)];
  const sets = setting.sourceBranches?.filter(({ weight }) => weight > 0) ?? [{ name: undefined, weight: 1 }];
  const ends = sets.length * groundMotions.length * pulses.length * (directivity?.length ?? 1);
  if (ends > HAZARD_LIMITS.branches)
    throw new NearfaultError(
      'limit-exceeded',
      `expected a logic tree of at most ${HAZARD_LIMITS.branches} branches, found ${ends}`,
    );
  for (const { name } of sets.filter(
    (set) => set.name !== undefined && !sources.some(({ branch }) => branch === set.name),
  ))
    warnings.push(
      assumption(
        'empty-branch',
        `No source names the branch ${quoted(name ?? '')}, so it holds only those common to all.`,
        'caution',
      ),
    );

  const coarseness = faultCoarseness(faults, groundMotions, setting, isRough);
  const contexts = pulses.map(({ model }) => sourceContext(setting, groundMotions, model));
  const groups: Group[] = [];
  let [count, totalRate] = [0, 0];
  sourceWeights(sources, setting).forEach((sourceWeight, i) => {
    if (sourceWeight === 0) return;
    const source = sources[i];
    pulses.forEach(({ model: pulse, weight: pulseWeight }, p) => {
      const {
        scenarios,
        ruptures,
        warnings: own,
      } = within(source.name, () => source.reduce({ ...contexts[p], coarseness: coarseness.get(source) }));
      checkScenarioCount((count += scenarioCount(scenarios)));
      warnings.push(...own);
      totalRate += sourceWeight * pulseWeight * summariseColumn(scenarios, 'rate').total;
      groundMotions.forEach(({ model: groundMotion, weight }, g) =>
        groups.push({
          source,
          groundMotion,
          pulse,
          weight: sourceWeight * pulseWeight * weight,
          choices: [g, p],
          scenarios,
          ruptures,
        }),
      );
    });
  });
  const branches = sets.flatMap((set) =>
    groundMotions.flatMap((groundMotion, g) =>
      pulses.map((pulse, p) => ({
        weight: set.weight * groundMotion.weight * pulse.weight,
        groups: groups.flatMap(({ source, choices }, i) =>
          choices[0] === g && choices[1] === p && (source.branch ?? set.name) === set.name ? [i] : [],
        ),
      })),
    ),
  );
  const used = [...new Set(groups.map(({ groundMotion }) => groundMotion))];
  const uses = modelUses(directivity ?? [], groups);
  const models = [
    ...new Set([
      ...used,
      ...groups.flatMap(({ pulse }) => pulseModelParts(pulse)),
      ...usedModels(uses),
      ...(setting.component === 'rotd100' ? [shahiBaker2014RotD100] : []),
      ...sources.flatMap((source) => source.models),
    ]),
  ];
  return {
    setting,
    site,
    sources,
    groundMotions,
    groups,
    branches,
    directivity,
    components: horizontalComponents(setting),
    scatter: truncatedScatter(setting),
    medianOnly: setting.truncation === 0,
    refinement: setting.refinement ?? 1,
    isCrowded: count > CROWD,
    official,
    totalRate,
    models,
    warnings: mergeWarnings(
      sourceWarnings,
      official ? officialWarnings(official, site, sources.length > 0) : [],
      warnings,
      activityWarnings(setting),
      groupWarnings(groups, setting),
      uses.flatMap(directivityWarnings),
      evidenceWarnings(...models),
    ),
  };
}
