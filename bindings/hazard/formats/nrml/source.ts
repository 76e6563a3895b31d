// One source of an NRML file: where it is, whether it can be used, and what it becomes.
import { NearfaultError } from '../../../common/errors.js';
import { quoted, rounded } from '../../../common/format.js';
import { validate } from '../../../common/validate.js';
import { faultArea, faultSize } from '../../geometry/fault-surface.js';
import { planeAbout, type Point } from '../../geometry/plane.js';
import { checkPolygon } from '../../geometry/polygon.js';
import { HAZARD_LIMITS } from '../../limits.js';
import { medianAreaRelation } from '../../models/wells-coppersmith-1994.js';
import type { ResolvedFault } from '../../sources/fault.js';
import { finiteRupturesSchema, type FiniteRuptures } from '../../sources/finite-ruptures.js';
import { checkPositions, DIGITISING, digitisedFault, simplifiedLine } from '../digitised.js';
import { NOT_CRUSTAL, type Listed, type Survey, type Topic } from '../survey.js';
import { readDistribution, readMultiDistribution, type Distribution } from './distributions.js';
import { areaRelation } from './scaling.js';
import { linesInside, onMap, readPositions, readSurface, type ReadSurface } from './surfaces.js';
import {
  attribute,
  attributeNumber,
  child,
  childNames,
  childNumber,
  children,
  invalid,
  normalised,
  textIn,
  type Element,
} from './xml.js';

export interface NrmlSource extends Listed {
  /** The name of its element. */
  kind: string;
  id: string | undefined;
  region: string;
  element: Element;
  group: Element;
}

/** A source in the terms that a logic tree changes. */
export interface Variant {
  /** One for each of `epicentres`, or one in all. */
  distributions: Distribution[];
  fault?: ReadSurface;
  epicentres?: Point[];
  polygon?: Point[];
}

export const ACTIVE_REGION = /active|shallow default/i;
export const OTHER_THAN_CRUST = /subduction|interface|slab|deep|mantle/i;

const FAULTS = ['simpleFaultSource', 'complexFaultSource', 'characteristicFaultSource', 'kiteFaultSource'];
const GEOMETRIES: Record<string, string> = {
  pointSource: 'pointGeometry',
  multiPointSource: 'multiPointGeometry',
  areaSource: 'areaGeometry',
};

function measureDistance(kind: string, element: Element, survey: Survey): number | undefined {
  let lines: Point[][];
  try {
    lines = linesInside(element);
  } catch (error) {
    if (error instanceof NearfaultError) return undefined;
    throw error;
  }
  if (kind === 'multiPointSource') return survey.distanceTo(lines.flat().map((point) => [point]));
  if (lines.length < 2) return survey.distanceTo(lines, kind === 'areaSource');
  // Neighbouring edges or profiles enclose a strip of the fault.
  return survey.distanceTo(
    lines.slice(1).map((line, i) => [...lines[i], ...line.toReversed()]),
    true,
  );
}

export function listSources(model: Element, survey: Survey): NrmlSource[] {
  // NRML 0.4 has no groups.
  return [model, ...children(model, 'sourceGroup')].flatMap((group) =>
    childNames(group)
      .filter((kind) => group !== model || kind !== 'sourceGroup')
      .flatMap((kind) =>
        children(group, kind).map((element) => {
          const id = attribute(element, 'id');
          return {
            name: `${attribute(element, 'name') || kind}${id === undefined ? '' : ` (${id})`}`,
            distance: measureDistance(kind, element, survey),
            kind,
            id,
            region:
              attribute(element, 'tectonicRegion') ??
              attribute(group, 'tectonicRegion') ??
              'Active Shallow Crust',
            element,
            group,
          };
        }),
      ),
  );
}

export function reasonToLeaveOut({ kind, region, group }: NrmlSource): Topic | undefined {
  if (OTHER_THAN_CRUST.test(region)) return NOT_CRUSTAL;
  if (!FAULTS.includes(kind) && !Object.hasOwn(GEOMETRIES, kind))
    return { kind: 'unsupported-source', words: `${kind} is not supported` };
  const isDependent =
    [attribute(group, 'src_interdep'), attribute(group, 'rup_interdep')].includes('mutex') ||
    /true/i.test(attribute(group, 'cluster') ?? '');
  return isDependent
    ? { kind: 'dependent-sources', words: 'sources that depend on one another are not supported' }
    : undefined;
}

function readArea(source: NrmlSource, rake: number, survey: Survey): { a: number; b: number } {
  const name = textIn(child(source.element, 'magScaleRel'));
  const known = areaRelation(name, rake);
  const words = `the scaling relation ${quoted(name)} is not known, so the areas of Wells & Coppersmith (1994) are used`;
  if (!known) survey.remark(source, { kind: 'unknown-scaling', words });
  return known ?? medianAreaRelation(rake);
}

/** Km. */
const [MOST_MISFIT, DEEPEST_CRUST] = [2, 50];

