// The public part of this folder.
export { pulseIdaTables, type PulseIdaTablesOptions } from './make-tables.js';
export type { PulseIdaTables } from './tables.js';
export { backboneDuctilities, type Backbone, type BackboneDuctilities } from './backbone.js';
export { nearSourceIda, type NearSourceIda, type NearSourceIdaOptions } from './mixture.js';
export { predictIda, type PredictedIda, type PredictIdaOptions } from './predict-ida.js';
