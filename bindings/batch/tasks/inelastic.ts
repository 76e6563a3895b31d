import type { Warning } from '../../common/warnings.js';
import { inelasticSpectrum } from '../../spectrum/inelastic.js';
import { displacementRatios, recordRatios } from '../../spectrum/ratios.js';

export const inelasticTask = { kind: 'inelasticSpectrum', run: inelasticSpectrum } as const;
export const ratiosTask = { kind: 'displacementRatios', run: displacementRatios } as const;

/** With its rows end to end, since one list is far quicker than hundreds to send, store and keep. */
export const recordRatiosTask = {
  kind: 'recordRatios',
  run(options: Parameters<typeof recordRatios>[0]): {
    name: string;
    values: Float64Array;
    warnings: Warning[];
  } {
    const { name, ratios, warnings } = recordRatios(options);
    const width = ratios[0].length;
    const values = new Float64Array(ratios.length * width);
    ratios.forEach((row, i) => values.set(row, i * width));
    return { name, values, warnings };
  },
} as const;
