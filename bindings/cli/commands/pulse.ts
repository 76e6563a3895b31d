import { verdictOf, type PulseClassification, type PulseMethod } from '../../pulse/classification.js';
import { classifyPulse } from '../../pulse/classify.js';
import type { RecordDefaults } from '../../record/read.js';
import { pulseTable } from '../../report/tables.js';
import { loadRecords } from '../files/read.js';
import { print, type OutputFlags } from '../output.js';
import { pairsAmong } from '../pairs.js';
import { checkPanelCount, plot, type PlotFlags } from '../plot.js';

export async function run(
  files: string[],
  flags: OutputFlags & PlotFlags & RecordDefaults & { method: PulseMethod },
): Promise<void> {
  const { records, warnings } = loadRecords({ files, unit: flags.unit, dt: flags.dt });
  const paired = flags.method === 'shahi-baker-2014' ? pairsAmong(records) : undefined;
  const motions = paired?.pairs.map((pair) => ({ pair })) ?? records.map((record) => ({ record }));
  checkPanelCount(flags, motions.length);
  warnings.push(...(paired?.warnings ?? []));

  const drawn: PulseClassification[] = [];
  const pulses = motions.map((motion) => {
    const classification = classifyPulse(motion);
    warnings.push(...classification.warnings);
    if (flags.plot !== undefined) drawn.push(classification);
    return verdictOf(classification);
  });
  await plot(flags, async () => drawn.map((await import('../../report/figures/records.js')).pulseFigure));
  await print(flags, { json: { pulses }, table: () => pulseTable(pulses), warnings });
}
