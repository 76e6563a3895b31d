// Builds the workbench into dist/web/: a flat folder of text files that any static host can serve.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { embedCoastsInPage } from './coasts.js';
import { inlinedFiles, licenceNotice } from './licences.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { define } = await import(pathToFileURL('rolldown.config.js').href);
const [SOURCE, OUT] = ['bindings/web', 'dist/web'];

/**
 * Gives the binary the form that it has in the library: embedded, behind a function that compiles it.
 * @type {import('esbuild').Plugin}
 */
const embedKernel = {
  name: 'embed-kernel',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
      contents: `export default () => new WebAssembly.Module(Uint8Array.from(atob("${readFileSync(path, 'base64')}"), (char) => char.charCodeAt(0)));`,
    })),
};

rmSync(OUT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    page: `${SOURCE}/main.tsx`,
    style: `${SOURCE}/styles/index.css`,
    engine: `${SOURCE}/engine/worker.ts`,
    jobs: `${SOURCE}/engine/job-worker.ts`,
  },
  outdir: OUT,
  chunkNames: 'shared-[hash]',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  define,
  loader: { '.yaml': 'text' },
  // Otherwise zod tries `eval` as it loads, which a content security policy reports as a violation.
  banner: { js: 'globalThis.__zod_globalConfig??={jitless:true};' },
  legalComments: 'none',
  plugins: [embedKernel, embedCoastsInPage],
  metafile: true,
  logLevel: 'warning',
});
for (const name of ['index.html', 'icon.svg']) copyFileSync(`${SOURCE}/${name}`, `${OUT}/${name}`);
writeFileSync(`${OUT}/licences.txt`, licenceNotice(inlinedFiles(metafile)));
