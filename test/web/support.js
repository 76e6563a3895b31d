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

const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

/** Waits for what a page shows. The limit only ends a test that hangs. */
export const eventually = (read) => expect.poll(read, { timeout: 240_000, interval: 200 });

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
  const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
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

/** A host for one test. Its port makes it an origin of its own, so the page starts with nothing kept. */
async function startHost(names, policy, inJobWorkers) {
  const host = createServer(({ url }, response) => {
    const name = url === SUB_PATH ? 'index.html' : names.find((known) => url === SUB_PATH + known);
    if (!name) return response.writeHead(404).end();
    const headers = {
      'Content-Type': TYPES[extname(name)] ?? 'text/plain',
      'Content-Security-Policy': policy,
    };
    return response
      .writeHead(200, headers)
      .end((name === 'jobs.js' ? inJobWorkers : '') + readFileSync(join(FOLDER, name)));
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => host.close().closeAllConnections());
  return `http://127.0.0.1:${host.address().port}${SUB_PATH}`;
}

/** Runs in the page. */
function reportBareCharts() {
  const { document, MutationObserver } = globalThis;
  new MutationObserver(() => {
    for (const frame of document.querySelectorAll('svg [aria-label="frame"]')) {
      const hasTools = frame.closest('.live-figure')?.querySelector('.probe');
      if (!hasTools)
        console.error(`a chart without tools: ${frame.closest('svg').querySelector('title')?.textContent}`);
    }
  }).observe(document, { childList: true, subtree: true });
}

/** The test fails on any error in the page, chart without tools, breach of the policy, or request for anything but its own files. */
async function watch(page, addresses, allowed) {
  const faults = [];
  page.on('request', (request) => {
    if (request.method() !== 'GET' || !addresses.includes(request.url()))
      faults.push(`${request.method()} ${request.url()}`);
  });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (event) => console.error(`breach of ${event.violatedDirective}`))",
  );
  await page.addInitScript(reportBareCharts);
  onTestFinished(async () => {
    await page.close();
    expect(faults.filter((fault) => !allowed?.test(fault))).toEqual([]);
  });
}

/** Gives a way to open the page. Starting on another `tab` spares the work of shading the plan. `prepare` fills its storage first. */
export function useWorkbench() {
  let [browser, laptop] = [];
  beforeAll(async () => {
    browser = await launchChromium();
    laptop = await browser.newContext(LAPTOP);
    // Keeps the window open between tests.
    await laptop.newPage();
  });
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const { tab, device, url, headerPolicy = POLICY, prepare, before, inJobWorkers = '', allowed } = options;
    const names = readdirSync(FOLDER);
    const address = url ?? (await startHost(names, headerPolicy, inJobWorkers));
    const page = await (device ? await browser.newContext(device) : laptop).newPage();
    page.setDefaultTimeout(240_000);
    await watch(
      page,
      ['', ...names].map((name) => address + name),
      allowed,
    );
    if (prepare) {
      // An empty page at the same address, so that the workbench does not start yet.
      const empty = { contentType: 'text/html', body: '<link rel="icon" href="icon.svg">' };
      await page.route(address, (route) => route.fulfill(empty), { times: 1 });
      await page.goto(address);
      await prepare(page);
    }
    if (tab)
      await page.addInitScript(
        `localStorage['nearfault ' + location.pathname + ' choices'] ??= '{"tab":"${tab}"}'`,
      );
    if (before) await page.addInitScript(before);
    await page.goto(address);
    await page.locator('h1, #starting:has-text("cannot")').waitFor();
    return workbenchOn(page);
  };
}
