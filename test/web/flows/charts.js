import { unzlibSync } from 'fflate';
import { expect, it } from 'vitest';
import { workspace } from '../../support/cli.js';
import { at2Text } from '../../support/motions.js';
import { eventually, PHONE } from '../support.js';

/** 50 s of a faint hum, with one spike of 0.5 g at 20 s. */
const SPIKE = {
  name: 'spike',
  dt: 0.01,
  acceleration: Float64Array.from({ length: 5001 }, (_, i) => (i === 2000 ? 0.5 : 0.01 * Math.sin(i))),
};

/** Its size, and whether it holds more than a blank page, which packs into almost nothing. */
function pngFacts(file) {
  const parts = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at))
    if (String(file.subarray(at + 4, at + 8)) === 'IDAT')
      parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  const shades = new Set(unzlibSync(Buffer.concat(parts))).size;
  return { kind: String(file.subarray(1, 4)), width: file.readUInt32BE(16), isDrawn: shades > 100 };
}

/** A study that names the record spares the page the work of making its examples. */
const awaitSpike = (page) =>
  page.evaluate(() => {
    const work = {
      version: 1,
      id: '1',
      name: 'a.yaml',
      text: 'version: 1\nrecords: { files: [spike.AT2] }',
      attachments: [],
    };
    globalThis.localStorage[`nearfault ${globalThis.location.pathname} work`] = JSON.stringify(work);
  });

export function chartFlows(open) {
  it('reads, zooms and saves a chart, by pointer, keys and touch', async () => {
    const { path } = workspace({ 'spike.AT2': at2Text(SPIKE) });
    const { page, choose, figure, button, download, field } = await open({
      tab: 'records',
      device: PHONE,
      prepare: awaitSpike,
    });
    await choose('Choose files…', path('spike.AT2'));
    // It is drawn again for the phone, and not shrunk.
    await eventually(async () => Number(await figure('Ground motion').getAttribute('width'))).toBeLessThan(
      400,
    );

    const probe = field('Chart of Ground motion');
    await probe.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await probe.boundingBox();
    const at = (seconds, down) => [x + (width * seconds) / 50, y + down * height];
    const tip = () => probe.innerText();
    await page.touchscreen.tap(...at(21, 0.1));
    await eventually(tip).toMatch(/Time: 20 s\s+Acceleration: 0.5 g$/);
    await page.mouse.move(...at(40, 0.95));
    await eventually(tip).toMatch(/Time: (39|40)/);

    const ticks = () =>
      figure('Ground motion').locator('[aria-label="x-axis tick label"] text').allTextContents();
    const whole = await ticks();
    await page.mouse.move(...at(17.5, 0.5));
    await page.mouse.down();
    await page.mouse.move(...at(22.5, 0.5));
    await page.mouse.up();
    await eventually(ticks).toEqual(['18', '19', '20', '21', '22']);
    await probe.press('Escape');
    await probe.press('ArrowRight');
    await eventually(tip).toMatch(/Time: 17\.[456]/);

    const rows = String(await download('Save Ground motion as CSV'))
      .trim()
      .split('\n');
    expect([rows[0], rows[2001], rows.length]).toEqual(['Time (s),Acceleration (g)', '20,0.5', 5002]);
    const svg = String(await download('Save Ground motion as SVG'));
    expect(svg).toMatch(/^<svg xmlns=.*>22<\/text>/s);
    expect(svg).not.toContain('data-chart');
    const png = pngFacts(await download('Save Ground motion as PNG'));
    expect(png).toEqual({
      kind: 'PNG',
      width: 3 * (await figure('Ground motion').getAttribute('width')),
      isDrawn: true,
    });

    await button('Reset Ground motion').click();
    await eventually(ticks).toEqual(whole);
  });
}
