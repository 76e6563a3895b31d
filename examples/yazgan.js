// Reruns the elastic study of Yazgan (2003): 190 idealised frames under every record given, with his main figures.
// Usage: node examples/yazgan.js OUTPUT_FOLDER RECORDS...    Records are files, folders, zips or globs.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { classifyPulse, driftEstimates, NearfaultError } from 'nearfault';
import { loadRecords, writeFiles } from 'nearfault/node';

const RATIOS = [0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 'rigid'];
const STOREYS = Array.from({ length: 19 }, (_, i) => i + 2);
const DRIFTS = { groundStorey: 'Ground storey', max: 'Maximum' };

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const deviation = (values, centre = mean(values)) =>
  Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
const signed = (ratio) => `${ratio < 0 ? '' : '+'}${(100 * ratio).toFixed(1)}`;

function groups(items, keyOf) {
  const found = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!found.has(key)) found.set(key, []);
    found.get(key).push(item);
  }
  return [...found.values()];
}

/** The two factors as the first mode gives them, beside his fits. */
function factorsOf(frames) {
  const firstMode = ({ comparisons: [{ sd, estimates }] }) => {
    const { groundStoreyDrift, maxDrift } = estimates.find(({ method }) => method === 'first-mode');
    return { ground: groundStoreyDrift / sd, max: maxDrift / sd };
  };
  return frames.flatMap((frame) => {
    const own = firstMode(frame);
    const shear = firstMode(
      frames.find(({ storeyCount, ratio }) => storeyCount === frame.storeyCount && ratio === 'rigid'),
    );
    return [
      { ...frame, factor: 'γMF', exact: own.ground / shear.ground, fitted: frame.groundStoreyFactor },
      { ...frame, factor: 'γMIDR', exact: own.max / own.ground, fitted: frame.maxDriftFactor },
    ];
  });
}

/** The mean and deviation of estimate over exact drift, in each group of runs. */
function errorsOf(runs, method, keyOf) {
  return Object.entries(DRIFTS).flatMap(([key, drift]) =>
    groups(runs, keyOf).map((group) => {
      const values = group.map(
        ({ estimates }) => 1 + estimates.find((item) => item.method === method)[`${key}Error`],
      );
      return { ...group[0], drift, mean: mean(values), deviation: deviation(values) };
    }),
  );
}

function figure(title, options) {
  const { document } = parseHTML('<!doctype html><html></html>');
  const look = {
    width: 900,
    height: 420,
    marginLeft: 55,
    marginRight: 100,
    marginTop: 40,
    marginBottom: 40,
    grid: true,
  };
  const colour = { type: 'ordinal', domain: RATIOS.map(String), scheme: 'turbo' };
  const plot = Plot.plot({ document, title, ...look, color: { ...colour, legend: true }, ...options });
  return plot.outerHTML;
}

function errorFigure(title, runs, method) {
  const data = errorsOf(runs, method, (run) => `${run.storeyCount} ${run.ratio} ${run.kind}`);
  const at = { x: 'period', fx: 'drift', fy: 'kind' };
  const band = errorsOf(runs, method, (run) => `${run.storeyCount} ${run.kind}`);
  return figure(title, {
    x: { label: 'Period (s)' },
    y: { label: 'Estimate / exact: the mean for each ρ, and one deviation over all' },
    fx: { label: null },
    fy: { label: null },
    marks: [
      Plot.areaY(band, {
        ...at,
        y1: (d) => d.mean - d.deviation,
        y2: (d) => d.mean + d.deviation,
        fill: '#e5e7eb',
      }),
      Plot.ruleY([1]),
      Plot.line(data, { ...at, y: 'mean', stroke: ({ ratio }) => String(ratio) }),
    ],
  });
}

