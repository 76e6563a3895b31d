import type { RecordDefaults } from '../../record/read.js';
import type { Accelerogram } from '../../record/record.js';
import type { Figure } from '../../report/figures/chart.js';
import type { Curve } from '../../report/figures/records.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { fourierSpectrum } from '../../spectrum/fourier.js';
import { rotatedSpectrum } from '../../spectrum/rotated.js';
import { loadRecords } from '../files/read.js';
import { print, withoutWarnings, type Output, type OutputFlags } from '../output.js';
import { pairsAmong } from '../pairs.js';
import { plot, type PlotFlags } from '../plot.js';

type Flags = OutputFlags &
  PlotFlags &
  RecordDefaults & {
    periods?: number[];
    damping?: number;
    rotd?: boolean;
    fourier?: boolean;
    ductility?: number;
    strengthRatio?: number;
    yieldSa?: number;
    hysteresis?: string;
  };
type Result = Output & { figure: (figures: typeof import('../../report/figures/records.js')) => Figure };

const curve = (label: string, xs: number[], ys: (number | null)[]): Curve => ({
  label,
  points: xs.flatMap((x, i) => (ys[i] === null ? [] : [[x, ys[i]] as const])),
});

function byComponent(records: readonly Accelerogram[], { periods, damping }: Flags): Result {
  const [spectra, warnings] = withoutWarnings(
    records.map((record) => responseSpectrum({ record, periods, damping })),
  );
  return {
    json: { spectra },
    table: () => ({
      headings: ['record', 'period (s)', 'Sd (m)', 'PSV (m/s)', 'PSA (g)'],
      rows: spectra.flatMap(({ name, periods, sd, psv, psa }) =>
        periods.map((period, i) => [name, period, sd[i], psv[i], psa[i]]),
      ),
    }),
    figure: ({ spectrumFigure }) =>
      spectrumFigure(
        spectra.map(({ name, periods, psa }) => curve(name, periods, psa)),
        spectra[0].damping,
      ),
    warnings,
  };
}

function byPair(records: readonly Accelerogram[], { periods, damping }: Flags): Result {
  const paired = pairsAmong(records);
  const [spectra, warnings] = withoutWarnings(
    paired.pairs.map((pair) => rotatedSpectrum({ pair, periods, damping })),
  );
  const curves = spectra.flatMap(({ name, periods, rotD50, rotD100 }) => [
    curve(`RotD50, ${name}`, periods, rotD50),
    curve(`RotD100, ${name}`, periods, rotD100),
  ]);
  return {
    json: { spectra },
    table: () => ({
      headings: ['pair', 'period (s)', 'RotD50 (g)', 'RotD100 (g)', 'azimuth of RotD100 (deg)'],
      rows: spectra.flatMap(({ name, periods, rotD50, rotD100, azimuth100 }) =>
        periods.map((period, i) => [name, period, rotD50[i], rotD100[i], azimuth100?.[i] ?? null]),
      ),
    }),
    figure: ({ spectrumFigure }) => spectrumFigure(curves, spectra[0].damping),
    warnings: [...paired.warnings, ...warnings],
  };
}

async function byStrength(records: readonly Accelerogram[], flags: Flags): Promise<Result> {
  const { periods, damping, ductility, strengthRatio, yieldSa } = flags;
  const { inelasticSpectrum } = await import('../../spectrum/inelastic.js');
  const hysteresis =
    flags.hysteresis === undefined
      ? undefined
      : (await import('../hysteresis.js')).parseHysteresis(flags.hysteresis);
  const [spectra, warnings] = withoutWarnings(
    records.map((record) =>
      inelasticSpectrum({ record, periods, damping, ductility, strengthRatio, yieldSa, hysteresis }),
    ),
  );
  const [title, label, key] =
    ductility === undefined
      ? (['Constant strength', 'Ductility', 'ductility'] as const)
      : ([`Ductility ${ductility}`, 'Yield strength (g)', 'yieldSa'] as const);
  return {
    json: { spectra },
    table: () => ({
      headings: [
        'record',
        'period (s)',
        'yield Sa (g)',
        'yield displacement (m)',
        'peak displacement (m)',
        'ductility',
        'strength ratio',
        'status',
      ],
      rows: spectra.flatMap((row) =>
        row.periods.map((period, i) => [
          row.name,
          period,
          row.yieldSa[i],
          row.yieldDisplacement[i],
          row.peakDisplacement[i],
          row.ductility[i],
          row.strengthRatio[i],
          row.status[i],
        ]),
      ),
    }),
    figure: ({ periodFigure }) =>
      periodFigure(
        title,
        label,
        spectra.map((row) => curve(row.name, row.periods, row[key])),
      ),
    warnings,
  };
}

function byFrequency(records: readonly Accelerogram[]): Result {
  const spectra = records.map((record) => fourierSpectrum({ record }));
  return {
    json: { spectra },
    table: () => ({
      headings: ['record', 'frequency (Hz)', 'amplitude (m/s)'],
      rows: spectra.flatMap(({ name, frequencies, amplitudes }) =>
        frequencies.map((frequency, i) => [name, frequency, amplitudes[i]]),
      ),
    }),
    figure: ({ fourierFigure }) =>
      fourierFigure(spectra.map(({ name, frequencies, amplitudes }) => curve(name, frequencies, amplitudes))),
    warnings: [],
  };
}

export async function run(files: string[], flags: Flags): Promise<void> {
  const { records, warnings } = loadRecords({ files, unit: flags.unit, dt: flags.dt });
  const inelastic =
    (flags.ductility ?? flags.strengthRatio ?? flags.yieldSa ?? flags.hysteresis) !== undefined;
  const result = await (
    inelastic ? byStrength : flags.rotd ? byPair : flags.fourier ? byFrequency : byComponent
  )(records, flags);
  await plot(flags, async () => [result.figure(await import('../../report/figures/records.js'))]);
  await print(flags, { ...result, warnings: [...warnings, ...result.warnings] });
}
