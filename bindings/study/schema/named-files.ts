// The files that a study names, other than its records. The caller says how a name becomes bytes.
import type * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { decodeText } from '../../common/text.js';
import { validate } from '../../common/validate.js';
import { fitSchema, isFitFile, type RatioFit } from '../../demand/models/fitted.js';
import { readHazardCurves } from '../../hazard/formats/hazard-curves.js';
import type { SourceFile } from '../../hazard/formats/source-file.js';
import { namedByTree, readSourceFiles } from '../../hazard/formats/source-files.js';
import { isGeographic } from '../../hazard/geometry/plane.js';
import { alternatives, namedModelKeys, type Weighted } from '../../hazard/logic-tree.js';
import { readRecordMetadata } from '../../selection/metadata.js';
import { loadSpectrum, spectrumFiles } from '../../spectrum/spectrum-file.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { readPushover } from '../../structure/pushover/read-pushover.js';
import { studySchema, type ResolvedStudy } from './study.js';

export interface InputSource {
  /** The content of a file, by the name that the study gives it. */
  read(name: string): Uint8Array;
}

export function inputNames({
  sourceFiles = [],
  hazard,
  demand,
  static: code,
  structures,
  records,
  mce,
  suite,
}: ResolvedStudy): string[] {
  const names = [
    ...sourceFiles.flatMap((entry) => (typeof entry === 'string' ? [entry] : [entry.file, entry.slipRates])),
    ...(hazard.officialFiles ?? []),
    ...[demand.pulseRatio, demand.ordinaryRatio, code?.scenario?.pulseRatio ?? ''].filter(isFitFile),
    ...spectrumFiles(code?.spectrum),
    ...spectrumFiles(mce?.mapped),
    suite?.spectrum?.type === 'file' && suite.spectrum.file,
    records.catalogue,
    ...structures.flatMap(({ checks = [] }) => checks.flatMap(({ spectrum }) => spectrumFiles(spectrum))),
    ...structures.flatMap(({ pushover }) => [pushover?.curveFile?.file, pushover?.curveFile?.reactions]),
  ];
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}

const sourceEntries = ({ sourceFiles = [] }: ResolvedStudy): SourceFile[] =>
  sourceFiles.map((entry) => (typeof entry === 'string' ? { file: entry } : entry));

/** The source models that the study's logic trees name. `read` fails for a tree that is not at hand. */
export const treeInputNames = (study: ResolvedStudy, { read }: InputSource): string[] =>
  sourceEntries(study).flatMap(({ file }) => namedByTree(file, read));

/** A resolved study cannot tell whether its default model was chosen, so a tree replaces that one alone. */
function checkTreeDecides({ hazard }: ResolvedStudy, tree: readonly Weighted<string>[]): void {
  const spelt = (models: readonly Weighted<string>[]): string =>
    String(models.map(({ model, weight }) => `${model} ${weight.toFixed(3)}`).sort());
  const { groundMotionModel: own } = hazard;
  if (own === namedModelKeys.groundMotionModel.parse(undefined) || spelt(alternatives(own)) === spelt(tree))
    return;
  throw new NearfaultError(
    'invalid-study',
    'expected hazard.groundMotionModel or a ground-motion logic tree in sourceFiles, found both, and they differ',
  );
}

function withHazardInputs(study: ResolvedStudy, { read }: InputSource): object {
  const { sourceFiles = [], ...rest } = study;
  const { officialFiles = [], ...hazard } = study.hazard;
  if (sourceFiles.length + officialFiles.length === 0) return study;
  const { site } = study;
  const official = officialFiles.map((name) => readHazardCurves({ name, data: read(name), site }));
  const officialCurves = [...(hazard.officialCurves ?? []), ...official.flatMap(({ curves }) => curves)];
  const hasOfficial = officialCurves.length > 0;
  const { faults, background, groundMotionModel, warnings } = readSourceFiles(sourceEntries(study), read, {
    site,
    hasOfficial,
  });
  if (groundMotionModel) checkTreeDecides(study, groundMotionModel);
  return {
    ...rest,
    faults: [...(study.faults ?? []), ...faults],
    ...(background.length > 0 && { background: [...(study.background ?? []), ...background] }),
    sourceWarnings: [
      ...(study.sourceWarnings ?? []),
      ...warnings,
      ...official.flatMap((file) => file.warnings),
    ],
    hazard: {
      ...hazard,
      ...(groundMotionModel && { groundMotionModel }),
      ...(hasOfficial && { officialCurves }),
    },
  };
}

