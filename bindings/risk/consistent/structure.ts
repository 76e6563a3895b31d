// All the hazard-consistent results of one structure, from its IDA curves.
import { percent } from '../../common/format.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import { modelAt } from '../../hazard/integrals/period-model.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import type { Subject } from '../subject.js';
import { idlePeriods, spectraAtDemand, type ShapedCurve } from './capacities.js';
import { demandLadder, type DemandHazard } from './demand-hazard.js';
import {
  ENOUGH_RECORDINGS,
  limitStateRisk,
  MODEL_DISPERSION,
  whyNoFit,
  type HazardConsistentRisk,
} from './limit-state.js';
import type { SiteHazards } from './spread.js';

/** A structure's hazard-consistent risks and its demand against return period. A null comes with a warning. */
export interface StructureRisk {
  collapse: HazardConsistentRisk | null;
  limitStates: { name: string; demand: number; risk: HazardConsistentRisk | null }[];
  demandHazard: DemandHazard | null;
  warnings: Warning[];
}

export interface StructureRequest {
  subject: Pick<Subject, 'period' | 'demand'>;
  /** At the periods of the curves' shapes. */
  hazards: SiteHazards;
  curves: readonly ShapedCurve[];
  settings: {
    limit?: number;
    modelDispersion?: number;
    demandDispersion?: number;
    limitStates: readonly { name: string; demand: number; modelDispersion?: number }[];
    years: number;
  };
  returnPeriods: readonly number[];
}

export const NO_SOURCES =
  'official curves alone say nothing of the shape of the spectrum; it needs faults or background sources';

/** An official curve stands for earthquakes of its own, so sources that bring none would wrongly give it no risk. */
export const hasSpectra = ({ sources, official, totalRate }: SiteModel): boolean =>
  official ? totalRate > 0 : sources.length > 0;

export function noRisk(reason: string): Warning {
  return warning('collapse-unavailable', `there is no hazard-consistent risk, because ${reason}.`, {
    kind: 'hazard-consistent',
  });
}

function fewRecordsWarnings(curves: readonly ShapedCurve[]): Warning[] {
  const count = new Set(curves.map(({ recording }, i) => recording ?? i)).size;
  const message = `the demand against return period rests on only ${count} recordings, and ${ENOUGH_RECORDINGS} are advised.`;
  return count < ENOUGH_RECORDINGS ? [warning('few-records', message, { kind: 'hazard-consistent' })] : [];
}

/** Years: about where collapses come from. */
const RARE = 2475;
/** Of the official Sa. */
const WEAK = 0.7;

/** Far in the tail of weak sources a spectrum has a sharp peak at the one period, and so seems harmless. */
export function weakSourceWarnings(site: SiteModel, period: number): Warning[] {
  if (!site.official) return [];
  const ratio = modelAt(site, period).compare?.(RARE).ratio ?? 0;
  const message = `the listed sources give only ${percent(ratio)} of the official Sa at ${RARE} years, yet the spectral shape is theirs. The hazard-consistent risk and demand may be much too low: add the sources that are missing, or rely on Kamaris' procedure.`;
  return ratio < WEAK
    ? [warning('outside-model-range', message, { kind: 'weak-sources', severity: 'critical' })]
    : [];
}

/** The site must pass `hasSpectra`. */
export function risksFromCurves(site: SiteModel, request: StructureRequest): StructureRisk {
  const { subject, hazards, curves, settings, returnPeriods } = request;
  const { limit = Infinity, modelDispersion = MODEL_DISPERSION.collapse, years } = settings;
  const warnings: Warning[] = [];
  const riskAt = (
    name: string,
    demand: number,
    own: { modelDispersion: number; collapse?: HazardConsistentRisk | null },
  ): HazardConsistentRisk | null => {
    const reached = Math.min(demand, limit);
    const motions = spectraAtDemand(curves, reached);
    const idle = idlePeriods(hazards.hazard.periods, subject.period, reached);
    const reason = whyNoFit(motions);
    const found = reason
      ? { risk: null, warnings: [noRisk(reason)] }
      : limitStateRisk(hazards, { motions, idle, years, ...own });
    warnings.push(...warningsAt(name, found.warnings));
    return found.risk;
  };
  const collapse = riskAt('collapse', Infinity, { modelDispersion });
  const limitStates = settings.limitStates.map(({ name, demand, modelDispersion: own }) => ({
    name,
    demand,
    risk: riskAt(name, demand, { modelDispersion: own ?? MODEL_DISPERSION.limitState, collapse }),
  }));
  const demandHazard = demandLadder(hazards.hazard, {
    curves,
    period: subject.period,
    demand: subject.demand,
    limit,
    modelDispersion: settings.demandDispersion ?? Math.min(MODEL_DISPERSION.limitState, modelDispersion),
    collapse,
    returnPeriods,
  });
  // The risk of collapse has the same warning of its own.
  if (demandHazard && !collapse) warnings.push(...fewRecordsWarnings(curves));
  if (demandHazard) warnings.push(...weakSourceWarnings(site, subject.period));
  return { collapse, limitStates, demandHazard, warnings };
}
