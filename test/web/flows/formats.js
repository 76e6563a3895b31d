import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { WAVE } from '../../record/faults/support.js';
import { record, sensor, stationXml } from '../../record/formats/seed.js';
import { workspace } from '../../support/cli.js';
import { xls, xlsx } from '../../table/workbooks.js';
import { eventually } from '../support.js';

export function formatFlows(open) {
  it('takes miniSEED with its StationXML, and the chosen sheet of a workbook', async () => {
    const sheet = (factor) => [['t (s)', 'a (gal)'], ...WAVE.map((value, i) => [i / 100, factor * value])];
    const { path } = workspace({
      'a.mseed': record(WAVE.map((value) => 500 + Math.round(1.5 * value))),
      'b.xml': stationXml(sensor()),
      'c.xls': xls({ NS: sheet(1), EW: sheet(2) }),
    });
    const { page, choose, type, reading } = await open({ tab: 'records' });
    await choose('Choose files…', ['a.mseed', 'b.xml', 'c.xls'].map(path));
    await page.getByText('Read as miniSEED. The unit, m/s2, is from the StationXML').waitFor();
    await eventually(async () => Number(await reading('PGA'))).toBe(0.3);
    await page.getByText('Records (3)').waitFor();
    await type('Sheets of workbooks, if not all', 'EW');
    await page.getByText('Records (2)').waitFor();
    await page.getByRole('radio', { name: 'c.xls EW' }).check();
    await eventually(async () => Number(await reading('PGA'))).toBe(0.408);
  });

  it('takes a curve from a workbook, asking for its sheet and its load case', async () => {
    const push = (name, shear) => [
      [name, 0, 0],
      [name, 20, shear],
      [name, 90, 1.5 * shear],
    ];
    const sheet = (...cases) => [['Case', 'Disp (mm)', 'Shear (kN)'], ...cases.flat()];
    const { path } = workspace({
      'push.xlsx': xlsx({ Old: sheet(push('X', 900)), New: sheet(push('X', 1000), push('Y', 1200)) }),
    });
    const { page, field, type, saved } = await open({ tab: 'structure' });
    const { x, y } = await page.getByText('Or drop a table or a workbook here').boundingBox();
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [path('push.xlsx')], dragOperationsMask: 1 };
    for (const kind of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type: kind, x: x + 5, y: y + 5, data });
    await page.getByText(/several sheets hold tables/).waitFor();
    await field('Sheet').selectOption('New');
    await type('Load case', 'Y');
    await page.getByText('Sheet New. Load case Y. The displacement is column 2').waitFor();
    expect(parse(await saved()).structures[0].pushover.curve[1]).toEqual([0.02, 1.2e6]);
  });
}
