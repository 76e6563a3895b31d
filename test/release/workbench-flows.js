// What bd24ec7 wrote opens whole in the workbench. These run in the browser of test/web/workbench.test.js.
import { expect, it } from 'vitest';
import { workspace } from '../support/cli.js';
import { eventually } from '../web/support.js';
import { fixtureJson, fixtureText } from './fixtures.js';

/** Runs in the page. Typed arrays were written down as `{ $type, values }`. */
async function restoreStorage(text) {
  const { localStorage, indexedDB } = globalThis;
  const stored = JSON.parse(text, (_, item) =>
    item?.$type ? globalThis[item.$type].from(item.values) : item,
  );
  const { name, version, store, entries } = stored.database;
  Object.assign(localStorage, stored.localStorage);
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    const files = opening.result.createObjectStore(store);
    for (const [key, value] of entries) files.put(value, key);
  };
  await new Promise((onsuccess, onerror) => Object.assign(opening, { onsuccess, onerror }));
  opening.result.close();
}

export function releaseFlows(open) {
  it('opens the work that the browser kept: the study, its files and what was in view', async () => {
    const stored = fixtureText('written/browser-storage.json.gz');
    const prepare = (page) => page.evaluate(restoreStorage, stored);
    const { page, saved, tab, reading, analyse } = await open({ prepare });
    expect(await page.getByRole('radio', { name: 'Tank' }).isChecked()).toBe(true);
    expect(await saved()).toBe(fixtureText('inputs/no-site.yaml'));
    await page.getByRole('radio', { name: 'Wall' }).check();
    // 2500 kN in push.csv, over a weight of 8000 kN.
    await eventually(async () => Number(await reading('Peak shear / weight'))).toBeCloseTo(0.3125, 2);
    await analyse();
    await tab('Records');
    await page.getByRole('heading', { name: 'Records (8)' }).waitFor();
  });

  it('opens its example study, and the study inside a result', async () => {
    const inResult = JSON.stringify(fixtureJson('written/result.json.gz').study, null, 2);
    const { path } = workspace({ 'first.yaml': fixtureText('written/study.yaml'), 'second.json': inResult });
    const { page, choose, saved } = await open({ tab: 'study' });
    for (const [name, text] of [
      ['first.yaml', fixtureText('written/study.yaml')],
      ['second.json', inResult],
    ]) {
      await choose('Open study', path(name));
      await page.getByText(`${name} is valid`).waitFor();
      expect(await saved()).toBe(text);
    }
  });
}
