// OpenQuake's logic trees. Rates add, so the mean hazard needs only each source's own variants, never the list of paths.
import { NearfaultError, within } from '../../../common/errors.js';
import { quoted } from '../../../common/format.js';
import { assumption, type Warning } from '../../../common/warnings.js';
import { CHANGES, type Change } from './changes.js';
import type { NrmlSource } from './source.js';
import {
  attribute,
  child,
  childNames,
  children,
  invalid,
  normalised,
  numbersIn,
  textIn,
  wordsIn,
  type Element,
} from './xml.js';

export interface Branch {
  id: string | undefined;
  weight: number;
  model: Element;
}

export interface BranchSet {
  type: string;
  element: Element;
  branches: Branch[];
}

/** Weights that differ by measure have one without `imt` for all the others, and that one is taken. */
function branchWeight(branch: Element): number {
  const general = children(branch, 'uncertaintyWeight').filter(
    (weight) => attribute(weight, 'imt') === undefined,
  );
  return numbersIn(general.map(textIn).join(' '), 'uncertaintyWeight', 1)[0];
}

export function readBranchSets(tree: Element): BranchSet[] {
  const elements = childNames(tree).flatMap((name) => {
    if (name === 'logicTreeBranchSet') return children(tree, name);
    if (name !== 'logicTreeBranchingLevel') throw invalid(`expected <logicTreeBranchSet>, found <${name}>`);
    return children(tree, name).flatMap((level) => children(level, 'logicTreeBranchSet'));
  });
  if (elements.length === 0) throw invalid('expected <logicTreeBranchSet>, found none');
  return elements.map((element, i) =>
    within(`branch set ${attribute(element, 'branchSetID') ?? i + 1}`, () => {
      const branches = children(element, 'logicTreeBranch').map((branch) => ({
        id: attribute(branch, 'branchID'),
        weight: branchWeight(branch),
        model: child(branch, 'uncertaintyModel'),
      }));
      return {
        type: attribute(element, 'uncertaintyType') ?? '',
        element,
        branches: normalised(branches, 'uncertaintyWeight'),
      };
    }),
  );
}

interface SourceBranch {
  /** Unique in the tree. */
  key: string;
  weight: number;
  files: string[];
  change: Change | undefined;
}

interface SourceSet {
  type: string;
  branches: SourceBranch[];
  /** The keys of the branches that it follows. */
  after: string[];
  ids: string[];
  appliesTo(source: NrmlSource): boolean;
}

export interface SourceTree {
  sets: SourceSet[];
  /** As the tree names them, each once. */
  files: string[];
  warnings: Warning[];
}

const LOADS_FILES = /^(sourceModel|extendModel)$/;

function sourceSet(
  { type, element, branches }: BranchSet,
  index: number,
  earlier: readonly BranchSet[],
): SourceSet {
  const loads = LOADS_FILES.test(type);
  if (index === 0 ? type !== 'sourceModel' : !loads && !Object.hasOwn(CHANGES, type)) {
    const known = index === 0 ? 'sourceModel' : `one of extendModel, ${Object.keys(CHANGES).join(', ')}`;
    throw new NearfaultError('unsupported', `uncertaintyType: expected ${known}, found ${quoted(type)}`);
  }
  const [named, ids] = ['applyToBranches', 'applyToSources'].map((name) =>
    wordsIn(attribute(element, name) ?? ''),
  );
  const [region, kind] = ['applyToTectonicRegionType', 'applyToSourceType'].map((name) =>
    attribute(element, name),
  );
  const branchKey = (id: string): string => {
    const set = earlier.findLastIndex((other) => other.branches.some((branch) => branch.id === id));
    if (set < 0) throw invalid(`applyToBranches: expected a branch of an earlier set, found ${quoted(id)}`);
    return `${set}.${earlier[set].branches.findIndex((branch) => branch.id === id)}`;
  };
  const followsAll = named.length === 0 || named[0] === 'ALL';
  return {
    type,
    ids,
    after: followsAll
      ? (earlier.at(-1)?.branches ?? []).map((_, i) => `${index - 1}.${i}`)
      : named.map(branchKey),
    branches: branches.map(({ weight, model }, i) => ({
      key: `${index}.${i}`,
      weight,
      files: loads ? wordsIn(textIn(model)) : [],
      change: loads ? undefined : CHANGES[type](model),
    })),
    appliesTo: (source) =>
      (ids.length === 0 || ids.includes(source.id ?? '')) &&
      (!region || region === source.region) &&
      (!kind || `${kind}Source` === source.kind.replace('multiPoint', 'point')),
  };
}

