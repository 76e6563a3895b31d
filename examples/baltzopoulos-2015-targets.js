// The three scenarios of Baltzopoulos, Chioccarelli & Iervolino (2015): hazard, targets and their check by records.
// The authors' pushover curves are not published. These are fitted to their Table 3.
import { assess, GRAVITY } from 'nearfault';
import { line, plotOf, printWarnings, rerun, steps } from './support/parametric-study.js';

const GUTENBERG_RICHTER = { type: 'gutenberg-richter', min: 4.5, max: 7.5, b: 1, rate: 0.2 };
const SCENARIOS = [
  ['Site A, Gutenberg-Richter', { x: -5, y: 0 }, GUTENBERG_RICHTER],
  ['Site A, characteristic', { x: -5, y: 0 }, { type: 'characteristic', magnitude: 7, rate: 0.005 }],
  ['Site B, Gutenberg-Richter', { x: 0, y: 9 }, GUTENBERG_RICHTER],
];

/** Elastic up to `first` g, then at `slope` up to `second` g, then at 1 % of the elastic stiffness. */
function frame(name, period, c0, first, slope, second) {
  const metres = (c0 * GRAVITY * period ** 2) / (4 * Math.PI ** 2);
  const knee = first + (second - first) / slope;
  const curve = [
    [first, first],
    [knee, second],
    [knee + 9, second + 0.09],
  ].map(([u, sa]) => [metres * u, 1e6 * sa]);
  return { name, pushover: { period, weight: 1e6, c0, curve } };
}

const structures = [
  frame('four-storey', 0.5, 1.2787, 0.1407, 0.1238, 0.2328),
  frame('five-storey', 0.75, 1.3194, 0.0955, 0.1407, 0.1408),
  frame('six-storey', 1, 1.3137, 0.0678, 0.1603, 0.0966),
];

await rerun('Baltzopoulos et al. (2015): the coefficient method near faults', async ({ records }) => {
  const periods = [0.1, 0.2, 0.3, 0.4, 0.5, 0.75, ...steps(1, 4, 0.5)];
  const charts = [];
  const millimetres = (metres) => (Number.isFinite(metres) ? Math.round(1000 * metres) : null);
  for (const [title, position, magnitudes] of SCENARIOS) {
    const result = await assess({
      records,
      study: {
        version: 1,
        conventions: 'paper',
        site: { ...position, vs30: 400 },
        faults: [
          {
            name: 'fault',
            trace: [
              [0, 0],
              [200, 0],
            ],
            magnitudes,
          },
        ],
        hazard: { periods, returnPeriods: [975, 2475] },
        structures,
      },
    });
    printWarnings(result.warnings);
    const rows = result.structures.flatMap(({ name, targetDisplacements }) =>
      targetDisplacements.map((target) => ({
        name,
        years: target.returnPeriod,
        ...Object.fromEntries(
          ['ordinary', 'noPulse', 'pulse', 'nearSource'].map((key) => [key, millimetres(target[key])]),
        ),
        simulated: millimetres(target.simulated?.nearSource),
      })),
    );
    console.log(`Table 3, ${title}: roof displacements in mm`);
    console.table(rows);

    const spectrum = (years, key) =>
      result.hazard.uniformHazard.filter(({ returnPeriod }) => returnPeriod === years).map((row) => row[key]);
    const rarest = rows.filter(({ years }) => years === 2475);
    charts.push(
      plotOf(
        `${title}: uniform hazard`,
        'Period (s)',
        'Sa (g)',
        [975, 2475].flatMap((years, n) => [
          line(n, `${years} years`, periods, spectrum(years, 'nearSource'), { dash: undefined }),
          line(n, 'classical', periods, spectrum(years, 'classical'), { dash: '4 3', width: 1 }),
        ]),
      ),
      plotOf(
        'Pulse period at 2475 years',
        { label: 'Tp (s)', domain: [0, 10] },
        'Density (1/s)',
        result.structures.map(({ name, targetDisplacements }, n) => {
          const { periods: pulsePeriods, density } = targetDisplacements[1].disaggregation.pulsePeriods;
          return line(n, name, pulsePeriods, density);
        }),
      ),
      plotOf(
        'Targets at 2475 years',
        { label: 'Period (s)', domain: [0.4, 1.1] },
        'Roof displacement (mm)',
        ['nearSource', 'simulated', 'ordinary'].map((key, n) =>
          line(
            n,
            ['Near-source', 'Simulated', 'Ordinary'][n],
            [0.5, 0.75, 1],
            rarest.map((row) => row[key]),
          ),
        ),
      ),
    );
  }
  return charts;
});
