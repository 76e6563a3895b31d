import type { ModelInfo } from '../common/model.js';
import { nearSourceMethod } from '../demand/coefficient-method.js';
import { fema440 } from '../demand/models/fema-440.js';
import { iervolino2012 } from '../demand/models/iervolino-2012.js';
import { baker2007 } from '../pulse/baker-2007.js';

/** The published models outside the hazard, for `nearfault models`. */
export const OTHER_MODELS: readonly ModelInfo[] = [baker2007, iervolino2012, fema440, nearSourceMethod];
