import { within } from '../../common/errors.js';
import { percent } from '../../common/format.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { frameSubject, oscillatorSubject, type Shaken, type Subject } from '../../risk/subject.js';
import { standInOscillator, roofAtDrift } from '../../structure/frame/equivalent.js';
import { fibreCollapseWarnings } from '../../structure/frame/members/damage.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import { canCollapse, type ResolvedOscillator } from '../../structure/oscillator/schema.js';
import { trilinearOscillator } from '../../structure/pushover/trilinear.js';
import type { ResolvedCollapseSettings } from '../schema/collapse-settings.js';
import type { ResolvedStudy } from '../schema/study.js';
import type { PreparedFrame, PreparedStructure } from './prepare.js';

/** A structure as IDA shakes it. */
export interface DynamicModel {
  /** The structure itself, or its equivalent oscillator. */
  shaken: Shaken;
  subject: Subject;
  /** With their demands in the subject's own measure. */
  settings: ResolvedCollapseSettings;
  /** About this model of the structure. */
  warnings: Warning[];
  /** About the frame itself. An assessment already has them, from the capacity curve. */
  frameWarnings: Warning[];
}

function oscillatorModel(
  oscillator: ResolvedOscillator,
  c0: number,
  settings: ResolvedCollapseSettings,
  warnings: Warning[] = [],
): DynamicModel {
  const subject = oscillatorSubject(oscillator, c0);
  return { shaken: { oscillator, c0 }, subject, settings, warnings, frameWarnings: [] };
}

/** One study may hold frames and other structures, whose demands differ in kind. */
function driftWarnings(
  { collapseDrift }: ResolvedFrame,
  { limit = 0, limitStates }: ResolvedCollapseSettings,
  isAlsoMetres: boolean,
): Warning[] {
  const largest = Math.max(limit, ...limitStates.map(({ demand }) => demand));
  const message = `a frame's demands are storey drifts, and ${largest} is ${percent(largest)}${largest > collapseDrift ? ', beyond its collapseDrift' : ''}${isAlsoMetres ? `, but the study's other structures read it as ${largest} m` : ''}. Give the frame collapse settings of its own${isAlsoMetres ? '' : ' if metres were meant'}.`;
  return largest > (isAlsoMetres ? 0 : Math.min(collapseDrift, 0.1))
    ? [assumption('drift-limit-in-metres', message, 'critical')]
    : [];
}

function frameModel(
  prepared: PreparedFrame,
  settings: ResolvedCollapseSettings,
  isAlsoMetres: boolean,
): DynamicModel | string {
  const { model } = prepared;
  const { frame } = model;
  if (!model.yields && settings.rule !== 'demand')
    return 'it stays elastic. Give its members hinges, or set a storey drift limit as the collapse rule.';
  const warnings = [
    ...driftWarnings(frame, settings, isAlsoMetres),
    ...fibreCollapseWarnings(model.members?.mesh),
  ];
  if (settings.model !== 'oscillator')
    return {
      shaken: { frame },
      subject: frameSubject(model),
      settings,
      warnings,
      frameWarnings: model.warnings,
    };

  const pushed = prepared.pushed();
  const { oscillator, c0, warnings: own } = standInOscillator(pushed);
  const limit = roofAtDrift(pushed, Math.min(frame.collapseDrift, settings.limit ?? Infinity));
  const converted: ResolvedCollapseSettings = {
    ...settings,
    ...(settings.rule !== 'slope' && { rule: 'demand', limit }),
    limitStates: settings.limitStates.map((state) => ({
      ...state,
      demand: roofAtDrift(pushed, state.demand),
    })),
  };
  return {
    ...oscillatorModel(oscillator, c0, converted, [...warnings, ...own]),
    frameWarnings: [...model.warnings, ...pushed.warnings],
  };
}

/** The model, or the reason that the structure has no collapse analysis. */
export function buildDynamicModel(
  study: ResolvedStudy,
  { name, pushover, oscillator, frame, collapse }: PreparedStructure,
): DynamicModel | string {
  const settings = collapse ?? study.collapse;
  const isAlsoMetres = !collapse && study.structures.some((other) => !other.frame && !other.collapse);
  if (frame) return within(name, () => frameModel(frame, settings, isAlsoMetres));
  if (oscillator) {
    if (canCollapse(oscillator) || settings.rule !== 'instability')
      return oscillatorModel(oscillator, 1, settings);
    return 'it never loses its strength. Give it a cap, P-Delta or deterioration, or set a demand limit as the collapse rule.';
  }
  const fitted = pushover && trilinearOscillator(pushover);
  if (!fitted)
    return 'its capacity curve has no descending branch. Push the model on until it has lost at least a fifth of its strength.';
  return oscillatorModel(fitted.oscillator, pushover.c0, settings, fitted.warnings);
}
