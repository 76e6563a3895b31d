import type { RiskEstimate } from '../risk/consistent/limit-state.js';
import type { DemandMeasure } from '../risk/subject.js';
import type { AssessedStructure, Assessment } from '../study/assessment.js';
import type { CollapseAssessment, LimitStateRisk } from '../study/stages/limit-states.js';
import type { MethodDemand } from './figures/demand-hazard.js';
import { nrmlText } from './nrml.js';
import { tabulate, type Cell, type Table } from './tables/table.js';

/** The other limit states, then collapse. */
export function statesWithCollapse(
  collapse: CollapseAssessment | null,
): (LimitStateRisk & { name: string })[] {
  return collapse ? [...collapse.limitStates, { ...collapse, name: 'collapse' }] : [];
}

type Columns<Row> = Record<string, (row: Row) => Cell | undefined>;

function estimateColumns<Row>(label: string, estimate: (row: Row) => RiskEstimate | undefined): Columns<Row> {
  const heading = `hazard-consistent ${label}`;
  return {
    [`${heading} rate (1/yr)`]: (row) => estimate(row)?.annualRate,
    [`${heading} 5 % (1/yr)`]: (row) => estimate(row)?.interval[0],
    [`${heading} 95 % (1/yr)`]: (row) => estimate(row)?.interval[1],
    [`${heading} probability in 50 years`]: (row) => estimate(row)?.probabilityIn50Years,
  };
}

const spreadRates = ({ hazardConsistent }: LimitStateRisk): number[] =>
  (hazardConsistent?.spread ?? []).map(({ annualRate }) => annualRate).sort((a, b) => a - b);

/** The columns that name no method are those of Kamaris' procedure. */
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
      ...estimateColumns('near-source', (row: LimitStateRisk) => row.hazardConsistent?.nearSource),
      ...estimateColumns('ordinary', (row: LimitStateRisk) => row.hazardConsistent?.ordinary),
      'least rate of the directivity models (1/yr)': (row) => spreadRates(row)[0],
      'greatest rate of the directivity models (1/yr)': (row) => spreadRates(row).at(-1),
      'hazard-consistent median (g)': (row) => row.hazardConsistent?.fragility.median,
      'hazard-consistent dispersion': (row) => row.hazardConsistent?.fragility.dispersion,
    },
  );
}

/** The coefficient method's near-source demand at each return period, in the measure of the structure's IDA curves. */
export function methodDemands({
  targetDisplacements,
  frame,
  demandHazard,
}: AssessedStructure): MethodDemand[] {
  return targetDisplacements.map(({ returnPeriod, nearSource }, i) => {
    if (demandHazard?.demand !== 'storey-drift') return { returnPeriod, demand: nearSource };
    const drifts = frame?.drifts[i].pushover.nearSource;
    return { returnPeriod, demand: drifts ? Math.max(...drifts) : null };
  });
}

/** A demand goes in one of two columns, since only one of them has a unit. */
const DEMAND_COLUMNS: Columns<{ measure: DemandMeasure; demand: number | null }> = {
  'roof displacement (m)': ({ measure, demand }) => (measure === 'displacement' ? demand : null),
  'storey drift ratio': ({ measure, demand }) => (measure === 'storey-drift' ? demand : null),
};

export function demandHazardTable({ structures }: Assessment): Table {
  const rows = structures.flatMap(({ name, demandHazard: curve }) =>
    curve ? curve.demands.map((demand, i) => ({ name, measure: curve.demand, demand, curve, i })) : [],
  );
  return tabulate<(typeof rows)[number]>(rows, {
    structure: (row) => row.name,
    ...DEMAND_COLUMNS,
    'near-source rate (1/yr)': ({ curve, i }) => curve.nearSource[i],
    'near-source 5 % (1/yr)': ({ curve, i }) => curve.intervals.nearSource[i][0],
    'near-source 95 % (1/yr)': ({ curve, i }) => curve.intervals.nearSource[i][1],
    'ordinary rate (1/yr)': ({ curve, i }) => curve.ordinary[i],
    'ordinary 5 % (1/yr)': ({ curve, i }) => curve.intervals.ordinary[i][0],
    'ordinary 95 % (1/yr)': ({ curve, i }) => curve.intervals.ordinary[i][1],
  });
}

/** A row for each estimate of the demand at each return period. */
export function returnPeriodDemandTable({ structures }: Assessment): Table {
  const rows = structures.flatMap((structure) => {
    const { name, demandHazard: curve } = structure;
    if (!curve) return [];
    const targets = methodDemands(structure);
    return curve.returnPeriods.flatMap(({ returnPeriod, intervals, beyondCollapse, ...demands }, i) => {
      const estimates = (['nearSource', 'ordinary'] as const).flatMap((kind) => {
        const label = kind === 'nearSource' ? 'near-source' : kind;
        return [
          { label, demand: demands[kind], collapses: beyondCollapse[kind] },
          { label: `${label} 5 %`, demand: intervals[kind][0], collapses: null },
          { label: `${label} 95 %`, demand: intervals[kind][1], collapses: null },
        ];
      });
      const target = { label: 'coefficient method', demand: targets[i].demand, collapses: null };
      return [...estimates, target].map((row) => ({ name, returnPeriod, measure: curve.demand, ...row }));
    });
  });
  return tabulate<(typeof rows)[number]>(rows, {
    structure: (row) => row.name,
    'return period (yr)': (row) => row.returnPeriod,
    estimate: (row) => row.label,
    ...DEMAND_COLUMNS,
    'beyond collapse': (row) => row.collapses,
  });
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
