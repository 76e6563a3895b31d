import type { GroundMotionModel } from '../ground-motion.js';
import type { PulseModel } from '../pulse-model.js';
import { baker2008 } from './baker-2008.js';
import { booreAtkinson2008 } from './boore-atkinson-2008.js';
import { chioccarelliIervolino2010 } from './chioccarelli-iervolino-2010.js';
import { iervolinoCornell2008 } from './iervolino-cornell-2008.js';

export const GROUND_MOTION_MODELS = {
  'boore-atkinson-2008': booreAtkinson2008,
} satisfies Record<string, GroundMotionModel>;

export const PULSE_MODELS = {
  'iervolino-cornell-2008': {
    occurrence: iervolinoCornell2008,
    period: chioccarelliIervolino2010,
    amplification: baker2008,
  },
} satisfies Record<string, PulseModel>;