export function parseJson<Schema extends z.ZodType>(
  name: string,
  data: Uint8Array,
  schema: Schema,
): z.output<Schema> {
  let content: unknown;
  try {
    content = JSON.parse(decodeText(data));
  } catch (cause) {
    throw new NearfaultError('invalid-input', `${name}: not valid JSON: ${(cause as Error).message}`, {
      cause,
    });
  }
  return within(name, () => validate(schema, content));
}

function demandInputs({ demand, static: code, structures }: ResolvedStudy, { read }: InputSource): object {
  const readNamed = (name: string): { name: string; data: Uint8Array } => ({ name, data: read(name) });
  const model = (choice: string | RatioFit): string | RatioFit =>
    isFitFile(choice) ? parseJson(choice, read(choice), fitSchema) : choice;
  const withCurve = ({ curveFile, ...pushover }: ResolvedPushover): object => {
    if (!curveFile) return pushover;
    const { file, reactions, ...layout } = curveFile;
    const { curve, warnings } = readPushover({
      ...readNamed(file),
      reactions: reactions ? readNamed(reactions) : undefined,
      ...layout,
    });
    return { ...pushover, curve, curveWarnings: warnings };
  };
  const withSpectrum = ({ spectrum, scenario, ...rest }: NonNullable<ResolvedStudy['static']>): object => ({
    ...rest,
    spectrum: loadSpectrum(spectrum, read),
    ...(scenario && { scenario: { ...scenario, pulseRatio: model(scenario.pulseRatio) } }),
  });
  return {
    demand: { ...demand, pulseRatio: model(demand.pulseRatio), ordinaryRatio: model(demand.ordinaryRatio) },
    ...(code && { static: withSpectrum(code) }),
    structures: structures.map((item) => ({
      ...item,
      ...(item.pushover && { pushover: withCurve(item.pushover) }),
      ...(item.checks && {
        checks: item.checks.map((check) =>
          check.spectrum ? { ...check, spectrum: loadSpectrum(check.spectrum, read) } : check,
        ),
      }),
    })),
  };
}

function suiteInputs({ records, mce, suite }: ResolvedStudy, { read }: InputSource): object {
  const { catalogue: name } = records;
  return {
    ...(typeof name === 'string' && {
      records: { ...records, catalogue: readRecordMetadata({ name, data: read(name) }) },
    }),
    ...(mce?.mapped && { mce: { ...mce, mapped: loadSpectrum(mce.mapped, read) } }),
    ...(suite?.spectrum?.type === 'file' && {
      suite: { ...suite, spectrum: loadSpectrum(suite.spectrum, read) },
    }),
  };
}

/** The study with the content of its source models, curves, spectra and refits in place of their names. */
export function withInputs(study: ResolvedStudy, studyName: string, source: InputSource): ResolvedStudy {
  if (inputNames(study).length === 0) return study;
  if (study.sourceFiles?.length && study.site && !isGeographic(study.site))
    throw new NearfaultError(
      'invalid-study',
      `${studyName}: site: expected lon and lat, as its sourceFiles have, found x and y`,
    );
  const whole = {
    ...withHazardInputs(study, source),
    ...demandInputs(study, source),
    ...suiteInputs(study, source),
  };
  return validate(studySchema, whole, 'invalid-study', () => studyName);
}
