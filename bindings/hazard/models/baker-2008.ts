import { exp } from '../../kernel/math.js';
import type { PulseAmplificationModel } from '../pulse-model.js';

export const baker2008: PulseAmplificationModel = {
  id: 'baker-2008',
  name: 'Baker (2008)',
  purpose: 'spectral amplification by a pulse',
  citation:
    'Baker JW (2008). Identification of near-fault velocity pulses and prediction of resulting response spectra. Geotechnical Earthquake Engineering and Soil Dynamics IV, Sacramento.',
  evidence: 'unconfirmed',
  evidenceNote:
    'Its form was not checked against the article. It is within 0.19 of the mean residuals of 68 pulse records, at every ratio of period to pulse period.',
  ranges: {},
  smooth: true,
  adjust: (u) => ({ shift: exp(-u * u), sigmaFactor: 1 }),
};
