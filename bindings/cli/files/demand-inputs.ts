import { dirname, isAbsolute, join } from 'node:path';
import { validate } from '../../common/validate.js';
import { fitSchema, isFitFile, type RatioFit } from '../../demand/models/fitted.js';
import { readSpectrumTable } from '../../spectrum/read-spectrum.js';
import type { ResolvedPushover } from '../../structure/pushover.js';
import { readPushover } from '../../structure/read-pushover.js';
import { studySchema, type ResolvedStudy } from '../../study/schema.js';
import { readJson } from './json.js';
import { readBytes } from './read.js';

/** The study with the content of its pushover, spectrum and refit files in place of their paths. */
export function withDemandInputs(study: ResolvedStudy, studyFile: string): ResolvedStudy {
  let filesRead = 0;
  const pathOf = (name: string): string => {
    filesRead++;
    return isAbsolute(name) ? name : join(dirname(studyFile), name);
  };
  const fileOf = (name: string): { name: string; data: Uint8Array } => ({
    name,
    data: readBytes(pathOf(name)),
  });
  const model = (choice: string | RatioFit): string | RatioFit =>
    isFitFile(choice) ? readJson(pathOf(choice), fitSchema) : choice;
  const withCurve = ({ curveFile, ...pushover }: ResolvedPushover): object => {
    if (!curveFile) return pushover;
    const { file, reactions, ...layout } = curveFile;
    const { curve, warnings } = readPushover({
      ...fileOf(file),
      reactions: reactions ? fileOf(reactions) : undefined,
      ...layout,
    });
    return { ...pushover, curve, curveWarnings: warnings };
  };
  const withSpectrum = ({ spectrum, scenario, ...rest }: NonNullable<ResolvedStudy['static']>): object => ({
    ...rest,
    spectrum:
      spectrum.type === 'file'
        ? readSpectrumTable(spectrum.file, fileOf(spectrum.file).data, spectrum)
        : spectrum,
    ...(scenario && { scenario: { ...scenario, pulseRatio: model(scenario.pulseRatio) } }),
  });

  const { demand, structures } = study;
  const whole = {
    ...study,
    demand: { ...demand, pulseRatio: model(demand.pulseRatio), ordinaryRatio: model(demand.ordinaryRatio) },
    ...(study.static && { static: withSpectrum(study.static) }),
    structures: structures.map((item) =>
      item.pushover ? { ...item, pushover: withCurve(item.pushover) } : item,
    ),
  };
  return filesRead === 0 ? study : validate(studySchema, whole, 'invalid-study', () => studyFile);
}
