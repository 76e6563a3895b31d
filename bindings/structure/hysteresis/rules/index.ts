import { bilinearElastic } from './bilinear-elastic.js';
import { bilinear } from './bilinear.js';
import { elastic } from './elastic.js';
import { flag } from './flag.js';
import { menegottoPinto } from './menegotto-pinto.js';
import { peakOriented } from './peak-oriented.js';
import { pinching } from './pinching.js';

/** Listing a rule here makes it valid for oscillators, parallel parts and hinges. */
export const YIELDING_RULES = [
  bilinear,
  bilinearElastic,
  flag,
  menegottoPinto,
  peakOriented,
  pinching,
] as const;

export const RULES = [elastic, ...YIELDING_RULES] as const;
