import { NearfaultError, within } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import type { RecordPair } from '../../record/pair.js';
import { pickDefaults } from '../../record/reading/read.js';
import { printable } from '../../report/html.js';
import { tabulate, textTable } from '../../report/tables/table.js';
import { matchRecord } from '../../selection/matching/match-record.js';
import { givenSpectrumSchema, loadSpectrum } from '../../spectrum/spectrum-file.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { MATCH } from '../definitions/suites.js';
import { besideResults } from '../files/outputs.js';
import { loadRecords, readBytes } from '../files/read.js';
import { saveRecords, unitWarnings } from '../files/records.js';
import { parseYamlFlag } from '../hysteresis.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(files: string[], flags: CommandFlags<typeof MATCH>): Promise<void> {
  const { out, scale, keepPulse } = flags;
  const keys = /^\s*\{/.test(flags.spectrum)
    ? parseYamlFlag('--spectrum', flags.spectrum)
    : { type: 'file', file: flags.spectrum };
  const spectrum = loadSpectrum(
    within('--spectrum', () => validate(givenSpectrumSchema, keys)),
    readBytes,
  );
  const read = loadRecords({ files, ...pickDefaults(flags) });
  if (read.records.length > 2)
    throw new NearfaultError(
      'invalid-input',
      `expected one component or a horizontal pair, found ${read.records.length} records. For several pairs, use nearfault suite.`,
    );
  const seed =
    read.records.length === 1 ? { record: read.records[0] } : { pair: read.records as unknown as RecordPair };
  const matched = matchRecord({ ...seed, spectrum, periods: flags.periods, scale, keepPulse });
  const { records, seeds, warnings, ...match } = matched;

  const saved =
    out === undefined ? [] : ((await besideResults(() => saveRecords(records, { ...flags, out }))) ?? []);
  await plot(flags, async () => (await import('../../report/figures/matching.js')).matchFigures(matched));
  const table = tabulate([match], {
    record: (row) => row.name,
    scale: (row) => row.scale,
    'misfit (%)': (row) => 100 * row.misfit,
    'rms (%)': (row) => 100 * row.rmsMisfit,
    'seed Tp (s)': ({ seedPulse }) => (seedPulse.isPulse ? seedPulse.pulsePeriod : null),
    'Tp (s)': ({ pulse }) => (pulse.isPulse ? pulse.pulsePeriod : null),
    'pulse kept': (row) => row.pulseKept,
    'PGV ratio': (row) => row.change.pgv,
    'PGD ratio': (row) => row.change.pgd,
    'Arias ratio': (row) => row.change.arias,
  });
  const lines = [
    `Target: ${match.description}, from ${flags.periods.join(' to ')} s.`,
    match.pulseKept === null
      ? `The scaled seed has no pulse, and the result has ${match.pulse.isPulse ? 'one' : 'none'}.`
      : `The pulse ${match.pulseKept ? 'survived' : 'did NOT survive. Try --keep-pulse, or match the mean of a suite'}.`,
    out === undefined
      ? 'Add --out DIR to write the result.'
      : `Written: ${saved.map(({ file }) => file).join(', ') || 'nothing'}`,
  ];
  await print(flags, {
    json: { match, records: saved },
    table: () => table,
    text: () => `${textTable(table)}\n${lines.map(printable).join('\n')}\n`,
    warnings: [
      ...warnings,
      ...read.warnings,
      ...(out === undefined ? [] : unitWarnings({ ...flags, out }, saved)),
    ],
  });
}
