// The public part of this folder.

export type { BackgroundSource } from './sources/background.js';
export type { HorizontalComponents } from './components.js';
export {
  conditionalSpectrum,
  type ConditionalSpectrum,
  type ConditionalSpectrumOptions,
} from './results/conditional-spectrum.js';
export { hazardCurves, type HazardCurve, type HazardCurvesOptions } from './results/curves.js';
export {
  scenarioSpectra,
  type ScenarioSpectraOptions,
  type ScenarioSpectrum,
} from './results/deterministic.js';
export {
  disaggregate,
  type DisaggregateOptions,
  type Disaggregation,
  type DisaggregationBin,
  type DisaggregationCondition,
  type MeanScenario,
} from './results/disaggregation.js';
export type { DirectivityChoice } from './directivity/choice.js';
export type { ScenarioDirectivity } from './directivity/scenario.js';
export type { DirectivityComparison } from './results/directivity-spread.js';
export type { Fault } from './sources/fault.js';
export { mapGeoJson } from './formats/geojson.js';
export { readHazardCurves, type ReadHazardCurvesOptions } from './formats/hazard-curves.js';
export { openQuakeCsv, type OpenQuakeCsvOptions } from './formats/openquake-curves.js';
export { readSourceModel, type ReadSourceModelOptions, type SourceModel } from './formats/source-model.js';
export type { IntensityMeasure, Rupture, SiteConditions, GroundMeasure } from './ground-motion.js';
export type { PulsePeriodDensity } from './integrals/integrand.js';
export type { GroundMotionChoice, PulseChoice, Weighted } from './logic-tree.js';
export type { Magnitudes } from './sources/magnitudes.js';
export { hazardMap, type HazardMap, type HazardMapOptions, type MapPoint } from './results/map.js';
export type { MeasureHazard } from './results/measure-hazard.js';
export { PERIOD_RELATIONS } from './models/index.js';
export type { OfficialComparison } from './integrals/on-official.js';
export type { OfficialCurve } from './official.js';
export type { SeismicSetting } from './options.js';
export type {
  OwnGroundMotionModel,
  OwnAmplificationModel,
  OwnOccurrenceModel,
  OwnPeriodModel,
} from './own-models.js';
export {
  groundMotion,
  recordEpsilon,
  type GroundMotionOptions,
  type PredictedMotion,
  type RecordEpsilon,
  type RecordEpsilonOptions,
  type EarthquakeOptions,
} from './results/prediction.js';
export type { PeriodRelation, PulseLogistic } from './pulse-model.js';
export type { PulsePeriods } from './pulse-periods.js';
export {
  siteHazard,
  type SiteHazard,
  type SiteHazardOptions,
  type UniformHazardOrdinate,
} from './results/site-hazard.js';
export type { Site } from './site.js';
export {
  uniformHazardSpectrum,
  type UniformHazardSpectrum,
  type UniformHazardSpectrumOptions,
} from './results/uniform-hazard.js';
export type { FileContent } from './formats/file.js';
