import { NearfaultError, within } from '../../common/errors.js';
import type { Figure } from '../../report/figures/chart.js';
import { tabulate } from '../../report/tables/table.js';
import { buildFrameModel, floorLevels } from '../../structure/frame/model.js';
import { respond, type StudyResponse } from '../../study/respond.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { RESPOND } from '../definitions/structures.js';
import { besideResults } from '../files/outputs.js';
import { commandStudy } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

/** With more records than this, the lines go unnamed. */
const MOST_NAMED = 7;

async function driftFigures(
  { structures }: ResolvedStudy,
  responses: readonly StudyResponse[],
): Promise<Figure[]> {
  const { profileFigure } = await import('../../report/figures/frames.js');
  const { COLOURS, nthStyle } = await import('../../report/figures/chart.js');
  return structures.flatMap(({ name, frame }) => {
    if (!frame) return [];
    const own = responses.filter(({ structure }) => structure === name);
    const profiles = own.map(({ record, status, peakDrifts }, i) => ({
      drifts: peakDrifts,
      ...(own.length > MOST_NAMED
        ? { colour: COLOURS.ordinary, width: 0.8, opacity: 0.6 }
        : { label: status === 'completed' ? record : `${status}: ${record}`, ...nthStyle(i) }),
    }));
    return profileFigure(name, floorLevels(buildFrameModel(frame).heights), profiles) ?? [];
  });
}

export async function run(file: string, flags: CommandFlags<typeof RESPOND>): Promise<void> {
  const { study, records, ...read } = commandStudy(file, flags);
  const hasFrames = study.structures.some(({ frame }) => frame);
  const unused = (['plot', 'method', 'modes', 'step'] as const).find((flag) => flags[flag] !== undefined);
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
  await plot(flags, () => driftFigures(study, responses));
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
