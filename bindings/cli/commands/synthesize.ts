import { NearfaultError } from '../../common/errors.js';
import { warning } from '../../common/warnings.js';
import type { RecordSet } from '../../record/reading/read.js';
import { syntheticMotion } from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';
import { syntheticPulse } from '../../record/synthetic/mavroeidis-papageorgiou-2003.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { SYNTHESIZE } from '../definitions/records.js';
import { savedTable, saveRecords, unitWarnings } from '../files/records.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof SYNTHESIZE>;

const MOST_MOTIONS = 1000;

function motions({
  magnitude,
  distance,
  vs30,
  mechanism,
  ztor,
  directivityLength,
  pulsePeriod,
  seed,
  ordinary,
  count = 1,
}: Flags): RecordSet {
  if (magnitude === undefined || distance === undefined || vs30 === undefined) {
    throw new NearfaultError(
      'invalid-input',
      'expected --magnitude, --distance and --vs30 for full motions, or --amplitude and --pulse-period for a plain pulse',
    );
  }
  if (!Number.isInteger(count) || count < 1 || count > MOST_MOTIONS) {
    throw new NearfaultError(
      'invalid-input',
      `--count: expected a whole number from 1 to ${MOST_MOTIONS}, found ${count}`,
    );
  }
  const scenario = {
    magnitude,
    distance,
    vs30,
    mechanism,
    ztor,
    directivityLength,
    pulsePeriod,
    seed,
    pulseLike: !ordinary,
  };
  const made = Array.from({ length: count }, (_, i) => syntheticMotion({ ...scenario, index: i + 1 }));
  return { records: made.flatMap(({ pair }) => pair), warnings: made[0].warnings };
}

function plainPulse(amplitude: number, { pulsePeriod, cycles, phase, dt }: Flags): RecordSet {
  if (pulsePeriod === undefined)
    throw new NearfaultError('invalid-input', 'expected --pulse-period with --amplitude');
  const records = [syntheticPulse({ amplitude, period: pulsePeriod, cycles, phase, dt })];
  return { records, warnings: [warning('synthetic-record', 'This motion is synthetic, not recorded.')] };
}

export async function run(flags: Flags): Promise<void> {
  const { records, warnings } =
    flags.amplitude === undefined ? motions(flags) : plainPulse(flags.amplitude, flags);
  const saved = saveRecords(records, flags);
  await print(flags, {
    json: { records: saved },
    table: () => savedTable(saved),
    warnings: [...warnings, ...unitWarnings(flags, saved)],
  });
}
