import type { Assessment } from '../study/assessment.js';
import type { CollapseAssessment, LimitStateRisk } from '../study/stages/limit-states.js';
import { nrmlText } from './nrml.js';
import { tabulate, type Table } from './tables/table.js';

/** The other limit states, then collapse. */
export function statesWithCollapse(
  collapse: CollapseAssessment | null,
): (LimitStateRisk & { name: string })[] {
  return collapse ? [...collapse.limitStates, { ...collapse, name: 'collapse' }] : [];
}

export function riskTable({ structures }: Assessment): Table {
  return tabulate(
    structures.flatMap(({ name, collapse }) =>
      statesWithCollapse(collapse).map((state) => ({ ...state, structure: name })),
    ),
    {
      structure: (row) => row.structure,
      'limit state': (row) => row.name,
      'near-source rate (1/yr)': (row) => row.nearSource?.annualRate,
      'ordinary rate (1/yr)': (row) => row.ordinary?.annualRate,
      'near-source probability in 50 years': (row) => row.nearSource?.probabilityIn50Years,
      'ordinary probability in 50 years': (row) => row.ordinary?.probabilityIn50Years,
      'share with a pulse': (row) => row.nearSource?.pulseShare,
      'near-source median (g)': (row) => row.nearSource?.medianSa,
      'ordinary median (g)': (row) => row.ordinary?.fragility.median,
      'ordinary dispersion': (row) => row.ordinary?.fragility.dispersion,
    },
  );
}

export function capacityTable({ structures }: Assessment): Table {
  return tabulate(
    structures.flatMap(({ name, collapse }) =>
      (collapse?.records ?? []).map((record) => ({ ...record, structure: name })),
    ),
    {
      structure: (row) => row.structure,
      record: (row) => row.name,
      'Tp (s)': (row) => row.pulsePeriod,
      'collapse Sa (g)': (row) => row.collapseSa,
      status: (row) => row.collapse.status,
      'survives above': (row) => row.survivesAbove,
    },
  );
}

/** Two functions for each structure: the ordinary lognormal, and the near-source curve of this site. */
export function assessmentNrml({ study, structures }: Assessment): string {
  const functions = structures.flatMap(({ name, collapse }) => {
    const states = statesWithCollapse(collapse);
    const period = collapse?.period ?? 0;
    const ordinary = states.flatMap((state) =>
      state.ordinary ? [{ name: state.name, ...state.ordinary.fragility }] : [],
    );
    const nearSource = states.flatMap((state) =>
      state.nearSource ? [{ name: state.name, ...state.nearSource.bySa }] : [],
    );
    return [
      ...(collapse?.ordinary ? [{ name: `${name}-ordinary`, period, limitStates: ordinary }] : []),
      ...(collapse?.nearSource ? [{ name: `${name}-near-source`, period, limitStates: nearSource }] : []),
    ];
  });
  return nrmlText({ description: study.title, functions });
}
