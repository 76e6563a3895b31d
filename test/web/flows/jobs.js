// Two engineers' jobs from an empty study to a saved summary, by clicks and typing alone. The manual's tutorials follow them.
import { expect, it } from 'vitest';
import { readStudy } from '../../../bindings/index.js';
import { shared } from '../../support/shared.js';
import { eventually } from '../support.js';

function actions({ page, field, button, type, tab, download }) {
  /** Types in fields and picks from lists, by their labels. */
  async function fill(values, within = page) {
    for (const [label, value] of Object.entries(values)) {
      const control = within.getByLabel(label, { exact: true });
      if (value.pick) await control.selectOption({ label: value.pick });
      else await control.fill(value).then(() => control.blur());
    }
  }
  return {
    fill,
    group: (name) => page.getByRole('group', { name, exact: true }),
    region: (name) => page.getByRole('region', { name, exact: true }),
    async begin(block) {
      await button('New study').click();
      await fill(block);
    },
    async addFault(site, fault) {
      await tab('Site');
      await button('Add a site').click();
      await fill(site);
      await button('Add a fault').click();
      await fill(fault);
      await field('Ground-motion model').selectOption('boore-2014');
    },
    async useFewMotions() {
      await tab('Records');
      await page.getByRole('region', { name: 'Files' }).getByText('More:').click();
      await type('Pulses per bin', '1');
      await type('Ordinary pairs', '2');
    },
    /** The cells of each row of the table of checks. */
    async verdicts() {
      const rows = page.getByRole('region', { name: 'Verdicts' }).locator('tbody tr');
      await rows.first().waitFor();
      return rows.evaluateAll((all) =>
        all.map(({ cells }) => [...cells].map((cell) => cell.textContent.replace(/\s/g, ' '))),
      );
    },
    async saveSummary() {
      await button('Go to the summary and the report').click();
      return String(await download('Download the summary'))
        .replace(/<[^>]*>/g, ' ')
        .replace(/\s+/g, ' ');
    },
  };
}

const pick = (label) => ({ pick: label });

/** It takes a steel frame near the Hayward fault to a verdict and a summary. */
async function steelFrame(workbench) {
  const { button, tab, analyse, saved } = workbench;
  const { fill, group, begin, addFault, useFewMotions, verdicts, saveSummary } = actions(workbench);
  await begin({
    Title: 'Steel frame in Berkeley',
    Project: 'Office building',
    Author: 'Design team',
    'Checked by': 'Review team',
    Date: '2026-03-02',
    'Units shown': pick('US: inches and kips'),
  });
  await addFault(
    { 'Longitude (°)': '-122.268', 'Latitude (°)': '37.871', 'Vs30 (ft/s)': '1760' },
    {
      Name: 'Hayward',
      'Trace (lon, lat on each line)': '-121.83, 37.45\n-122.25, 37.87\n-122.77, 38.57',
      'Lower depth (km)': '12',
      Magnitudes: pick('Youngs-Coppersmith'),
      Magnitude: '7.05',
      'b-value': '0.9',
      'Or slip (mm/yr)': '9',
    },
  );
  await fill({ 'Directivity model': pick('Recommended') });

  await tab('Structure');
  await button('Add Steel frame').click();
  await button('Remove storey 2').click();
  await fill({
    Name: 'Perimeter frame',
    'Bay widths (ft)': '30, 30',
    'Height (ft)': '13',
    'Mass (kip·s²/in)': '500 kip/g',
    'Storey 1 repeat': '2',
    'Storey 1 beam Shape': 'W33x118',
    'Storey 3 beam Shape': 'W24x68',
  });
  for (const member of ['Beam', 'Column']) await fill({ 'Yield stress (ksi)': '55' }, group(member));
  await workbench.figure('The frame and its sections').waitFor();
  await workbench.figure('Capacity curve').getByText('Roof displacement (in)').waitFor();
  expect(await workbench.field('Bay widths (ft)').inputValue()).toBe('30, 30');
  await useFewMotions();

  await tab('Checks');
  await button('Add a code spectrum').click();
  await fill({
    Spectrum: pick('ASCE 7, from SDS and SD1'),
    'SDS (g)': '1.6',
    'SD1 (g)': '0.9',
    'TL (s)': '8',
  });
  await button('Add check').click();
  await fill({ Name: 'Life safety', 'Limit (storey drift)': '2 %' });
  await analyse();

  const [[, check, word, years, drift, limit]] = await verdicts();
  expect([check, years, limit]).toEqual(['Life safety', '475', '2 %']);
  expect(word).toBe(parseFloat(drift) > 2 ? 'FAIL' : 'PASS');
  const summary = await saveSummary();
  for (const words of [
    'Office building',
    'Review team',
    '2026-03-02',
    word,
    drift,
    'Hayward',
    'Natural Earth',
  ])
    expect(summary).toContain(words);
  const { site, faults, structures } = readStudy({ data: await saved() });
  // 1760 ft/s; and 500 kip, which is 500 000 pounds of mass.
  expect(site).toEqual({ lon: -122.268, lat: 37.871, vs30: 536.448 });
  expect(faults[0].magnitudes).toEqual({
    type: 'youngs-coppersmith',
    min: 5,
    magnitude: 7.05,
    b: 0.9,
    slipMmPerYear: 9,
  });
  expect(structures[0].frame.storeys.map(({ mass, beam }) => [Math.round(mass), beam.section.name])).toEqual([
    [226_796, 'W33x118'],
    [226_796, 'W33x118'],
    [226_796, 'W24x68'],
  ]);
}

