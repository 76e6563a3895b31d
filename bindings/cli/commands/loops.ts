import * as z from 'zod';
import { validate } from '../../common/validate.js';
import { hysteresisLoop } from '../../structure/hysteresis/loop.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { LOOPS } from '../definitions/structures.js';
import { parseHysteresis } from '../hysteresis.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

const POINTS_PER_LEG = 100;

const flagsSchema = z.object({ ductilities: z.array(z.number().min(-1000).max(1000)).max(1000) });

export async function run(rule: string, flags: CommandFlags<typeof LOOPS>): Promise<void> {
  const hysteresis = parseHysteresis(rule);
  const { ductilities } = validate(flagsSchema, flags);
  const legs = ductilities.flatMap((end, leg) =>
    Array.from(
      { length: POINTS_PER_LEG },
      (_, i) => end - ((end - (ductilities[leg - 1] ?? 0)) * (POINTS_PER_LEG - 1 - i)) / POINTS_PER_LEG,
    ),
  );
  const { displacements, forces } = hysteresisLoop({ hysteresis, displacements: [0, ...legs] });
  await plot(flags, async () => {
    const { chart, COLOURS, zip } = await import('../../report/figures/chart.js');
    const series = [{ points: zip(displacements, forces), colour: COLOURS.nearSource, width: 1.4 }];
    return [
      chart({
        title: `Hysteresis: ${hysteresis.type}`,
        width: 600,
        height: 440,
        x: { label: 'Ductility' },
        y: { label: 'Force / yield force' },
        series,
      }),
    ];
  });
  // A terminal gets the reversals alone.
  const rows = displacements
    .map((u, i) => [u, forces[i]])
    .filter((_, i) => flags.csv || i % POINTS_PER_LEG === 0);
  await print(flags, {
    json: { displacements, forces },
    table: () => ({ headings: ['ductility', 'force / yield force'], rows }),
    warnings: [],
  });
}
