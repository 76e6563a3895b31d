import type { ModelInfo } from '../common/model.js';
import { nearSourceMethod } from '../demand/coefficient-method.js';
import { DRIFT_MODELS } from '../demand/drift/models.js';
import { pulseIdaModel } from '../predicted-ida/pulse-curves.js';
import { spo2ida } from '../predicted-ida/spo2ida.js';
import { RATIO_MODEL_LIST } from '../demand/models/index.js';
import { PROCEDURES } from '../demand/static/static-target.js';
import { baker2007 } from '../pulse/baker-2007.js';
import { shahiBaker2014 } from '../pulse/shahi-baker-2014.js';
import { dabaghiDerKiureghian2018 } from '../record/synthetic/dabaghi-der-kiureghian-2018.js';
import { femaP695, haselton2011 } from '../risk/adjustments.js';
import { kamaris2015 } from '../risk/pulse-capacity.js';
import { jayaram2011 } from '../selection/jayaram-2011.js';
import { PULSE_SHARE_MODELS } from '../selection/suite/pulse-share.js';
import { CODE_SPECTRA } from '../spectrum/design-spectrum.js';
import { HINGE_MODELS } from '../structure/derived-hinges/index.js';
import { mander1988 } from '../structure/section/mander-1988.js';

/** The published models outside the hazard, for `nearfault models`. */
export const OTHER_MODELS: readonly ModelInfo[] = [
  baker2007,
  shahiBaker2014,
  dabaghiDerKiureghian2018,
  ...RATIO_MODEL_LIST,
  nearSourceMethod,
  ...Object.values(PROCEDURES),
  ...CODE_SPECTRA,
  spo2ida,
  pulseIdaModel,
  jayaram2011,
  ...Object.values(PULSE_SHARE_MODELS),
  kamaris2015,
  haselton2011,
  femaP695,
  ...DRIFT_MODELS,
  ...Object.values(HINGE_MODELS),
  mander1988,
];
