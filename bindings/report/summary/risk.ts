// The chance of collapse and of each other limit state.
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import { baselineHeading, chance } from '../answer.js';
import { markup, type Content } from '../html.js';
import { limitText } from '../limits.js';
import { chanceRange, chancesBetween, leadsWithConsistentRisk } from '../risk-words.js';
import { block, bullets, paragraph } from '../sections/layout.js';
import { htmlTable, tabulate, withoutEmptyColumns, type Cell, type Table } from '../tables/table.js';
import type { LimitStateRisk } from '../../study/stages/limit-states.js';

interface Row extends LimitStateRisk {
  structure: string;
  state: string;
  years: number;
}

type Columns = Record<string, (row: Row) => Cell | undefined>;

export function riskRows(structures: readonly AssessedStructure[]): Row[] {
  return structures.flatMap(({ name: structure, collapse }) => {
    if (!collapse) return [];
    const states = collapse.limitStates.map((state) => {
      const limit = limitText(collapse.demand, state.demand);
      return { ...state, state: state.name.startsWith(limit) ? state.name : `${state.name} (${limit})` };
    });
    const { years } = collapse.settings;
    return [{ ...collapse, state: 'Collapse' }, ...states].map((row) => ({ ...row, structure, years }));
  });
}

const consistentColumns = (baseline: string): Columns => ({
  'Hazard-consistent: Near-source': ({ hazardConsistent: risk }) => chance(risk?.nearSource.probability),
  'Hazard-consistent: 90 % interval': ({ hazardConsistent: risk }) => risk && chanceRange(risk.nearSource),
  [`Hazard-consistent: ${baseline}`]: ({ hazardConsistent: risk }) => chance(risk?.ordinary.probability),
  'Hazard-consistent: Directivity models': ({ hazardConsistent: risk, years }) => {
    const rates = (risk?.spread ?? []).map(({ annualRate }) => annualRate);
    return rates.length > 0 ? chancesBetween(rates, years) : null;
  },
});

const kamarisColumns = (baseline: string): Columns => ({
  "Kamaris' procedure: Near-source": (row) => chance(row.nearSource?.probability),
  [`Kamaris' procedure: ${baseline}`]: (row) => chance(row.ordinary?.probability),
});

export function chanceTable(rows: readonly Row[], baseline: string, isConsistentFirst: boolean): Table {
  const methods = [consistentColumns(baseline), kamarisColumns(baseline)];
  const [first, second] = isConsistentFirst ? methods : methods.reverse();
  const spans = new Set(rows.map(({ years }) => years));
  return withoutEmptyColumns(
    tabulate(rows, {
      Structure: (row) => row.structure,
      'Limit state': (row) => row.state,
      'In years': (row) => (spans.size > 1 ? row.years : null),
      ...first,
      ...second,
    }),
  );
}

function methodWords(rows: readonly Row[], study: Assessment['study']): string {
  if (!rows.some(({ hazardConsistent }) => hazardConsistent))
    return "These are by Kamaris' procedure alone, which has no interval and depends much on the records.";
  const leading = leadsWithConsistentRisk(study) ? 'first' : 'second';
  return `The hazard-consistent risk, which is nearfault's own method and has not been published or reviewed, takes the shape of the spectrum from the site's hazard. Kamaris' procedure takes it from the records, and by default widens the scatter of collapse. This study leads with the ${leading}. The intervals cover only the choice of records, and not the larger uncertainty of the hazard and of the structure's model.`;
}

export function riskBlock({ study, structures }: Assessment): Content {
  const rows = riskRows(structures);
  const known = rows.some((row) => row.hazardConsistent ?? row.ordinary);
  const spans = [...new Set(rows.map(({ years }) => years))].join(' or ');
  const without = structures.flatMap(({ name, collapse, collapseNote }) => {
    const reason = collapse
      ? !collapse.ordinary &&
        !collapse.hazardConsistent &&
        'The records cannot define a fragility of collapse.'
      : collapseNote;
    return reason ? markup`<strong>${name}.</strong> ${reason}` : [];
  });
  return block(
    'Risk',
    known && [
      paragraph(`The chance of reaching each limit state in ${spans} years. `, methodWords(rows, study)),
      htmlTable(chanceTable(rows, baselineHeading(study), leadsWithConsistentRisk(study)), undefined, {
        labels: 2,
        grouped: true,
      }),
    ],
    without.length > 0 && bullets(without),
  );
}
