// Runs the manual as its reader would. Each page starts in an empty folder. A `yaml` or `csv` block is saved under the name
// on its first line, `sh` and `js` blocks are run whole, and a `text` block quotes what the block before it printed.
// With --update, changed numbers are written into the pages.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { geoJson, section, USGS_FILES } from '../hazard/samples.js';
import { BIN, ROOT, workspace } from '../support/cli.js';
import { at2Text, pulseRecord } from '../support/motions.js';
import { describeInCi } from '../support/needs.js';
import { BLOCK, blocks, PAGES, read } from './pages.js';
import { asPrinted } from './printed-output.js';

/** What a page says that its reader has: the checkout, or downloads, for which made-up files stand in. */
const GIVEN = {
  'README.md': { 'examples/office.yaml': read('examples/office.yaml') },
  'docs/tutorial-steel-frame.md': {
    'sections.geojson': geoJson([[section(1, 'Hayward'), -122.18, 37.78, -122.46, 38.18]]),
    'slip-rates.geojson': geoJson([[{ FaultID: 1, PrefRate: 9 }]]),
    'curves.json': USGS_FILES['curves.json'].replace('-118.25', '-122.268').replace('34.05', '37.871'),
  },
};

/** A folder in which the command and the library are installed. */
function installed(files) {
  const { path, env } = workspace({
    ...files,
    '.bin/nearfault': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
  });
  chmodSync(path('.bin/nearfault'), 0o755);
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/nearfault'));
  const run = (program, ...args) => {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: path('.'),
      env: { ...env, PATH: path('.bin') + delimiter + env.PATH },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    expect(status, `${args.at(-1)}\n${stderr}`).toBe(0);
    return stdout;
  };
  return { path, run };
}

async function followPage(page) {
  const { path, run } = installed(GIVEN[page]);
  let output = '';
  const followed = read(page).replace(BLOCK, (block, language, code) => {
    if (language === 'text') return `\`\`\`text\n${asPrinted(code, output)}\`\`\``;
    if (language === 'sh') output = run('sh', '-ec', code);
    else if (language === 'js') output = run(process.execPath, '--input-type=module', '--eval', code);
    else if (language !== 'bash') writeFileSync(path(/^# (\S+)\n/.exec(code)[1]), code);
    return block;
  });
  await expect(followed).toMatchFileSnapshot(join(ROOT, page));
}

describeInCi('the examples of the manual', () => {
  it.each(PAGES.filter((page) => blocks(page).some(({ language }) => language !== 'bash')))('%s', followPage);
});

it('leaves only the installation and the queue, as `bash`, to test/package and test/batch', () => {
  const left = PAGES.flatMap(blocks).filter(({ language }) => language === 'bash');
  for (const line of left.flatMap(({ code }) => code.trim().split('\n')))
    expect(line).toMatch(/^npm |--queue /);
});

it('notices a quoted number or word that is not printed', () => {
  const output = 'T (s)  Sa (g)  pulse\n  0.5    1.44    yes\n    1   0.714     no\n    2    0.72     no\n';
  expect(asPrinted('T (s) …\n2 0.9 no\n', output)).toBe('T (s) …\n    2    0.72     no\n');
  expect(() => asPrinted('1 0.714 maybe\n', output)).toThrow('The page quotes');
  expect(() => asPrinted('1 0.714 no\nT (s) …\n', output)).toThrow('The page quotes');
});

describeInCi('the built package', () => {
  it('runs the example in every doc comment', () => {
    const examples = readdirSync(join(ROOT, 'bindings'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .flatMap((name) =>
        [...read(`bindings/${name}`).matchAll(/@example[\s*]+```js\n(.*?)^ *\* ```/gms)].map(
          ([, code], i) => [`${name}.${i}.mjs`, code.replace(/^ *\* ?/gm, '')],
        ),
      );
    expect(examples.length).toBeGreaterThan(0);
    const { run } = installed({
      ...Object.fromEntries(examples),
      'main.mjs': examples.map(([file]) => `await import(${JSON.stringify(`./${file}`)});`).join('\n'),
      // The examples of the functions that read from disk name these.
      'study.yaml': read('examples/study.yaml'),
      'records/a.AT2': at2Text(pulseRecord(2)),
    });
    run(process.execPath, 'main.mjs');
  });
});
