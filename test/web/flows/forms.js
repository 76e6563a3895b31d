import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { studyJsonSchema } from '../../../bindings/index.js';
import { NEW_STRUCTURES } from '../../../bindings/web/document/templates.js';
import { nrml, SIMPLE_FAULT } from '../../hazard/samples.js';
import { workspace } from '../../support/cli.js';
import { at2Text, noise } from '../../support/motions.js';
import { smallStudy } from '../../support/studies.js';
import { eventually } from '../support.js';

const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.25 };

/** Keys that are no control: the program fills them in, or a button has settled them. */
const SETTLED =
  /^(version|sourceWarnings|site\.(lon|lat))$|\.(curveFile|curveWarnings)$|^structures\.\d\.(pushover|oscillator|frame|frame\.type)$/;

// Below these places the controls come from the schema alone, which form.test.js checks.
/** It shows a control for every key of each part that a tab lays out. */
async function everyKey(workbench) {
  const structures = ['steel', 'pushover', 'oscillator'].map((name) => ({
    name,
    ...NEW_STRUCTURES[name].content,
    checks: [{ name: 'a', limit: 0.02, returnPeriod: 475 }],
  }));
  // The missing file holds all the results, which spares their work.
  const study = smallStudy({
    structures,
    static: { spectrum: { type: 'file', file: 'absent.csv' } },
    suite: { code: 'ec8', spectrum },
    mce: {},
  });
  const { path } = workspace({ 'study.json': study });
  const { page, choose, tab, field } = workbench;
  await choose('Open study', path('study.json'));
  await page.getByText('study.json is valid').waitFor();
  const shown = new Set();
  const look = async () => {
    await page.locator('details.more').evaluateAll((all) => all.forEach((more) => (more.open = true)));
    await eventually(() => page.locator('details.more[open]:not(:has(.fields))').count()).toBe(0);
    for (const place of await page
      .locator('[data-place]')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.place)))
      place.split('.').forEach((_, i, keys) => shown.add(keys.slice(0, i + 1).join('.')));
  };
  for (const name of ['Study', 'Site', 'Records', 'Checks', 'Suite', 'Structure']) await tab(name).then(look);
  await field('Details of').selectOption('0').then(look);
  for (const name of ['pushover', 'oscillator']) await page.getByRole('radio', { name }).check().then(look);

  const schema = studyJsonSchema();
  const frame = schema.properties.structures.items.properties.frame.oneOf.at(-1);
  const keysAt = (place) =>
    Object.keys(
      place
        .split('.')
        .reduce((node, key) => (key === 'frame' ? frame : (node.items ?? node.properties[key])), schema)
        .properties,
    );
  const parts = [
    'site',
    'faults.0',
    'hazard',
    'records',
    'demand',
    'static',
    'mce',
    'suite',
    'collapse',
    'structures.0',
    'structures.0.checks.0',
  ].concat(
    ['0.frame', '0.frame.storeys.0', '1.pushover', '2.oscillator'].map((part) => `structures.${part}`),
  );
  const places = [
    ...Object.keys(schema.properties),
    ...parts.flatMap((part) => keysAt(part).map((key) => `${part}.${key}`)),
  ];
  expect(places.length).toBeGreaterThan(150);
  // A limit shows under the rule that needs it.
  expect(places.filter((place) => !shown.has(place) && !SETTLED.test(place))).toEqual(['collapse.limit']);
  await field('Rule').selectOption('demand');
  await page.locator('[data-place="collapse.limit"]').waitFor();
}

/** It keeps limits in their measure, explains 5,5, and opens a study that lands on the curve box. */
async function slips(workbench) {
  const { path } = workspace({
    'study.txt': JSON.stringify(smallStudy({ title: 'Mailed' })),
    'a.AT2': at2Text(noise(1)),
  });
  const { page, button, type, errorOf, saved, choose, drop, tab, field } = workbench;
  await tab('Study');
  await button('Open the example').click();
  await tab('Structure');
  await button('Add Frame').click();
  expect(parse(await saved()).structures[2].collapse).toEqual({
    modelDispersion: 0.35,
    totalDispersion: 0.8,
  });
  await type('Bay widths (m)', '5,5');
  await eventually(() => errorOf('Bay widths (m)')).toMatch(/^"5,5" may be one number or two. Write 5.5/);

  await page.getByRole('radio', { name: 'Four-storey frame' }).check();
  await button('Go to the field').click();
  await page.getByText('may be one number or two').waitFor();
  await page.getByRole('radio', { name: 'Four-storey frame' }).check();
  await choose('Choose a curve…', path('study.txt'));
  await page.getByText('Opened study.txt.').waitFor();
  await tab('Checks');
  await drop(path('a.AT2'));
  await page.getByText('Added 1 record. See the Records tab.').waitFor();
  expect(await page.getByRole('tab', { selected: true }).innerText()).toBe('Checks');
  await tab('Site');
  const models = await field('Ground-motion model').locator('option').allTextContents();
  expect(models).toContain('boore-2014');
  expect(models).not.toContain('travasarou-2003');
}

