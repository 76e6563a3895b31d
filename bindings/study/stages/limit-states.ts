// From IDA curves to the risk of collapse, and of any other limit state, by Kamaris' procedure.
import { counted } from '../../common/format.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import type { PeriodHazard } from '../../hazard/integrals/period-hazard.js';
import type { Motion } from '../../pulse/suite.js';
import { adjust, type Adjustments } from '../../risk/adjustments.js';
import { MODEL_DISPERSION, type HazardConsistentRisk } from '../../risk/consistent/limit-state.js';
import type { StructureRisk } from '../../risk/consistent/structure.js';
import { idaFractiles, type IdaFractiles } from '../../risk/fractiles.js';
import { fitCapacities, traceWarnings, type IdaFragility, type RecordIda } from '../../risk/ida.js';
import {
  ordinaryRisk,
  riskWithPulses,
  type NearSourceRisk,
  type OrdinaryRisk,
} from '../../risk/near-source-risk.js';
import { pulseCapacity, type PulseFragility } from '../../risk/pulse-capacity.js';
import type { DemandMeasure } from '../../risk/subject.js';
import type { IdaCapacity } from '../../risk/trace.js';
import type { ResolvedOscillator } from '../../structure/oscillator/schema.js';
import type { ResolvedCollapseSettings } from '../schema/collapse-settings.js';
import type { DynamicModel } from '../structures/dynamic-model.js';

/** The risk of one limit state. A null comes with a warning. */
export interface LimitStateRisk {
  /** It does not depend on the spectral shape of the records. The other keys are those of Kamaris' procedure. Absent from results of release 0.1.0. */
  hazardConsistent?: HazardConsistentRisk | null;
  nearSource: NearSourceRisk | null;
  /** The classical hazard, with the fragility of the records without a pulse. */
  ordinary: OrdinaryRisk | null;
  /** The fit to the records without a pulse, before modelling uncertainty and spectral shape. */
  recordFragility: IdaFragility | null;
  /** As used in the integral; null where no pulse can occur. */
  pulseFragility: PulseFragility | null;
}

/** A structure's risk of collapse and of its other limit states, with the analyses behind it. */
export interface CollapseAssessment extends LimitStateRisk {
  /** The period of Sa, s. */
  period: number;
  /** What was shaken: the structure itself, or the equivalent of its pushover curve; null for a whole frame. */
  oscillator: ResolvedOscillator | null;
  /** What the demands here and in `settings` measure. */
  demand: DemandMeasure;
  settings: ResolvedCollapseSettings;
  /** `pulsePeriod` is null for a motion without a pulse. */
  records: (RecordIda & { pulsePeriod: number | null })[];
  fractiles: Record<'pulse' | 'noPulse', IdaFractiles>;
  limitStates: (LimitStateRisk & { name: string; demand: number })[];
}

const LEAST_PULSES = 3;
/** The integral needs some scatter. */
const LEAST_DISPERSION = 0.01;

type StateSettings = Adjustments & Pick<ResolvedCollapseSettings, 'average' | 'years'>;

/** A limit state takes none of collapse's dispersion or shape. A total leaves the modelling dispersion to the hazard-consistent risk. */
function stateSettings({ average, years }: ResolvedCollapseSettings, own: Adjustments): StateSettings {
  const { totalDispersion, modelDispersion = MODEL_DISPERSION.limitState, spectralShape } = own;
  return { average, years, spectralShape, ...(totalDispersion ? { totalDispersion } : { modelDispersion }) };
}

function fitPulseFragility(
  pulses: readonly (IdaCapacity & { pulsePeriod: number })[],
  settings: StateSettings,
  warnings: Warning[],
): PulseFragility | null {
  const reached = pulses.filter(({ sa }) => sa !== null).length;
  if (reached < LEAST_PULSES) {
    const message = `there is no near-source risk, because only ${counted(reached, 'record')} with a pulse reached the limit state, and it needs ${LEAST_PULSES}.`;
    warnings.push(warning('collapse-unavailable', message));
    return null;
  }
  if (reached < pulses.length) {
    warnings.push(
      warning(
        'censored-capacity',
        `${counted(pulses.length - reached, 'record')} with a pulse have only a lower bound on capacity, which is used; the risk is overstated.`,
      ),
    );
  }
  const known = pulses.filter(({ lowerBound }) => lowerBound > 0);
  const averaged = pulseCapacity({
    pulsePeriods: known.map(({ pulsePeriod }) => pulsePeriod),
    capacities: known.map(({ sa, lowerBound }) => sa ?? lowerBound),
    average: settings.average,
  });
  // The pulse period already carries the spectral shape of these records.
  const widened = adjust(
    { median: 1, dispersion: averaged.dispersion },
    { ...settings, spectralShape: undefined },
  );
  warnings.push(...averaged.warnings, ...warningsAt('with a pulse', widened.warnings));
  return {
    pulsePeriods: averaged.pulsePeriods,
    medians: averaged.medians,
    dispersion: Math.max(LEAST_DISPERSION, widened.dispersion),
  };
}

