// The public part of this folder.

export {
  readPeerCatalogue,
  type Catalogue,
  type CatalogueEntry,
  type ReadPeerCatalogueOptions,
} from './peer-catalogue.js';
export type { SelectionBin } from './pulse-bins.js';
export { selectRecords, type SelectRecordsOptions } from './select-records.js';
export type { SelectedRecord, RecordSelection, SelectionSettings } from './selection.js';
export { matchRecord, type MatchedRecord, type MatchRecordOptions } from './matching/match-record.js';
export type { MotionChange } from './matching/change.js';
export {
  riskTargetedMotion,
  type RiskTargetedMotion,
  type RiskTargetedMotionOptions,
} from '../hazard/design/risk-targeting.js';
export type { RecordLimits } from './limits.js';
export { readRecordMetadata, type RecordMetadata } from './metadata.js';
export type { PairOrientation } from './suite/candidates.js';
export type { PairMeasure, SuiteCode } from './suite/codes.js';
export type { RecordSuite, SuitePair } from './suite/result.js';
export type { SuiteRule } from './suite/rules.js';
export type { DesignParameters, MceGovernor } from '../hazard/design/chapter-21.js';
export type { MceBranch, SiteSpecificSpectrum } from '../hazard/design/result.js';
export { siteSpecificSpectrum, type SiteSpecificSpectrumOptions } from '../hazard/design/site-specific.js';
