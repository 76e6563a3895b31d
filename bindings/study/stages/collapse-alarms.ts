// Says so first where a structure may not stand at one of the study's return periods.
import { percent, rounded } from '../../common/format.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import type { AssessedStructure } from '../assessment.js';
import type { AssessedDrifts } from './frame.js';
import { targetLabel } from './targets.js';

/** The share of collapses that FEMA P695 accepts under the maximum considered earthquake. */
const TOLERATED = 0.1;

/** Over the motions with a pulse and without. */
export function countCollapses({ pulse, noPulse }: NonNullable<AssessedDrifts['simulated']>): {
  collapsed: number;
  records: number;
} {
  return {
    collapsed: (pulse?.collapsed ?? 0) + (noPulse?.collapsed ?? 0),
    records: (pulse?.records ?? 0) + (noPulse?.records ?? 0),
  };
}

/** Each storey's, with a pulse and without. A median is infinite where half of the runs collapse. */
export const medianDrifts = (simulated?: AssessedDrifts['simulated']): number[] =>
  [simulated?.pulse, simulated?.noPulse].flatMap((runs) => (runs ? (runs.peakDrifts ?? Infinity) : []));

function frameAlarms({ simulated }: AssessedDrifts): Warning[] {
  if (!simulated) return [];
  const { collapsed, records } = countCollapses(simulated);
  if (!(collapsed > TOLERATED * records)) return [];
  const message = `the frame collapses under ${collapsed} of the ${records} motions (${percent(collapsed / records)}) scaled to this return period's ${rounded(simulated.sa)} g.`;
  return [warning('dynamic-instability', message, { kind: 'frame-collapses' })];
}

export function collapseAlarms({ name, demandHazard, frame }: AssessedStructure): Warning[] {
  const rate = demandHazard?.collapseRates?.nearSource ?? 0;
  const often = `collapse comes once in ${rounded(1 / rate, 2)} years, which is more often than this, so no near-source demand can be given.`;
  return [
    ...(demandHazard?.returnPeriods ?? []).flatMap(({ returnPeriod, beyondCollapse }) =>
      beyondCollapse.nearSource
        ? warningsAt(targetLabel(name, returnPeriod), [
            warning('dynamic-instability', often, { kind: 'beyond-collapse' }),
          ])
        : [],
    ),
    ...(frame?.drifts ?? []).flatMap((drifts) =>
      warningsAt(targetLabel(name, drifts.returnPeriod), frameAlarms(drifts)),
    ),
  ];
}
