// What becomes of dropped files: a study is opened, files that the study names are attached, sources and hazard curves join it, and the rest are records.
import { NearfaultError } from '../../common/errors.js';
import { counted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { decode } from '../../common/text.js';
import type { Path } from '../../common/validate.js';
import { inputNames, treeInputNames } from '../../study/schema/named-files.js';
import { readStudy } from '../../study/schema/parse.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { matchFiles, splitPath, type Match } from '../document/attachments.js';
import { checkStudy } from '../document/check.js';
import { valueAt } from '../document/content.js';
import { parseContent, edited } from '../document/edit.js';
import { changesToSet } from '../form/values.js';
import { cancelAnalysis } from './analysis.js';
import { attach, attachOne, topFolder, type Attached } from './attach.js';
import { choose, tab } from './choices.js';
import { errorMessage } from './lane.js';
import { cachedEntry, library, withStations } from './library.js';
import { notify } from './notices.js';
import { hazardKind, takeHazardFiles } from './receive-hazard.js';
import { readDropped, type Dropped } from './transfer.js';
import {
  attachedInputs,
  commit,
  inputs,
  lastValid,
  missing,
  newId,
  work,
  written,
  writtenList,
  type Work,
} from './work.js';

/** Also matches the source models of any logic tree among the matches, which must be read to tell their names. */
async function matchWithTrees(
  study: ResolvedStudy | undefined,
  names: readonly string[],
  files: readonly Dropped[],
  studyFolder?: string,
): Promise<Map<string, Match<Dropped>>> {
  const matches = matchFiles(names, files, studyFolder);
  if (!study?.sourceFiles?.length) return matches;
  const inputs = await attach(new Map([...matches].filter(([name]) => inputNames(study).includes(name))));
  return matchFiles(
    [...new Set([...names, ...treeInputNames(study, attachedInputs(new Map(inputs)))])],
    files,
    studyFolder,
  );
}

const matchedFiles = (matches: ReadonlyMap<string, Match<Dropped>>): Dropped[] =>
  [...matches.values()].flatMap(({ files }) => files.map(({ file }) => file));

/** JSON is also the format of refits, hazard curves and results, and a study that was mailed may have lost its extension. */
async function isStudy({ path, file }: Dropped): Promise<boolean> {
  const [depth, isJson] = [path.split('/').length, /\.json$/i.test(path)];
  if (depth > 2) return false;
  if (/\.ya?ml$/i.test(path)) return true;
  if (file.size > LIMITS.studyBytes || (depth > 1 && !isJson)) return false;
  const text = await file.text();
  const content = isJson || /(^|[{\s])"?version"?\s*:/.test(text) ? parseContent(text) : undefined;
  const has = (key: string): boolean => valueAt(content, [key]) !== undefined;
  return has('version') && !has('warnings') && ['site', 'faults', 'structures'].some(has);
}

/** Whether a file is one that the page places by itself, wherever it lands. */
export const isForThePage = async (dropped: Dropped): Promise<boolean> =>
  missing.peek().some((path) => splitPath(path).at(-1) === dropped.path) ||
  (await isStudy(dropped)) ||
  (await hazardKind(dropped)) !== undefined;

export function replaceWork(next: Work): void {
  cancelAnalysis();
  commit(next);
  choose({ record: 0, fault: 0, structure: 0 });
}

/** Files of the study before are never carried over: one of the same name need not be the same file. */
async function openStudy(source: Dropped, others: readonly Dropped[]): Promise<void> {
  const { name } = source.file;
  const data = await readDropped(source);
  const { text, guessed } = decode(data);
  // An error is mended in the page, unless it is one that the text no longer shows.
  if (guessed || data.length > LIMITS.studyBytes) readStudy({ name, data });
  const study = checkStudy(name, text).lastValid?.study;
  const names = study ? [...inputNames(study), ...study.records.files] : [];
  const matches = await matchWithTrees(
    study,
    names,
    others,
    source.path === name ? undefined : topFolder(source),
  );
  replaceWork({ id: newId(), name, text, attachments: new Map(await attach(matches)) });
  if (!study) choose({ tab: 'study' });
  const unused = others.length - new Set(matchedFiles(matches)).size;
  notify(
    'done',
    `Opened ${name}.${unused > 0 ? ` Left out ${counted(unused, 'file')} that it does not name.` : ''}`,
  );
}

/** Each loose file and each folder becomes one more path of the study, unless it holds no record at all. */
async function newRecords(files: readonly Dropped[]): Promise<Attached[]> {
  const tops = [...new Set(files.map(topFolder))].sort();
  const candidates = await attach(
    new Map(
      tops.flatMap((top) => [
        ...matchFiles(
          [top],
          files.filter((file) => topFolder(file) === top),
          '.',
        ),
      ]),
    ),
  );
  const stations = withStations(candidates.map(([, attachment]) => attachment));
  const errors = await Promise.all(
    candidates.map(async (candidate) => (await cachedEntry(...candidate, stations).done).error),
  );
  const refusals = errors.filter(
    (error) => error?.code === 'unknown-format' || error?.code === 'not-acceleration',
  );
  if (refusals.length > 0)
    notify(
      'problem',
      `Left out ${counted(refusals.length, 'file')} with no acceleration record. ${refusals[0]?.message}`,
    );
  return candidates.filter((_, i) => !refusals.includes(errors[i]));
}

async function addFiles(files: readonly Dropped[]): Promise<void> {
  if (work.peek().check.error)
    throw new NearfaultError('invalid-study', 'Correct the error in the study, then drop the files again.');
  const { id } = work.peek();
  // A file that is attached already is replaced only by one of the very same path.
  const again = [...inputs.peek(), ...(lastValid.peek()?.records.files ?? [])].filter(
    (name) =>
      work.peek().attachments.has(name) && files.some(({ path }) => path === splitPath(name).join('/')),
  );
  const matches = await matchWithTrees(lastValid.peek(), [...missing.peek(), ...again], files);
  const used = new Set(matchedFiles(matches).map(topFolder));
  const lastParts = new Set(
    missing
      .peek()
      .filter((name) => !matches.has(name))
      .map((name) => splitPath(name).at(-1)),
  );
  const rest = files.filter((file) => !used.has(topFolder(file)));
  const doubtful = rest.find(({ path }) => lastParts.has(path));
  if (doubtful)
    throw new NearfaultError(
      'invalid-input',
      `The study names more than one ${doubtful.path}. Drop their folders, or choose each by its button.`,
    );

  const [named, added] = [await attach(matches), await newRecords(await takeHazardFiles(rest))];
  if (named.length + added.length === 0 || work.peek().id !== id) return;
  const [listed, before] = [writtenList(['records', 'files']), library.peek().records.length];
  const fresh = added.map(([name]) => name).filter((name) => !listed.includes(name));
  const { text, attachments } = work.peek();
  commit({
    text:
      fresh.length > 0
        ? edited(text, [
            [
              ['records', 'files'],
              [...listed, ...fresh],
            ],
          ])
        : text,
    attachments: new Map([...attachments, ...named, ...added]),
  });
  if (fresh.length > 0) choose({ record: before });
  if (fresh.length > 0 && tab.peek() !== 'records')
    notify(
      'done',
      `Added ${counted(library.peek().records.length - before, 'record')}. See the Records tab.`,
    );
  const replaced = [...named, ...added].filter(([name]) => attachments.has(name) && listed.includes(name));
  if (replaced.length > 0) notify('done', `Replaced ${replaced.map(([name]) => name).join(', ')}.`);
}

async function reporting(action: () => Promise<void>): Promise<void> {
  await action().catch((error: unknown) => notify('problem', errorMessage(error)));
}

/** `asStudy` takes a single file as a study, whatever its name. */
export function receive(arriving: Promise<Dropped[]> | Dropped[], asStudy = false): Promise<void> {
  return reporting(async () => {
    const files = await arriving;
    const studies = asStudy && files.length === 1 ? [...files] : [];
    if (studies.length === 0) for (const file of files) if (await isStudy(file)) studies.push(file);
    if (studies.length > 1)
      throw new NearfaultError(
        'invalid-input',
        `Found ${studies.length} studies. Open one of them first, then drop the files that it names.`,
      );
    if (studies.length === 1)
      await openStudy(
        studies[0],
        files.filter((file) => file !== studies[0]),
      );
    else if (files.length > 0) await addFiles(files);
  });
}

/** Files that were chosen for one path of the study. */
export function receiveFor(name: string, files: readonly Dropped[]): Promise<void> {
  return reporting(async () => {
    const attached = await attach(matchFiles([name], files));
    if (attached.length === 0)
      throw new NearfaultError('cannot-read', `Expected ${name}, found ${topFolder(files[0])}.`);
    commit({ attachments: new Map([...work.peek().attachments, ...attached]) });
  });
}

/** Puts a file's name at a place in the study, and attaches the file. */
export function nameFile(path: Path, dropped: Dropped): Promise<void> {
  return reporting(async () => {
    const attached = await attachOne(dropped);
    const { text, attachments } = work.peek();
    commit({
      text: edited(text, changesToSet(written([]), path, dropped.path)),
      attachments: new Map([...attachments, attached]),
    });
  });
}

export function removeSource(index: number): void {
  const { text, attachments } = work.peek();
  const names = lastValid.peek()?.records.files ?? [];
  const others = names.toSpliced(index, 1);
  commit({
    text: edited(text, [[['records', 'files', index], undefined]]),
    attachments: new Map([...attachments].filter(([name]) => name !== names[index] || others.includes(name))),
  });
}
