import { within } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { tabulate, textTable, type Table } from '../../report/tables/table.js';
import { push } from '../../structure/frame/push/push.js';
import {
  pushoverFrom,
  pushSettingsSchema,
  strainWarnings,
  type FramePushover,
} from '../../structure/frame/pushover.js';
import { forEachFrame } from '../../study/frames.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { PUSHOVER } from '../definitions/structures.js';
import { readStudyFile } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

type Named = FramePushover & { name: string };

/** A terminal gets about this many points of each curve. */
const POINTS_SHOWN = 20;

function curveTable(structures: readonly Named[], most = Infinity): Table {
  const rows = structures.flatMap(({ name, curve, drifts }) => {
    const stride = Math.ceil(curve.length / most) || 1;
    return curve.flatMap((point, i) =>
      i % stride === 0 || i === curve.length - 1 ? [{ name, point, drifts: drifts[i] }] : [],
    );
  });
  return tabulate(rows, {
    structure: (row) => row.name,
    'roof displacement (m)': (row) => row.point[0],
    'base shear (N)': (row) => row.point[1],
    'largest drift ratio': (row) => Math.max(...row.drifts),
  });
}

function summaryTable(structures: readonly Named[]): Table {
  return tabulate(structures, {
    structure: (row) => row.name,
    'period (s)': (row) => row.capacity.period,
    C0: (row) => row.capacity.c0,
    Cm: (row) => row.capacity.cm,
    'first yield (m)': ({ hinges, sections = [], panels = [] }) =>
      [...hinges, ...sections, ...panels].reduce<number | null>(
        (first, { yieldsAt }) => (yieldsAt === null ? first : Math.min(first ?? Infinity, yieldsAt)),
        null,
      ),
    'peak shear (N)': (row) => Math.max(...row.curve.map(([, shear]) => shear)),
    'ended by': (row) => row.endedBy,
  });
}

export async function run(file: string, flags: CommandFlags<typeof PUSHOVER>): Promise<void> {
  const { pattern, roofDrift } = validate(pushSettingsSchema, {
    pattern: flags.pattern,
    roofDrift: flags.roofDrift,
  });
  const study = readStudyFile(file);
  const { structures, warnings } = within(file, () =>
    forEachFrame(study, (model, own) => {
      const pushed = push(model, pattern, roofDrift);
      own.push(...pushed.warnings, ...strainWarnings(pushed));
      return pushoverFrom(pushed);
    }),
  );
  await plot(flags, async () => {
    const { curveFigure } = await import('../../report/figures/frames.js');
    return structures.map((structure) => curveFigure(structure.name, structure));
  });
  await print(flags, {
    json: { structures },
    table: () => curveTable(structures),
    text: () => `${textTable(curveTable(structures, POINTS_SHOWN))}\n${textTable(summaryTable(structures))}`,
    warnings,
  });
}
