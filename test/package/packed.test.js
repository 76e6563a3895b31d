// The package as a user gets it: packed, and installed in a project of its own.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { createServer } from 'vite';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../support/cli.js';
import { describeInCi, describeWithChromium } from '../support/needs.js';
import { inChromium, servePages } from '../support/pages.js';
import { smallStudy } from '../support/studies.js';
import { expectInitAndAssess, project, tool } from './support.js';

const app = project();
const { path, run } = app;
const installed = (name) => path('node_modules/nearfault', name);
let packed;

describeInCi('the packed package', () => {
  beforeAll(() => {
    [packed] = JSON.parse(run('npm', 'pack', ROOT, '--ignore-scripts', '--json'));
    app.install(`./${packed.filename}`);
    cpSync(new URL('app', import.meta.url), path(), { recursive: true });
  });

  describe('the tarball', () => {
    it('holds only what is built, the README and the licence', () => {
      const others = packed.files.map((file) => file.path).filter((name) => !/^dist\/[^.]/.test(name));
      expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    });

    it('runs init and assess', () => expectInitAndAssess(app, path('node_modules/.bin/nearfault')));

    it('installs at most 25 packages, itself included', () => {
      const packages = run('npm', 'ls', '--all', '--parseable').trim().split('\n').slice(1);
      expect(packages).toContain(path('node_modules/nearfault'));
      expect(packages.length, packages.join('\n')).toBeLessThanOrEqual(25);
    });

    it('draws figures with the libraries that it bundles', () => {
      writeFileSync(
        path('draw.js'),
        `import { assess } from 'nearfault';
      import { loadStudy } from 'nearfault/node';
      import { reportHtml } from 'nearfault/report';
      process.stdout.write(reportHtml({ assessment: await assess(loadStudy({ file: 'drawn.json' })) }).slice(0, 500_000));`,
      );
      writeFileSync(path('drawn.json'), JSON.stringify(smallStudy()));
      expect(run(process.execPath, 'draw.js')).toContain('aria-label="x-axis tick"');
    });

    it('passes publint', () => {
      expect(run(tool('publint'), 'run', packed.filename, '--strict')).toContain('All good');
    });

    it('passes attw', () => {
      const flags = [
        '--profile',
        'esm-only',
        '--no-definitely-typed',
        '--exclude-entrypoints',
        'kernel.wasm',
      ];
      expect(run(tool('attw'), packed.filename, ...flags)).toContain('nearfault/report');
    });

    it('has full types, which need neither those of Node nor a lenient compiler', () => {
      writeFileSync(
        path('types.ts'),
        `import { assess, responseSpectrum, syntheticPulse, type Fault } from 'nearfault';
      import { loadStudy } from 'nearfault/node';
      import { reportHtml } from 'nearfault/report';
      const record = syntheticPulse({ amplitude: 1, period: 2 });
      export const psa: number[] = responseSpectrum({ record }).psa;
      export const html: string = reportHtml({ assessment: await assess(loadStudy({ file: 'study.yaml' })) });
      // @ts-expect-error
      responseSpectrum({ record, periods: '1' });
      // @ts-expect-error
      export const fault: Fault = { name: 'A', trace: [], magnitudes: { type: 'characteristic' } };`,
      );
      run(tool('tsc'), 'types.ts', '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022');
    });

    it.each([
      ['dist', ['@observablehq/plot', 'assemblyscript', 'd3-scale', 'fast-xml-parser', 'linkedom']],
      ['dist/cli', ['@observablehq/plot', 'assemblyscript', 'commander', 'fflate', 'linkedom', 'zod']],
      ['dist/browser', ['@observablehq/plot', 'assemblyscript', 'd3-scale', 'linkedom', 'yaml', 'zod']],
    ])('has the licences of what %s inlines', (folder, names) => {
      const text = readFileSync(installed(`${folder}/licences.txt`), 'utf8');
      for (const name of names)
        expect(text).toContain(readFileSync(`${ROOT}/node_modules/${name}/LICENSE`, 'utf8').trim());
    });

    it("leaves the settings of a server's own zod alone", () => {
      const code = "await import('nearfault'); console.log(globalThis.__zod_globalConfig.jitless ?? 'unset')";
      expect(run(process.execPath, '--input-type=module', '--eval', code)).toBe('unset\n');
    });
  });

  const SPECTRUM = `responseSpectrum({
  record: { name: 'step', dt: 0.01, acceleration: new Float64Array(200).fill(0.25) }, periods: [1], damping: 0,
}).psa[0]`;
  /** An undamped oscillator doubles a step. */
  const DOUBLED = [expect.closeTo(0.5, 9)];

  it('adds under 100 kB gzipped to an app that computes a spectrum', () => {
    mkdirSync(path('small'));
    writeFileSync(path('small/index.html'), '<script type="module" src="./main.js"></script>');
    writeFileSync(
      path('small/main.js'),
      `import { responseSpectrum } from 'nearfault'; console.log(${SPECTRUM});`,
    );
    run(tool('vite'), 'build', 'small');
    const files = readdirSync(path('small/dist/assets')).map((name) =>
      readFileSync(path('small/dist/assets', name)),
    );
    expect(files.join()).toContain(readFileSync(`${ROOT}/build/kernel.wasm`, 'base64'));
    expect(files.reduce((size, file) => size + gzipSync(file).length, 0)).toBeLessThan(100_000);
  });

  it('takes a precompiled module where bytes may not be compiled, and only its own', () => {
    writeFileSync(path('all.js'), "export * from 'nearfault';");
    run(tool('esbuild'), 'all.js', '--bundle', '--global-name=nearfault', '--outfile=all.iife.js');
    writeFileSync(
      path('forbidden.js'),
      `import { readFileSync } from 'node:fs';
    import { createContext, runInContext } from 'node:vm';
    const bytes = readFileSync(new URL(import.meta.resolve('nearfault/kernel.wasm')));
    const stale = Buffer.concat([bytes.subarray(0, -1), Buffer.from('x')]);
    const [module, other] = [bytes, stale].map((one) => new WebAssembly.Module(one));
    const globals = { bytes, module, other, atob, TextDecoder, TextEncoder, AbortSignal };
    const context = createContext(globals, { codeGeneration: { strings: false, wasm: false } });
    runInContext(readFileSync('all.iife.js', 'utf8') + 'const { responseSpectrum, setKernel } = nearfault;', context);
    const spectrum = ${JSON.stringify(SPECTRUM)};
    const steps = [spectrum, 'setKernel({ module: bytes })', 'setKernel({ module: other })', 'setKernel({ module });' + spectrum];
    console.log(JSON.stringify(steps.map((code) => {
      try { return runInContext(code, context); } catch (error) { return error.code + ' ' + error.message; }
    })));`,
    );
    expect(JSON.parse(run(process.execPath, 'forbidden.js'))).toEqual([
      expect.stringMatching(/^kernel-unavailable .*setKernel/),
      expect.stringMatching(/^invalid-input module: expected a compiled WebAssembly.Module/),
      expect.stringMatching(/^invalid-input module: .*found another binary/),
      ...DOUBLED,
    ]);
  });

  describeWithChromium('in a page, a module worker and a pool of them', () => {
    const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
    const found = async (page) =>
      (await page.waitForFunction(() => globalThis.found, null, { timeout: 100_000 })).jsonValue();
    const expectToWork = async (url) =>
      expect(await inChromium(url, found)).toEqual({
        result: {
          inPage: DOUBLED,
          inWorker: { psa: DOUBLED, violations: [] },
          inPool: [DOUBLED, 'invalid-input'],
          hasFigures: true,
          oneErrorClass: true,
          violations: [],
        },
        complaints: [],
      });

    it("works under Vite's development server", async () => {
      const server = await createServer({
        root: path(),
        logLevel: 'error',
        server: { host: '127.0.0.1', port: 0 },
      });
      onTestFinished(() => server.close());
      await expectToWork((await server.listen()).resolvedUrls.local[0]);
    });

    it('works as Vite builds it, under a strict content security policy', async () => {
      run(tool('vite'), 'build');
      await expectToWork((await servePages(path('dist'), { policy })).url);
    });

    it('works with no bundler, under that policy', async () => {
      const unbundled = (name) =>
        readFileSync(path(name), 'utf8')
          .replace("'nearfault'", "'./index.js'")
          .replace("'nearfault/report'", "'./report.js'");
      const names = ['index.html', 'watch.js', 'main.js', 'worker.js', 'jobs.js'];
      const files = { ...Object.fromEntries(names.map((name) => [name, unbundled(name)])), 'icon.svg': '' };
      await expectToWork((await servePages(installed('dist/browser'), { files, policy })).url);
    });

    it("names the remedy under a policy without 'wasm-unsafe-eval'", async () => {
      const files = {
        'index.html': '<script type="module" src="./main.js"></script>',
        'main.js': `import { responseSpectrum } from './index.js'; ${SPECTRUM};`,
      };
      const { url } = await servePages(installed('dist/browser'), { files, policy: "default-src 'self'" });
      await expect(inChromium(url, found)).rejects.toThrow("add 'wasm-unsafe-eval' to script-src");
    });
  });
});