function limitStateRisk(
  { hazard, hasSources }: { hazard: PeriodHazard; hasSources: boolean },
  capacities: readonly (IdaCapacity & { pulsePeriod: number | null })[],
  settings: StateSettings,
  warnings: Warning[],
): LimitStateRisk {
  const fitted = fitCapacities(capacities.filter(({ pulsePeriod }) => pulsePeriod === null));
  warnings.push(...warningsAt('without a pulse', fitted.warnings));
  if (!fitted.fragility)
    return { nearSource: null, ordinary: null, recordFragility: null, pulseFragility: null };
  const { median, dispersion, warnings: own } = adjust(fitted.fragility, settings);
  const adjusted = { median, dispersion: Math.max(LEAST_DISPERSION, dispersion) };
  warnings.push(...warningsAt('without a pulse', own));
  const known = {
    ordinary: ordinaryRisk(hazard, adjusted, settings.years),
    recordFragility: fitted.fragility,
  };
  // An official curve alone says nothing of pulses.
  if (!hasSources) return { nearSource: null, ...known, pulseFragility: null };

  const pulsesOccur = hazard.rates('pulse', [1e-9])[0] > 0;
  const pulses = capacities.flatMap(({ pulsePeriod, ...capacity }) =>
    pulsePeriod === null ? [] : [{ pulsePeriod, ...capacity }],
  );
  const pulseFragility = pulsesOccur ? fitPulseFragility(pulses, settings, warnings) : null;
  if (pulsesOccur && !pulseFragility) return { nearSource: null, ...known, pulseFragility };
  const mixed = riskWithPulses(
    hazard,
    adjusted,
    pulseFragility ?? { pulsePeriods: [1], medians: [adjusted.median], dispersion: adjusted.dispersion },
    settings.years,
  );
  warnings.push(...mixed.warnings);
  return { nearSource: mixed.risk, ...known, pulseFragility };
}

export function assessCollapse(
  hazard: PeriodHazard,
  model: DynamicModel,
  motions: readonly Motion[],
  traces: readonly RecordIda[],
  { hasSources, consistent }: { hasSources: boolean; consistent: StructureRisk },
): { collapse: CollapseAssessment; warnings: Warning[] } {
  const { shaken, subject, settings } = model;
  const records = traces.map((trace, i) => ({
    ...trace,
    pulsePeriod: motions[i].verdict.isPulse ? motions[i].verdict.pulsePeriod : null,
  }));
  const warnings: Warning[] = [];
  const stateRisk = (
    name: string,
    adjustments: Adjustments,
    capacityIn: (record: RecordIda) => IdaCapacity,
  ): LimitStateRisk => {
    const own: Warning[] = [];
    const risk = limitStateRisk(
      { hazard, hasSources },
      records.map((record) => ({ ...capacityIn(record), pulsePeriod: record.pulsePeriod })),
      stateSettings(settings, adjustments),
      own,
    );
    warnings.push(...warningsAt(name, own));
    return risk;
  };
  const collapse = {
    hazardConsistent: consistent.collapse,
    ...stateRisk('collapse', settings, (record) => record.collapse),
    period: hazard.period,
    oscillator: 'oscillator' in shaken ? shaken.oscillator : null,
    demand: subject.demand,
    settings,
    limitStates: settings.limitStates.map((state, i) => ({
      name: state.name,
      demand: state.demand,
      hazardConsistent: consistent.limitStates[i]?.risk ?? null,
      ...stateRisk(state.name, state, (record) => record.limitStates[i]),
    })),
    fractiles: {
      pulse: idaFractiles(records.filter(({ pulsePeriod }) => pulsePeriod !== null)),
      noPulse: idaFractiles(records.filter(({ pulsePeriod }) => pulsePeriod === null)),
    },
    records,
  };
  return {
    collapse,
    warnings: [...consistent.warnings, ...warnings, ...model.warnings, ...traceWarnings(records)],
  };
}
