// The notice that travels with a bundle, for the code of others that it holds.
import { readdirSync, readFileSync } from 'node:fs';
import { ATLAS, COASTS_FILE } from './coasts.js';

/** The core's elementary functions come from this compiler's standard library. */
const IN_THE_CORE = 'node_modules/assemblyscript';

/** @type {(folder: string) => string} */
function readLicence(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  const stated = `By ${author?.name ?? author ?? 'its authors'}. Its package names this licence but holds no text of it.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || stated}`;
}

/**
 * The text of `licences.txt` for a bundle that holds the core and these source files.
 * @type {(files: string[]) => string}
 */
export function licenceNotice(files) {
  const folders = files.flatMap(
    (file) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const texts = new Set([IN_THE_CORE, ...folders].map(readLicence));
  if (files.some((file) => file.replaceAll('\\', '/').endsWith(COASTS_FILE)))
    texts.add(`${readLicence(ATLAS)}\n\nMade with Natural Earth, whose map data are in the public domain.`);
  const all = [readLicence('.'), ...[...texts].sort()];
  return `This folder holds code from these packages.\n\n${all.join(`\n\n${'='.repeat(78)}\n\n`)}\n`;
}

/** @type {(metafile: import('esbuild').Metafile) => string[]} */
export const inlinedFiles = ({ outputs }) =>
  Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? [file] : []));

/** @type {(bundle: import('rolldown').OutputBundle) => string[]} */
export const bundledFiles = (bundle) =>
  Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));

/** @type {import('rolldown').Plugin} */
export const withLicences = {
  name: 'with-licences',
  generateBundle(_, bundle) {
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: licenceNotice(bundledFiles(bundle)) });
  },
};
