// The library's other forms: the core as a file, and a bundle for pages that have no bundler.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundledFiles, inlinedFiles, licenceNotice } from './licences.js';

/**
 * Adds a custom section that names the build, by which `setKernel` refuses the binary of another.
 * @type {(stamp: string) => import('rolldown').Plugin}
 */
export const withKernelFile = (stamp) => ({
  name: 'with-kernel-file',
  generateBundle() {
    const name = Buffer.from(`nearfault ${stamp}`);
    // Section 0, its size, and the size of its name. Each size fits in one byte.
    const head = Buffer.of(0, name.length + 1, name.length);
    const source = Buffer.concat([readFileSync('build/kernel.wasm'), head, name]);
    this.emitFile({ type: 'asset', fileName: 'kernel.wasm', source });
  },
});

/**
 * The two entry points share their chunks, and so one core and one error class.
 * @type {import('rolldown').Plugin}
 */
export const withBrowserBundle = {
  name: 'with-browser-bundle',
  async writeBundle(_, bundle) {
    const { metafile } = await build({
      entryPoints: { index: 'dist/index.js', report: 'dist/report/index.js' },
      outdir: 'dist/browser',
      chunkNames: 'shared-[hash]',
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      legalComments: 'none',
      banner: { js: '/*! nearfault. See licences.txt beside this file. */' },
      metafile: true,
      logLevel: 'warning',
      logOverride: { 'ignored-bare-import': 'silent' },
    });
    writeFileSync(
      'dist/browser/licences.txt',
      licenceNotice([...bundledFiles(bundle), ...inlinedFiles(metafile)]),
    );
  },
};
