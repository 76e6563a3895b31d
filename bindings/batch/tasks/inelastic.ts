import { inelasticSpectrum } from '../../spectrum/inelastic.js';
import { displacementRatios, recordRatios } from '../../spectrum/ratios.js';

export const inelasticTask = { kind: 'inelasticSpectrum', run: inelasticSpectrum } as const;
export const ratiosTask = { kind: 'displacementRatios', run: displacementRatios } as const;
export const recordRatiosTask = { kind: 'recordRatios', run: recordRatios } as const;
