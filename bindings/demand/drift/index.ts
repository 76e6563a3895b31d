// The public functions for elastic drift.

export {
  spectrumAnalysis,
  type SpectrumAnalysis,
  type SpectrumAnalysisOptions,
} from '../../spectrum/drift/combination.js';
export {
  driftSpectrum,
  type DriftSpectrum,
  type DriftSpectrumOptions,
} from '../../spectrum/drift/drift-spectrum.js';
export {
  driftEstimates,
  type DriftComparison,
  type DriftEstimate,
  type DriftEstimates,
  type DriftEstimatesOptions,
  type DriftMethod,
} from './estimates.js';
