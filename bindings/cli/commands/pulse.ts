import { verdictOf } from '../../pulse/classification.js';
import { classifyPulse } from '../../pulse/classify.js';
import type { RecordDefaults } from '../../record/read.js';
import { pulseTable } from '../../report/tables.js';
import { loadRecords } from '../files/read.js';
import { print, type OutputFlags } from '../output.js';

export async function run(files: string[], flags: OutputFlags & RecordDefaults): Promise<void> {
  const { records, warnings } = loadRecords({ files, unit: flags.unit, dt: flags.dt });
  const pulses = records.map((record) => {
    const classification = classifyPulse({ record });
    warnings.push(...classification.warnings);
    return verdictOf(classification);
  });
  await print(flags, { json: { pulses }, table: () => pulseTable(pulses), warnings });
}
