// The source files of a study, of any kind, read into its faults, background sources and ground-motion models.
import { NearfaultError, within } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { decode, tidyText } from '../../common/text.js';
import { assumption, mergeWarnings, warningsAt, type Warning } from '../../common/warnings.js';
import { HAZARD_LIMITS } from '../limits.js';
import type { SourceFile } from './source-file.js';
import type { ResolvedBackground } from '../sources/background.js';
import type { ResolvedFault } from '../sources/fault.js';
import { readDatabase, readSlipRates, type SlipRates } from './databases/database.js';
import { readCollection } from './databases/features.js';
import { decodeFile } from './file.js';
import { chooseGroundMotion } from './nrml/ground-motion-tree.js';
import { readBranchSets, readSourceTree, type BranchSet } from './nrml/logic-tree.js';
import { readNrmlModel, readNrmlTree, type NrmlSources } from './nrml/model.js';
import { child, childNames, parseNrml, type Element } from './nrml/xml.js';
import { startSurvey, type Survey, type SurveyOptions } from './survey.js';

/** The content of a file, by the name that the study gives it. */
export type ReadFile = (name: string) => string | Uint8Array;

export interface ReadSources {
  faults: ResolvedFault[];
  background: ResolvedBackground[];
  groundMotionModel?: ReturnType<typeof chooseGroundMotion>['groundMotionModel'];
  warnings: Warning[];
}

export const readText = (name: string, read: ReadFile): string =>
  tidyText(decodeFile({ name, data: read(name) }));

/** The name of a file that a logic tree names, as the study would give it. */
function besideTree(tree: string, name: string): string {
  if (/^([\\/]|[a-z]:)/i.test(name)) return name;
  return tree.replace(/[^\\/]*$/, '') + name.replace(/^(\.\/)+/, '');
}

const branchSetsIn = (root: Element): BranchSet[] | undefined =>
  childNames(root).includes('logicTree') ? readBranchSets(child(root, 'logicTree')) : undefined;

const isGroundMotionTree = (sets: readonly BranchSet[]): boolean => sets[0].type === 'gmpeModel';

/** The source models that a file names, if it is a logic tree that can be read. */
export function namedByTree(file: string, read: ReadFile): string[] {
  try {
    const text = readText(file, read);
    const sets = /<(\w+:)?logicTree[\s>]/.test(text) && branchSetsIn(parseNrml(text));
    return sets && !isGroundMotionTree(sets)
      ? readSourceTree(sets).files.map((name) => besideTree(file, name))
      : [];
  } catch (error) {
    // Reading the study reports it.
    if (error instanceof NearfaultError) return [];
    throw error;
  }
}

function loadSlipRates({ slipRates }: SourceFile, read: ReadFile): SlipRates | undefined {
  if (typeof slipRates !== 'string')
    return slipRates && { rates: new Map(Object.entries(slipRates)), areOwn: true };
  const text = readText(slipRates, read);
  return { rates: within(slipRates, () => readSlipRates(readCollection(text))), areOwn: false };
}

function readEntry(entry: SourceFile, read: ReadFile, survey: Survey): NrmlSources | BranchSet[] {
  const { file } = entry;
  const [text, slipRates] = [readText(file, read), loadSlipRates(entry, read)];
  return within(file, () => {
    const start = text.trimStart();
    if (start.startsWith('{'))
      return { ...readDatabase(readCollection(text), slipRates, survey), background: [], regions: new Map() };
    if (!start.startsWith('<'))
      throw new NearfaultError(
        'unknown-format',
        `expected NRML or GeoJSON, found ${start ? quoted(start) : 'nothing'}`,
      );
    if (slipRates)
      throw new NearfaultError('invalid-input', 'slipRates: expected a fault database in GeoJSON, found XML');
    const root = parseNrml(text);
    const sets = branchSetsIn(root);
    if (!sets) return readNrmlModel(root, survey);
    if (isGroundMotionTree(sets)) return sets;
    const open = (name: string): Element => {
      const model = readText(besideTree(file, name), read);
      return within(name, () => parseNrml(model));
    };
    return readNrmlTree(readSourceTree(sets), open, survey);
  });
}

function checkCount(file: string, count: number, most: number, what: string, hasSite: boolean): void {
  if (count <= most) return;
  const advice = hasSite
    ? 'Give it a smaller maxDistance'
    : 'Give a site, so that only those near it are read';
  throw new NearfaultError(
    'limit-exceeded',
    `${file}: expected at most ${most} ${what}, found ${count}. ${advice}`,
  );
}

const GUESSED_ENCODING = 'it is not in UTF-8, so its names are read as Western European and may be misspelt.';

export function readSourceFiles(
  entries: readonly SourceFile[],
  read: ReadFile,
  options: Omit<SurveyOptions, 'maxDistance'>,
): ReadSources {
  const all: ReadSources = { faults: [], background: [], warnings: [] };
  const regions = new Map<string, number>();
  const trees: { file: string; sets: BranchSet[] }[] = [];
  for (const entry of entries) {
    const { file, branch, maxDistance } = entry;
    const survey = startSurvey({ ...options, maxDistance });
    const data = read(file);
    const found = readEntry(entry, (name) => (name === file ? data : read(name)), survey);
    if (Array.isArray(found)) {
      trees.push({ file, sets: found });
      continue;
    }
    const inBranch = <Source>(source: Source): Source => (branch ? { ...source, branch } : source);
    all.faults = [...all.faults, ...found.faults.map(inBranch)];
    all.background = [...all.background, ...found.background.map(inBranch)];
    checkCount(file, all.faults.length, LIMITS.faults, 'faults', Boolean(options.site));
    checkCount(
      file,
      all.background.length,
      HAZARD_LIMITS.background,
      'background sources',
      Boolean(options.site),
    );
    const spelling = decode(data).guessed ? [assumption('source-encoding', GUESSED_ENCODING)] : [];
    all.warnings.push(...warningsAt(file, mergeWarnings(survey.warnings(), found.warnings, spelling)));
    for (const [region, count] of found.regions) regions.set(region, count + (regions.get(region) ?? 0));
  }
  if (trees.length === 0) return all;
  const [{ file, sets }, second] = trees;
  if (second)
    throw new NearfaultError(
      'invalid-input',
      `expected one ground-motion logic tree, found ${file} and ${second.file}`,
    );
  const { groundMotionModel, warnings } = within(file, () => chooseGroundMotion(sets, regions));
  return { ...all, groundMotionModel, warnings: [...all.warnings, ...warningsAt(file, warnings)] };
}
