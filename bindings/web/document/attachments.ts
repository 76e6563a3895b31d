// A page cannot follow a study's paths, so dropped files are matched to them. Where a match is in doubt there is none.
import picomatch from 'picomatch/posix.js';

/** A file, by its path from whatever was dropped. */
export interface Located {
  path: string;
}

/** What stands for one path of a study. */
export interface Match<File extends Located> {
  /** In a folder, files that are no records are passed over. */
  isFolder: boolean;
  /** In the command line's order, each under the name that it would give. */
  files: { name: string; file: File }[];
}

export function splitPath(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts;
}

export const isPattern = (name: string): boolean => /[*?[{]/.test(name);

/** How many last parts two paths share; 0 unless the shorter is the end of the longer. */
function overlap(a: readonly string[], b: readonly string[]): number {
  const count = Math.min(a.length, b.length);
  return a.slice(a.length - count).every((part, i) => part === b[b.length - count + i]) ? count : 0;
}

/** The one dropped file or folder that `wanted` means, and how many parts of the path agree. */
function bestMatch(
  wanted: readonly string[],
  files: readonly Located[],
  studyFolder: string | undefined,
): { place: string; agreement: number } | undefined {
  const exact = splitPath([studyFolder ?? '', ...wanted].join('/'));
  if (studyFolder !== undefined && (studyFolder === '.' || exact[0] === studyFolder))
    return { place: exact.join('/'), agreement: Infinity };
  const named = wanted.filter((part) => part !== '..');
  let [places, agreement] = [new Set<string>(), 1];
  for (const { path } of files) {
    const parts = path.split('/');
    for (let depth = 1; depth <= parts.length; depth++) {
      const start = parts.slice(0, depth);
      // A path with no name in it, such as ".", can only mean a folder that was dropped.
      const count = named.length > 0 ? overlap(named, start) : Number(depth === 1 && parts.length > 1);
      if (count > agreement) [places, agreement] = [new Set(), count];
      if (count === agreement) places.add(start.join('/'));
    }
  }
  return places.size === 1 ? { place: [...places][0], agreement } : undefined;
}

type Claim<File extends Located> = Match<File> & {
  name: string;
  target: string;
  place: string;
  agreement: number;
};

function claimFiles<File extends Located>(
  name: string,
  files: readonly File[],
  studyFolder: string | undefined,
  pattern?: string,
  base = name,
): Claim<File> | undefined {
  const wanted = splitPath(base);
  const found = bestMatch(wanted, files, studyFolder);
  if (!found) return undefined;
  const claim = { name, target: wanted.join('/'), ...found };
  const file = pattern === undefined && files.find(({ path }) => path === found.place);
  if (file) return { ...claim, isFolder: false, files: [{ name: claim.target, file }] };

  const fits = pattern === undefined ? (rest: string): boolean => !/(^|\/)\./.test(rest) : picomatch(pattern);
  // A folder is listed level by level, and a pattern's matches as whole paths.
  const order = (path: string): string => (pattern === undefined ? path.replaceAll('/', '\0') : path);
  const inside = files
    .filter(({ path }) => path.startsWith(`${found.place}/`) && fits(path.slice(found.place.length + 1)))
    .sort((a, b) => (order(a.path) < order(b.path) ? -1 : 1))
    .map((item) => ({ name: [...wanted, item.path.slice(found.place.length + 1)].join('/'), file: item }));
  return inside.length > 0 ? { ...claim, isFolder: pattern === undefined, files: inside } : undefined;
}

/**
 * What the dropped files give for each of a study's paths. A folder or a pattern is only ever met by a whole folder,
 * since loose files may be a part of it. `studyFolder` is where the study itself lay in what was dropped.
 */
export function matchFiles<File extends Located>(
  names: readonly string[],
  files: readonly File[],
  studyFolder?: string,
): Map<string, Match<File>> {
  const claims = names.flatMap((name) => {
    const literal = claimFiles(name, files, studyFolder);
    if (literal || !isPattern(name)) return literal ?? [];
    const { base, glob } = picomatch.scan(name);
    return claimFiles(name, files, studyFolder, glob, base) ?? [];
  });
  const isContested = (claim: Claim<File>): boolean =>
    claims.some(
      ({ place, target, agreement }) =>
        place === claim.place && target !== claim.target && agreement >= claim.agreement,
    );
  return new Map(
    claims
      .filter((claim) => !isContested(claim))
      .map(({ name, isFolder, files: own }) => [name, { isFolder, files: own }]),
  );
}
