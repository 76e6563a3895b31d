// Which horizontal component each result is of. The classical and near-source hazard need not share one.
import { warning, type Warning } from '../common/warnings.js';
import { groundMotionBranches, pulseModelBranches } from './logic-tree.js';
import { baker2008 } from './models/baker-2008.js';
import { AMPLIFICATION_MODELS, OCCURRENCE_MODELS } from './models/index.js';
import { shahiBaker2011 } from './models/shahi-baker-2011.js';
import type { ResolvedSetting } from './options.js';
import type { PulseModel } from './pulse-model.js';

/** The horizontal components of a result. Results of the first release have neither. */
export interface HorizontalComponents {
  /** Of the near-source values: `strike-normal`, `mixed` where a pulse model has no one component, and so on. */
  component?: string;
  /** Of the classical values: that of the ground-motion model, such as `rotd50`, or `official` for the official curves' own. */
  classicalComponent?: string;
}

const WORDS: Record<string, string> = {
  rotd50: 'RotD50',
  rotd100: 'RotD100',
  gmroti50: 'GMRotI50',
  mixed: 'a mixture of components',
  official: "the official curves' component",
  'not-stated': 'a component that is not stated',
  'geometric-mean': 'the geometric mean',
  'arithmetic-mean': 'the arithmetic mean',
};

const oneComponentWords = (id: string): string =>
  WORDS[id] ?? `the ${id.replace(/-degrees-from-/, '°-from-')} component`;

export const componentWords = (component: string): string =>
  component.split(' and ').map(oneComponentWords).join(' and ');

/** One sentence on both components, or nothing for a result that names none. */
export function componentSentence({ component, classicalComponent }: HorizontalComponents): string {
  if (!component || !classicalComponent) return '';
  return component === classicalComponent
    ? `Sa is ${componentWords(component)}.`
    : `Near-source Sa is ${componentWords(component)} and classical Sa is ${componentWords(classicalComponent)}, so part of their difference is the change of component.`;
}

const joined = (ids: readonly string[]): string => [...new Set(ids)].sort().join(' and ');

export const groundMotionComponent = (models: readonly { model: { component: string } }[]): string =>
  joined(models.map(({ model }) => model.component.toLowerCase().replaceAll(' ', '-')));

function pulseComponent({ occurrence, amplification, orientation = 90 }: PulseModel): string {
  const isPublished =
    Object.values(OCCURRENCE_MODELS).includes(occurrence) &&
    Object.values(AMPLIFICATION_MODELS).includes(amplification);
  if (!isPublished) return 'not-stated';
  if (occurrence !== shahiBaker2011.occurrence || amplification !== shahiBaker2011.amplification)
    return 'mixed';
  if (orientation === 90) return 'strike-normal';
  return orientation === 0 ? 'strike-parallel' : `${orientation}-degrees-from-strike`;
}

export function horizontalComponents(setting: ResolvedSetting): Required<HorizontalComponents> {
  const classicalComponent = setting.officialCurves
    ? 'official'
    : groundMotionComponent(groundMotionBranches(setting.groundMotionModel));
  const branches = pulseModelBranches(setting).map(({ model }) =>
    model && setting.faults?.length ? pulseComponent(model) : classicalComponent,
  );
  return { component: new Set(branches).size > 1 ? 'mixed' : branches[0], classicalComponent };
}

/** What is wrong with taking the near-source Sa from these pulse models, which are those that reach the site. */
export function pulseChoiceWarnings(setting: ResolvedSetting, pulses: readonly PulseModel[]): Warning[] {
  const components = horizontalComponents(setting);
  if (pulses.length === 0 || components.component === 'not-stated') return [];
  const about = (kind: string, message: string, severity: Warning['severity'] = 'caution'): Warning =>
    warning('different-measure', message, { kind, severity });
  const warnings = [about('component', componentSentence(components), 'note')];
  if (setting.conventions.preset === 'paper') return warnings;
  if (pulses.some(({ amplification }) => amplification === baker2008)) {
    const message = `The pulse model counts directivity twice, and so overstates the near-source Sa: ${baker2008.name} raises motions with a pulse above a median that already holds them, and lowers no others. Leave out pulseModel for shahi-baker-2011.`;
    warnings.push(about('double-counting', message));
  } else if (components.component === 'mixed') {
    const message =
      'The pulse model mixes horizontal components, so its near-source Sa is that of no one direction. Leave out pulseModel for shahi-baker-2011, which gives the strike-normal one.';
    warnings.push(about('mixed-components', message));
  }
  return warnings;
}