function figuresOf(runs, factors) {
  const byRatio = ({ ratio }) => String(ratio);
  const pulses = runs
    .filter(({ pulsePeriod }) => pulsePeriod)
    .map((run) => ({ ...run, x: run.period / run.pulsePeriod }));
  const binned = pulses
    .map((run) => ({ ...run, x: 2 ** (Math.round(2 * Math.log2(run.x)) / 2) }))
    .sort((a, b) => a.x - b.x);
  const stride = 1 + 2 * Math.floor(pulses.length / 6000);
  const periodRatio = {
    label: 'T / Tp',
    type: 'log',
    ticks: [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5],
    tickFormat: String,
  };
  const tall = runs.filter(
    ({ storeyCount, ratio }) => storeyCount % 10 === 0 && [0.125, 0.75, 'rigid'].includes(ratio),
  );
  const profiles = groups(tall, (run) => `${run.storeyCount} ${run.ratio}`).flatMap((group) =>
    group[0].peakDrifts.map((_, i) => ({
      ...group[0],
      storey: i + 1,
      share: mean(group.map(({ peakDrifts, maxDrift }) => peakDrifts[i] / maxDrift)),
    })),
  );
  const factorAxes = { x: { label: 'Period (s)' }, fx: { label: null } };
  return [
    pulses.length > 0 &&
      figure('Figure 3.4: ground-storey drift under pulses', {
        x: periodRatio,
        y: { label: 'Ground-storey drift (%)', percent: true },
        marks: [
          Plot.dot(
            pulses.filter((_, i) => i % stride === 0),
            { x: 'x', y: 'groundStoreyDrift', r: 1.3, fill: byRatio },
          ),
        ],
      }),
    pulses.length > 0 &&
      figure('Figure 3.5: the share of the first mode under pulses', {
        x: periodRatio,
        y: { label: 'Mean of first mode / all modes' },
        fx: { label: null },
        marks: [
          Plot.line(
            errorsOf(binned, 'first-mode', (run) => `${run.x} ${run.ratio}`),
            { x: 'x', y: 'mean', fx: 'drift', stroke: byRatio },
          ),
        ],
      }),
    figure('Figure 3.7: drift profiles', {
      x: { label: 'Mean of drift / maximum drift', domain: [0, 1] },
      y: { label: 'Storey' },
      fx: { label: 'Storeys' },
      marks: [
        Plot.line(profiles, { x: 'share', y: 'storey', fx: 'storeyCount', stroke: byRatio, marker: true }),
      ],
    }),
    errorFigure('Figures 3.8 to 3.11: the first mode alone', runs, 'first-mode'),
    figure('Figures 3.12 and 3.14: the two factors, exact (dots) and fitted (lines)', {
      ...factorAxes,
      y: { label: 'Factor' },
      marks: [
        Plot.line(factors, { x: 'period', y: 'fitted', fx: 'factor', stroke: byRatio }),
        Plot.dot(factors, { x: 'period', y: 'exact', fx: 'factor', fill: byRatio, r: 2 }),
      ],
    }),
    figure('Figures 3.13 and 3.15: the errors of the fits', {
      ...factorAxes,
      y: { label: 'Error (%)', percent: true },
      marks: [
        Plot.line(factors, { x: 'period', y: (d) => d.fitted / d.exact - 1, fx: 'factor', stroke: byRatio }),
      ],
    }),
    errorFigure("Figures 4.2 and 4.3: Yazgan's estimates", runs, 'yazgan-2003'),
    errorFigure('Figure 4.4: Miranda (1999), with α fitted', runs, 'miranda-1999'),
    errorFigure('Figure 4.5: Miranda and Reyes (2002), with α = 10', runs, 'miranda-reyes-2002'),
  ].filter(Boolean);
}

function printSummary(runs, factors) {
  const band = (name, least, stated) => {
    const errors = factors
      .filter(({ factor, storeyCount }) => factor === name && storeyCount >= least)
      .map((d) => d.fitted / d.exact - 1);
    console.log(
      `${name}, ${least} storeys and more: ${signed(Math.min(...errors))} to ${signed(Math.max(...errors))} % (stated: ${stated})`,
    );
  };
  band('γMF', 2, '-2 to +5');
  band('γMIDR', 2, '-6 to +12');
  band('γMIDR', 3, '-2 to +5');
  console.log('\nEstimate over exact drift, mean ± deviation');
  for (const { method } of runs[0].estimates) {
    const cells = errorsOf(runs, method, () => 0).map(
      (row) => `${row.drift} ${row.mean.toFixed(2)} ± ${row.deviation.toFixed(2)}`,
    );
    console.log(method.padEnd(20) + cells.join('   '));
  }
}

function main([directory, ...files]) {
  if (files.length === 0)
    throw new NearfaultError('invalid-input', 'usage: node examples/yazgan.js OUTPUT_FOLDER RECORDS...');
  const read = loadRecords({ files, skipUnreadable: true });
  for (const { message } of read.warnings) console.error(`warning: ${message}`);
  const records = read.records.filter(({ orientation }) => orientation !== 'vertical');
  const pulsePeriods = records.map((record) => {
    const { isPulse, pulsePeriod } = classifyPulse({ record });
    return isPulse ? pulsePeriod : null;
  });

  const start = performance.now();
  const frames = RATIOS.flatMap((ratio) =>
    STOREYS.map((storeyCount) => ({
      storeyCount,
      ratio,
      ...driftEstimates({ frame: { type: 'idealised', storeyCount, stiffnessRatio: ratio }, records }),
    })),
  );
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const runs = frames.flatMap(({ storeyCount, ratio, period, comparisons }) =>
    comparisons.map((comparison, i) => {
      const pulsePeriod = pulsePeriods[i];
      return {
        storeyCount,
        ratio,
        period,
        pulsePeriod,
        kind: pulsePeriod ? 'Pulse' : 'No pulse',
        ...comparison,
      };
    }),
  );
  const factors = factorsOf(frames);
  const size = `${frames.length} frames × ${records.length} records, ${pulsePeriods.filter(Boolean).length} with a pulse`;
  console.log(`${size}, in ${seconds} s\n`);
  printSummary(runs, factors);

  const page = `<!doctype html>
<meta charset="utf-8">
<title>Yazgan (2003)</title>
<style>body { font-family: system-ui, sans-serif; max-width: 920px; margin: 2em auto; } figure { margin: 2em 0; } h2 { font-size: 1.1em; }</style>
<h1>Yazgan's elastic frames</h1>
<p>${size}. Colours are ρ, the stiffness of beams over columns. Tp is the wavelet period, where he has the pulse's duration Tv.</p>
${figuresOf(runs, factors).join('\n')}
`;
  writeFiles({ directory, files: { 'yazgan.html': page } });
  console.log(`\nFigures: ${directory}/yazgan.html`);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof NearfaultError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
