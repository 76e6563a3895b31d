import { interpolate } from '../../numerics/interpolate.js';
import type { RatioModel } from '../ratio-model.js';
import { fema440 } from './fema-440.js';

/** Yazgan (2003), eq. 4.3. */
function uncapped(strengthRatio: number, period: number, cornerPeriod: number): number {
  return period >= cornerPeriod ? 1 : (1 + ((strengthRatio - 1) * cornerPeriod) / period) / strengthRatio;
}

/** `short` up to 0.1 s and `long` from Ts on, with a line between. */
export function betweenPeriods(short: number, long: number, period: number, cornerPeriod: number): number {
  return period >= cornerPeriod ? long : interpolate([0.1, cornerPeriod], [short, long], period);
}

export const fema356: RatioModel = {
  ...fema440,
  id: 'fema-356',
  name: 'C1 after FEMA 356',
  citation:
    'FEMA (2000). Prestandard and commentary for the seismic rehabilitation of buildings. FEMA 356, Washington DC.',
  evidenceNote:
    'As Yazgan (2003) quotes it, with the cap of a third-party implementation; the standard itself was not consulted.',
  needs: ['cornerPeriod'],
  ratio: ({ strengthRatio, period }, { cornerPeriod }) =>
    Math.min(uncapped(strengthRatio, period, cornerPeriod), betweenPeriods(1.5, 1, period, cornerPeriod)),
};

export const fema356Uncapped: RatioModel = {
  ...fema356,
  id: 'fema-356-uncapped',
  name: 'C1 after FEMA 356, without its cap',
  evidenceNote: 'As Yazgan (2003) quotes it in eq. 4.3; the standard itself was not consulted.',
  ratio: ({ strengthRatio, period }, { cornerPeriod }) => uncapped(strengthRatio, period, cornerPeriod),
};
