import type { ModelInfo } from '../../common/model.js';
import { gulkanAkkar2002 } from './gulkan-akkar-2002.js';
import { miranda1999 } from './miranda-1999.js';
import { yazgan2003Drift } from './yazgan-2003.js';

export const DRIFT_MODELS: readonly ModelInfo[] = [gulkanAkkar2002, yazgan2003Drift, miranda1999];