/** It takes a concrete school in L'Aquila to its verdicts and a summary. */
async function school(workbench) {
  const { button, tab, choose, reading, analyse } = workbench;
  const { fill, region, begin, addFault, useFewMotions, verdicts, saveSummary } = actions(workbench);
  await begin({ Title: "Scuola media, L'Aquila" });
  await addFault(
    { 'Longitude (°)': '13.40', 'Latitude (°)': '42.35', 'Vs30 (m/s)': '500' },
    {
      Name: 'Paganica',
      'Trace (lon, lat on each line)': '13.38, 42.44\n13.58, 42.28',
      'Dip (°)': '50',
      'Rake (°)': '-90',
      'Lower depth (km)': '14',
      Magnitudes: pick('Youngs-Coppersmith'),
      Magnitude: '6.4',
      'Or slip (mm/yr)': '0.6',
    },
  );

  await tab('Structure');
  await button('Add Pushover').click();
  await fill({
    Name: 'Direzione X',
    'Period (s)': '0.62',
    'Weight (N)': '11000 kN',
    C0: '',
    'Floor masses (kg)': '290 t, 290 t, 290 t, 251 t',
    'Mode shape': '0.3, 0.6, 0.85, 1',
    'Structural system': pick('Concrete moment frame'),
  });
  await choose('Choose a curve…', shared('jobs/school/pushX.csv'));
  // 2076 kN at its peak.
  await eventually(() => reading('Peak shear / weight')).toBe('0.189');
  await button('Duplicate').click();
  await fill({ Name: 'Direzione Y', 'Period (s)': '0.79' });
  await choose('Choose a curve…', shared('jobs/school/pushY.csv'));
  await eventually(() => reading('Peak shear / weight')).toBe('0.14');
  await useFewMotions();

  await tab('Checks');
  await button('Add a code spectrum').click();
  await fill({
    Spectrum: pick('NTC 2018'),
    'ag (g)': '0.261',
    F0: '2.364',
    'Tc* (s)': '0.347',
    'Ground class': pick('B'),
  });
  await workbench.field('N2').check();
  for (const [name, limit] of [
    ['X', '12 cm'],
    ['Y', '8 cm'],
  ]) {
    const checks = region(`Checks of Direzione ${name}`);
    await checks.getByRole('button', { name: 'Add check' }).click();
    await fill({ Name: 'SLV', 'Limit (m)': limit }, checks);
  }
  await analyse();

  const rows = await verdicts();
  expect(rows.map(([structure, , word, , , limit]) => [structure, word, parseFloat(limit)])).toEqual([
    ['Direzione X', 'PASS', 12],
    ['Direzione Y', 'FAIL', 8],
  ]);
  expect(rows[1][7]).toMatch(/code spectrum.*N2/i);
  const summary = await saveSummary();
  for (const words of ['Scuola media', '1 of the 2 checks fails', 'Paganica'])
    expect(summary).toContain(words);
}

export function jobFlows(open) {
  // On one page, since warming up a page and its workers costs more than most of its work.
  it("takes a steel frame near the Hayward fault, and then a school in L'Aquila, to a verdict and a summary", async () => {
    const workbench = await open({ tab: 'study' });
    await steelFrame(workbench);
    await school(workbench);
  });
}
