// npm clones the repository, installs its tools and builds it. That is slow, so only CI does it.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';
import { describeInCi } from '../support/needs.js';
import { expectInitAndAssess, project } from './support.js';

const [repository, app] = [project(), project()];

describeInCi('from a git URL', () => {
  it('builds itself, runs init and assess, and has its types', () => {
    // The files as they are now, committed or not.
    const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      cwd: ROOT,
    });
    for (const name of String(listed).split('\0'))
      if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), repository.path(name));
    // Optimising is most of the compiler's time, and the checkout's own build has done it to the same source.
    const compiler = JSON.parse(readFileSync(repository.path('asconfig.json')));
    compiler.options.optimizeLevel = 0;
    writeFileSync(repository.path('asconfig.json'), JSON.stringify(compiler));
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    const git = (...args) => repository.run('git', ...settings.flatMap((one) => ['-c', one]), ...args);
    git('init');
    git('add', '.');
    git('commit', '--message', 'All files');

    app.install(`git+${pathToFileURL(repository.path())}`);
    // The packed package runs the example as it is. Here a few motions show that the build works.
    const fewMotions = 'records: { synthetic: { pulsesPerBin: 1, ordinaryPairs: 2 } }\n';
    expectInitAndAssess(app, app.path('node_modules/.bin/nearfault'), fewMotions);
    for (const name of ['api.d.ts', 'index.d.ts', 'kernel.wasm', 'browser/index.js'])
      expect(existsSync(app.path('node_modules/nearfault/dist', name)), name).toBe(true);
  });
});
