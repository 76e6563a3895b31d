import * as z from 'zod';
import { within } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { fitSchema, isFitFile } from '../../demand/models/fitted.js';
import { MODEL_IDS, type RatioModelChoice } from '../../demand/models/index.js';
import { parseJson } from '../../study/schema/named-files.js';
import { readBytes } from './read.js';

export function readJson<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  return parseJson(path, readBytes(path), schema);
}

/** A model's id, or the refit in a .json file. */
export function readModel(name: string): RatioModelChoice {
  return isFitFile(name)
    ? readJson(name, fitSchema)
    : within('model', () => validate(z.enum(MODEL_IDS.all), name));
}
