import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { traceTask } from '../../../bindings/batch/tasks/ida.js';
import { workspace } from '../../support/cli.js';
import { at2Text, noise, pulseRecord } from '../../support/motions.js';
import { smallStudy } from '../../support/studies.js';
import { eventually } from '../support.js';

const header = (station) => `Test event, 1/2/2000, Station ${station}, 90`;
const RECORDS = Object.fromEntries([
  ...[1, 2, 3].map((period) => [`db/pulse-${period}.AT2`, at2Text(pulseRecord(period), header(period))]),
  ...[4, 5, 6].map((seed) => [`db/noise-${seed}.AT2`, at2Text(noise(seed, { count: 800 }), header(seed))]),
]);
const CURVE = 'Roof displacement (mm)\tBase shear (kN)\n0\t0\n11\t140\n70\t230\n600\t300\n1200\t100\n';

/** Makes the pool's workers say which kinds of job reach them. */
const JOB_SPY =
  "addEventListener('message', ({ data }) => new BroadcastChannel('jobs').postMessage(data.kind));";

/** The plotting library places marks by the engine's own logarithm, whose last digit varies. */
const asDrawn = (html) =>
  String(html).replace(/<[^>]*>/g, (tag) => tag.replace(/\d+\.\d{9,}/g, (place) => Number(place).toFixed(4)));

