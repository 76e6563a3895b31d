import { fragilityNrml } from '../../report/nrml.js';
import { tabulate, textTable, type Table } from '../../report/tables/table.js';
import type { FragilityFit } from '../../risk/fragility.js';
import { studyIda, studyPulseIda, studyStripes, type IdaRequest } from '../../study/ida.js';
import { studyWorkload, withControl } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { IDA } from '../definitions/structures.js';
import { besideResults, saveOutput } from '../files/outputs.js';
import { commandStudy } from '../files/study.js';
import { print, type Output } from '../output.js';
import { plot } from '../plot.js';
import { idaTable } from '../../report/tables/ida.js';

type Flags = CommandFlags<typeof IDA>;

interface Fitted {
  name: string;
  fragility: FragilityFit | null;
  limitStates?: readonly { name: string; fragility: FragilityFit | null }[];
}

const DEMAND_LABELS = { displacement: 'Roof displacement (m)', 'storey-drift': 'Largest storey drift ratio' };

const fittedStates = ({ fragility, limitStates = [] }: Fitted): NonNullable<Fitted['limitStates']> => [
  ...limitStates,
  { name: 'collapse', fragility },
];

function fitTable(structures: readonly Fitted[], measure: string): Table {
  return tabulate(
    structures.flatMap((structure) =>
      fittedStates(structure).map((state) => ({ structure: structure.name, ...state })),
    ),
    {
      structure: (row) => row.structure,
      'limit state': (row) => row.name,
      [`median ${measure}`]: (row) => row.fragility?.median,
      '90 % from': (row) => row.fragility?.medianInterval[0],
      to: (row) => row.fragility?.medianInterval[1],
      dispersion: (row) => row.fragility?.dispersion,
      reached: (row) => row.fragility?.reached,
      censored: (row) => row.fragility?.censored,
    },
  );
}

async function saveNrml(
  { nrml }: Flags,
  title: string,
  structures: readonly (Fitted & { period: number })[],
): Promise<void> {
  if (nrml === undefined) return;
  const functions = structures.map((structure) => ({
    name: structure.name,
    period: structure.period,
    limitStates: fittedStates(structure).flatMap(({ name, fragility }) =>
      fragility ? [{ name, ...fragility }] : [],
    ),
  }));
  await besideResults(() =>
    saveOutput(
      nrml,
      fragilityNrml({
        description: `${title}: record-to-record dispersion only`,
        functions: functions.filter(({ limitStates }) => limitStates.length > 0),
      }),
    ),
  );
}

async function stripes(run: IdaRequest, flags: Flags, levels: number[]): Promise<Output> {
  const { structures, warnings } = await studyStripes(run, levels);
  await saveNrml(flags, run.study.title, structures);
  const table = tabulate(
    structures.flatMap(({ name, stripes: all }) => all.map((stripe) => ({ name, ...stripe }))),
    {
      structure: (row) => row.name,
      'Sa (g)': (row) => row.sa,
      runs: (row) => row.runs,
      failures: (row) => row.failures,
      'not converged': (row) => row.notConverged,
    },
  );
  return {
    json: { structures },
    table: () => table,
    text: () => `${textTable(table)}\n${textTable(fitTable(structures, 'Sa (g)'))}`,
    warnings,
  };
}

async function curves(run: IdaRequest, flags: Flags): Promise<Output> {
  const plain = flags.periodRatio === undefined ? await studyIda(run) : undefined;
  const { structures, warnings } = plain ?? (await studyPulseIda(run, flags.periodRatio ?? 1));
  const measure = plain ? 'Sa (g)' : 'R';
  await plot(flags, async () => {
    const { idaFigure } = await import('../../report/figures/risk.js');
    return structures.map(({ name, records, fractiles }, i) =>
      idaFigure(name, records, fractiles, {
        measure,
        demand: plain ? DEMAND_LABELS[plain.structures[i].demand] : 'Ductility',
        factor: 1,
        width: 820,
        height: 420,
      }),
    );
  });
  if (plain) await saveNrml(flags, run.study.title, plain.structures);
  const table = idaTable(structures, measure);
  return {
    json: { structures },
    table: () => table,
    text: () => `${textTable(table)}\n${textTable(fitTable(structures, measure))}`,
    warnings,
  };
}

export function run(file: string, flags: Flags): Promise<void> {
  const { study, records, warnings } = commandStudy(file, flags);
  return withControl(flags, studyWorkload(study), async (control) => {
    const studyRun = { study, records, ...control };
    const output = await (flags.stripes ? stripes(studyRun, flags, flags.stripes) : curves(studyRun, flags));
    await print(flags, { ...output, warnings: [...warnings, ...output.warnings] });
  });
}
