// The files that a study names, other than its records. The caller says how a name becomes bytes.
import type * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { decodeText } from '../../common/text.js';
import { validate } from '../../common/validate.js';
import { fitSchema, isFitFile, type RatioFit } from '../../demand/models/fitted.js';
import { readHazardCurves } from '../../hazard/formats/hazard-curves.js';
import { faultsOfNrml } from '../../hazard/formats/nrml.js';
import { isGeographic } from '../../hazard/geometry/plane.js';
import { loadSpectrum, spectrumFiles } from '../../spectrum/spectrum-file.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { readPushover } from '../../structure/pushover/read-pushover.js';
import { studySchema, type ResolvedStudy } from './study.js';

export interface InputSource {
  /** The content of a file, by the name that the study gives it. */
  read(name: string): Uint8Array;
  /** Called only for a source model, so that the parser can be loaded on demand. */
  xml(): Parameters<typeof faultsOfNrml>[0];
}

export function inputNames({
  sourceFiles = [],
  hazard,
  demand,
  static: code,
  structures,
}: ResolvedStudy): string[] {
  const names = [
    ...sourceFiles.map((entry) => (typeof entry === 'string' ? entry : entry.file)),
    ...(hazard.officialFiles ?? []),
    ...[demand.pulseRatio, demand.ordinaryRatio, code?.scenario?.pulseRatio ?? ''].filter(isFitFile),
    ...spectrumFiles(code?.spectrum),
    ...structures.flatMap(({ pushover }) => [pushover?.curveFile?.file, pushover?.curveFile?.reactions]),
  ];
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}

function withHazardInputs(study: ResolvedStudy, { read, xml }: InputSource): object {
  const { sourceFiles = [], ...rest } = study;
  const { officialFiles = [], ...hazard } = study.hazard;
  if (sourceFiles.length + officialFiles.length === 0) return study;
  const models = sourceFiles.map((entry) => {
    const { file, ...branch } = typeof entry === 'string' ? { file: entry } : entry;
    const { faults, warnings } = faultsOfNrml(xml(), decodeText(read(file)), file);
    return { faults: faults.map((fault) => ({ ...fault, ...branch })), warnings };
  });
  const official = officialFiles.map((name) =>
    readHazardCurves({ name, data: read(name), site: study.site }),
  );
  const officialCurves = [...(hazard.officialCurves ?? []), ...official.flatMap(({ curves }) => curves)];
  return {
    ...rest,
    faults: [...(study.faults ?? []), ...models.flatMap(({ faults }) => faults)],
    sourceWarnings: [
      ...(study.sourceWarnings ?? []),
      ...[...models, ...official].flatMap(({ warnings }) => warnings),
    ],
    hazard: { ...hazard, ...(officialCurves.length > 0 && { officialCurves }) },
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
    structures: structures.map((item) =>
      item.pushover ? { ...item, pushover: withCurve(item.pushover) } : item,
    ),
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
  const whole = { ...withHazardInputs(study, source), ...demandInputs(study, source) };
  return validate(studySchema, whole, 'invalid-study', () => studyName);
}