/** It links OpenSees recorders as a curve, and takes a source model again after its removal. */
async function linkedFiles(workbench) {
  const { path } = workspace({
    'study.json': smallStudy({ site: { lon: 13.4, lat: 42.3, vs30: 760 }, faults: undefined }),
    'roof.out': '1 0.01\n2 0.05\n3 0.2\n',
    'base.out': '1 -50 -60\n2 -100 -100\n3 -120 -130\n',
    'model.xml': nrml(SIMPLE_FAULT),
  });
  const { page, button, choose, field, reading, tab } = workbench;
  await choose('Open study', path('study.json'));
  await page.getByText('study.json is valid').waitFor();
  await tab('Structure');
  await choose('Link a file or an OpenSees recorder…', path('roof.out'));
  await choose('Choose: Reactions', path('base.out'));
  await field('Displacement unit').selectOption('m');
  await field('Force unit').selectOption('kN');
  // 120 and 130 kN, over a weight of 1000 kN.
  await eventually(() => reading('Peak shear / weight')).toBe('0.25');

  await tab('Site');
  for (let round = 0; round < 2; round++) {
    await choose('Choose hazard files…', path('model.xml'));
    await page.getByText('Read near the site: 1 fault.').waitFor();
    await button('Remove model.xml').click();
  }
}

/** It builds a suite, replaces a pair, and gives the command line's files. */
async function suite(workbench) {
  const records = [1, 2, 3, 4].flatMap((station) =>
    [0, 90].map((azimuth) => [
      `db/s${station}-${azimuth}.AT2`,
      at2Text(
        noise(station + azimuth, { count: 600 }),
        `Event ${station}, 1/2/2000, Station ${station}, ${azimuth}`,
      ),
    ]),
  );
  const { path, run } = workspace(Object.fromEntries(records));
  const { page, button, drop, tab, field, type, download, saved } = workbench;
  await button('New study').click();
  await drop(path('db'));
  await tab('Suite');
  await page.getByText('Added 8 records.').waitFor();
  await button('Add a suite').click();
  await field('Code').selectOption('ec8');
  await field('Target').selectOption('ec8-type-1');
  await field('Ground class').selectOption('B');
  for (const [label, text] of [
    ['ag (g)', '0.1'],
    ['Period range (s)', '0.2, 1'],
    ['Pairs', '3'],
  ])
    await type(label, text);
  await button('Build the suite').click();
  await page.getByRole('heading', { name: /^The suite .* rules of Eurocode 8/ }).waitFor();
  await field('Replace a pair').selectOption({ index: 1 });
  await page.getByText(/ replaces /).waitFor();

  const zipped = unzipSync(await download('Download the suite'));
  writeFileSync(path('study.yaml'), await saved());
  expect(run('suite', 'study.yaml', '--out', 'out').status).toBe(0);
  const names = readdirSync(path('out'), { recursive: true }).filter((name) => name !== 'records');
  expect(Object.keys(zipped).sort()).toEqual(names.sort());
  for (const name of names.filter((one) => one !== 'report.html'))
    expect(strFromU8(zipped[name]), name).toBe(readFileSync(path(`out/${name}`), 'utf8'));
}

export function formFlows(open) {
  // On one page, since warming up a page and its workers costs more than most of its work.
  it('has a control for every key, catches slips, links files and builds a suite', async () => {
    const workbench = await open({ tab: 'study' });
    await everyKey(workbench);
    await slips(workbench);
    await linkedFiles(workbench);
    await suite(workbench);
  });
}
