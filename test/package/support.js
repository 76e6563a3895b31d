import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { ROOT } from '../support/cli.js';

/** A user's shell knows nothing of the `npm test` that started us. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV|VITEST|GIT_)/.test(name),
  ),
);

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** An empty project outside the checkout, which lasts as long as the test file. */
export function project() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nearfault-app-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (...names) => join(folder, ...names);
  writeFileSync(path('package.json'), '{ "private": true, "type": "module" }');
  const run = (command, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8' });
    expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
    return stdout;
  };
  const install = (...args) => run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
  return { path, run, install };
}

/** `more` is added to the study that init writes. */
export function expectInitAndAssess({ path, run }, command, more = '') {
  run(command, 'init', 'study.yaml');
  appendFileSync(path('study.yaml'), more);
  run(command, 'assess', 'study.yaml', '--out', 'results');
  const [{ targetDisplacements }] = JSON.parse(readFileSync(path('results/result.json'))).structures;
  expect(targetDisplacements[0].nearSource).toBeGreaterThan(targetDisplacements[0].ordinary);
  expect(readFileSync(path('results/report.html'), 'utf8')).toContain('<svg');
}
