export { atan2, cos, exp, log, pow, sin } from './math/elementary';
export { normalTail } from './math/normal';

export { bilinearResponses } from './oscillator/bilinear';
export { elasticPeaks } from './oscillator/elastic';
export { laneWorkspace } from './oscillator/lanes';

export { approximationEnergy } from './wavelet/energy';
export { extractPulse } from './wavelet/extract';
export { strongestWavelet } from './wavelet/search';

export * from './hazard/index';

/** The first address that the caller may use. */
export function heapBase(): usize {
  return __heap_base;
}