export function readSourceTree(given: readonly BranchSet[]): SourceTree {
  const sets = given.map((set, i) =>
    within(`branch set ${attribute(set.element, 'branchSetID') ?? i + 1}`, () =>
      sourceSet(set, i, given.slice(0, i)),
    ),
  );
  if (sets[0].branches.some(({ files }) => files.length === 0))
    throw invalid('sourceModel: expected the name of a file in each branch, found none');
  const isLimited = given.map(({ element }) => !/^(ALL)?$/.test(attribute(element, 'applyToBranches') ?? ''));
  const warnings: Warning[] = [];
  if (sets.some(({ branches }) => branches.length > 1))
    warnings.push(
      assumption(
        'mean-of-source-tree',
        'its branches are averaged, so fractiles leave out the spread between them.',
      ),
    );
  if (isLimited.some((limited, i) => !limited && isLimited[i - 1]))
    warnings.push(
      assumption(
        'paths-end',
        'a branch set without applyToBranches follows one with it, and is applied only on the paths through that one, as in OpenQuake 3.12.',
        'caution',
      ),
    );
  return {
    sets,
    files: [...new Set(sets.flatMap(({ branches }) => branches.flatMap(({ files }) => files)))],
    warnings,
  };
}

/** The changes that some paths make to a source, and the weight of those paths. */
export interface Outcome {
  changes: { type: string; change: Change }[];
  weight: number;
}

/** Paths that are alike for one source so far. */
interface Bundle extends Outcome {
  /** The branches that changed it. */
  history: string;
  /** The branches taken that a later set follows. */
  open: string[];
  /** How often its file has been loaded. */
  copies: number;
}

const MOST_VARIANTS = 5000;

function walk({ sets }: SourceTree, file: string, applies: readonly boolean[]): Outcome[] {
  const lastUse = new Map(sets.flatMap(({ after }, i) => after.map((key) => [key, i] as const)));
  let bundles: Bundle[] = [{ changes: [], weight: 1, history: '', open: [], copies: 0 }];
  sets.forEach(({ type, branches, after }, i) => {
    const next = new Map<string, Bundle>();
    const add = (bundle: Bundle): void => {
      const open = bundle.open.filter((key) => (lastUse.get(key) ?? -1) > i);
      const alike = `${bundle.history}|${open.join()}|${bundle.copies}`;
      next.set(alike, { ...bundle, open, weight: bundle.weight + (next.get(alike)?.weight ?? 0) });
      if (next.size > MOST_VARIANTS)
        throw new NearfaultError(
          'limit-exceeded',
          `expected at most ${MOST_VARIANTS} variants of a source, found more`,
        );
    };
    for (const bundle of bundles) {
      if (i > 0 && !bundle.open.some((key) => after.includes(key))) add(bundle);
      else
        for (const { key, weight, files, change } of branches.filter((branch) => branch.weight > 0))
          add({
            ...bundle,
            ...(change &&
              applies[i] && {
                changes: [...bundle.changes, { type, change }],
                history: `${bundle.history} ${key}`,
              }),
            weight: bundle.weight * weight,
            open: [...bundle.open, key],
            copies: bundle.copies + Number(files.includes(file)),
          });
    }
    bundles = [...next.values()];
  });
  return bundles
    .filter(({ copies }) => copies > 0)
    .map(({ changes, weight, copies }) => ({ changes, weight: weight * copies }));
}

/** Gives the outcomes of each source of one file. Sources that meet the same sets share them. */
export function outcomeRule(tree: SourceTree, file: string): (source: NrmlSource) => Outcome[] {
  const known = new Map<string, Outcome[]>();
  return (source) => {
    const applies = tree.sets.map((set) => set.appliesTo(source));
    const key = applies.map(Number).join('');
    const outcomes = known.get(key) ?? walk(tree, file, applies);
    known.set(key, outcomes);
    return outcomes;
  };
}
