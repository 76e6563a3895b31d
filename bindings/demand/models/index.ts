import * as z from 'zod';
import { modelInfo } from '../../common/model.js';
import type { RatioModel, RatioModelInfo } from '../ratio-model.js';
import { esfahanian2015 } from './esfahanian-2015.js';
import { esfahanianRefit } from './esfahanian-refits.js';
import { fema356, fema356Uncapped } from './fema-356.js';
import { fema440 } from './fema-440.js';
import { fitSchema, fittedModel, type RatioFit } from './fitted.js';
import { iervolino2012 } from './iervolino-2012.js';
import { ruizGarcia2011 } from './ruiz-garcia-2011.js';
import { yazganNoPulse, yazganNormalised, yazganPulse } from './yazgan-2003.js';

const PULSE = {
  'iervolino-2012': iervolino2012,
  'ruiz-garcia-2011': ruizGarcia2011,
  'esfahanian-2015': esfahanian2015,
  'esfahanian-refit-strike-slip': esfahanianRefit('strike-slip'),
  'esfahanian-refit-dip-slip': esfahanianRefit('dip-slip'),
  'esfahanian-refit-oblique': esfahanianRefit('oblique'),
  'yazgan-2003-pulse': yazganPulse,
  'yazgan-2003-normalised': yazganNormalised,
};

const ORDINARY = {
  'fema-440': fema440,
  'fema-356': fema356,
  'fema-356-uncapped': fema356Uncapped,
  'yazgan-2003-no-pulse': yazganNoPulse,
};

export const MODELS = { ...PULSE, ...ORDINARY };

/** A shipped model of the displacement ratio. */
export type RatioModelId = keyof typeof MODELS;
/** A model that ships with nearfault, or a refit. */
export type RatioModelChoice = RatioModelId | RatioFit;

const modelIds = <Id extends string>(models: Record<Id, RatioModel>): [Id, ...Id[]] =>
  Object.keys(models) as [Id, ...Id[]];

export const MODEL_IDS = { pulse: modelIds(PULSE), ordinary: modelIds(ORDINARY), all: modelIds(MODELS) };
export const choiceSchema = z.union([z.enum(MODEL_IDS.all), fitSchema]);

export function resolveRatioModel(choice: RatioModelChoice): RatioModel {
  return typeof choice === 'string' ? MODELS[choice] : fittedModel(choice);
}

export function ratioModelInfo(model: RatioModel): RatioModelInfo {
  const { statistic, oscillator, motion, normalisedBy, needs } = model;
  return { ...modelInfo(model), statistic, oscillator, motion, normalisedBy, needs };
}

export const RATIO_MODEL_LIST: readonly RatioModelInfo[] = Object.values(MODELS).map(ratioModelInfo);

/**
 * Every shipped model of the displacement ratio, by id: what it gives, for which oscillator and from which inputs.
 *
 * @category Research
 * @example
 * ```js
 * import { RATIO_MODELS } from 'nearfault';
 *
 * const { statistic, oscillator, citation } = RATIO_MODELS['iervolino-2012'];
 * console.log(statistic, oscillator, citation);
 * ```
 */
export const RATIO_MODELS: Readonly<Record<RatioModelId, RatioModelInfo>> = Object.fromEntries(
  RATIO_MODEL_LIST.map((model) => [model.id, model]),
) as Record<RatioModelId, RatioModelInfo>;
