// A spectrum as a study gives it: by its keys, or as a file that is read later.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { decodeText, tidyText } from '../common/text.js';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../common/units.js';
import { choiceSchema } from '../table/choose-column.js';
import { levelSchema } from './codes/asce-7.js';
import { readUsgsSpectrum, shapeSchema } from './codes/usgs-reply.js';
import { designSpectrumSchema, givenCornerSchema, type ResolvedDesignSpectrum } from './design-spectrum.js';
import { readSpectrumTable } from './read-spectrum.js';

const spectrumFileSchema = z.strictObject({
  type: z.literal('file'),
  file: z.string().min(1).describe('A table, a workbook or a USGS reply, relative to the study file.'),
  unit: z
    .enum(Object.keys(ACCELERATION_UNITS) as [AccelerationUnit, ...AccelerationUnit[]])
    .optional()
    .describe('Of Sa in a table, where no heading states it.'),
  sheet: choiceSchema.optional().describe('Of a workbook: a name, or a number counted from 1.'),
  column: choiceSchema
    .optional()
    .describe('That of Sa, where a table has several: a heading, or a number from 1.'),
  cornerPeriod: givenCornerSchema,
  level: levelSchema,
  shape: shapeSchema.optional().describe('Of a USGS reply for ASCE 7-22. Default: multi-period.'),
});

export const givenSpectrumSchema = z.discriminatedUnion('type', [
  ...designSpectrumSchema.options,
  spectrumFileSchema,
]);

export type GivenSpectrum = z.output<typeof givenSpectrumSchema>;

/** The file that a spectrum names, as a list of none or one. */
export const spectrumFiles = (spectrum?: GivenSpectrum): string[] =>
  spectrum?.type === 'file' ? [spectrum.file] : [];

/** The spectrum with the content of its file in place of the name. */
export function loadSpectrum(
  spectrum: GivenSpectrum,
  read: (name: string) => Uint8Array,
): ResolvedDesignSpectrum {
  if (spectrum.type !== 'file') return spectrum;
  const { file, level, shape } = spectrum;
  const data = read(file);
  const isReply = /^\s*\{/.test(tidyText(decodeText(data)));
  const foreign = (
    isReply ? (['unit', 'sheet', 'column', 'cornerPeriod'] as const) : (['level', 'shape'] as const)
  ).find((key) => spectrum[key] !== undefined);
  if (foreign)
    throw new NearfaultError(
      'invalid-input',
      `${file}: expected no ${foreign} for ${isReply ? 'a USGS reply, which states its own' : 'a table, which is used as it is'}`,
    );
  if (!isReply) return readSpectrumTable(file, data, spectrum);
  return { ...readUsgsSpectrum({ name: file, data, shape }), ...(level && { level }) };
}
