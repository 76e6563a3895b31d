import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { runPlan } from '../../batch/plans.js';
import { warning, warningSeverity, type Warning } from '../../common/warnings.js';
import type { SavedRecord } from '../../record/file-names.js';
import { printable } from '../../report/html.js';
import { suiteFiles } from '../../report/suite/files.js';
import { pairTable, ruleTable, suiteSentences } from '../../report/suite/tables.js';
import { textTable } from '../../report/tables/table.js';
import { missingSection, type ResolvedStudy, type Study } from '../../study/schema/study.js';
import { planSuite, type DesignedSuite } from '../../study/suite/design-suite.js';
import { filesWorkload, withControl } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { SUITE } from '../definitions/suites.js';
import { inputFinder } from '../files/inputs.js';
import { flagLimits, givenValues, loadLibrary } from '../files/library.js';
import { besideResults, checkNewOutput, saveOutputs } from '../files/outputs.js';
import { unitWarnings } from '../files/records.js';
import { onFile } from '../files/system-error.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof SUITE>;

function withFlags(study: ResolvedStudy, flags: Flags): Study {
  const { suite } = study;
  if (!suite) throw missingSection('suite');
  const { count, pulseCount, match, periods, maxScale, replace = [] } = flags;
  const [least, most] = suite.limits.scale;
  const limits = {
    ...suite.limits,
    ...flagLimits(flags),
    scale: [least, maxScale ?? most] as [number, number],
  };
  return {
    ...study,
    suite: {
      ...suite,
      ...givenValues({ count, pulseCount, match, periods }),
      limits,
      replace: [...suite.replace, ...replace],
    },
  };
}

const earlierSchema = z.object({ records: z.array(z.object({ file: z.string() })) });

/** The record files that an earlier suite in this folder lists as its own. */
function earlierFiles(directory: string): string[] {
  try {
    const document: unknown = JSON.parse(readFileSync(join(directory, 'suite.json'), 'utf8'));
    return earlierSchema.parse(document, { jitless: true }).records.map(({ file }) => file);
  } catch {
    return [];
  }
}

/** A pair that was replaced must not stay among the files, where it would be analysed with the rest. */
function clearStale(directory: string, earlier: readonly string[], written: readonly string[]): Warning[] {
  const isInput = inputFinder();
  const others = readdirSync(join(directory, 'records'))
    .map((name) => `records/${name}`)
    .filter((file) => !written.includes(file) && !file.startsWith('records/.'));
  const stale = others.filter((file) => earlier.includes(file) && !isInput(join(directory, file)));
  for (const file of stale) onFile('write', join(directory, file), () => rmSync(join(directory, file)));
  const left = others.filter((file) => !stale.includes(file));
  const message = `${join(directory, 'records')} also holds ${left.length} files that are not of this suite, such as ${left[0]}. Use only those in suite.csv.`;
  return left.length > 0
    ? [warning('file-skipped', message, { kind: 'foreign-files', severity: 'caution' })]
    : [];
}

async function save(
  designed: DesignedSuite,
  flags: Flags,
  directory: string,
): Promise<{ saved: SavedRecord[]; warnings: Warning[] }> {
  const { suiteHtml } = await import('../../report/suite/page.js');
  const { to = 'at2', outUnit: unit = 'g' } = flags;
  const { files, saved } = suiteFiles(designed, to, unit);
  const earlier = earlierFiles(directory);
  saveOutputs({ directory, replace: 'none', files: { ...files, 'report.html': () => suiteHtml(designed) } });
  return {
    saved: saved.map((record) => ({ ...record, file: join(directory, record.file) })),
    warnings: [
      ...clearStale(directory, earlier, Object.keys(files)),
      ...unitWarnings({ ...flags, out: directory }, saved),
    ],
  };
}

async function deliver(designed: DesignedSuite, flags: Flags): Promise<void> {
  const { out } = flags;
  const { suite } = designed;
  const written = out === undefined ? undefined : await besideResults(() => save(designed, flags, out));
  const ending =
    out === undefined
      ? 'Add --out DIR for the records and the report.'
      : written
        ? `Report: ${resolve(out, 'report.html')}`
        : 'Nothing was written.';
  const warnings = [...designed.warnings, ...(written?.warnings ?? [])];
  await print(flags, {
    json: { suite, records: written?.saved ?? [] },
    table: () => pairTable(suite),
    text: () =>
      [
        `${suiteSentences(suite).map(printable).join('\n')}\n`,
        textTable(ruleTable(suite)),
        textTable(pairTable(suite)),
        `${printable(ending)}\n`,
      ].join('\n'),
    warnings,
  });
  if (flags.strict && warnings.some((item) => warningSeverity(item) === 'critical')) process.exitCode = 1;
}

export function run(file: string, flags: Flags): Promise<void> {
  const { out } = flags;
  const { study: read, records, warnings } = loadLibrary(file, flags);
  if (out !== undefined && existsSync(out))
    for (const name of ['suite.json', 'report.html']) checkNewOutput(join(out, name));
  const study = withFlags(read, flags);
  const workload = study.suite?.match === 'none' ? filesWorkload(records.length) : 'long-jobs';
  return withControl(flags, workload, async (control) =>
    deliver(await runPlan(planSuite({ study, records, warnings }), control), flags),
  );
}