export function structureFlows(open) {
  it("runs a pasted curve in workers, and gives the command line's files", async () => {
    const { path, run } = workspace({
      'study.json': smallStudy({ records: { files: ['db'] } }),
      ...RECORDS,
      'db/notes.txt': 'None',
    });
    const {
      page,
      drop,
      type,
      field,
      errorOf,
      reading,
      button,
      analyse,
      figure,
      tab,
      download,
      saved,
      reload,
    } = await open({ tab: 'structure', inJobWorkers: JOB_SPY });
    await page.evaluate(
      "window.kinds = []; (window.jobs = new BroadcastChannel('jobs')).onmessage = ({ data }) => kinds.push(data); 0",
    );
    await drop(path('study.json'));
    await page.getByText('Drop the files that the study names first.').waitFor();
    expect(await button('Run analysis').isDisabled()).toBe(true);
    await drop(path('db'));

    const box = 'Pushover curve (paste a table)';
    await type(box, CURVE.replace(/.*\n/, ''));
    await eventually(() => errorOf(box)).toMatch(/^Displacement unit: .*The study keeps its last curve/s);
    await field('Displacement unit').selectOption('mm');
    await field('Force unit').selectOption('kN');
    await eventually(() => reading('Peak shear / weight')).toBe('0.3');
    await button('Undo').click();
    await eventually(() => field(box).inputValue()).toContain('0.6\t299494.1');
    await type(box, CURVE);

    await analyse();
    expect(await page.evaluate('kinds')).toContain(traceTask.kind);
    for (const title of ['IDA with a pulse', 'IDA without a pulse', 'Collapse fragility'])
      await figure(title).waitFor();
    const text = await saved();
    expect(JSON.parse(text).structures[0].pushover.curve.at(-1)).toEqual([1.2, 100_000]);
    writeFileSync(path('study.json'), text);
    expect(run('assess', 'study.json', '--out', 'out').status).toBe(0);
    const files = Object.fromEntries(
      readdirSync(path('out')).map((name) => [name, readFileSync(path(`out/${name}`), 'utf8')]),
    );
    const { probabilityIn50Years } = JSON.parse(files['result.json']).structures[0].collapse.nearSource;
    expect(await reading('Collapse in 50 years, near-source')).toBe(
      `${Number((100 * probabilityIn50Years).toPrecision(2))} %`,
    );

    await tab('Report');
    await reload();
    expect(asDrawn(await download('Download the report'))).toBe(asDrawn(files['report.html']));
    expect(String(await download('risk.csv'))).toBe(files['risk.csv']);
    const zipped = unzipSync(await download('Download everything as a zip'));
    expect(Object.keys(zipped).sort()).toEqual(Object.keys(files).sort());
    for (const name in files) {
      const form = name.endsWith('.html') ? asDrawn : String;
      expect(form(strFromU8(zipped[name])), name).toBe(form(files[name]));
    }

    await tab('Structure');
    await type('Weight (N)', '1.1e6');
    await tab('Report');
    await page.getByText('out of date', { exact: true }).waitFor();
    expect(await button('Download the report').count()).toBe(0);
  });

  it('shows progress, stays usable meanwhile and cancels, and draws an endless oscillator at a scale that can be read', async () => {
    const { page, button, reading, type, figure } = await open({ tab: 'structure' });
    await button('Run analysis').click();
    await page.getByText(/: \d+ of \d+/).waitFor();
    await page.getByRole('progressbar').waitFor();
    await button('Cancel').click();
    await page.getByText('The analysis was cancelled.').waitFor();
    // Only the worker that draws the figures is left.
    await eventually(() => page.workers().length).toBe(1);
    await button('Run analysis').click();
    await page.getByRole('radio', { name: 'Seven-storey frame' }).check();
    await eventually(() => reading('Period')).toBe('1');
    await button('Cancel').click();
    await page.getByText('The analysis was cancelled.').waitFor();
    expect(await page.getByRole('heading', { name: 'IDA, fragility and risk' }).count()).toBe(0);

    await button('Add Oscillator').click();
    // 0.25 g, hardening by 3 % over three more yield displacements.
    await eventually(async () => Number(await reading('Peak shear / weight'))).toBeCloseTo(0.2725, 2);
    await type('Ductility at cap', '');
    await type('Slope after cap', '');
    await eventually(() => reading('Peak shear / weight')).toBe('–');
    const ticks = await figure('Capacity curve')
      .locator('[aria-label="x-axis tick label"] text')
      .allTextContents();
    expect(Number(ticks.at(-1))).toBeLessThan(100);
  });

  it('edits a frame and traces its IDA, in a study that has no site', async () => {
    const { path, json } = workspace({
      ...RECORDS,
      'study.yaml':
        'version: 1\nrecords: { files: [db/pulse-*.AT2] }\ncollapse: { tolerance: 0.05, step: 0.3 }\n',
    });
    const { page, drop, button, type, field, errorOf, reading, figure, analyse, saved, tab, download } =
      await open({ tab: 'structure' });
    await drop(path('.'));
    await page.getByText('Left out 3 files that it does not name.').waitFor();
    await button('Add Frame').click();
    await type('Bay widths (m)', '6');
    await button('Add a storey').click();
    for (const storey of [3, 2]) await button(`Remove storey ${storey}`).click();
    await type('Storey 2 mass', '-1');
    await eventually(() => errorOf('Storey 2 mass')).toBe('mass: expected a number above 0, found -1');
    await type('Storey 2 mass', '90000');
    await type('Storey 1 damper c', '1e5');
    await eventually(() => errorOf('Storey 1 damper Exponent')).toMatch(/expected a number, found nothing/);
    await type('Storey 1 damper c', '');
    await type('Storey 2 beam My', '4e5');
    await field('Beam hinge').selectOption('peak-oriented');
    await button('Use its hinges in every storey').click();

    const text = await saved();
    expect(parse(text).structures[0].frame).toMatchObject({
      bays: [6],
      storeys: [
        { height: 4, beam: { hinge: { type: 'peak-oriented', yieldMoment: 6e5 } } },
        { mass: 90_000, beam: { hinge: { type: 'peak-oriented', yieldMoment: 4e5 } } },
      ],
    });
    writeFileSync(path('study.yaml'), text);
    const expected = json('ida', 'study.yaml');
    await eventually(async () => Number(await reading('Period'))).toBe(
      Number(expected.structures[0].period.toPrecision(3)),
    );
    await figure('Elevation').waitFor();
    await analyse();
    const lowest = Math.min(...expected.structures[0].records.map(({ collapseSa }) => collapseSa));
    expect(Number(await reading(`Lowest collapse Sa(${await reading('Period')} s)`))).toBe(
      Number(lowest.toPrecision(3)),
    );
    await tab('Report');
    expect(JSON.parse(await download('ida.json'))).toEqual(expected);
  });
}