const FITTED = {
  kind: 'fitted-fault',
  words:
    'an uneven surface is replaced by one dip between two depths, which can change the shaking by a tenth',
};
const UNIFORM = {
  kind: 'uniform-hypocentres',
  words: 'hypoList and slipList are not used, and hypocentres are uniform over each rupture',
};
const DEEP: Topic = {
  code: 'outside-model-range',
  kind: 'deep-source',
  words: `earthquakes lie deeper than ${DEEPEST_CRUST} km, but the built-in ground-motion models are for shallow crust`,
};

/** The fault without its magnitudes, for which it holds a place. */
export function toFault(source: NrmlSource, { surface, misfit }: ReadSurface, survey: Survey): ResolvedFault {
  const { name, kind, element } = source;
  const rake = childNumber(element, 'rake');
  const scaling =
    kind === 'characteristicFaultSource'
      ? 'whole-fault'
      : {
          of: 'area' as const,
          ...readArea(source, rake, survey),
          aspectRatio: childNumber(element, 'ruptAspectRatio'),
        };
  const magnitudes = { type: 'characteristic', magnitude: 6, rate: 0 } as const;
  const fault = digitisedFault({ name, ...surface, rake, scaling, magnitudes }, source, survey);
  if (misfit > MOST_MISFIT) survey.remark(source, FITTED, `uneven by ${rounded(misfit, 2)} km`);
  if (surface.lowerDepth > DEEPEST_CRUST) survey.remark(source, DEEP);
  if (childNames(element).some((key) => key === 'hypoList' || key === 'slipList'))
    survey.remark(source, UNIFORM);
  return fault;
}

/** Km², for a slip rate. */
export function surfaceArea(
  source: NrmlSource,
  { fault: surface }: Pick<Variant, 'fault'>,
  survey: Survey,
): number {
  if (!surface) throw invalid('slipRate: expected a fault to slip, found none');
  const fault = toFault(source, surface, survey);
  return faultArea(fault, faultSize(fault, true), true);
}

export function readRuptures(source: NrmlSource, survey: Survey): FiniteRuptures {
  const { element, kind } = source;
  const alternatives = (list: string, item: string): { node: Element; weight: number }[] =>
    normalised(
      children(child(element, list), item).map((node) => ({
        node,
        weight: attributeNumber(node, 'probability'),
      })),
      list,
    );
  const planes = alternatives('nodalPlaneDist', 'nodalPlane').map(({ node, weight }) => {
    const [strike, dip, rake] = ['strike', 'dip', 'rake'].map((name) => attributeNumber(node, name));
    return { strike, dip, rake, area: readArea(source, rake, survey), weight };
  });
  const depths = alternatives('hypoDepthDist', 'hypoDepth').map(({ node, weight }) => ({
    depth: attributeNumber(node, 'depth'),
    weight,
  }));
  const geometry = child(element, GEOMETRIES[kind]);
  if (depths.some(({ depth }) => depth > DEEPEST_CRUST)) survey.remark(source, DEEP);
  return validate(finiteRupturesSchema, {
    upperDepth: childNumber(geometry, 'upperSeismoDepth'),
    lowerDepth: childNumber(geometry, 'lowerSeismoDepth'),
    aspectRatio: childNumber(element, 'ruptAspectRatio'),
    planes,
    depths,
  });
}

function readPolygon(geometry: Element): Point[] {
  const given = readPositions(child(geometry, 'Polygon', 'exterior', 'LinearRing'), 2).map(onMap);
  // Closed, so that the last corner can go like any other; a ring that was closed already loses its repeat.
  const corners = simplifiedLine([...given, given[0]], DIGITISING / 10).slice(0, -1);
  const polygon =
    corners.length > HAZARD_LIMITS.polygonPoints ? simplifiedLine(corners, 5 * DIGITISING) : corners;
  if (polygon.length > HAZARD_LIMITS.polygonPoints)
    throw invalid(
      `polygon: expected at most ${HAZARD_LIMITS.polygonPoints} corners, found ${polygon.length}`,
    );
  checkPolygon(polygon.map(planeAbout(polygon[0], true)));
  return polygon;
}

/** The source as its file has it. Of many points, only those near the site. */
export function readVariant(source: NrmlSource, survey: Survey): Variant {
  const { kind, element } = source;
  if (FAULTS.includes(kind)) {
    const fault = readSurface(element);
    return {
      fault,
      distributions: [readDistribution(element, () => surfaceArea(source, { fault }, survey))],
    };
  }
  const geometry = child(element, GEOMETRIES[kind]);
  const single = (): Distribution[] => [readDistribution(element, () => surfaceArea(source, {}, survey))];
  if (kind === 'areaSource') return { polygon: readPolygon(geometry), distributions: single() };
  const all = (
    kind === 'pointSource' ? readPositions(child(geometry, 'Point'), 2, 'pos') : readPositions(geometry, 2)
  ).map(onMap);
  checkPositions(all);
  if (kind === 'pointSource') {
    if (all.length > 1) throw invalid(`pos: expected one longitude and latitude, found ${all.length}`);
    return { epicentres: all, distributions: single() };
  }
  const distributionAt = readMultiDistribution(child(element, 'multiMFD'), all.length);
  const near = all.flatMap((point, i) => (survey.isNear(survey.distanceTo([[point]])) ? [i] : []));
  return { epicentres: near.map((i) => all[i]), distributions: near.map(distributionAt) };
}
