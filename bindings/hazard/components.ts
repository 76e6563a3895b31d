// Which horizontal component each result is of. The classical and near-source hazard need not share one.
import { warning, type Warning } from '../common/warnings.js';
import { log } from '../kernel/math.js';
import { isDirectional } from './directivity/choice.js';
import type { GroundMotionModel } from './ground-motion.js';
import { groundMotionBranches, pulseModelBranches, type Weighted } from './logic-tree.js';
import { baker2008 } from './models/baker-2008.js';
import { AMPLIFICATION_MODELS, OCCURRENCE_MODELS } from './models/index.js';
import { shahiBaker2011 } from './models/shahi-baker-2011.js';
import { rotD100Ratio } from './models/shahi-baker-2014-rotd100.js';
import type { OfficialCurve } from './official.js';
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

/** For a table or a title. */
export const componentName = (component: string): string =>
  component.replace(/\b(gmroti|rotd)\d+/g, (id) => WORDS[id] ?? id);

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

/** That of the Sa which the ground-motion models give, once they are converted. */
export const predictedComponent = (setting: ResolvedSetting): string =>
  setting.component === 'rotd100'
    ? 'rotd100'
    : groundMotionComponent(groundMotionBranches(setting.groundMotionModel));

function asRotD100(model: GroundMotionModel): GroundMotionModel {
  const predictor: GroundMotionModel['predictor'] = (measure, site) => {
    const predict = model.predictor(measure, site);
    if (typeof measure !== 'number') return predict;
    const shift = log(rotD100Ratio(measure));
    return (rupture) => {
      const motion = predict(rupture);
      return { ...motion, lnMedian: motion?.lnMedian + shift };
    };
  };
  return { ...model, predictor };
}

/** The ground-motion models, with their Sa converted where RotD100 is asked for. */
export function convertedModels({
  groundMotionModel,
  component,
}: ResolvedSetting): Weighted<GroundMotionModel>[] {
  const models = groundMotionBranches(groundMotionModel);
  return component === 'rotd100'
    ? models.map(({ model, weight }) => ({ model: asRotD100(model), weight }))
    : models;
}

/** Likewise the official curves. */
export function convertedCurves({ officialCurves, component }: ResolvedSetting): OfficialCurve[] | undefined {
  if (component !== 'rotd100') return officialCurves;
  return officialCurves?.map(({ measure, levels, ...rest }) => {
    const ratio = typeof measure === 'number' ? rotD100Ratio(measure) : 1;
    return { ...rest, measure, levels: levels.map((level) => level * ratio) };
  });
}

export function horizontalComponents(setting: ResolvedSetting): Required<HorizontalComponents> {
  const { component, directivityModel, officialCurves, faults } = setting;
  const classicalComponent =
    officialCurves && component !== 'rotd100' ? 'official' : predictedComponent(setting);
  if (directivityModel)
    return {
      component: isDirectional(component) && faults?.length ? component : classicalComponent,
      classicalComponent,
    };
  const branches = pulseModelBranches(setting).map(({ model }) =>
    model && faults?.length ? pulseComponent(model) : classicalComponent,
  );
  return { component: new Set(branches).size > 1 ? 'mixed' : branches[0], classicalComponent };
}

const about = (kind: string, message: string, severity: Warning['severity'] = 'caution'): Warning =>
  warning('different-measure', message, { kind, severity });

/** For the directivity models and the ratio of RotD100, which are all fitted to RotD50. */
function rotD50Warnings(setting: ResolvedSetting): Warning[] {
  const components = horizontalComponents(setting);
  const others = groundMotionBranches(setting.groundMotionModel).filter(
    ({ model }) => model.component !== 'RotD50',
  );
  const names = [
    ...(setting.officialCurves ? ['the official curves'] : []),
    ...others.map(({ model }) => model.name),
  ];
  const isConverted = setting.component === 'rotd100';
  const message = `${isConverted ? 'The ratio of RotD100' : 'The directivity model'} is for RotD50, which the Sa of ${names.join(' and ')} is taken to be.`;
  return [
    ...(components.component === components.classicalComponent
      ? []
      : [about('component', componentSentence(components), 'note')]),
    ...(names.length > 0
      ? [about('not-rotd50', message, setting.officialCurves && isConverted ? 'caution' : 'note')]
      : []),
  ];
}

/** What must be said of the components of a hazard. `pulses` are the pulse models that reach the site. */
export function componentWarnings(setting: ResolvedSetting, pulses: readonly PulseModel[]): Warning[] {
  if (setting.directivityModel || setting.component === 'rotd100') return rotD50Warnings(setting);
  const components = horizontalComponents(setting);
  if (pulses.length === 0 || components.component === 'not-stated') return [];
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

/** For results that pass the near-source Sa to a model of the demand under a pulse. */
export function pulseDirectionWarnings({
  directivityModel,
  component = 'rotd50',
}: ResolvedSetting): Warning[] {
  if (!directivityModel || component === 'rotd100' || component === 'strike-normal') return [];
  const message = `The demand under a pulse is that in the pulse's own direction, where Sa is about 1.25 times RotD50 near the pulse period. With ${componentWords(component)}, the response of a structure that faces the pulse may be understated. Compare the result without directivityModel.`;
  return [about('pulse-direction', message)];
}
