import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { workspace, until } from '../../support/cli.js';
import { eventually } from '../support.js';

const STUDY = `# Checked on Monday
version: 1
title: <img src=x> & co
site: { x: 1, y: 2, vs30: 400, z1: 0.3 } # from the borehole
hazard: { truncation: 3 }
structures:
  - name: <script>alert(1)</script>
    pushover: { period: 0.5, weight: 1e6, c0: 1.3, curve: push.csv }
`;

export function studyFlows(open) {
  it('keeps comments and other keys, reads a named curve, and never carries files to another study', async () => {
    const { path } = workspace({
      'job.yaml': STUDY,
      'push.csv': 'd (mm),V (kN)\n0,0\n11,140\n70,230\n',
      'other.csv': '',
    });
    const { page, choose, drop, saved, type, reading, field, reload } = await open({ tab: 'structure' });
    await choose('Open study', path('job.yaml'));
    await choose('Choose the file push.csv', path('other.csv'));
    await page.getByText('Expected push.csv, found other.csv.').waitFor();
    expect(await saved()).toBe(STUDY);
    await drop(path('push.csv'));
    expect(await reading('Peak shear / weight')).toBe('0.23');
    await page.getByRole('radio', { name: '<script>alert(1)</script>' }).waitFor();

    await type('Period (s)', '0.55');
    // Still being typed.
    await field('C0').fill('1.25');
    await reload();
    await eventually(() => reading('C0')).toBe('1.25');
    const text = await saved();
    expect(parse(text)).toEqual(parse(STUDY.replace('0.5,', '0.55,').replace('1.3', '1.25')));
    expect(text.match(/#.*/g)).toEqual(['# Checked on Monday', '# from the borehole']);

    await choose('Open study', path('job.yaml'));
    await page.getByRole('list', { name: 'Missing files' }).getByText('push.csv').waitFor();
    expect(await page.locator('.readings strong').count()).toBe(0);

    writeFileSync(path('job.yaml'), STUDY.replace('vs30', 'vs3'));
    await drop(path('job.yaml'));
    await eventually(() => page.locator('#study-error').innerText()).toBe(
      'job.yaml: line 4: site: unknown key "vs3"; did you mean "vs30"?',
    );
    await type('Text of the study', 'version: [');
    await page.locator('#study-error', { hasText: 'not valid YAML' }).waitFor();
    expect(await field('Title').isDisabled()).toBe(true);
    await type('Text of the study', STUDY);
    await page.getByText('job.yaml is valid').waitFor();
  });

  it('works by keyboard alone, from `nearfault serve`, with a name for every control', async () => {
    const server = workspace().start('serve', '--port', '0', '--json');
    await until(() => server.stdout.includes('}'));
    const { page, reading, tab } = await open({ tab: 'report', url: JSON.parse(server.stdout).url });
    const tabTo = async (locator) => {
      for (let presses = 0; (await locator.and(page.locator(':focus')).count()) === 0; presses++) {
        expect(presses).toBeLessThan(30);
        await page.keyboard.press('Tab');
      }
    };
    await tabTo(page.getByRole('tab', { name: 'Report' }));
    for (const key of ['Home', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
    await tabTo(page.getByRole('radio', { name: 'Four-storey frame' }));
    await page.keyboard.press('ArrowDown');
    await tabTo(page.getByLabel('Period (s)', { exact: true }));
    await page.keyboard.type('1.1\n');
    await eventually(() => reading('Period')).toBe('1.1');
    await tabTo(page.getByRole('button', { name: 'Run analysis' }));

    for (const name of ['Structure', 'Records', 'Site', 'Study']) {
      await tab(name);
      const tree = await page.locator('body').ariaSnapshot();
      expect(tree, name).toMatch(/- textbox "/);
      expect(tree.match(/- (button|textbox|combobox|slider|radio|checkbox)\b(?! ").*/g), name).toBeNull();
    }
  });

  it('works on, and says so, where the browser keeps nothing', async () => {
    const before =
      "for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get() { throw new Error('denied'); } })";
    const { page, tab, type, saved } = await open({ before });
    await tab('Study');
    await page.getByText('This browser cannot keep the work').waitFor();
    await type('Title', 'Unkept');
    expect(parse(await saved()).title).toBe('Unkept');
  });

  it('names the keyword that a host’s policy lacks', async () => {
    const { page } = await open({ headerPolicy: "default-src 'self'", allowed: /script-src|WebAssembly/ });
    await page
      .getByText(/add 'wasm-unsafe-eval' to script-src/)
      .first()
      .waitFor();
  });
}
