import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { USGS_FILES } from '../../hazard/samples.js';
import { workspace } from '../../support/cli.js';
import { eventually, PHONE } from '../support.js';

export function mapFlows(open) {
  it('takes dropped databases and curves, names a fault under the pointer, pans, and is legible on a phone', async () => {
    const { path, json } = workspace(USGS_FILES);
    const { page, button, tab, type, choose, reading, saved, field } = await open({
      tab: 'study',
      device: PHONE,
    });
    await button('New study').click();
    await tab('Site');
    await button('Add a site').click();
    await type('Longitude (°)', '-118.25');
    await type('Latitude (°)', '34.05');
    await type('Vs30 (m/s)', '760');
    await type('Periods in the report (s)', '0.5');
    await choose('Choose hazard files…', Object.keys(USGS_FILES).map(path));
    await page.getByText(/^Read near the site: \d/).waitFor();
    writeFileSync(path('study.yaml'), await saved());
    await eventually(() => reading('Near-source Sa(0.5 s)')).toBe(
      json('hazard', 'study.yaml').hazard.uniformHazard[0].nearSource.toFixed(3),
    );

    await page.locator('.ground').scrollIntoViewIfNeeded();
    const labels = page.locator('.plan .labels text');
    expect(
      await labels.evaluateAll((all) =>
        all.map((text) => text.getScreenCTM()).map(({ a, b }) => Math.round(12 * Math.hypot(a, b))),
      ),
    ).toSatisfy((sizes) => sizes.length > 3 && sizes.every((size) => size === 12));
    const fault = page.locator('.plan .fault').first();
    const onTrace = () =>
      fault.locator('path').evaluate((line) => {
        const { x, y } = line
          .getPointAtLength(0.1 * line.getTotalLength())
          .matrixTransform(line.getScreenCTM());
        return [x, y];
      });
    const [x, y] = await onTrace();
    await page.mouse.move(x, y);
    expect(await page.getByRole('tooltip').innerText()).toContain(await fault.locator('title').textContent());
    await page.mouse.down();
    await page.mouse.move(x + 20, y + 10, { steps: 2 });
    await page.mouse.up();
    await eventually(onTrace).toEqual([expect.closeTo(x + 20, 0), expect.closeTo(y + 10, 0)]);
    expect(await field('Longitude (°)').inputValue()).toBe('-118.25');
  });
}
