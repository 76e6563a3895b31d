import type { Warning } from '../common/warnings.js';
import { oscillatorSubject, type Subject } from '../risk/subject.js';
import { canCollapse, type ResolvedOscillator } from '../structure/oscillator.js';
import { trilinearOscillator } from '../structure/trilinear.js';
import type { CollapseSettings } from './collapse-settings.js';
import type { ResolvedStructure, ResolvedStudy } from './schema.js';

/** A structure as IDA shakes it. */
export interface DynamicModel {
  subject: Subject;
  /** The structure itself, or its equivalent. */
  oscillator: ResolvedOscillator;
  settings: CollapseSettings;
  warnings: Warning[];
}

/** The model, or the reason that the structure has no collapse analysis. */
export function dynamicModelOf(
  study: ResolvedStudy,
  { pushover, oscillator, collapse }: ResolvedStructure,
): DynamicModel | string {
  const settings = collapse ?? study.collapse;
  if (oscillator) {
    if (canCollapse(oscillator) || settings.rule !== 'instability')
      return { subject: oscillatorSubject(oscillator), oscillator, settings, warnings: [] };
    return 'it never loses its strength. Give it a cap, P-Delta or deterioration, or set a demand limit as the collapse rule.';
  }
  const fitted = pushover && trilinearOscillator(pushover);
  if (!fitted)
    return 'its capacity curve has no descending branch. Push the model on until it has lost at least a fifth of its strength.';
  return { ...fitted, subject: oscillatorSubject(fitted.oscillator, pushover.c0), settings };
}
