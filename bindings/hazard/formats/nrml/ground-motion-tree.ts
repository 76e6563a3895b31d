// OpenQuake's ground-motion logic tree. It has models for each tectonic region, and a study has one set for all.
import { NearfaultError } from '../../../common/errors.js';
import { percent, quoted } from '../../../common/format.js';
import { assumption, type Warning } from '../../../common/warnings.js';
import { sum } from '../../../numerics/statistics.js';
import type { Weighted } from '../../logic-tree.js';
import type { GROUND_MOTION_MODELS } from '../../models/index.js';
import type { BranchSet } from './logic-tree.js';
import { ACTIVE_REGION, OTHER_THAN_CRUST } from './source.js';
import { attribute, invalid, textIn, type Element } from './xml.js';

type ModelId = keyof typeof GROUND_MOTION_MODELS;

const MODELS: Record<string, ModelId> = {
  SadighEtAl1997: 'sadigh-1997',
  BooreEtAl1997GeometricMean: 'boore-joyner-fumal-1997',
  BooreAtkinson2008: 'boore-atkinson-2008',
  AbrahamsonEtAl2014: 'abrahamson-2014',
  BooreEtAl2014: 'boore-2014',
  CampbellBozorgnia2014: 'campbell-bozorgnia-2014',
  ChiouYoungs2014: 'chiou-youngs-2014',
};

/** With its settings, if it has any: they make it another model. */
function modelName(model: Element): string {
  const settings = Object.keys(model).filter((key) => key.startsWith('@'));
  return [textIn(model).replace(/^\[(\w+)\]/, '$1'), ...settings.map((key) => key.slice(1))]
    .join(' ')
    .replace(/\s+/g, ' ');
}

const servedRegion = ({ element }: BranchSet): string =>
  attribute(element, 'applyToTectonicRegionType') ?? '';

const namedModels = ({ branches }: BranchSet): Weighted<string>[] =>
  branches
    .filter(({ weight }) => weight > 0)
    .map(({ model, weight }) => ({ model: modelName(model), weight }));

/**
 * The models of the active crust, or else of the region that has most sources. `regions` counts the sources in use.
 * What the package lacks is left out and named, never replaced.
 */
export function chooseGroundMotion(
  sets: readonly BranchSet[],
  regions: ReadonlyMap<string, number>,
): { groundMotionModel: Weighted<ModelId>[]; warnings: Warning[] } {
  const other = sets.find(({ type }) => type !== 'gmpeModel');
  if (other) throw invalid(`uncertaintyType: expected gmpeModel, found ${quoted(other.type)}`);
  const count = (set: BranchSet): number => regions.get(servedRegion(set)) ?? 0;
  const rank = (set: BranchSet): number =>
    2 * Math.sign(count(set)) + Number(ACTIVE_REGION.test(servedRegion(set)));
  const [chosen] = sets
    .filter((set) => !OTHER_THAN_CRUST.test(servedRegion(set)))
    .sort((a, b) => rank(b) - rank(a) || count(b) - count(a));
  const named = chosen ? namedModels(chosen) : [];
  const [known, unknown] = [true, false].map((has) =>
    named.filter(({ model }) => Object.hasOwn(MODELS, model) === has),
  );
  const lacking = unknown.map(({ model }) => quoted(model)).join(', ');
  if (known.length === 0)
    throw new NearfaultError(
      'unsupported',
      `expected a crustal region with one of ${Object.keys(MODELS).join(', ')}, found ${lacking || 'none'}. Leave this file out, and choose hazard.groundMotionModel yourself`,
    );
  const total = sum(known.map(({ weight }) => weight));
  const groundMotionModel = [...new Set(known.map(({ model }) => model))].map((name) => ({
    model: MODELS[name],
    weight: sum(known.map(({ model, weight }) => (model === name ? weight : 0))) / total,
  }));
  const region = quoted(servedRegion(chosen));
  const warnings = [
    assumption(
      'ground-motion-tree',
      `its models for ${region} are the study's: ${groundMotionModel.map(({ model }) => model).join(', ')}.`,
    ),
  ];
  if (unknown.length > 0)
    warnings.push(
      assumption(
        'ground-motion-left-out',
        `${percent(1 - total)} of its weight is on models that nearfault lacks (${lacking}). The others share that weight, so the hazard is not that of the tree.`,
        'critical',
      ),
    );
  const sameModels = (set: BranchSet): boolean => JSON.stringify(namedModels(set)) === JSON.stringify(named);
  const unserved = [...regions.keys()].filter(
    (name) => !sets.some((set) => servedRegion(set) === name && sameModels(set)),
  );
  if (unserved.length > 0)
    warnings.push(
      assumption(
        'one-ground-motion-set',
        `one set of models serves all sources, so those of ${region} also serve ${unserved.map(quoted).join(', ')}, for which it names others or none.`,
        'caution',
      ),
    );
  if (JSON.stringify(chosen.element).includes('"@imt"'))
    warnings.push(
      assumption('weights-by-measure', 'its weights for single measures are not used.', 'caution'),
    );
  return { groundMotionModel, warnings };
}
