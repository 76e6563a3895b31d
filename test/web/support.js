// The built workbench in real Chromium, from a sub-path of a plain static host with a strict policy.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { ROOT } from '../support/cli.js';
import { launchChromium } from '../support/needs.js';

const FOLDER = join(ROOT, 'dist/web');
const SUB_PATH = '/tools/near%20fault/';
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

/** Waits for what a page shows. The machine may be busy, so it is patient. */
export const eventually = (read) => expect.poll(read, { timeout: 90_000, interval: 100 });

/** What a user can do and see, in their words. */
function workbenchOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (label) => page.getByLabel(label, { exact: true });
  const choose = async (name, files) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
    await chooser.setFiles(files);
  };
  const download = async (name) => {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await file.path());
  };
  const tab = (name) => page.getByRole('tab', { name }).click();
  return {
    page,
    button,
    field,
    choose,
    download,
    tab,
    async type(label, text) {
      await field(label).fill(text);
      await field(label).blur();
    },
    /** As from a file manager, by the paths of files and folders on the disk. */
    async drop(...files) {
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
      await session.detach();
    },
    /** A headline number, as it is shown. */
    reading: (label) =>
      page
        .locator('.readings > div', { has: page.getByText(label, { exact: true }) })
        .locator('strong')
        .innerText(),
    figure: (title) => page.locator('svg', { has: page.locator('title', { hasText: title }) }),
    errorOf: (label) =>
      field(label).evaluate(
        (input) => input.ownerDocument.getElementById(input.getAttribute('aria-describedby'))?.textContent,
      ),
    saved: async () => String(await download('Save study')),
    async analyse() {
      await button('Run analysis').click();
      await page.getByText('The results are up to date.').waitFor();
    },
    async reload() {
      await page.getByText('Work is kept in this browser').waitFor();
      await page.reload();
    },
  };
}

/** Gives a way to open the page. A test fails on any error in it, breach of the policy, or request for anything else. */
export function useWorkbench() {
  const names = readdirSync(FOLDER);
  let [browser, address, policy] = [];
  const host = createServer(({ url }, response) => {
    const name = url === SUB_PATH ? 'index.html' : names.find((known) => url === SUB_PATH + known);
    if (!name) return response.writeHead(404).end();
    const headers = {
      'Content-Type': TYPES[extname(name)] ?? 'text/plain',
      'Content-Security-Policy': policy,
    };
    return response.writeHead(200, headers).end(readFileSync(join(FOLDER, name)));
  });
  beforeAll(async () => {
    await once(host.listen(0, '127.0.0.1'), 'listening');
    address = `http://127.0.0.1:${host.address().port}${SUB_PATH}`;
    browser = await launchChromium();
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    host.close().closeAllConnections();
  }, 120_000);

  return async ({ tab, device = LAPTOP, url = address, headerPolicy = POLICY, before, allowed } = {}) => {
    policy = headerPolicy;
    // Starting on the tab under test spares the work of shading the plan.
    const { origin, pathname } = new URL(url);
    const localStorage = tab
      ? [{ name: `nearfault ${pathname} choices`, value: JSON.stringify({ tab }) }]
      : [];
    const context = await browser.newContext({
      ...device,
      storageState: { cookies: [], origins: [{ origin, localStorage }] },
    });
    context.setDefaultTimeout(90_000);
    const faults = [];
    onTestFinished(async () => {
      await context.close();
      expect(faults.filter((fault) => !allowed?.test(fault))).toEqual([]);
    }, 60_000);
    context.on('request', (request) => {
      if (request.method() !== 'GET' || !['', ...names].some((name) => request.url() === url + name))
        faults.push(`${request.method()} ${request.url()}`);
    });
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.exposeFunction('breached', (directive) => faults.push(`breach of ${directive}`));
    await page.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => breached(event.violatedDirective))",
    );
    if (before) await page.addInitScript(before);
    await page.goto(url);
    await page.locator('h1, #starting:has-text("cannot")').waitFor();
    return workbenchOn(page);
  };
}
