// What an output offers to a program, without its numbers.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

/** Every path to a value, with its kind, such as `spectra[].psa[]:number`. A null or an empty list has a path alone. */
export function keyPaths(value, path = '', found = new Set()) {
  if (path) found.add(path);
  if (Array.isArray(value)) for (const item of value) keyPaths(item, `${path}[]`, found);
  else if (value === null) return found;
  else if (typeof value !== 'object') found.add(`${path}:${typeof value}`);
  else for (const [key, item] of Object.entries(value)) keyPaths(item, path ? `${path}.${key}` : key, found);
  return found;
}

export const csvHeadings = (text) => Papa.parse(text, { delimiter: ',', preview: 1 }).data[0] ?? [];

function contentOutline(name, text) {
  if (/\.(geo)?json$/.test(name)) return [...keyPaths(JSON.parse(text))];
  // OpenQuake's files open with a comment.
  return name.endsWith('.csv') ? csvHeadings(text.replace(/^#.*\n/gm, '')) : [];
}

/** The keys or headings of each file, by name. */
export const filesOutline = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, contentOutline(name, text)]));

export function readFolder(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }).sort() : [];
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name))]),
  );
}

export const asText = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [name, String(data)]));

/** What `released` has and `current` lacks. A list of warnings may have become empty. */
export function lostNames(released, current) {
  const names = new Set(current);
  const isInEmptyWarnings = (name) => {
    const list = /^(.*warnings)\[\]/i.exec(name)?.[1];
    return list !== undefined && names.has(list) && !names.has(`${list}[]`);
  };
  return released.filter((name) => !names.has(name) && !isInEmptyWarnings(name));
}

export const lostInFiles = (released, current) =>
  Object.entries(released).flatMap(([file, names]) =>
    file in current ? lostNames(names, current[file]).map((name) => `${file}: ${name}`) : [file],
  );

/** Each flag in a command's help, with whether it takes a value, and all that is said of it. */
export function flagsInHelp(help) {
  const entries = help.matchAll(/^ {1,8}(?:(-\w), )?(--[\w-]+)( [<[]\S+)?(.*(?:\n {9,}.*)*)/gm);
  return Object.fromEntries(
    [...entries].flatMap(([, short, long, value = '', text]) => {
      const takes = value.includes('...') ? 'values' : value ? 'value' : 'nothing';
      return [short, long].filter(Boolean).map((flag) => [flag, { takes, text }]);
    }),
  );
}
