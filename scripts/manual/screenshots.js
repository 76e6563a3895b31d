// Usage: npm run screenshots. Takes the README's two pictures, of the first tutorial's study. It needs Chromium on the PATH,
// or named in CHROMIUM.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const [COMMAND, STUDY, OUT] = ['dist/cli/main.js', 'examples/office.yaml', 'build/screenshots'];

/** @typedef {import('playwright-core').Page} Page */

/** @param {Page} page */
async function summary(page) {
  execFileSync(process.execPath, [COMMAND, 'assess', STUDY, '--out', OUT], { stdio: 'ignore' });
  await page.setViewportSize({ width: 860, height: 716 });
  await page.goto(pathToFileURL(resolve(OUT, 'summary.html')).href);
  await page.screenshot({ path: 'docs/figures/summary.png' });
}

/** @param {Page} page */
async function workbench(page) {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  try {
    const [printed] = await once(server.stdout, 'data');
    page.setDefaultTimeout(180_000);
    await page.setViewportSize({ width: 1280, height: 776 });
    await page.goto(String(/http:\S+\//.exec(printed)));
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Open study' }).click(),
    ]);
    await chooser.setFiles(STUDY);
    await page.getByRole('tab', { name: 'Site' }).click();
    await page.locator('.plan').getByText('Hayward').first().waitFor({ state: 'attached' });
    await page.getByText('Shading interpolated').waitFor();
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    await page.screenshot({ path: 'docs/figures/workbench.png' });
  } finally {
    server.kill();
  }
}

const executablePath = process.env.CHROMIUM ?? String(execFileSync('which', ['chromium'])).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-lcd-text'] });
try {
  for (const take of [summary, workbench]) await take(await browser.newPage());
} finally {
  await browser.close();
}
