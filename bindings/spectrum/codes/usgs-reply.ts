// The reply of the USGS seismic design web services for ASCE 7-16 and 7-22, as its user saves it.
import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { checkFileSize } from '../../common/limits.js';
import { decodeText, tidyText } from '../../common/text.js';
import { validate } from '../../common/validate.js';
import { contentSchema } from '../../record/reading/read.js';
import { MCE_OVER_DESIGN, multiPeriodSchema, twoPeriodSchema } from './asce-7.js';

/** The options of {@link readUsgsSpectrum}. */
export interface ReadUsgsSpectrumOptions {
  /** The file's name, for messages. */
  name?: string;
  data: string | Uint8Array;
  /** Of a reply for ASCE 7-22. Default `multi-period`. */
  shape?: 'multi-period' | 'two-period';
}

/** A spectrum after ASCE 7 as the USGS gives it, in g and s. It serves wherever a `DesignSpectrum` does. */
export type UsgsSpectrum = z.output<typeof twoPeriodSchema> | z.output<typeof multiPeriodSchema>;

export const shapeSchema = z.enum(['multi-period', 'two-period']);

const given = z.number().nullish();
const label = z.union([z.string(), z.number()]).nullish();

const requestSchema = z.object({
  request: z.object({
    status: z.string(),
    referenceDocument: z.string().optional(),
    parameters: z.object({ latitude: label, longitude: label, siteClass: label }).optional(),
  }),
  response: z.unknown().optional(),
});

const responseSchema = z.object({
  response: z.object({
    data: z.object({
      ss: given,
      s1: given,
      sms: given,
      sm1: given,
      tl: given,
      't-sub-l': given,
      multiPeriodMCErSpectrum: z
        .object({ periods: z.array(z.number()), ordinates: z.array(z.number()) })
        .nullish(),
    }),
  }),
});

const refusal = (message: string): NearfaultError => new NearfaultError('invalid-input', message);

function parseReply(text: string, shape: ReadUsgsSpectrumOptions['shape']): UsgsSpectrum {
  let reply: unknown;
  try {
    reply = JSON.parse(text);
  } catch (cause) {
    throw refusal(`expected a USGS reply in JSON: ${(cause as Error).message}`);
  }
  const { request, response } = validate(requestSchema, reply);
  if (request.status !== 'success') {
    const reason = typeof response === 'string' ? `: ${response.slice(0, 200)}` : '';
    throw refusal(`expected a USGS reply whose status is success, found ${quoted(request.status)}${reason}`);
  }
  const edition = /^ASCE ?7-(16|22)$/i.exec(request.referenceDocument ?? '')?.[1];
  if (!edition)
    throw refusal(
      `expected a reply for ASCE7-16 or ASCE7-22, found ${quoted(request.referenceDocument ?? '')}`,
    );
  const { data } = validate(responseSchema, reply).response;
  const { latitude = '?', longitude = '?', siteClass = '?' } = request.parameters ?? {};
  const source = `USGS for ASCE 7-${edition} at ${latitude}, ${longitude}, site class ${siteClass}`.slice(
    0,
    300,
  );
  const { sms, sm1, tl = data['t-sub-l'], multiPeriodMCErSpectrum: multi } = data;

  if (edition === '16' && shape === 'multi-period')
    throw refusal('shape: expected two-period, since a reply for ASCE 7-16 has no multi-period spectrum');
  if (!sms || !sm1) {
    const mapped = `Its mapped values are those of { type: asce-7-16, ss: ${data.ss}, s1: ${data.s1}, ground: ${siteClass}, tl: ${tl} }.`;
    throw refusal(
      `the USGS gives no spectrum for site class ${siteClass} here${edition === '16' ? `, since §11.4.8 asks for a site-specific study. ${mapped}` : ''}`,
    );
  }
  if (edition === '16' || shape === 'two-period') {
    // The design values in the reply are rounded from these, and have fewer digits.
    const [sds, sd1] = [sms / MCE_OVER_DESIGN, sm1 / MCE_OVER_DESIGN];
    return validate(twoPeriodSchema, { type: 'asce-7-two-period', sds, sd1, tl, source });
  }
  if (!multi?.periods.length)
    throw refusal('expected a multiPeriodMCErSpectrum, found none. Ask for shape: two-period');
  const { periods, ordinates: mce } = multi;
  const cornerPeriod = Math.min(1, sm1 / sms);
  return validate(multiPeriodSchema, { type: 'asce-7-22', periods, mce, cornerPeriod, source });
}

const optionsSchema = z.strictObject({
  name: z.string().min(1).default('file'),
  data: contentSchema,
  shape: shapeSchema.optional(),
});

/**
 * Reads a reply of the USGS seismic design services, for ASCE 7-16 or 7-22. The result is the design spectrum, in g and
 * s; add `level: 'mce'` for MCE_R.
 *
 * @category Core
 * @example
 * ```js
 * import { designSpectrum, readUsgsSpectrum } from 'nearfault';
 *
 * const request = { status: 'success', referenceDocument: 'ASCE7-16' };
 * const data = JSON.stringify({ request, response: { data: { sms: 1.8, sm1: 1.2, 't-sub-l': 8 } } });
 * const spectrum = readUsgsSpectrum({ data });
 * console.log(designSpectrum({ spectrum: { ...spectrum, level: 'mce' }, periods: [0.5, 2] }).sa);
 * ```
 */
export function readUsgsSpectrum(options: ReadUsgsSpectrumOptions): UsgsSpectrum {
  const { name, data, shape } = validate(optionsSchema, options);
  return within(name, () => {
    checkFileSize(data.length);
    return parseReply(tidyText(decodeText(data)), shape);
  });
}
