import { within } from '../../common/errors.js';
import { percent } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { buildSubject, type Shaken, type Subject } from '../../risk/subject.js';
import { standInOscillator, roofAtDrift } from '../../structure/frame/equivalent.js';
import { buildFrameModel } from '../../structure/frame/model.js';
import { push } from '../../structure/frame/pushover.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import { canCollapse } from '../../structure/oscillator/schema.js';
import { trilinearOscillator } from '../../structure/pushover/trilinear.js';
import type { ResolvedCollapseSettings } from '../schema/collapse-settings.js';
import type { ResolvedStructure, ResolvedStudy } from '../schema/study.js';

/** A structure as IDA shakes it. */
export interface DynamicModel {
  /** The structure itself, or its equivalent oscillator. */
  shaken: Shaken;
  subject: Subject;
  /** With their demands in the subject's own measure. */
  settings: ResolvedCollapseSettings;
  warnings: Warning[];
}

function dynamicModel(
  shaken: Shaken,
  settings: ResolvedCollapseSettings,
  warnings: Warning[] = [],
): DynamicModel {
  return { shaken, subject: buildSubject(shaken), settings, warnings };
}

/** One study may hold frames and other structures, whose demands differ in kind. */
function driftWarnings(
  { collapseDrift }: ResolvedFrame,
  { limit = 0, limitStates }: ResolvedCollapseSettings,
): Warning[] {
  const largest = Math.max(limit, ...limitStates.map(({ demand }) => demand));
  const message = `a frame's demands are storey drifts, and ${largest} is ${percent(largest)}${largest > collapseDrift ? ', beyond its collapseDrift' : ''}. Give the frame collapse settings of its own if metres were meant.`;
  return largest > Math.min(collapseDrift, 0.1) ? [warning('assumed-input', message)] : [];
}

function frameModel(frame: ResolvedFrame, settings: ResolvedCollapseSettings): DynamicModel | string {
  const model = buildFrameModel(frame);
  if (!model.yields && settings.rule !== 'demand')
    return 'it stays elastic. Give its members hinges, or set a storey drift limit as the collapse rule.';
  const warnings = [...model.warnings, ...driftWarnings(frame, settings)];
  if (settings.model !== 'oscillator') return dynamicModel({ frame }, settings, warnings);

  const pushed = push(model);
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
  return dynamicModel({ oscillator, c0 }, converted, [...warnings, ...pushed.warnings, ...own]);
}

/** The model, or the reason that the structure has no collapse analysis. */
export function buildDynamicModel(
  study: ResolvedStudy,
  { name, pushover, oscillator, frame, collapse }: ResolvedStructure,
): DynamicModel | string {
  const settings = collapse ?? study.collapse;
  if (frame) return within(name, () => frameModel(frame, settings));
  if (oscillator) {
    if (canCollapse(oscillator) || settings.rule !== 'instability')
      return dynamicModel({ oscillator, c0: 1 }, settings);
    return 'it never loses its strength. Give it a cap, P-Delta or deterioration, or set a demand limit as the collapse rule.';
  }
  const fitted = pushover && trilinearOscillator(pushover);
  if (!fitted)
    return 'its capacity curve has no descending branch. Push the model on until it has lost at least a fifth of its strength.';
  return dynamicModel({ oscillator: fitted.oscillator, c0: pushover.c0 }, settings, fitted.warnings);
}
