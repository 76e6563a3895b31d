import { mapStream } from '../../batch/schedule.js';
import { NearfaultError } from '../../common/errors.js';
import { processRecord, type ProcessingStep } from '../../record/process.js';
import type { Accelerogram } from '../../record/record.js';
import { rotatePair, type RotatePairOptions } from '../../record/rotate.js';
import { pickDefaults } from '../../record/reading/read.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { CONVERT } from '../definitions/records.js';
import { streamRecords, type RecordStream } from '../files/read.js';
import { savedTable, saveRecords, unitWarnings } from '../files/records.js';
import { spoolRecords } from '../files/spool.js';
import { print } from '../output.js';
import { streamedPairs } from '../pairs.js';

type Flags = CommandFlags<typeof CONVERT>;

function processingSteps({
  trim,
  baseline,
  taper,
  pad,
  highPass,
  lowPass,
  filterOrder,
  causal,
  resample,
  scale,
}: Flags): ProcessingStep[] {
  for (const [flag, values] of Object.entries({ trim, pad })) {
    if (values && values.length !== 2)
      throw new NearfaultError('invalid-input', `--${flag}: expected two times, found ${values.length}`);
  }
  const steps: (ProcessingStep | false | undefined)[] = [
    trim && { type: 'trim', start: trim[0], end: trim[1] },
    baseline !== undefined && { type: 'baseline', order: baseline },
    taper !== undefined && { type: 'taper', fraction: taper },
    pad && { type: 'pad', before: pad[0], after: pad[1] },
    (highPass ?? lowPass ?? filterOrder ?? causal) !== undefined && {
      type: 'filter',
      highPass,
      lowPass,
      order: filterOrder,
      causal,
    },
    resample !== undefined && { type: 'resample', dt: resample },
    scale !== undefined && { type: 'scale', factor: scale },
  ];
  return steps.filter((step) => step !== false && step !== undefined);
}

function* rotated(
  stream: RecordStream,
  to: RotatePairOptions['to'],
  strike: number | undefined,
): Generator<Accelerogram> {
  for (const pair of streamedPairs(stream)) {
    const { record, warnings } = rotatePair({ pair, to, strike });
    stream.warnings.push(...warnings);
    yield { ...record, name: `${pair[0].name}-rotated-${to}` };
  }
}

export async function run(files: string[], flags: Flags): Promise<void> {
  if (flags.strike !== undefined && flags.rotate === undefined)
    throw new NearfaultError(
      'invalid-input',
      '--strike: expected --rotate fault-normal or fault-parallel with it',
    );
  const steps = processingSteps(flags);
  const stream = streamRecords({ files, ...pickDefaults(flags) });
  const records = flags.rotate === undefined ? stream : rotated(stream, flags.rotate, flags.strike);
  const saved = saveRecords(
    spoolRecords(mapStream(records, (record) => processRecord({ record, steps }))),
    flags,
  );
  await print(flags, {
    json: { records: saved },
    table: () => savedTable(saved),
    warnings: [...stream.warnings, ...unitWarnings(flags, saved)],
  });
}
