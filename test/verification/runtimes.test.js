// Three JavaScript engines, each with its own WebAssembly compiler, must give the same bits.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';
import { describeIf, describeInCi, describeWithChromium, program } from '../support/needs.js';
import { FIREFOX, inChromium, inFirefox, servePages } from '../support/pages.js';

// An install without scripts leaves Bun in the package of its platform.
const platforms = join(ROOT, 'node_modules/@oven');
const BUN =
  (existsSync(platforms) ? readdirSync(platforms) : [])
    .map((name) => join(platforms, name, 'bin/bun'))
    .find(existsSync) ?? program('bun', 'bun.exe');

/** `assess` is asynchronous, so `verify` has only its parts. Its whole result is compared here. */
const work = (entry) => `
  import { assess, readStudy, verify } from '${entry}';
  const { passed, cases, digest } = verify();
  const study = readStudy({ data: ${JSON.stringify(readFileSync(join(ROOT, 'examples/study.yaml'), 'utf8'))} });
  const assessment = JSON.stringify(await assess({ study }));
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(assessment)));
  const found = JSON.stringify({ passed, cases, digest, assessment: hash.join() });`;

const script = `${work(pathToFileURL(join(ROOT, 'dist/index.js')))} console.log(found);`;
const printedBy = (runtime, ...flags) =>
  JSON.parse(
    execFileSync(runtime, [...flags, '--eval', script], { env: { ...process.env, DO_NOT_TRACK: '1' } }),
  );

const page = () =>
  servePages(join(ROOT, 'dist/browser'), {
    files: {
      'index.html': `<!doctype html><script type="module">
        const body = await import('./work.js').then(({ found }) => found, (error) => JSON.stringify({ error: String(error) }));
        fetch('result', { method: 'POST', body });</script>`,
      'work.js': `${work('./index.js')} export { found };`,
    },
  });

describeInCi('other JavaScript engines', () => {
  let inNode;
  beforeAll(() => {
    inNode = printedBy(process.execPath, '--input-type=module');
    expect(inNode.passed).toBe(true);
  });

  describeIf(BUN, 'Bun is not installed', 'JavaScriptCore', () => {
    it("gives Node's bits in Bun", () => expect(printedBy(BUN, '--no-install')).toEqual(inNode));
  });

  describeWithChromium('V8', () => {
    it("gives Node's bits in Chromium", async () => {
      const { url, result } = await page();
      expect((await inChromium(url, () => result)).result).toEqual(inNode);
    });
  });

  describeIf(FIREFOX, 'Firefox is not installed', 'SpiderMonkey', () => {
    it("gives Node's bits in Firefox", async () => expect(await inFirefox(await page())).toEqual(inNode));
  });
});
