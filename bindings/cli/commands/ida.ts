import { fragilityNrml } from '../../report/nrml.js';
import { tabulate, textTable, type Table } from '../../report/table.js';
import type { FragilityFit } from '../../risk/fragility.js';
import { studyIda, studyPulseIda, studyStripes, type StudyRun } from '../../study/ida.js';
import { loadStudy, type LoadStudyOptions } from '../files/study.js';
import { writeFile } from '../files/write.js';
import { print, type Output, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';
import { progressBar } from '../progress-bar.js';

type Flags = OutputFlags &
  PlotFlags &
  Omit<LoadStudyOptions, 'file'> & { stripes?: number[]; periodRatio?: number; nrml?: string };

interface Fitted {
  name: string;
  fragility: FragilityFit | null;
  limitStates?: readonly { name: string; fragility: FragilityFit | null }[];
}

const statesOf = ({ fragility, limitStates = [] }: Fitted): NonNullable<Fitted['limitStates']> => [
  ...limitStates,
  { name: 'collapse', fragility },
];

function fitTable(structures: readonly Fitted[], measure: string): Table {
  return tabulate(
    structures.flatMap((structure) =>
      statesOf(structure).map((state) => ({ structure: structure.name, ...state })),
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

function saveNrml(
  { nrml }: Flags,
  title: string,
  structures: readonly (Fitted & { period: number })[],
): void {
  if (nrml === undefined) return;
  const functions = structures.map((structure) => ({
    name: structure.name,
    period: structure.period,
    limitStates: statesOf(structure).flatMap(({ name, fragility }) =>
      fragility ? [{ name, ...fragility }] : [],
    ),
  }));
  writeFile(
    nrml,
    fragilityNrml({
      description: `${title}: record-to-record dispersion only`,
      functions: functions.filter(({ limitStates }) => limitStates.length > 0),
    }),
  );
}

async function stripes(run: StudyRun, flags: Flags, levels: number[]): Promise<Output> {
  const { structures, warnings } = await studyStripes(run, levels);
  saveNrml(flags, run.study.title, structures);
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

async function curves(run: StudyRun, flags: Flags): Promise<Output> {
  const plain = flags.periodRatio === undefined ? await studyIda(run) : undefined;
  const { structures, warnings } = plain ?? (await studyPulseIda(run, flags.periodRatio ?? 1));
  const [measure, demand] = plain ? ['Sa (g)', 'Roof displacement (m)'] : ['R', 'Ductility'];
  await plot(flags, async () => {
    const { idaFigure } = await import('../../report/figures/risk.js');
    return structures.map(({ name, records, fractiles }) =>
      idaFigure(name, records, fractiles, { measure, demand, factor: 1, width: 820, height: 420 }),
    );
  });
  if (plain) saveNrml(flags, run.study.title, plain.structures);
  const table = tabulate(
    structures.flatMap(({ name, records }) => records.map((record) => ({ structure: name, ...record }))),
    {
      structure: (row) => row.structure,
      record: (row) => row.name,
      [`collapse ${measure}`]: (row) => row.collapseSa,
      status: (row) => row.collapse.status,
      'survives above': (row) => row.survivesAbove,
    },
  );
  return {
    json: { structures },
    table: () => table,
    text: () => `${textTable(table)}\n${textTable(fitTable(structures, measure))}`,
    warnings,
  };
}

export async function run(file: string, flags: Flags): Promise<void> {
  const { study, records, warnings } = loadStudy({
    file,
    records: flags.records,
    unit: flags.unit,
    dt: flags.dt,
  });
  const studyRun = { study, records, onProgress: progressBar() };
  const output = await (flags.stripes ? stripes(studyRun, flags, flags.stripes) : curves(studyRun, flags));
  await print(flags, { ...output, warnings: [...warnings, ...output.warnings] });
}
