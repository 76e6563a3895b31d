// The inputs that a checker looks at first.
import { capitalised, counted, percent, rounded } from '../../common/format.js';
import { show } from '../../common/shown-units.js';
import { componentSentence, horizontalComponents } from '../../hazard/components.js';
import { directivityBranches } from '../../hazard/directivity/choice.js';
import { isGeographic } from '../../hazard/geometry/plane.js';
import { groundMotionBranches, pulseModelBranches, type Weighted } from '../../hazard/logic-tree.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import type { Site } from '../../hazard/site.js';
import { spectrumCurve } from '../../spectrum/design-spectrum.js';
import { layOutFrame } from '../../structure/frame/layout.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import { oscillatorHysteresis } from '../../structure/oscillator/schema.js';
import { sectionName } from '../../structure/section/properties.js';
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import { allChecks } from '../../study/checks/plan.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import type { ResolvedStructure } from '../../study/schema/study.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { displacementWords } from '../answer.js';
import { markup, type Content } from '../html.js';
import { facts, type Fact } from '../sections/layout.js';
import { abridged } from './names.js';

type Study = Assessment['study'];

const MOST_LISTED = 6;

function listed(items: readonly string[], separator = ', '): string {
  const all = [...new Set(items)];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';
  return `${all.slice(0, MOST_LISTED).join(separator)}${more}`;
}

function weighted<Model>(branches: readonly Weighted<Model>[], name: (model: Model) => string): string {
  if (branches.length === 1) return name(branches[0].model);
  const each = branches.map(({ model, weight }) => `${name(model)}, ${percent(weight)}`);
  return `Logic tree of ${listed(each, '; ')}`;
}

function siteWords(site: Site): string {
  const place = isGeographic(site)
    ? `At longitude ${site.lon}°, latitude ${site.lat}°`
    : `At x = ${site.x} km, y = ${site.y} km`;
  return `${place}. Vs30 = ${show('length', site.vs30, 5)}/s.`;
}

const some = (count: number, noun: string): string => (count > 0 ? counted(count, noun) : `no ${noun}s`);

function sourceWords({ faults = [], background = [], officialCurves }: ResolvedSetting): string {
  const sources = `${some(faults.length, 'fault')} and ${some(background.length, 'background source')}`;
  return officialCurves
    ? `From official curves, with ${sources}${faults.length > 0 ? ' for the effect of directivity' : ''}.`
    : `From ${sources}, with no official curves.`;
}

function hazardFacts({ study, hazard }: Assessment): Fact[] {
  const setting = hazardSetting(study);
  const sources = (setting.sourceBranches ?? []).map(({ name, weight }) => ({ model: name, weight }));
  const directivity = directivityBranches(setting);
  const pulses = weighted(pulseModelBranches(setting), (model) =>
    model
      ? [...new Set([model.occurrence, model.period, model.amplification].map(({ name }) => name))].join(
          ' with ',
        )
      : 'no model',
  );
  const models =
    directivity &&
    weighted(directivity, ({ strikeSlip, other }) =>
      [...new Set([strikeSlip.name, other.name])].join(' or '),
    );
  // Results of the first release name no components.
  const components =
    componentSentence(hazard.curves[0] ?? {}) || componentSentence(horizontalComponents(setting));
  return [
    ['Hazard', sourceWords(setting)],
    ['Sources', sources.length > 0 ? `${weighted(sources, (name) => abridged(name))}.` : undefined],
    ['Ground motion', `${weighted(groundMotionBranches(setting.groundMotionModel), ({ name }) => name)}.`],
    ['Directivity', setting.faults?.length ? `${models ? `${models}. ` : ''}Pulses: ${pulses}.` : undefined],
    ['Component of Sa', `${components} Damping is 5 %.`],
  ];
}

function spectrumFacts(study: Study): Fact[] {
  const words = (spectrum?: NonNullable<Study['static']>['spectrum']): string | undefined =>
    spectrum && spectrum.type !== 'file' ? spectrumCurve(spectrum).description : undefined;
  const shared = words(study.static?.spectrum);
  const own = allChecks(study).flatMap(({ name, spectrum }) =>
    spectrum ? `${abridged(name)}: ${words(spectrum)}` : [],
  );
  return [
    ['Code spectrum', shared && `${capitalised(shared)}.`],
    ["Checks' own spectra", own.length > 0 ? `${listed(own, '; ')}.` : undefined],
  ];
}

