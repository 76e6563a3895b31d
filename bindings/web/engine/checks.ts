import { within } from '../../common/errors.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import { chart, nthStyle, type XY } from '../../report/figures/chart.js';
import { markup } from '../../report/html.js';
import { withShortNames } from '../../report/summary/names.js';
import { verdictBlocks } from '../../report/summary/verdict.js';
import { spectrumCurve } from '../../spectrum/design-spectrum.js';
import type { GivenSpectrum } from '../../spectrum/spectrum-file.js';
import { unreadFile } from '../../study/demand-models.js';
import type { Analysis } from './analysis.js';
import type { Html } from './protocol.js';
import { drawn } from './view.js';

/** The top of the summary's first page; undefined where there are no checks. */
export function verdictView({ analysis }: { analysis: Analysis }): Html | undefined {
  const hasChecks = 'hazard' in analysis && analysis.structures.some(({ checks }) => checks?.length);
  return hasChecks ? markup`${verdictBlocks(withShortNames(analysis))}`.text : undefined;
}

/** The longest period drawn, s. */
const LONGEST = 4;
const STEPS = 400;

export function codeSpectraView({ spectra }: { spectra: { name: string; spectrum: GivenSpectrum }[] }): {
  figures: Html[];
  warnings: Warning[];
} {
  const curves = spectra.map(({ name, spectrum }) => {
    if (spectrum.type === 'file') throw unreadFile(spectrum.file);
    return within(name, () => spectrumCurve(spectrum));
  });
  const series = curves.map(({ sa, span: [from, last] = [0, LONGEST] }, i) => {
    const to = from < LONGEST ? Math.min(last, LONGEST) : last;
    const periods = Array.from({ length: STEPS + 1 }, (_, j) =>
      Math.min(to, from + ((to - from) * j) / STEPS),
    );
    return {
      label: spectra[i].name,
      points: periods.map((period): XY => [period, sa(period)]),
      ...nthStyle(i),
    };
  });
  return {
    figures: drawn(
      chart({ title: 'Elastic spectra', x: { label: 'Period (s)' }, y: { label: 'Sa (g)' }, series }),
    ),
    warnings: mergeWarnings(curves.flatMap(({ cornerWarnings }) => cornerWarnings)),
  };
}
