import { fourierTask, rotatedTask, spectrumTask } from '../../batch/tasks/spectra.js';
import type { Figure } from '../../report/figures/chart.js';
import type { Curve } from '../../report/figures/records.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { SPECTRUM } from '../definitions/records.js';
import { withRecords, type RecordRun } from '../each-record.js';
import { print, type Output } from '../output.js';
import { plot } from '../plot.js';

type Flags = CommandFlags<typeof SPECTRUM>;
type Result = Omit<Output, 'warnings'> & {
  figure: (figures: typeof import('../../report/figures/records.js')) => Figure;
};

const curve = (label: string, xs: number[], ys: (number | null)[]): Curve => ({
  label,
  points: xs.flatMap((x, i) => (ys[i] === null ? [] : [[x, ys[i]] as const])),
});

async function byComponent(batch: RecordRun, { periods, damping }: Flags): Promise<Result> {
  const spectra = await batch.collect('Spectra', spectrumTask, batch.records, (record) => ({
    record,
    periods,
    damping,
  }));
  return {
    json: { spectra },
    table: () =>
      spectra.pages((page) => ({
        headings: ['record', 'period (s)', 'Sd (m)', 'PSV (m/s)', 'PSA (g)', 'average Sa (g)'],
        rows: page.flatMap(({ name, periods, sd, psv, psa, averageSa }) =>
          periods.map((period, i) => [name, period, sd[i], psv[i], psa[i], averageSa]),
        ),
      })),
    figure: ({ spectrumFigure }) =>
      spectrumFigure(
        [...spectra].map(({ name, periods, psa }) => curve(name, periods, psa)),
        [...spectra][0].damping,
      ),
  };
}

async function byPair(batch: RecordRun, { periods, damping }: Flags): Promise<Result> {
  const pairs = (await import('../pairs.js')).streamedPairs(batch.records);
  const spectra = await batch.collect('Spectra', rotatedTask, pairs, (pair) => ({ pair, periods, damping }));
  const curves = (): Curve[] =>
    [...spectra].flatMap(({ name, periods, rotD50, rotD100 }) => [
      curve(`RotD50, ${name}`, periods, rotD50),
      curve(`RotD100, ${name}`, periods, rotD100),
    ]);
  return {
    json: { spectra },
    table: () =>
      spectra.pages((page) => ({
        headings: ['pair', 'period (s)', 'RotD50 (g)', 'RotD100 (g)', 'azimuth of RotD100 (deg)'],
        rows: page.flatMap(({ name, periods, rotD50, rotD100, azimuth100 }) =>
          periods.map((period, i) => [name, period, rotD50[i], rotD100[i], azimuth100?.[i] ?? null]),
        ),
      })),
    figure: ({ spectrumFigure }) => spectrumFigure(curves(), [...spectra][0].damping),
  };
}

async function byStrength(batch: RecordRun, flags: Flags): Promise<Result> {
  const { periods, damping, ductility, strengthRatio, yieldSa } = flags;
  const { inelasticTask } = await import('../../batch/tasks/inelastic.js');
  const hysteresis =
    flags.hysteresis === undefined
      ? undefined
      : (await import('../hysteresis.js')).parseHysteresis(flags.hysteresis);
  const spectra = await batch.collect('Spectra', inelasticTask, batch.records, (record) => ({
    record,
    periods,
    damping,
    ductility,
    strengthRatio,
    yieldSa,
    hysteresis,
  }));
  const [title, label, key] =
    ductility === undefined
      ? (['Constant strength', 'Ductility', 'ductility'] as const)
      : ([`Ductility ${ductility}`, 'Yield strength (g)', 'yieldSa'] as const);
  return {
    json: { spectra },
    table: () =>
      spectra.pages((page) => ({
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
        rows: page.flatMap((row) =>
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
      })),
    figure: ({ periodFigure }) =>
      periodFigure(
        title,
        label,
        [...spectra].map((row) => curve(row.name, row.periods, row[key])),
      ),
  };
}

async function byFrequency(batch: RecordRun): Promise<Result> {
  const spectra = await batch.collect('Spectra', fourierTask, batch.records, (record) => ({ record }));
  return {
    json: { spectra },
    table: () =>
      spectra.pages((page) => ({
        headings: ['record', 'frequency (Hz)', 'amplitude (m/s)'],
        rows: page.flatMap(({ name, frequencies, amplitudes }) =>
          frequencies.map((frequency, i) => [name, frequency, amplitudes[i]]),
        ),
      })),
    figure: ({ fourierFigure }) =>
      fourierFigure(
        [...spectra].map(({ name, frequencies, amplitudes }) => curve(name, frequencies, amplitudes)),
      ),
  };
}

export function run(files: string[], flags: Flags): Promise<void> {
  const inelastic =
    (flags.ductility ?? flags.strengthRatio ?? flags.yieldSa ?? flags.hysteresis) !== undefined;
  const compute = inelastic ? byStrength : flags.rotd ? byPair : flags.fourier ? byFrequency : byComponent;
  return withRecords(files, flags, async (batch) => {
    const result = await compute(batch, flags);
    await plot(flags, async () => [result.figure(await import('../../report/figures/records.js'))]);
    await print(flags, { ...result, warnings: batch.warnings() });
  });
}
