// The fault sections of the USGS 2023 model, and the subsections of UCERF3.
import { atan2, cos, sin } from '../../../kernel/math.js';
import { sum } from '../../../numerics/statistics.js';
import { RADIANS } from '../../models/terms.js';
import { tidy, type Topic } from '../survey.js';
import {
  findAzimuth,
  findNumber,
  requiredNumber,
  findText,
  type Collection,
  type Feature,
} from './features.js';
import { lineLength, type Attributes, type MappedFault } from './slip-source.js';

/** The 2023 model's default for the part of the slip that is creep. */
const ASEISMICITY = 0.1;

const PROXY: Topic = {
  kind: 'proxy-fault',
  words: 'the trace stands for a zone of faults, so its distance is uncertain',
};

const sectionId = (feature: Feature): string => findText(feature, 'faultid', 'id') ?? feature.id;

/** The second keys are those of the model's own repository. */
function readSection(feature: Feature, aseismicity: number): Attributes {
  const creep = findNumber(feature, 'aseismicslipfactor', 'aseismicity') ?? aseismicity;
  return {
    dip: requiredNumber(feature, 'dipdeg', 'dip'),
    rake: requiredNumber(feature, 'rake'),
    upperDepth: requiredNumber(feature, 'updepth', 'upper-depth'),
    lowerDepth: requiredNumber(feature, 'lowdepth', 'lower-depth'),
    traceAt: 'top-edge',
    dipDirection: findAzimuth(feature, 'dipdir', 'dip-direction'),
    slip: findNumber(feature, 'prefrate', 'sliprate'),
    seismicShare: (1 - creep) * (findNumber(feature, 'couplingcoeff') ?? 1),
    remarks: /^(yes|true)$/i.test(findText(feature, 'proxy') ?? '') ? [PROXY] : [],
  };
}

export const usgsSections = ({ features }: Collection): MappedFault[] =>
  features.map((feature) => {
    const name = findText(feature, 'faultname', 'name') ?? `Section ${sectionId(feature)}`;
    return {
      name,
      ids: [sectionId(feature), name],
      lines: feature.lines,
      read: () => readSection(feature, ASEISMICITY),
    };
  });

/** Mm a year, by the id of the section. */
export function usgsSlipRates({ features }: Collection): Map<string, number> {
  return new Map(
    features.flatMap((feature) => {
      const rate = findNumber(feature, 'prefrate');
      return rate === undefined ? [] : [[sectionId(feature), rate] as const];
    }),
  );
}

/** The subsections' attributes, averaged by area. */
function averaged(run: readonly Feature[]): Attributes {
  const parts = run.map((feature) => readSection(feature, 0));
  const areas = parts.map(
    ({ dip, upperDepth, lowerDepth }, i) =>
      (lineLength(run[i].lines.flat()) * (lowerDepth - upperDepth)) / sin(dip * RADIANS),
  );
  const average = (value: (part: Attributes) => number): number =>
    sum(parts.map((part, i) => areas[i] * value(part))) / sum(areas);
  const direction = (angle: (part: Attributes) => number): number =>
    tidy(
      atan2(
        average((part) => sin(angle(part) * RADIANS)),
        average((part) => cos(angle(part) * RADIANS)),
      ) / RADIANS,
    );
  return {
    dip: tidy(average(({ dip }) => dip)),
    rake: direction(({ rake }) => rake),
    upperDepth: tidy(average(({ upperDepth }) => upperDepth)),
    lowerDepth: tidy(average(({ lowerDepth }) => lowerDepth)),
    traceAt: 'top-edge',
    dipDirection: parts.some(({ dipDirection }) => dipDirection === undefined)
      ? undefined
      : direction(({ dipDirection }) => Number(dipDirection)),
    slip: parts.some(({ slip }) => slip === undefined)
      ? undefined
      : average(({ slip = 0, seismicShare }) => slip * seismicShare),
    seismicShare: 1,
  };
}

/** Km. Subsections farther apart than this are not neighbours: some between them were cut from the file. */
const WIDEST_GAP = 1;

/** Alone, a subsection is too short for a large earthquake, so those of one parent are joined. */
export function ucerfFaults({ features }: Collection): MappedFault[] {
  const parentKey = (feature: Feature): string =>
    findText(feature, 'parentid', 'parentname') ?? `#${feature.id}`;
  const runs = new Map<string, Feature[][]>();
  for (const feature of features.toSorted((a, b) => Number(sectionId(a)) - Number(sectionId(b)) || 0)) {
    const own = runs.get(parentKey(feature)) ?? [];
    const [end, start] = [own.at(-1)?.at(-1)?.lines.at(-1)?.at(-1), feature.lines.at(0)?.at(0)];
    if (end && start && lineLength([end, start]) <= WIDEST_GAP) own.at(-1)?.push(feature);
    else own.push([feature]);
    runs.set(parentKey(feature), own);
  }
  return [...runs].flatMap(([id, own]) =>
    own.map((run, i) => {
      const parent = findText(run[0], 'parentname', 'faultname') ?? `Fault ${id}`;
      const line = run.flatMap(({ lines }) => lines.flat());
      return {
        name: own.length > 1 ? `${parent}, part ${i + 1}` : parent,
        ids: [id, parent],
        lines: line.length > 0 ? [line] : [],
        read: () => averaged(run),
      };
    }),
  );
}
