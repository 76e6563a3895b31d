import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { assess, readStudy } from '../../../bindings/index.js';
import { branchSet, logicTree, nrml, SIMPLE_FAULT, USGS_FILES } from '../../hazard/samples.js';
import { workspace } from '../../support/cli.js';
import { smallStudy } from '../../support/studies.js';
import { eventually, TABLET } from '../support.js';

const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Where a point of the grid lies on the screen, by the map's own labels. */
async function screenPoint(page, east, north) {
  const label = async (text) =>
    centreOf(await page.locator('.plan').getByText(text, { exact: true }).boundingBox());
  return [(await label(`x ${east}`))[0], (await label(`y ${north}`))[1]];
}

export function siteFlows(open) {
  it('opens on the example, and follows a drag and the arrow keys with the numbers of assess', async () => {
    const { page, reading, figure, field, saved, button } = await open();
    await page.getByText(/Refining|interpolated/).waitFor();
    expect(await page.locator('.plan').innerText()).toMatch(/Added by directivity[^]*15 to 20 %/);
    const shown = () =>
      Promise.all(['Near-source Sa(0.6 s)', 'Mean pulse period', 'Target displacement'].map(reading));
    const drawn = () =>
      Promise.all(['Hazard curves', 'Pulse period', 'Targets at'].map((title) => figure(title).innerHTML()));
    const [before, figures] = [await shown(), await drawn()];

    await page.mouse.move(...centreOf(await page.locator('.marker').boundingBox()));
    await page.mouse.down();
    await page.mouse.move(...(await screenPoint(page, 60, 20)), { steps: 5 });
    // Still held.
    await eventually(async () => (await shown()).filter((value, i) => value === before[i])).toEqual([]);
    expect((await drawn()).filter((svg) => figures.includes(svg))).toEqual([]);
    await page.mouse.up();
    const position = () =>
      Promise.all(['East (km)', 'North (km)'].map(async (label) => Number(await field(label).inputValue())));
    await eventually(position).toEqual([expect.closeTo(60, 0), expect.closeTo(20, 0)]);
    const [east, north] = await position();
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Shift+ArrowLeft');
    await eventually(position).toEqual([expect.closeTo(east - 5, 0), expect.closeTo(north + 1, 0)]);

    await field('Return period').selectOption('2475');
    const study = readStudy({ data: await saved() });
    const { hazard, structures } = await assess({
      study: { ...study, records: { synthetic: false }, structures: study.structures.slice(0, 1) },
    });
    const ordinate = hazard.uniformHazard.find(
      ({ period, returnPeriod }) => period === 0.6 && returnPeriod === 2475,
    );
    const target = structures[0].targetDisplacements[1].nearSource;
    await eventually(shown).toEqual([
      ordinate.nearSource.toFixed(3),
      ordinate.meanPulsePeriod.toFixed(2),
      (100 * target).toFixed(1),
    ]);
    await figure('Uniform hazard spectra, 2475 years').waitFor();

    for (let step = 0; step < 3; step++) await button('Undo').click();
    await eventually(position).toEqual([4, 5]);
    const ticks = () => page.locator('.plan .labels text').allTextContents();
    await button('Zoom in').click();
    await eventually(ticks).not.toContain('x 80');
    await page.mouse.click(...(await screenPoint(page, 20, 10)));
    await eventually(position).toEqual([expect.closeTo(20, 0), expect.closeTo(10, 0)]);
    await button('Fit').click();
    await eventually(ticks).toContain('x 80');
  });

  it('shows each error beside its field, and holds the results until they are mended', async () => {
    const { page, type, errorOf, field, button, saved } = await open();
    await type('Vs30 (m/s)', '5');
    await type('Largest magnitude', '4');
    await type('Return periods (years)', '475, soon');
    await eventually(() => errorOf('Return periods (years)')).toBe('item 2: expected a number, found "soon"');
    expect(await errorOf('Vs30 (m/s)')).toBe('Expected a number of at least 50, found 5');
    expect(await errorOf('Largest magnitude')).toBe('Expected a magnitude above min (5), found 4');
    expect(await field('Vs30 (m/s)').getAttribute('aria-invalid')).toBe('true');
    await page.getByText(/Results are on hold. study.yaml: line \d+: site.vs30/).waitFor();
    expect(await page.locator('.card:not(.stale)').count()).toBe(0);

    await type('Vs30 (m/s)', '760');
    await type('Return periods (years)', '10');
    await field('Magnitudes').selectOption('characteristic');
    await page.locator('.grave', { hasText: '10 years' }).waitFor();
    await page.getByText('The map is not shaded.').waitFor();
    expect(await page.getByText('Added by directivity').isVisible()).toBe(false);
    await button('Add a fault').click();
    await type('Trace (x, y in km on each line)', '0 20\n30 25');
    expect(parse(await saved()).faults).toMatchObject([
      { magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.05 } },
      {
        name: 'Fault',
        trace: [
          [0, 20],
          [30, 25],
        ],
      },
    ]);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  it('opens a study with the USGS files and a logic tree, whose model it finds by itself', async () => {
    const study = smallStudy({
      site: { lon: -118.25, lat: 34.05, vs30: 760 },
      faults: undefined,
      sourceFiles: [{ file: 'sections.geojson', slipRates: 'slip-rates.geojson' }, 'trees/tree.xml'],
    });
    const files = {
      'study.json': { ...study, hazard: { ...study.hazard, officialFiles: ['curves.json'] } },
      ...USGS_FILES,
      'trees/tree.xml': logicTree(branchSet('sourceModel', [['a', 'model.xml']])),
      'trees/model.xml': nrml(
        SIMPLE_FAULT.replace('13.3 42.5 13.5 42.35 13.6 42.2', '-118.3 34.2 -118.1 33.9'),
      ),
    };
    const { path, json } = workspace(files);
    const { drop, tab, reading, page } = await open({ tab: 'report' });
    await drop(...Object.keys(files).map(path));
    await page.getByText('Opened study.json.', { exact: true }).waitFor();
    await tab('Site');
    await eventually(() => reading('Near-source Sa(0.5 s)')).toBe(
      json('hazard', 'study.json').hazard.uniformHazard[0].nearSource.toFixed(3),
    );
  });

  it('asks for a source model, then moves a site in degrees by touch on a tablet', async () => {
    const study = smallStudy({
      site: { lon: 13.4, lat: 42.3, vs30: 760 },
      faults: undefined,
      sourceFiles: ['models/faults.xml'],
    });
    const { path, json } = workspace({ 'study.json': study, 'models/faults.xml': nrml(SIMPLE_FAULT) });
    const { page, choose, tab, reading, field } = await open({ tab: 'report', device: TABLET });
    await choose('Open study', path('study.json'));
    await tab('Site');
    await page.getByRole('list', { name: 'Missing files' }).getByText('models/faults.xml').waitFor();
    expect(await page.locator('.readings strong').count()).toBe(0);
    await choose('Choose the file models/faults.xml', path('models/faults.xml'));
    expect(await reading('Near-source Sa(0.5 s)')).toBe(
      json('hazard', 'study.json').hazard.uniformHazard[0].nearSource.toFixed(3),
    );

    const [x, y] = centreOf(await page.locator('.marker').boundingBox());
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const step of [20, 40, 60]) await touch('touchMove', { x: x + step, y: y - step });
    await touch('touchEnd');
    await eventually(async () => Number(await field('Latitude (°)').inputValue())).toBeGreaterThan(42.4);
    expect(Number(await field('Longitude (°)').inputValue())).toBeGreaterThan(13.5);

    for (const name of ['Study', 'Site', 'Structure', 'Records', 'Checks', 'Suite', 'Report']) {
      await tab(name);
      const overflow = await page.locator('.panel').evaluate((panel) => panel.scrollWidth);
      expect(overflow, name).toBeLessThanOrEqual(TABLET.viewport.width);
    }
  });
}
