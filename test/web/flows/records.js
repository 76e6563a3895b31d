import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { workspace } from '../../support/cli.js';
import { at2Text, noise } from '../../support/motions.js';
import { eventually } from '../support.js';

const ordinary = (seed, azimuth) => at2Text(noise(seed), `Test event, 1/2/2000, Other station, ${azimuth}`);

export function recordsFlows(open) {
  it('takes a zip and files that lack a unit, leaves out what is no record, and keeps them over a reload', async () => {
    const { path } = workspace({
      'set.zip': zipSync({
        'a.AT2': strToU8(ordinary(1, 0)),
        'b.AT2': strToU8(ordinary(2, 90)),
        'read me.txt': strToU8('Hello'),
      }),
      '<b>&bare.txt': Array.from(noise(3).acceleration, (value) => (981 * value).toFixed(4)).join('\n'),
      'notes.txt': 'Nothing to see here.',
    });
    const { page, choose, field, type, reading, button, saved, reload } = await open({ tab: 'records' });
    await choose('Choose files…', ['set.zip', '<b>&bare.txt', 'notes.txt'].map(path));
    await page.getByText(/Left out 1 file with no acceleration record. notes.txt/).waitFor();
    await page.getByText(/passed over 1 file .*read me.txt/).waitFor();
    await page.getByText('Shahi & Baker (2014), the pair').waitFor();
    const bare = page.getByRole('listitem').filter({ hasText: '<b>&bare.txt' });
    expect(await bare.getByRole('alert').innerText()).toMatch(/states no unit. Give one below/);

    await field('Unit, if not stated').selectOption('cm/s2');
    await type('Step, if not stated (s)', '0.01');
    await page.getByRole('heading', { name: '<b>&bare.txt' }).waitFor();
    const peak = Math.max(...noise(3).acceleration.map(Math.abs));
    await eventually(async () => Number(await reading('PGA'))).toBeCloseTo(peak, 2);
    await field('Use in the analysis').uncheck();

    await reload();
    await page.getByRole('heading', { name: 'Records (3)' }).waitFor();
    expect(parse(await saved()).records).toEqual({
      files: ['<b>&bare.txt', 'set.zip'],
      unit: 'cm/s2',
      dt: 0.01,
      exclude: ['<b>&bare.txt'],
    });
    await button('Remove set.zip').click();
    await page.getByRole('heading', { name: 'Records (1)' }).waitFor();
    await button('Undo').click();
    await page.getByRole('heading', { name: 'Records (3)' }).waitFor();
  });
}
