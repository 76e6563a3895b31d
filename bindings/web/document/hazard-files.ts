// Tells files of sources and hazard curves from records, and gives each its place in the study.
import { captureOutcome } from '../../batch/executor.js';
import { NearfaultError } from '../../common/errors.js';
import { holdsSlipRates, lacksSlipRates } from '../../hazard/formats/databases/database.js';
import { readCollection } from '../../hazard/formats/databases/features.js';
import { isOpenQuake } from '../../hazard/formats/openquake-curves.js';
import type { SourceFile } from '../../hazard/formats/source-file.js';
import { namedByTree, readText } from '../../hazard/formats/source-files.js';
import { splitPath } from './attachments.js';
import { valueAt } from './content.js';
import type { Change } from './edit.js';

/** How much of a file's start tells its kind, in bytes. */
export const TELLING_BYTES = 20_000;

export function hazardFileKind(start: string): 'sources' | 'curves' | undefined {
  const text = start.replace(/^\uFEFF/, '').trimStart();
  if (text.startsWith('<')) return /<(\w+:)?nrml[\s>]/.test(text) ? 'sources' : undefined;
  if (!text.startsWith('{')) return isOpenQuake(text) ? 'curves' : undefined;
  if (/"(features|geometry)"\s*:/.test(text)) return 'sources';
  return /"(hazardCurves|xvals|xvalues)"\s*:/.test(text) ? 'curves' : undefined;
}

const listAt = (content: unknown, ...path: string[]): unknown[] => [valueAt(content, path) ?? []].flat();

/**
 * The changes that add these files to a study. The USGS slip rates join their sections, and a model that a logic tree
 * names is read through the tree alone, lest it count twice. `files` has all that is at hand, by name.
 */
export function addHazardFiles(
  content: unknown,
  added: Record<'sources' | 'curves', readonly string[]>,
  files: ReadonlyMap<string, Uint8Array>,
): Change[] {
  const changes: Change[] = [];
  if (added.curves.length > 0)
    changes.push([
      ['hazard', 'officialFiles'],
      [...new Set([...listAt(content, 'hazard', 'officialFiles'), ...added.curves])],
    ]);
  if (added.sources.length === 0) return changes;
  if (valueAt(content, ['site', 'lon']) === undefined)
    throw new NearfaultError(
      'invalid-input',
      `${added.sources[0]} is in longitude and latitude. Give the site in degrees on the Site tab first, then add it again.`,
    );
  const read = (name: string): Uint8Array => files.get(name) ?? new Uint8Array();
  const holds = (name: string, test: typeof holdsSlipRates): boolean =>
    captureOutcome(() => test(readCollection(readText(name, read)))).result === true;
  const listed = listAt(content, 'sourceFiles').map((entry) =>
    typeof entry === 'string' ? { file: entry } : (entry as SourceFile),
  );
  const slipRates = added.sources.find((name) => holds(name, holdsSlipRates));
  const entries: SourceFile[] = [
    ...listed,
    ...added.sources
      .filter((name) => name !== slipRates && !listed.some(({ file }) => file === name))
      .map((file) => ({ file })),
  ];
  const sections = entries.filter((entry) => !entry.slipRates && holds(entry.file, lacksSlipRates));
  const isJoined = entries.some((entry) => entry.slipRates === slipRates);
  if (slipRates ? sections.length === 0 && !isJoined : sections.length > 0)
    throw new NearfaultError(
      'invalid-input',
      `${slipRates ?? sections[0].file} is one of two USGS files. Add the fault sections and their slip rates together.`,
    );
  const lastPart = (name: string): string | undefined => splitPath(name).at(-1);
  const inTrees = entries.flatMap(({ file }) => namedByTree(file, read)).map(lastPart);
  const sourceFiles = entries
    .filter(({ file }) => !inTrees.includes(lastPart(file)))
    .map((entry) =>
      sections.includes(entry) ? { ...entry, slipRates } : Object.keys(entry).length > 1 ? entry : entry.file,
    );
  return [...changes, [['sourceFiles'], sourceFiles]];
}
