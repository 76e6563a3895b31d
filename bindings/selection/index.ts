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
