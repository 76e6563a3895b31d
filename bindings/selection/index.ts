// The public part of this folder.

export {
  readPeerCatalogue,
  type Catalogue,
  type CatalogueEntry,
  type ReadPeerCatalogueOptions,
} from './peer-catalogue.js';
export type { SelectionBin } from './pulse-bins.js';
export { selectRecords, type SelectRecordsOptions } from './select.js';
export type { SelectedRecord, RecordSelection, SelectionSettings } from './selection.js';
export { matchRecord, type MatchedRecord, type MatchRecordOptions } from './matching/match-record.js';
export type { MotionChange } from './matching/change.js';
export {
  riskTargetedMotion,
  type RiskTargetedMotion,
  type RiskTargetedMotionOptions,
} from '../hazard/design/risk-targeting.js';
