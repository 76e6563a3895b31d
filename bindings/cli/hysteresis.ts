import { parse } from 'yaml';
import { NearfaultError, within } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { hysteresisSchema, type Hysteresis } from '../structure/hysteresis/schema.js';

/** A rule's name, or the rule written as in a study: `{ type: flag, dissipation: 0.6 }`. */
export function parseHysteresis(text: string): Hysteresis {
  let given: unknown;
  try {
    given = parse(text, { prettyErrors: false, logLevel: 'error' });
  } catch (cause) {
    throw new NearfaultError('invalid-input', `hysteresis: not valid YAML: ${(cause as Error).message}`, {
      cause,
    });
  }
  return within('hysteresis', () =>
    validate(hysteresisSchema, typeof given === 'string' ? { type: given } : given),
  );
}
