import { counted, percent, rounded } from '../../common/format.js';
import type { DemandHazard } from '../../risk/consistent/demand-hazard.js';
import type { HazardConsistentRisk } from '../../risk/consistent/limit-state.js';
import { rateToRisk } from '../../risk/integral.js';
import type { AssessedStructure } from '../../study/assessment.js';
import { chance, fixed } from '../answer.js';
import { demandHazardFigure, weightsFigure } from '../figures/demand-hazard.js';
import { markup, type Content } from '../html.js';
import { methodDemands, statesWithCollapse } from '../risk-files.js';
import { chanceRange, demandRange, demandText, WHY_RISKS_DIFFER } from '../risk-words.js';
import { htmlTable, tabulate, type Table } from '../tables/table.js';
import { figures, paragraph } from './layout.js';

function demandTable(structure: AssessedStructure, { demand, returnPeriods }: DemandHazard): Table {
  const targets = methodDemands(structure);
  const text = (value: number | null, collapses = false): string | null =>
    value === null ? (collapses ? 'collapse' : null) : demandText(demand, value);
  return tabulate(
    returnPeriods.map((row, i) => ({ ...row, target: targets[i].demand })),
    {
      Years: (row) => row.returnPeriod,
      'Near-source': (row) => text(row.nearSource, row.beyondCollapse.nearSource),
      '90 % interval': (row) => demandRange(demand, row.intervals.nearSource),
      Ordinary: (row) => text(row.ordinary, row.beyondCollapse.ordinary),
      'Coefficient method, near-source': (row) => text(row.target),
    },
  );
}

function spreadTable(states: readonly { name: string; risk: HazardConsistentRisk }[]): Table {
  return {
    headings: ['Directivity model', 'Component', ...states.map(({ name }) => name)],
    rows: states[0].risk.spread.map(({ model, component, chosen, leftOut }, i) => [
      `${model}${chosen ? ' (chosen)' : ''}${leftOut.length > 0 ? `, without ${counted(leftOut.length, 'fault')}` : ''}`,
      component,
      ...states.map(({ risk }) =>
        chance(rateToRisk(risk.spread[i].annualRate, risk.nearSource.years).probability),
      ),
    ]),
  };
}

function fitWords({ fragility }: HazardConsistentRisk): string {
  const { median, recordDispersion, dispersion, reached, censored } = fragility;
  const open = censored > 0 ? `, and ${censored} more that never did,` : '';
  return `The ${counted(reached, 'motion')} that brought collapse${open} give a median intensity of ${rounded(median)} g and a dispersion of ${recordDispersion.toFixed(2)}, which modelling uncertainty brings to ${dispersion.toFixed(2)}. `;
}

/** Nothing for a structure that has neither a hazard-consistent risk nor a curve of demand. */
export function consistentRiskBlock(structure: AssessedStructure): Content {
  const { collapse, demandHazard } = structure;
  if (!collapse || !demandHazard) return undefined;
  const states = statesWithCollapse(collapse).flatMap(({ name, hazardConsistent: risk, nearSource }) =>
    risk ? [{ name, risk, kamaris: nearSource }] : [],
  );
  const risks = tabulate(states, {
    'Limit state': (row) => row.name,
    'Near-source': ({ risk }) => chance(risk.nearSource.probability),
    '90 % interval': ({ risk }) => chanceRange(risk.nearSource),
    Ordinary: ({ risk }) => chance(risk.ordinary.probability),
    Ratio: ({ risk: { nearSource, ordinary } }) =>
      ordinary.annualRate > 0 ? fixed(nearSource.annualRate / ordinary.annualRate, 2) : null,
    'From pulses': ({ risk }) => percent(risk.pulseShare),
    'Rate (1/yr)': ({ risk }) => risk.nearSource.annualRate.toExponential(2),
    Kamaris: (row) => chance(row.kamaris?.probability),
  });
  const measure = demandHazard.demand === 'displacement' ? 'Roof displacement' : 'Largest storey drift';
  return [
    markup`<h3>Hazard-consistent risk and demand</h3>`,
    paragraph(WHY_RISKS_DIFFER),
    states.length > 0 && htmlTable(risks, `Probability in ${collapse.settings.years} years`),
    states[0]?.risk.spread.length > 0 &&
      htmlTable(spreadTable(states), 'The near-source probability under each model of directivity'),
    htmlTable(demandTable(structure, demandHazard), `${measure} at each return period`),
    figures(
      [
        demandHazardFigure(demandHazard, methodDemands(structure)),
        states.length > 0 && weightsFigure(states),
      ],
      [
        collapse.hazardConsistent && fitWords(collapse.hazardConsistent),
        "The demand is that exceeded once in a return period, with the scatter of the response; its curve turns straight up at the return period of collapse. The intervals show only how far other records of the same kind could move a result, and nothing of the uncertainty of the hazard or the structure's model.",
      ],
    ),
  ];
}
