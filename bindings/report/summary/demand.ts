// The demand on each structure at each return period, by both methods.
import { rounded } from '../../common/format.js';
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import { allChecks } from '../../study/checks/plan.js';
import { countCollapses, medianDrifts } from '../../study/stages/collapse-alarms.js';
import type { AssessedDrifts } from '../../study/stages/frame.js';
import { baselineHeading, displacementWords, increase } from '../answer.js';
import type { Content } from '../html.js';
import { demandRange, demandText } from '../risk-words.js';
import { block, paragraph } from '../sections/layout.js';
import { htmlTable, tabulate, withoutEmptyColumns, type Table } from '../tables/table.js';

const MOST_RETURN_PERIODS = 4;

/** Of many, the longest, and then those of the checks. Each is an index into the study's list, the shortest first. */
function shownReturnPeriods({ study }: Assessment): number[] {
  const years = study.hazard.returnPeriods;
  const longestFirst = years.toSorted((a, b) => b - a);
  const checked = longestFirst.filter((own) => allChecks(study).some((check) => check.returnPeriod === own));
  return [...new Set([longestFirst[0], ...checked, ...longestFirst])]
    .slice(0, MOST_RETURN_PERIODS)
    .sort((a, b) => a - b)
    .map((own) => years.indexOf(own));
}

type Kind = 'nearSource' | 'ordinary';
type Row = readonly [AssessedStructure, number];

function fromHistories([{ demandHazard: curve }, i]: Row, kind: Kind): string | null {
  if (!curve) return null;
  const { [kind]: demand, beyondCollapse } = curve.returnPeriods[i];
  if (demand !== null) return demandText(curve.demand, demand);
  return beyondCollapse[kind] ? 'collapse' : null;
}

function fromMethod([{ targetDisplacements }, i]: Row, kind: Kind): string | null {
  const { [kind]: target, pulseProbability } = targetDisplacements[i];
  if (target !== null) return displacementWords(target);
  return kind === 'ordinary' || pulseProbability !== null ? 'none' : null;
}

/** The larger of those with a pulse and without. */
function medianDrift(simulated?: AssessedDrifts['simulated']): string | null {
  const medians = medianDrifts(simulated);
  if (medians.length === 0) return null;
  return medians.includes(Infinity) ? 'collapse' : demandText('storey-drift', Math.max(...medians));
}

/** At the study's return periods of those `indices`. */
export function demandTable(
  structures: readonly AssessedStructure[],
  indices: readonly number[],
  baseline: string,
): Table {
  const rows = structures.flatMap((structure) => indices.map((i): Row => [structure, i]));
  const table = tabulate(rows, {
    Structure: ([{ name }]) => name,
    Years: ([{ targetDisplacements }, i]) => targetDisplacements[i].returnPeriod,
    'Sa (g)': ([{ targetDisplacements }, i]) => {
      const { estimates, disaggregation } = targetDisplacements[i];
      const sa = disaggregation?.level ?? estimates.ordinary?.sa;
      return sa === undefined ? null : rounded(sa);
    },
    'By response history: Near-source': (row) => fromHistories(row, 'nearSource'),
    'By response history: 90 % interval': ([{ demandHazard: curve }, i]) =>
      curve && demandRange(curve.demand, curve.returnPeriods[i].intervals.nearSource),
    [`By response history: ${baseline}`]: (row) => fromHistories(row, 'ordinary'),
    'By response history: Median drift': ([{ frame, demandHazard }, i]) =>
      demandHazard?.demand === 'storey-drift' ? null : medianDrift(frame?.drifts[i].simulated),
    'By response history: Collapses': ([{ frame }, i]) => {
      const simulated = frame?.drifts[i].simulated;
      const runs = simulated && countCollapses(simulated);
      return runs?.records ? `${runs.collapsed} of ${runs.records}` : null;
    },
    'By the coefficient method: Near-source': (row) => fromMethod(row, 'nearSource'),
    'By the coefficient method: Its drift': ([{ frame }, i]) => {
      const drifts = frame?.drifts[i].pushover.nearSource;
      return drifts && demandText('storey-drift', Math.max(...drifts));
    },
    [`By the coefficient method: ${baseline}`]: (row) => fromMethod(row, 'ordinary'),
    'By the coefficient method: Change': ([{ targetDisplacements }, i]) =>
      increase(targetDisplacements[i].nearSource, targetDisplacements[i].ordinary),
  });
  return withoutEmptyColumns(table);
}

export const demandRows = (assessment: Assessment): number =>
  assessment.structures.length * shownReturnPeriods(assessment).length;

/** Those that the summary has no room for. */
export function otherReturnPeriods(assessment: Assessment): number[] {
  const shown = shownReturnPeriods(assessment);
  return assessment.study.hazard.returnPeriods.flatMap((_, i) => (shown.includes(i) ? [] : i));
}

/** Simulation and regression closer than this agree, given the scatter between records. */
export const AGREEMENT = 0.15;

/** Where the records with a pulse move the method's own oscillator further than it says. */
function underestimateWords({ structures }: Assessment): string | false {
  const worst = structures.flatMap(({ name, targetDisplacements }) => {
    const ratios = targetDisplacements.map(({ simulated, pulse }) =>
      pulse ? (simulated?.pulse ?? 0) / pulse : 0,
    );
    const most = Math.max(...ratios);
    const years = targetDisplacements[ratios.indexOf(most)]?.returnPeriod;
    return most > 1 + AGREEMENT ? `${most.toFixed(2)} times as far for ${name} at ${years} years` : [];
  });
  return (
    worst.length > 0 &&
    `The coefficient method may be too low: the records with a pulse move its own oscillator ${worst.join(', and ')}.`
  );
}

function directivityWords({ faults, hazard }: Assessment['study']): string {
  if (!faults?.length) return 'No fault is listed, so no value includes directivity. ';
  return hazard.officialCurves
    ? 'Near-source values add directivity to the official hazard. '
    : 'Near-source values include directivity, and ordinary ones ignore it. ';
}

export function demandBlock(assessment: Assessment): Content {
  const { study, structures } = assessment;
  const table = demandTable(structures, shownReturnPeriods(assessment), baselineHeading(study));
  const others = otherReturnPeriods(assessment).map((i) => study.hazard.returnPeriods[i]);
  const underestimate = underestimateWords(assessment);
  const hasFrames = structures.some(({ frame }) => frame);
  return block(
    'Demand',
    paragraph(
      `Lengths are roof displacements${hasFrames ? ', and percentages the largest storey drift' : ''}. `,
      directivityWords(study),
      `Sa is ${study.faults?.length ? 'the near-source one, ' : ''}at the structure's effective period. `,
      structures.some(({ demandHazard }) => demandHazard)
        ? "Response histories give the demand that is exceeded once in the return period, and the coefficient method gives the central value at that period's Sa. "
        : 'The coefficient method gives the central value at that Sa, with no interval; a single earthquake can demand much more. ',
      table.rows.some((row) => row.includes('none', 2)) && 'Where there is none, the warnings say why. ',
      others.length > 0 && `The full report adds ${others.join(', ')} years.`,
    ),
    htmlTable(table, undefined, { labels: 1, grouped: true }),
    underestimate && paragraph(underestimate),
  );
}