function motionWords({ records }: Assessment): string {
  if (records.length === 0) return 'None, so no response history was run.';
  const [pulses, synthetic] = (['isPulse', 'synthetic'] as const).map(
    (key) => records.filter((record) => record[key]).length,
  );
  const kinds = [
    synthetic < records.length && `${records.length - synthetic} recorded`,
    synthetic > 0 && `${synthetic} synthetic`,
  ];
  return `${kinds.filter(Boolean).join(' and ')}, ${pulses} of them with a pulse.`;
}

function memberWords(frame: ResolvedFrame): string[] {
  if (frame.type !== undefined && frame.type !== 'moment') return [];
  const { storeys } = layOutFrame(frame);
  return (['columns', 'beams'] as const).map((kind) => {
    const members = storeys.flatMap((storey) => storey[kind]);
    const sections = members.map(({ section }) =>
      section ? sectionName(section) : 'given by area and inertia',
    );
    const yielding = members.map(({ hinge, fibres }) => (fibres ? 'fibres' : (hinge?.type ?? 'elastic')));
    return `${capitalised(kind)} ${listed(sections)} (${listed(yielding)}).`;
  });
}

function modelWords({ frame, oscillator }: ResolvedStructure, found: AssessedStructure): string[] {
  const { curve, weight, period, c0, cm } = found.capacity;
  const timing = `Period ${rounded(period)} s`;
  if (oscillator) {
    const { damping, yieldSa, pDelta } = oscillator;
    const strength = yieldSa === undefined ? '' : `, yield strength ${rounded(yieldSa)} g`;
    return [
      `An oscillator with ${oscillatorHysteresis(oscillator).type} loops${pDelta ? ' and P-Delta' : ''}.`,
      `${timing}, damping ${percent(damping)}${strength}.`,
    ];
  }
  const peak = curve.reduce((most, [, shear]) => Math.max(most, shear), 0) / weight;
  const size = `${timing}, weight ${show('force', weight, 5)}, C0 = ${rounded(c0)}, Cm = ${rounded(cm)}`;
  const strength = `Its capacity curve peaks at ${rounded(peak, 2)} of the weight, and ends at ${displacementWords(curve[curve.length - 1][0])}.`;
  if (!frame || !found.frame) return [`Given by its pushover. ${size}.`, strength];
  const { levels } = found.frame;
  const bays = 'bays' in frame ? ` and ${counted(frame.bays.length, 'bay')}` : '';
  return [
    `A frame of ${counted(levels.length, 'storey')}${bays}, ${show('length', levels[levels.length - 1], 3)} tall, ${'pDelta' in frame && frame.pDelta ? 'with' : 'without'} P-Delta.`,
    ...memberWords(frame),
    `${size}, damping ${percent(frame.damping.ratio)}.`,
    strength,
  ];
}

const CONVENTIONS = { recommended: 'Recommended.', paper: 'Those of Baltzopoulos et al. (2015).' };
const LONGEST_IN_FULL = 160;

export function inputsBlock(assessment: Assessment): Content {
  const { study, structures } = assessment;
  const atSite = hasHazard(study);
  const noHazard: Fact[] = [
    ['Distance to a fault', study.site ? undefined : 'Not known, since the study has no site.'],
    ['Component of Sa', "That of the code spectrum, applied as it is in each structure's direction."],
  ];
  const described = structures.map((structure, i): Fact => {
    const given = study.structures[i];
    const whole = given.name === structure.name ? [] : [`In full: ${abridged(given.name, LONGEST_IN_FULL)}.`];
    return [structure.name, [...whole, ...modelWords(given, structure)].join(' ')];
  });
  return [
    markup`<h2>Main inputs</h2>`,
    facts([
      ['Site', study.site && siteWords(study.site)],
      ...(atSite ? hazardFacts(assessment) : noHazard),
      ...spectrumFacts(study),
      ['Motions', atSite ? motionWords(assessment) : undefined],
      ['Conventions', CONVENTIONS[study.conventions.preset]],
      ...described,
    ]),
  ];
}
