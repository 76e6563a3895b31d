// Runs every example in the docs. `sh` blocks run line by line where a line calls nearfault, `js` blocks as modules,
// and `yaml` blocks are read as parts of a study. A page's examples share one folder, in order.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readStudy } from '../../bindings/index.js';
import { USGS_FILES } from '../hazard/samples.js';
import { BIN, ROOT, workspace } from '../support/cli.js';
import { at2Text, noise, pulseRecord } from '../support/motions.js';
import { describeInCi } from '../support/needs.js';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksOf = (page) => [
  ...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(sh|js|yaml)\n(.*?)^```/gms),
];

function runExamples(page) {
  const { path, env: inherited } = workspace({
    'study.yaml': readFileSync(join(ROOT, 'examples/study.yaml')),
    ...USGS_FILES,
    'record.AT2': at2Text(pulseRecord(2)),
    'records/a.AT2': at2Text(pulseRecord(2)),
    'records/b.AT2': at2Text(noise(1), 'Test event, 1/2/2000, Test station, 180'),
    'records/c.AT2': at2Text(noise(2), 'Test event, 1/2/2000, Other station, 0'),
    'records/d.AT2': at2Text(noise(3), 'Test event, 1/2/2000, Other station, 90'),
    'bin/nearfault': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
  });
  chmodSync(path('bin/nearfault'), 0o755);
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/nearfault'));
  const run = (command) => {
    const env = { ...inherited, PATH: `${path('bin')}:${process.env.PATH}` };
    const { status, stderr } = spawnSync(command, {
      shell: true,
      cwd: path('.'),
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    expect(status, `${command}\n${stderr}`).toBe(0);
  };
  for (const [, language, code] of blocksOf(page)) {
    if (language === 'yaml') {
      const data = /^version:/m.test(code) ? code : `version: 1\n${code}`;
      expect(readStudy({ name: page, data }).version).toBe(1);
      const name = /^# (\S+\.yaml)$/m.exec(code)?.[1];
      if (name) writeFileSync(path(name), data);
    } else if (language === 'js') {
      writeFileSync(path('example.mjs'), code);
      run(`"${process.execPath}" example.mjs`);
    } else {
      code
        .split('\n')
        .filter((line) => line.startsWith('nearfault '))
        .forEach(run);
    }
  }
}

describeInCi('the examples of the manual', () => {
  it.each(pages.filter((page) => blocksOf(page).length > 0))('%s', runExamples);
});

describeInCi('the built package', () => {
  it('runs the example in every doc comment', () => {
    const sources = readdirSync(join(ROOT, 'bindings'), { recursive: true }).filter((name) =>
      name.endsWith('.ts'),
    );
    const examples = sources.flatMap((name) =>
      [
        ...readFileSync(join(ROOT, 'bindings', name), 'utf8').matchAll(
          /@example[\s*]+```js\n(.*?)^ *\* ```/gms,
        ),
      ].map(([, code], i) => [`${name}.${i}.mjs`, code.replace(/^ *\* ?/gm, '')]),
    );
    expect(examples.length).toBeGreaterThan(0);
    const main = examples.map(([file]) => `await import(${JSON.stringify(`./${file}`)});`).join('\n');
    const { path } = workspace({
      ...Object.fromEntries(examples),
      'main.mjs': main,
      'study.yaml': readFileSync(join(ROOT, 'examples/study.yaml')),
      'records/a.AT2': at2Text(pulseRecord(2)),
    });
    mkdirSync(path('node_modules'));
    symlinkSync(ROOT, path('node_modules/nearfault'));
    const { status, stderr } = spawnSync(process.execPath, ['main.mjs'], {
      cwd: path('.'),
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    expect(status, stderr).toBe(0);
  });
});

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('has no broken links between pages or to their headings', () => {
  for (const page of pages) {
    const text = readFileSync(join(ROOT, page), 'utf8');
    for (const [link, file, anchor] of text.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
      const target = file ? readFileSync(join(ROOT, page, '..', file), 'utf8') : text;
      if (anchor) expect(anchorsOf(target), `${page}: ${link}`).toContain(anchor);
    }
  }
});
