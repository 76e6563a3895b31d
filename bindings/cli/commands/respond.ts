import { NearfaultError, within } from '../../common/errors.js';
import { tabulate } from '../../report/tables/table.js';
import { respond, type StudyResponse } from '../../study/respond.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { RESPOND } from '../definitions/structures.js';
import { besideResults } from '../files/outputs.js';
import { commandStudy } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(file: string, flags: CommandFlags<typeof RESPOND>): Promise<void> {
  const { study, records, ...read } = commandStudy(file, flags);
  const hasFrames = study.structures.some(({ frame }) => frame);
  const unused = (['method', 'modes', 'step'] as const).find((flag) => flags[flag] !== undefined);
  if (unused && !hasFrames)
    throw new NearfaultError('invalid-input', `--${unused} is for frames, and ${file} has none`);
  // Histories come from direct integration, and the table must agree with them.
  const settings = {
    method: flags.history === undefined ? flags.method : 'direct',
    modes: flags.modes,
    step: flags.step,
  };
  const { responses, warnings } = within(file, () => respond(study, records, settings));
  const { history, step } = flags;
  if (history !== undefined)
    await besideResults(async () =>
      (await import('../files/histories.js')).saveHistories(history, study, records, step),
    );
  await plot(flags, async () => [
    ...(await import('../figures/drifts.js')).responseFigures(study, responses),
    ...(await import('../figures/oscillators.js')).oscillatorFigures(study, records),
  ]);
  await print(flags, {
    json: { responses },
    table: () =>
      tabulate(responses, {
        structure: (row) => row.structure,
        record: (row) => row.record,
        status: (row) => row.status,
        'peak (m)': (row) => row.peakDisplacement,
        'residual (m)': (row) => row.residualDisplacement,
        ...(study.structures.some(({ oscillator }) => oscillator) && {
          ductility: (row: StudyResponse) => row.ductility,
        }),
        ...(hasFrames && {
          'peak drift ratio': (row: StudyResponse) => row.maxDrift,
          'residual drift ratio': ({ residualDrifts }: StudyResponse) =>
            residualDrifts && Math.max(...residualDrifts.map(Math.abs)),
          'floor acceleration (g)': ({ peakAccelerations }: StudyResponse) =>
            peakAccelerations && Math.max(...peakAccelerations),
        }),
      }),
    warnings: [...read.warnings, ...warnings],
  });
}
