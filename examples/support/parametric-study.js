// What the reruns of the papers' studies share: their command line, and a page of figures.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { calibrationSuite, NearfaultError, readRecordList } from 'nearfault';
import { loadRecords, saveFiles } from 'nearfault/node';
// The report's charts are not public, so these examples take them from the build.
import { chart, nthStyle, stackFigures } from '../../dist/report/figures/chart.js';

const USAGE = 'FOLDER... [--list FILE]... [--listed-pulses] [--unit UNIT] [--out DIR]';

export function printWarnings(warnings) {
  for (const message of new Set(warnings.map((item) => item.message))) console.error(`warning: ${message}`);
}

/** Runs `study` on the records of the command line, and writes the charts that it returns as one page. */
export async function rerun(title, study) {
  const name = basename(process.argv[1], '.js');
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        list: { type: 'string', multiple: true, default: [] },
        'listed-pulses': { type: 'boolean' },
        unit: { type: 'string' },
        out: { type: 'string', default: 'out' },
      },
    });
    if (positionals.length === 0)
      throw new NearfaultError('invalid-input', `usage: node examples/${name}.js ${USAGE}`);
    const { records, warnings } = loadRecords({ files: positionals, unit: values.unit });
    printWarnings(warnings);
    const suite = () => {
      const listings = values.list.flatMap(
        (file) => readRecordList({ name: file, data: readFileSync(file) }).listings,
      );
      const { motions, warnings: own } = calibrationSuite({
        records,
        listings,
        listedPulses: values['listed-pulses'],
      });
      printWarnings(own);
      return { motions, pulses: motions.filter(({ pulsePeriod }) => pulsePeriod !== null) };
    };
    const charts = (await study({ records, suite })).filter(
      (item) => item && item.series.some(({ points }) => points.length > 0),
    );
    const figures = charts
      .map((item) => stackFigures(chart({ width: 460, height: 270, ...item })).text)
      .join('\n');
    const page = `<!doctype html>\n<meta charset="utf-8">\n<title>${title}</title>\n<h1 style="font: 600 20px system-ui">${title}</h1>\n${figures}\n`;
    saveFiles({ directory: values.out, files: { [`${name}.html`]: page } });
    console.log(`${charts.length} figures: ${join(values.out, `${name}.html`)}`);
  } catch (error) {
    if (!(error instanceof NearfaultError) && !/^(ERR_PARSE_ARGS|ENOENT)/.test(error.code)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
  }
}

export const steps = (first, last, step) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) =>
    Number((first + i * step).toFixed(9)),
  );

/** The nth line of a chart. Points without a value are left out. */
export const line = (n, label, xs, ys, look) => ({
  label,
  points: xs.flatMap((x, i) => (Number.isFinite(x) && Number.isFinite(ys[i]) ? [[x, ys[i]]] : [])),
  ...nthStyle(n),
  ...look,
});

export const DOTS = { style: 'dots', width: 1.1 };

export const column = (table, j) => table.map((row) => row[j]);

/** A line for each strength ratio, from a table indexed [grid][strength ratio]. */
export const byStrength = ({ grid, strengthRatios }, table, look) =>
  strengthRatios.map((strength, j) => line(j, `R = ${strength}`, grid, column(table, j), look));

export const plotOf = (title, x, y, series) => ({
  title,
  x: typeof x === 'string' ? { label: x } : x,
  y: typeof y === 'string' ? { label: y } : y,
  series,
});

/** A logarithmic axis for displacement ratios. */
export const ratioAxis = (label, top = 15) => ({ label, log: true, domain: [0.5, top] });
