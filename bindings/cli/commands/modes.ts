import { within } from '../../common/errors.js';
import { printable } from '../../report/html.js';
import { derivedHingeTable } from '../../report/tables/hinges.js';
import { tabulate, textTable } from '../../report/tables/table.js';
import { describeModes } from '../../structure/frame/modes.js';
import { forEachFrame } from '../../study/frames.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { MODES } from '../definitions/structures.js';
import { readStudyFile } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(file: string, flags: CommandFlags<typeof MODES>): Promise<void> {
  const study = readStudyFile(file);
  const { structures, warnings } = within(file, () => forEachFrame(study, describeModes));
  const frames = study.structures.flatMap(({ frame }) => frame ?? []);
  await plot(flags, async () => {
    const { modesFigure } = await import('../../report/figures/frames.js');
    const { sectionFigures } = await import('../../report/figures/frame/index.js');
    return structures.flatMap((structure, i) => {
      const { drawings, curves } = sectionFigures(frames[i]);
      return [modesFigure(structure.name, structure), ...drawings, ...curves];
    });
  });
  const rows = structures.flatMap(({ name, modes, gravity }) =>
    modes.map((mode, i) => ({ name, number: i + 1, loaded: gravity?.periods[i] ?? null, ...mode })),
  );
  const table = tabulate(rows, {
    structure: (row) => row.name,
    mode: (row) => row.number,
    'period (s)': (row) => row.period,
    ...(structures.some(({ gravity }) => gravity) && {
      'after gravity (s)': (row: (typeof rows)[number]) => row.loaded,
    }),
    'participation factor': (row) => row.participationFactor,
    'effective mass (kg)': (row) => row.effectiveMass,
    'share of mass': (row) => row.effectiveMassRatio,
    'damping ratio': (row) => row.damping,
  });
  const hingeText = ({ name, derivedHinges }: (typeof structures)[number], i: number): string[] =>
    derivedHinges
      ? [`Hinges derived for ${printable(name)}\n${textTable(derivedHingeTable(frames[i], derivedHinges))}`]
      : [];
  await print(flags, {
    json: { structures },
    table: () => table,
    text: () => [textTable(table), ...structures.flatMap(hingeText)].join('\n'),
    warnings,
  });
}
