// An NRML source model, or a logic tree of them, as faults and background sources.
import { NearfaultError, within } from '../../../common/errors.js';
import { quoted } from '../../../common/format.js';
import { assumption, warning, type Warning } from '../../../common/warnings.js';
import type { ResolvedBackground } from '../../sources/background.js';
import type { ResolvedFault } from '../../sources/fault.js';
import type { Survey } from '../survey.js';
import { collectSources, type Part } from './collection.js';
import { toMagnitudes } from './distributions.js';
import { outcomeRule, type Outcome, type SourceTree } from './logic-tree.js';
import {
  ACTIVE_REGION,
  listSources,
  readRuptures,
  readVariant,
  reasonToLeaveOut,
  surfaceArea,
  toFault,
  type NrmlSource,
  type Variant,
} from './source.js';
import { child, childNames, type Element } from './xml.js';

export interface NrmlSources {
  faults: ResolvedFault[];
  background: ResolvedBackground[];
  /** How many sources of each tectonic region were read. */
  regions: Map<string, number>;
  warnings: Warning[];
}

const UNCHANGED: Outcome[] = [{ changes: [], weight: 1 }];
const MOST_PARTS = 500_000;

function changed(source: NrmlSource, start: Variant, { changes }: Outcome, survey: Survey): Variant {
  return changes.reduce((variant, { type, change }) => {
    const next = change(variant, () => surfaceArea(source, variant, survey));
    const words = `the logic tree's ${type} finds nothing of its kind to change, and is not applied`;
    if (!next) survey.remark(source, { kind: 'change-not-applied', words });
    return next ?? variant;
  }, start);
}

/** Adds the parts of every outcome of a source. An outcome that fails is left out alone. */
function addParts(source: NrmlSource, outcomes: readonly Outcome[], survey: Survey, parts: Part[]): void {
  const start = readVariant(source, survey);
  const ruptures = start.fault ? undefined : readRuptures(source, survey);
  const faults = new Map<string, ResolvedFault>();
  const inSome = outcomes.length > 1 ? { ...source, name: `${source.name}, in some branches` } : source;
  for (const outcome of outcomes)
    survey.attempt(inSome, () => {
      if (parts.length > MOST_PARTS) return;
      const { distributions, fault: surface, epicentres, polygon } = changed(source, start, outcome, survey);
      const key = JSON.stringify(surface);
      const fault = surface && (faults.get(key) ?? toFault(source, surface, survey));
      if (fault) faults.set(key, fault);
      distributions.map(toMagnitudes).forEach((magnitudes, i) => {
        if (magnitudes)
          parts.push({
            source,
            magnitudes,
            weight: outcome.weight,
            fault,
            ruptures,
            polygon,
            point: epicentres?.[i],
          });
      });
    });
}

function findModel(root: Element): Element {
  const names = childNames(root);
  if (names.includes('sourceModel')) return child(root, 'sourceModel');
  throw new NearfaultError(
    'unknown-format',
    `not an NRML source model: expected <sourceModel>, found ${names[0] ? `<${names[0]}>` : 'none'}`,
  );
}

function readSources(
  listed: readonly { source: NrmlSource; outcomes(): Outcome[]; mayMove: boolean }[],
  survey: Survey,
): NrmlSources {
  const parts: Part[] = [];
  const regions = new Map<string, number>();
  for (const { source, outcomes, mayMove } of listed) {
    if (!survey.admit(mayMove ? { ...source, distance: undefined } : source)) continue;
    const reason = reasonToLeaveOut(source);
    const before = parts.length;
    if (reason) survey.leaveOut(source, reason);
    else survey.attempt(source, () => addParts(source, outcomes(), survey, parts));
    if (parts.length > MOST_PARTS)
      throw new NearfaultError(
        'limit-exceeded',
        `expected at most ${MOST_PARTS} variants of sources and points, found more. Give a site, or a smaller maxDistance`,
      );
    if (parts.length > before) regions.set(source.region, (regions.get(source.region) ?? 0) + 1);
  }
  const moving = new Set(listed.flatMap(({ source, mayMove }) => (mayMove ? [source] : [])));
  const near = parts.filter(
    ({ source, fault }) => !fault || !moving.has(source) || survey.isNear(survey.distanceTo([fault.trace])),
  );
  const warnings = [...regions.keys()]
    .filter((region) => !ACTIVE_REGION.test(region))
    .map((region) =>
      warning(
        'outside-model-range',
        `it has sources in ${quoted(region)}, but the built-in ground-motion models are for active shallow crust.`,
      ),
    );
  if (listed.length === 0)
    warnings.push(warning('source-skipped', 'it holds no sources.', { kind: 'no-sources' }));
  return { ...collectSources(near, survey), regions, warnings };
}

export const readNrmlModel = (root: Element, survey: Survey): NrmlSources =>
  readSources(
    listSources(findModel(root), survey).map((source) => ({
      source,
      outcomes: () => UNCHANGED,
      mayMove: false,
    })),
    survey,
  );

/** The mean of a tree. `open` gives the `nrml` element of a file that it names. */
export function readNrmlTree(tree: SourceTree, open: (file: string) => Element, survey: Survey): NrmlSources {
  const listed = tree.files.flatMap((file) => {
    const root = open(file);
    // These hold the sections of a multiFaultSource, which is itself named as left out.
    if (childNames(root).includes('geometryModel')) return [];
    const findOutcomes = outcomeRule(tree, file);
    return listSources(
      within(file, () => findModel(root)),
      survey,
    ).map((source) => ({
      source,
      outcomes: () => findOutcomes(source),
      mayMove: tree.sets.some((set) => set.type.includes('Geometry') && set.appliesTo(source)),
    }));
  });
  const known = new Set(listed.map(({ source }) => source.id));
  const unknown = [...new Set(tree.sets.flatMap(({ ids }) => ids))].filter((id) => !known.has(id));
  const { warnings, ...sources } = readSources(listed, survey);
  if (unknown.length > 0)
    warnings.push(
      assumption(
        'unknown-source-id',
        `applyToSources names ${quoted(unknown.join(' '))}, which no source model holds.`,
        'caution',
      ),
    );
  return { ...sources, warnings: [...tree.warnings, ...warnings] };
}
