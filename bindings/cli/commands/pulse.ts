import type { Stream } from '../../batch/schedule.js';
import { pulseTask, verdictTask } from '../../batch/tasks/pulses.js';
import { briefVerdict } from '../../pulse/classification.js';
import type { ClassifyPulseOptions } from '../../pulse/classify.js';
import type { RecordPair } from '../../record/pair.js';
import type { Accelerogram } from '../../record/record.js';
import { pulseTable } from '../../report/tables/assessment.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { PULSE } from '../definitions/records.js';
import { withRecords } from '../each-record.js';
import { print } from '../output.js';
import { streamedPairs } from '../pairs.js';
import { checkPanelCount, plot } from '../plot.js';

type Flags = CommandFlags<typeof PULSE>;

export function run(files: string[], flags: Flags): Promise<void> {
  return withRecords(files, flags, async (batch) => {
    const motions: Stream<Accelerogram | RecordPair> =
      flags.method === 'baker-2007' ? batch.records : streamedPairs(batch.records);
    let count = 0;
    const classifyOptions = (motion: Accelerogram | RecordPair): ClassifyPulseOptions => {
      checkPanelCount(flags, ++count);
      return 'dt' in motion ? { record: motion } : { pair: motion };
    };
    if (flags.plot === undefined) {
      const pulses = await batch.collect('Finding pulses', verdictTask, motions, classifyOptions);
      return print(flags, {
        json: { pulses },
        table: () => pulses.pages(pulseTable),
        warnings: batch.warnings(),
      });
    }
    const drawn = Array.from(
      await batch.collect('Finding pulses', pulseTask, motions, classifyOptions),
      (found) => ({ ...found, warnings: [] }),
    );
    await plot(flags, async () => drawn.map((await import('../../report/figures/records.js')).pulseFigure));
    const pulses = drawn.map(briefVerdict);
    await print(flags, { json: { pulses }, table: () => pulseTable(pulses), warnings: batch.warnings() });
  });
}
