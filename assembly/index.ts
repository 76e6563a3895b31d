export { atan2, cos, exp, log, pow, sin } from './math/elementary';
export { normalTail } from './math/normal';

export { bilinearResponses } from './oscillator/bilinear';
export { elasticPeaks } from './oscillator/elastic';
export { laneWorkspace } from './oscillator/lanes';

export { approximationEnergy } from './wavelet/energy';
export { extractPulse } from './wavelet/extract';
export { strongestWavelet } from './wavelet/search';

export { disaggregate } from './hazard/disaggregate';
export { exceedanceRates, levelAtRate } from './hazard/mixture';
export { pulseTerms } from './hazard/pulse-terms';
export { distanceBinCount, floatRuptures } from './hazard/strike-slip';

/** The first address that the caller may use. */
export function heapBase(): usize {
  return __heap_base;
}
