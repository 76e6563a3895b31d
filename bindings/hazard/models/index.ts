import type { ModelInfo } from '../../common/model.js';
import type { GroundMotionModel } from '../ground-motion.js';
import type { PeriodRelation, PulseModel } from '../pulse-model.js';
import { abrahamson2014 } from './abrahamson-2014.js';
import { alaviKrawinkler2001 } from './alavi-krawinkler-2001.js';
import { baker2008 } from './baker-2008.js';
import { bakerJayaram2008 } from './baker-jayaram-2008.js';
import { bayless2020 } from './bayless-2020.js';
import { bayless2024Recordings, bayless2024Simulations } from './bayless-2024.js';
import { baylessSomerville2013 } from './bayless-somerville-2013.js';
import { boore2014 } from './boore-2014.js';
import { booreAtkinson2008 } from './boore-atkinson-2008.js';
import { booreJoynerFumal1997 } from './boore-joyner-fumal-1997.js';
import { campbellBozorgnia2014 } from './campbell-bozorgnia-2014.js';
import { chioccarelliIervolino2010 } from './chioccarelli-iervolino-2010.js';
import { chiouSpudich2013 } from './chiou-spudich-2013.js';
import { chiouYoungs2014 } from './chiou-youngs-2014.js';
import { esfahanianDipSlip, esfahanianObliqueRefit, esfahanianStrikeSlip } from './esfahanian-2015.js';
import { iervolinoCornell2008 } from './iervolino-cornell-2008.js';
import { rodriguezMarek2000Tpv, rodriguezMarek2000Tv } from './rodriguez-marek-2000.js';
import { sadigh1997 } from './sadigh-1997.js';
import { shahiBaker2011 } from './shahi-baker-2011.js';
import { shahiBaker2013 } from './shahi-baker-2013.js';
import {
  shahiBaker2014AnyPulse,
  shahiBaker2014Directivity,
  shahiBaker2014Period,
} from './shahi-baker-2014.js';
import { shahiBaker2014RotD100 } from './shahi-baker-2014-rotd100.js';
import { somerville1999 } from './somerville-1999.js';
import { travasarou2003 } from './travasarou-2003.js';
import { wellsCoppersmith1994 } from './wells-coppersmith-1994.js';

export const GROUND_MOTION_MODELS = {
  'boore-atkinson-2008': booreAtkinson2008,
  'abrahamson-2014': abrahamson2014,
  'boore-2014': boore2014,
  'campbell-bozorgnia-2014': campbellBozorgnia2014,
  'chiou-youngs-2014': chiouYoungs2014,
  'boore-joyner-fumal-1997': booreJoynerFumal1997,
  'sadigh-1997': sadigh1997,
  'travasarou-2003': travasarou2003,
} satisfies Record<string, GroundMotionModel>;

export const OCCURRENCE_MODELS = {
  'iervolino-cornell-2008': iervolinoCornell2008,
  'shahi-baker-2011': shahiBaker2011.occurrence,
  'shahi-baker-2014': shahiBaker2014AnyPulse,
  'shahi-baker-2014-directivity': shahiBaker2014Directivity,
};

/** The relations that predict Tp and have a dispersion. */
export const PULSE_PERIOD_MODELS = {
  'chioccarelli-iervolino-2010': chioccarelliIervolino2010,
  'shahi-baker-2011': shahiBaker2011.period,
  'shahi-baker-2013': shahiBaker2013,
  'shahi-baker-2014': shahiBaker2014Period,
  'esfahanian-oblique-refit': esfahanianObliqueRefit,
};

export const AMPLIFICATION_MODELS = {
  'baker-2008': baker2008,
  'shahi-baker-2011': shahiBaker2011.amplification,
};

const relations = {
  ...PULSE_PERIOD_MODELS,
  'esfahanian-strike-slip': esfahanianStrikeSlip,
  'esfahanian-dip-slip': esfahanianDipSlip,
  'somerville-1999': somerville1999,
  'rodriguez-marek-2000-tv': rodriguezMarek2000Tv,
  'rodriguez-marek-2000-tpv': rodriguezMarek2000Tpv,
  'alavi-krawinkler-2001': alaviKrawinkler2001,
};

/**
 * Every relation from magnitude to a period of the pulse, by id. Tp, Tv and Tpv must not stand in for one another.
 *
 * @category Research
 * @example
 * ```js
 * import { PERIOD_RELATIONS } from 'nearfault';
 *
 * const { intercept, slope } = PERIOD_RELATIONS['chioccarelli-iervolino-2010'];
 * console.log(Math.exp(intercept + slope * 7)); // s, at magnitude 7
 * ```
 */
export const PERIOD_RELATIONS: Readonly<Record<keyof typeof relations, PeriodRelation>> = relations;

const with2014 = { period: shahiBaker2014Period, amplification: shahiBaker2011.amplification };

export const PULSE_MODELS = {
  'iervolino-cornell-2008': {
    occurrence: iervolinoCornell2008,
    period: chioccarelliIervolino2010,
    amplification: baker2008,
  },
  'shahi-baker-2011': shahiBaker2011,
  'shahi-baker-2014': { occurrence: shahiBaker2014AnyPulse, ...with2014 },
  'shahi-baker-2014-directivity': { occurrence: shahiBaker2014Directivity, ...with2014 },
  none: null,
} satisfies Record<string, PulseModel | null>;

export const DIRECTIVITY_MODELS = {
  'bayless-2024-simulations': bayless2024Simulations,
  'bayless-2024-recordings': bayless2024Recordings,
  'bayless-2020': bayless2020,
  'bayless-somerville-2013': baylessSomerville2013.rotd50,
  'chiou-spudich-2013': chiouSpudich2013,
};

export const HAZARD_MODELS: readonly ModelInfo[] = [
  ...[
    GROUND_MOTION_MODELS,
    OCCURRENCE_MODELS,
    PERIOD_RELATIONS,
    AMPLIFICATION_MODELS,
    DIRECTIVITY_MODELS,
  ].flatMap((models) => Object.values<ModelInfo>(models)),
  wellsCoppersmith1994,
  bakerJayaram2008,
  shahiBaker2014RotD100,
];
