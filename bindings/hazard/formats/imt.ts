import type { IntensityMeasure } from '../ground-motion.js';

/** The measure that OpenQuake (`SA(0.2)`) or the USGS (`SA0P2`) names, if it is one of ours. */
export function measureOfImt(imt: string): IntensityMeasure | undefined {
  const period = /^SA\(?(\d+(?:[.P]\d+)?)\)?$/i.exec(imt)?.[1];
  if (period) return Number(period.replace(/P/i, '.')) || 'pga';
  return imt === 'PGA' ? 'pga' : imt === 'PGV' ? 'pgv' : imt === 'IA' ? 'arias' : undefined;
}

export function imtName(measure: IntensityMeasure): string {
  if (typeof measure === 'number') return `SA(${Number.isInteger(measure) ? measure.toFixed(1) : measure})`;
  return measure === 'arias' ? 'IA' : measure.toUpperCase();
}

/** Both give PGV in cm/s. */
export const fileUnitsPerOurs = (measure: IntensityMeasure | undefined): number =>
  measure === 'pgv' ? 100 : 1;

/** A curve as a file has it. */
export interface RawCurve {
  imt: string;
  levels: number[];
  rates: number[];
  faultRates?: number[];
  lon?: number;
  lat?: number;
  vs30?: number;
}
