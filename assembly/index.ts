export { atan2, cos, exp, log, pow, sin } from './math/elementary';
export { normalTail } from './math/normal';

export { Parameter, Rule } from './hysteresis/rules';
export { driveSprings, springSize } from './hysteresis/spring';

export { bilinearResponses } from './oscillator/bilinear';
export { elasticPeaks } from './oscillator/elastic';
export { writeAverages } from './oscillator/ground';
export { laneWorkspace } from './oscillator/lanes';
export { mostSteps, nonlinearResponse } from './oscillator/nonlinear';
export { rotatedPeaks } from './oscillator/rotated';

export { matchMotion } from './matching/match';
export { resultantPeaks } from './matching/peaks';
export { modalPeaks } from './modal/superpose';

export { bendSection, strainSection } from './section/drive';

export { frameGravity } from './frame/gravity';
export { frameResponse } from './frame/history';
export { frameCycles, framePushover } from './frame/pushover';
export { frameFlexibility } from './frame/system';

export { approximationEnergy } from './wavelet/energy';
export { extractPulse } from './wavelet/extract';
export { strongestScale } from './wavelet/refine';
export { strongestWavelets } from './wavelet/search';

export { biquad } from './signal/biquad';
export { fft } from './signal/fft';
export { filteredNoise } from './signal/filtered-noise';
export { resample, resampleWorkspace } from './signal/resample';

export { fitCapacities } from './risk/censored';

export * from './hazard/index';
export { placeRectangles } from './hazard/rectangles';

/** The first address that the caller may use. */
export function heapBase(): usize {
  return __heap_base;
}
export { readDecimals } from './signal/decimals';
