import { NearfaultError, within } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { estimateDrifts } from '../../demand/drift/estimates.js';
import { buildSiteModel } from '../../hazard/integrals/site-model.js';
import { unreachable } from '../../hazard/results/uniform-hazard.js';
import { included } from '../../pulse/overrides.js';
import type { Accelerogram } from '../../record/record.js';
import type { Figure } from '../../report/figures/chart.js';
import { tabulate } from '../../report/tables/table.js';
import { combinationSchema, type SpectrumAnalysisOptions } from '../../spectrum/drift/combination.js';
import { forEachFrame, hazardDrifts } from '../../study/frames.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { DRIFTS } from '../definitions/structures.js';
import { commandStudy, readStudyFile } from '../files/study.js';
import { print, type Output } from '../output.js';
import { plot } from '../plot.js';

type Settings = Pick<SpectrumAnalysisOptions, 'combination' | 'modes'>;
type Flags = CommandFlags<typeof DRIFTS>;
type Drawable = Output & { figures: () => Promise<Figure[]> };

function underRecords(
  study: ResolvedStudy,
  given: readonly Accelerogram[],
  read: readonly Warning[],
): Drawable {
  const records = included(given, study.records);
  if (records.length === 0)
    throw new NearfaultError('invalid-study', 'this needs records, or --spectrum for the hazard of the site');
  const { structures, warnings } = forEachFrame(study, (model, own) => {
    const { warnings: more, ...result } = estimateDrifts(model, { records, scale: study.records.scale });
    own.push(...more);
    return result;
  });
  const rows = structures.flatMap(({ name: structure, comparisons }) =>
    comparisons.flatMap(({ name, groundStoreyDrift, maxDrift, estimates }) =>
      [
        { method: 'all-modes', groundStoreyDrift, maxDrift, groundStoreyError: null, maxError: null },
        ...estimates,
      ].map((estimate) => ({ structure, name, ...estimate })),
    ),
  );
  return {
    json: { structures },
    table: () =>
      tabulate(rows, {
        structure: (row) => row.structure,
        record: (row) => row.name,
        method: (row) => row.method,
        'ground-storey drift ratio': (row) => row.groundStoreyDrift,
        'its error (%)': (row) => row.groundStoreyError && 100 * row.groundStoreyError,
        'largest drift ratio': (row) => row.maxDrift,
        'error (%)': (row) => row.maxError && 100 * row.maxError,
      }),
    figures: async () => (await import('../figures/drifts.js')).estimateFigures(study, structures),
    warnings: [...read, ...warnings],
  };
}

function underSpectra(study: ResolvedStudy, settings: Settings): Drawable {
  const site = buildSiteModel(hazardSetting(study));
  const { returnPeriods } = study.hazard;
  const { structures, warnings } = forEachFrame(study, (model, own) => {
    const spectra = hazardDrifts(site, model, returnPeriods, settings);
    own.push(...spectra.warnings);
    return { spectra: spectra.drifts };
  });
  const rows = structures.flatMap(({ name, spectra }) =>
    spectra.flatMap((item) =>
      ((item.ordinary ?? item.nearSource)?.peakDrifts ?? []).map((_, i) => ({ name, i, ...item })),
    ),
  );
  return {
    json: { structures },
    table: () =>
      tabulate(rows, {
        structure: (row) => row.name,
        'return period (yr)': (row) => row.returnPeriod,
        storey: (row) => row.i + 1,
        'near-source drift ratio': (row) => row.nearSource?.peakDrifts[row.i],
        'ordinary drift ratio': (row) => row.ordinary?.peakDrifts[row.i],
        'near-source shear (N)': (row) => row.nearSource?.storeyShears[row.i],
      }),
    figures: async () => (await import('../figures/drifts.js')).spectrumFigures(study, structures),
    warnings: [
      ...returnPeriods.flatMap((years) => unreachable(site, years) ?? []),
      ...warnings,
      ...site.warnings,
    ],
  };
}

function analyse(file: string, flags: Flags): Drawable {
  if (flags.spectrum) {
    const settings = validate(combinationSchema, { combination: flags.combination, modes: flags.modes });
    const study = readStudyFile(file);
    return within(file, () => underSpectra(study, settings));
  }
  const { study, records, warnings } = commandStudy(file, flags);
  return within(file, () => underRecords(study, records, warnings));
}

export async function run(file: string, flags: Flags): Promise<void> {
  const { figures, ...output } = analyse(file, flags);
  await plot(flags, figures);
  await print(flags, output);
}
