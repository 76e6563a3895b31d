// Table 8 of Esfahanian & Aghakouchak (2015) cannot be used, so C_N for each mechanism is fitted afresh.
import type { Faulting, RatioModel } from '../ratio-model.js';
import { fittedModel } from './fitted.js';
import { MECHANISM_REFITS, REFIT_SUITE } from './mechanism-refits.js';

export function esfahanianRefit(faulting: Faulting): RatioModel {
  const fit = MECHANISM_REFITS[faulting];
  return {
    ...fittedModel(fit),
    name: `nearfault's C_N for ${faulting} faults`,
    purpose: `displacement ratio under the pulses of ${faulting} faults, as C_N times C1`,
    citation: `Eq. 7 of Esfahanian & Aghakouchak (2015), refitted by this project to the ${fit.records} ${faulting} motions among ${REFIT_SUITE}.`,
    evidenceNote:
      "Esfahanian and Aghakouchak's coefficients for each mechanism are unusable. These are ours, with bootstrap intervals.",
  };
}
