import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { NearfaultError } from '../../common/errors.js';
import { decodeText } from '../../common/text.js';
import { validate } from '../../common/validate.js';
import { readHazardCurves } from '../../hazard/formats/hazard-curves.js';
import { faultsOfNrml } from '../../hazard/formats/nrml.js';
import { isGeographic } from '../../hazard/plane.js';
import { studySchema, type ResolvedStudy } from '../../study/schema.js';
import { readBytes } from './read.js';

/** The study with the content of its source and hazard-curve files in place of their paths. */
export function withHazardInputs(study: ResolvedStudy, studyFile: string): ResolvedStudy {
  const { sourceFiles = [], ...rest } = study;
  const { officialFiles = [], ...hazard } = study.hazard;
  if (sourceFiles.length + officialFiles.length === 0) return study;
  const { site } = study;
  if (sourceFiles.length > 0 && site && !isGeographic(site))
    throw new NearfaultError(
      'invalid-study',
      `${studyFile}: site: expected lon and lat, as its sourceFiles have, found x and y`,
    );
  const read = (name: string): Uint8Array =>
    readBytes(isAbsolute(name) ? name : join(dirname(studyFile), name));
  const models = sourceFiles.map((entry) => {
    const { file, ...branch } = typeof entry === 'string' ? { file: entry } : entry;
    // Loaded on demand, to keep start-up short.
    const xml = createRequire(import.meta.url)('fast-xml-parser') as typeof import('fast-xml-parser');
    const { faults, warnings } = faultsOfNrml(xml, decodeText(read(file)), file);
    return { faults: faults.map((fault) => ({ ...fault, ...branch })), warnings };
  });
  const official = officialFiles.map((name) => readHazardCurves({ name, data: read(name), site }));
  const officialCurves = [...(hazard.officialCurves ?? []), ...official.flatMap(({ curves }) => curves)];
  const whole = {
    ...rest,
    faults: [...(study.faults ?? []), ...models.flatMap(({ faults }) => faults)],
    sourceWarnings: [
      ...(study.sourceWarnings ?? []),
      ...[...models, ...official].flatMap(({ warnings }) => warnings),
    ],
    hazard: { ...hazard, ...(officialCurves.length > 0 && { officialCurves }) },
  };
  return validate(studySchema, whole, 'invalid-study', () => studyFile);
}
