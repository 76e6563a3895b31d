// Installs and builds whatever is missing or stale. Uses Node alone, since it runs before the first install.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { hashFiles } from './digest.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(command: string) => void} */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(stamp: string, inputs: string[], force: boolean, make: () => void | Promise<void>) => Promise<void>} */
async function refresh(stamp, inputs, force, make) {
  const digest = hashFiles(inputs);
  if (!force && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  await make();
  writeFileSync(stamp, digest);
}

const force = process.argv.includes('--force');

/** @type {(lockFile: string) => Record<string, { version: string, optional?: boolean }>} */
const readPackages = (lockFile) =>
  existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};

// npm ends each install by recording what it put in place.
const [locked, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map(readPackages);
const isStale = Object.entries(locked).some(([path, { version, optional }]) =>
  path in installed ? installed[path].version !== version : path !== '' && !optional,
);
if (isStale) {
  console.error('Installing dependencies…');
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
}

const kernelInputs = ['assembly', 'asconfig.json', 'node_modules/assemblyscript/package.json'];
await refresh('build/.built', kernelInputs, force || !existsSync('build/kernel.wasm'), () => {
  console.error('Compiling the WebAssembly core…');
  run('node node_modules/assemblyscript/bin/asc.js');
});

const bundleInputs = [
  'bindings',
  'examples/study.yaml',
  'build/kernel.wasm',
  'package.json',
  'package-lock.json',
  'rolldown.config.js',
  'scripts',
  'tsconfig.json',
];
await refresh('dist/.built', bundleInputs, force, async () => {
  console.error('Building the package…');
  rmSync('dist', { recursive: true, force: true });
  const [{ build }, { default: bundles }] = await Promise.all([
    import('rolldown'),
    import(pathToFileURL('rolldown.config.js').href),
  ]);
  await build(bundles);
  run('node scripts/build-web.js');
  chmodSync('dist/cli/main.js', 0o755);
  const { studyJsonSchema } = await import(pathToFileURL('dist/index.js').href);
  writeFileSync('dist/study.schema.json', JSON.stringify(studyJsonSchema(), null, 2));
});

// These take longer than the bundles. Packing, `tsc`, the API reference and the tests of types read them.
if (!process.argv.includes('--no-types') && !existsSync('dist/api.d.ts')) {
  console.error('Writing the types…');
  run('node scripts/api/declarations.js');
}
