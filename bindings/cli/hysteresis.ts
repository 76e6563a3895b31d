import { parse } from 'yaml';
import { NearfaultError, within } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { hysteresisSchema, type Hysteresis } from '../structure/hysteresis/schema.js';

/** The value of a flag that is written as in a study. */
export function parseYamlFlag(flag: string, text: string): unknown {
  try {
    return parse(text, { prettyErrors: false, logLevel: 'error' });
  } catch (cause) {
    throw new NearfaultError('invalid-input', `${flag}: not valid YAML: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** A rule's name, or the rule written as in a study: `{ type: flag, dissipation: 0.6 }`. */
export function parseHysteresis(text: string): Hysteresis {
  const given = parseYamlFlag('hysteresis', text);
  return within('hysteresis', () =>
    validate(hysteresisSchema, typeof given === 'string' ? { type: given } : given),
  );
}
