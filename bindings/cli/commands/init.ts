import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { parse } from 'yaml';
import EXAMPLE_STUDY from '../../../examples/study.yaml';
import { NearfaultError } from '../../common/errors.js';
import { counted } from '../../common/format.js';
import { printable } from '../../report/html.js';
import { jsonText } from '../../report/json.js';
import { tabulate, textTable } from '../../report/tables/table.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { INIT } from '../definitions/study.js';
import { saveOutput } from '../files/outputs.js';
import { readBytes } from '../files/read.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof INIT>;

function save(file: string, text: string): void {
  saveOutput(file, /\.json$/i.test(file) ? jsonText(parse(text)) : text, 'none');
}

const nextStep = (file: string): string =>
  `then run: nearfault assess ${printable(/^[\w./-]+$/.test(file) ? file : 'STUDY')} --out results\n`;

async function startAtSite(given: string | undefined, flags: Flags): Promise<void> {
  const { site, vs30, faults = [], slipRates, official = [] } = flags;
  if (site?.length !== 2)
    throw new NearfaultError(
      'invalid-input',
      `--site: expected LON,LAT in degrees, found ${site ? counted(site.length, 'number') : 'nothing'}`,
    );
  // A list of files takes in a study's name that follows it.
  const file = given ?? [...faults, ...official].find((name) => /\.ya?ml$/i.test(name)) ?? 'study.yaml';
  const folder = resolve(dirname(file));
  const paths = new Map<string, string>();
  const fromStudy = (names: readonly string[]): string[] =>
    [...new Set(names)]
      .filter((path) => given !== undefined || path !== file)
      .map((path) => {
        const name = (isAbsolute(path) ? path : relative(folder, path)).replaceAll(sep, '/');
        paths.set(name, path);
        return name;
      });
  const [sourceFiles, officialFiles] = [
    fromStudy(slipRates ? [...faults, slipRates] : faults),
    fromStudy(official),
  ];
  if (sourceFiles.length + officialFiles.length === 0)
    throw new NearfaultError(
      'invalid-input',
      '--site: expected --faults or --official beside it, found neither',
    );
  const { starterStudy } = await import('../../study/starter.js');
  const { text, study, nearest, warnings } = starterStudy(
    { place: [site[0], site[1]], vs30, sourceFiles, officialFiles },
    { read: (name) => readBytes(paths.get(name) ?? resolve(folder, name)) },
  );
  save(file, text);
  const [faultCount, backgroundCount] = [study.faults?.length ?? 0, study.background?.length ?? 0];
  const table = tabulate(nearest, {
    fault: (fault) => fault.name,
    'to its trace (km)': (fault) => Number(fault.distance.toFixed(1)),
    'dip (°)': (fault) => fault.dip,
    'rake (°)': (fault) => fault.rake,
    'largest M': (fault) => Number(fault.largestMagnitude.toFixed(1)),
    'seismic slip (mm/yr)': (fault) => fault.slipMmPerYear,
  });
  const sources = `${counted(faultCount, 'fault')}${backgroundCount > 0 ? ` and ${counted(backgroundCount, 'background source')}` : ''}`;
  await print(flags, {
    json: { file, faultCount, backgroundCount, nearestFaults: nearest },
    table: () => table,
    text: () =>
      `${nearest.length > 0 ? `The nearest faults:\n\n${textTable(table)}\n` : ''}Wrote ${printable(file)}, with ${sources}. Put your building in place of its example, ${nextStep(file)}`,
    warnings,
  });
}

export async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { site, vs30, faults, slipRates, official } = flags;
  if ((site ?? vs30 ?? faults ?? slipRates ?? official) !== undefined) return startAtSite(file, flags);
  if (file === undefined)
    throw new NearfaultError(
      'invalid-input',
      'expected the name of the study to write, or --site, found neither',
    );
  save(file, EXAMPLE_STUDY);
  await print(flags, {
    json: { file },
    table: () => ({ headings: ['file'], rows: [[file]] }),
    text: () => `Wrote ${printable(file)}. Edit it, ${nextStep(file)}`,
    warnings: [],
  });
}
