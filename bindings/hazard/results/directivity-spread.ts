// What directivity adds under each model that applies. The models disagree by more than any one of them admits.
import type { ModelInfo } from '../../common/model.js';
import { horizontalComponents } from '../components.js';
import {
  directivityBranches,
  type DirectivityChoice,
  type DirectivitySetting,
} from '../directivity/choice.js';
import {
  directivityWarnings,
  faultNames,
  modelUses,
  usedModels,
  type ModelUse,
} from '../directivity/warnings.js';
import { modelAt } from '../integrals/period-model.js';
import type { SiteModel } from '../integrals/site-model.js';
import { alternatives, DEFAULT_PULSE_MODEL } from '../logic-tree.js';
import { DIRECTIVITY_MODELS } from '../models/index.js';

/** The near-source hazard of a site under one model. */
export interface DirectivityComparison {
  /** The id of a directivity or pulse model; `weighted` for a list of directivity models, and `pulses` for other pulse models. */
  model: string;
  /** The horizontal component. */
  component: string;
  /** Whether it is the study's own, which every other result follows. */
  chosen: boolean;
  /** The faults nearby whose mechanism it does not cover. They bring no directivity under it. */
  leftOut: string[];
  /** That, and what else it assumes here, in words. */
  notes: string[];
  /** Return period by return period (years), then period by period (s): Sa in g, and that over the classical Sa. */
  ordinates: { returnPeriod: number; period: number; nearSource: number; ratio: number }[];
}

export interface ComparedModel extends Omit<DirectivityComparison, 'ordinates' | 'notes'> {
  site: SiteModel;
}

/**
 * The same sources under another directivity model, or with none under the pulse model. Nothing is reduced again, so
 * RotD100 cannot be turned on or off here. Its `models` and `warnings` stay those of the first.
 */
export function withDirectivity(
  site: SiteModel,
  { directivityModel, component }: Pick<DirectivitySetting, 'directivityModel' | 'component'>,
): SiteModel {
  const isRotD100 = site.setting.component === 'rotd100';
  const setting = {
    ...site.setting,
    directivityModel,
    component: isRotD100 ? ('rotd100' as const) : component,
  };
  return {
    ...site,
    setting,
    directivity: directivityBranches(setting),
    components: horizontalComponents(setting),
  };
}

function modelName({ setting: { directivityModel, pulseModel, conventions } }: SiteModel): string {
  const [{ model }, other] = alternatives<unknown>(
    directivityModel ?? pulseModel ?? DEFAULT_PULSE_MODEL[conventions.preset],
  );
  if (typeof model === 'string' && !other) return model;
  return directivityModel ? 'weighted' : 'pulses';
}

const uses = (site: SiteModel): ModelUse[] => modelUses(site.directivity ?? [], site.groups);

/** The site's own model first, and then every other that acts on one of its faults. */
export function comparedModels(own: SiteModel): ComparedModel[] {
  const ids = ['recommended', ...Object.keys(DIRECTIVITY_MODELS)] as DirectivityChoice[];
  const isRotD100 = own.setting.component === 'rotd100';
  const hasPulses = own.groups.some(({ pulse, ruptures }) => pulse && ruptures);
  const others = [
    ...(hasPulses && !isRotD100 ? [{}] : []),
    ...ids.map((directivityModel) => ({ directivityModel })),
    ...(isRotD100
      ? []
      : [{ directivityModel: 'bayless-somerville-2013', component: 'strike-normal' } as const]),
  ].map((choice) => withDirectivity(own, choice));
  const compared = new Map<string, ComparedModel>();
  for (const site of [own, ...others]) {
    const [model, { component }] = [modelName(site), site.components];
    const applies = site === own || !site.directivity || usedModels(uses(site)).length > 0;
    const leftOut = faultNames(uses(site).flatMap((use) => use.leftOut));
    const key = `${model} ${component}`;
    if (applies && !compared.has(key))
      compared.set(key, { model, component, chosen: site === own, leftOut, site });
  }
  return [...compared.values()];
}

/** The return periods must be ones that the sources can reach. Empty where no directivity model reaches the site. */
export function directivitySpread(
  own: SiteModel,
  periods: readonly number[],
  returnPeriods: readonly number[],
): { spread: DirectivityComparison[]; models: ModelInfo[] } {
  const compared = comparedModels(own);
  const isReached = compared.some(({ site, chosen }) => site.directivity && !chosen);
  if (!isReached || returnPeriods.length * periods.length === 0) return { spread: [], models: [] };
  const byPeriod = periods.map((period) => {
    const first = modelAt(own, period);
    const classical = returnPeriods.map((years) => first.level('classical', years));
    return compared.map(({ site, chosen }) => {
      const at = chosen ? first : modelAt(site, period);
      return returnPeriods.map((returnPeriod, i) => {
        const nearSource = at.level('nearSource', returnPeriod);
        return { returnPeriod, period, nearSource, ratio: nearSource / classical[i] };
      });
    });
  });
  const spread = compared.map(({ site, ...description }, k) => ({
    ...description,
    notes: uses(site)
      .flatMap(directivityWarnings)
      .map(({ message }) => message),
    ordinates: returnPeriods.flatMap((_, i) => byPeriod.map((byModel) => byModel[k][i])),
  }));
  const models = new Map(
    compared.flatMap(({ site }) => usedModels(uses(site))).map((model) => [model.id, model]),
  );
  // Each component of a model is an object of its own, and the site's are listed already.
  return {
    spread,
    models: [...models.values()].filter((model) => !own.models.some(({ id }) => id === model.id)),
  };
}
