import { NearfaultError } from '../common/errors.js';
import { isFitFile, type RatioFit } from '../demand/models/fitted.js';
import type { RatioModelChoice, RatioModelId } from '../demand/models/index.js';
import { chosenRatios, type ChosenRatios } from '../demand/ratio-choice.js';
import type { RecordMetadata } from '../selection/metadata.js';
import type { ResolvedStudy } from './schema/study.js';

export function unreadFile(file: string): NearfaultError {
  const message = `the study names ${file}, which has not been read. Open the study with loadStudy, or give the content in its place.`;
  return new NearfaultError('invalid-study', message);
}

/** A study's choice of model, once any file that it names has been read. */
export function loadedChoice(choice: string | RatioFit): RatioModelChoice {
  if (isFitFile(choice)) throw unreadFile(choice);
  return choice as RatioModelId | RatioFit;
}

export function studyRatios({ demand, conventions }: ResolvedStudy, vs30: number): ChosenRatios {
  const [pulseRatio, ordinaryRatio] = [demand.pulseRatio, demand.ordinaryRatio].map(loadedChoice);
  return chosenRatios({ pulseRatio, ordinaryRatio, cornerPeriod: demand.cornerPeriod }, vs30, conventions);
}

export function studyMetadata({ records: { catalogue = [] } }: ResolvedStudy): RecordMetadata[] {
  if (typeof catalogue === 'string') throw unreadFile(catalogue);
  return catalogue;
}
