import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { decodeText } from '../../common/text.js';
import { validate } from '../../common/validate.js';
import { fitSchema, isFitFile } from '../../demand/models/fitted.js';
import { MODEL_IDS, type RatioModelChoice } from '../../demand/models/index.js';
import { readBytes } from './read.js';

export function readJson<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const text = decodeText(readBytes(path));
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    throw new NearfaultError('invalid-input', `${path}: not valid JSON: ${(cause as Error).message}`, {
      cause,
    });
  }
  return within(path, () => validate(schema, content));
}

/** A model's id, or the refit in a .json file. */
export function readModel(name: string): RatioModelChoice {
  return isFitFile(name)
    ? readJson(name, fitSchema)
    : within('model', () => validate(z.enum(MODEL_IDS.all), name));
}
