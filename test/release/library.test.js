// Programs written against the library of bd24ec7 keep working.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT, workspace } from '../support/cli.js';
import { fixture, fixtureJson, fixtureText, inputFiles } from './fixtures.js';
import { breakingChanges } from './type-changes.js';

const EXPORTS = Object.entries(fixtureJson('exports.json'));
const ENTRIES = EXPORTS.filter(([, { values }]) => values.length > 0);

/** Runs main.mjs in a project that has the built package installed. */
function runProgram(files) {
  const { path } = workspace({ ...inputFiles(), ...files });
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/nearfault'));
  const place = { cwd: path('.'), encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], place);
  expect(status, stderr).toBe(0);
  return stdout;
}

it.each(EXPORTS.map(([name]) => name))('%s is still exported by the package', (name) => {
  expect(existsSync(createRequire(join(ROOT, 'package.json')).resolve(name))).toBe(true);
});

it('still installs the command', () => {
  expect(existsSync(join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'))).bin.nearfault))).toBe(
    true,
  );
});

it('has every value, and runs the typed program and the example of every function', () => {
  const examples = fixtureJson('examples.json.gz');
  const modules = {
    'values.mjs': ENTRIES.map(([name, { values }]) => `import { ${values} } from '${name}';`).join('\n'),
    'program.mjs': ts.transpile(fixtureText('program.ts'), { target: 'ES2022', module: 'ES2022' }),
    ...Object.fromEntries(examples.map((code, i) => [`example-${i}.mjs`, code])),
  };
  const main = Object.keys(modules).map((name) => `await import('./${name}');`);
  expect(runProgram({ ...modules, 'main.mjs': main.join('\n') })).toContain('The program ran.');
});

describe('the types', () => {
  const [RELEASED, CURRENT] = [fixture('released.d.ts'), fixture('current.ts')];
  const SAMPLE = `
    export interface Options { period: number; unit?: 'g' | 'm/s2' }
    export interface Result { peak: number; code: 'a' | 'b' }
    export declare function run(options: Options): Result;
    export declare function draw(options: { result: Result }): string;`;
  const EDITS = [
    ['unit?:', 'units?:', 'run(options).unit is gone'],
    [" | 'm/s2'", '', 'run(options).unit can no longer be "m/s2"'],
    ['period:', 'mass: number; period:', 'run(options).mass is now required'],
    ['peak: number', 'peak: number | null', 'run().peak may now be null'],
    ['peak:', 'severity: string; peak:', undefined],
    ["'b'", "'b' | 'c'", undefined],
    ['period: number', 'mass?: number; period: number | string', undefined],
  ];
  const sample = (name) => fixture(`sample-${name}.d.ts`);

  let program;
  beforeAll(() => {
    const unwritten = {
      [RELEASED]: fixtureText('api.d.ts.gz'),
      [CURRENT]: ENTRIES.map(
        ([name, { values, types }]) => `export { ${values}, type ${types.join(', type ')} } from '${name}';`,
      ).join('\n'),
      [sample('before')]: SAMPLE,
      ...Object.fromEntries(EDITS.map(([from, to], i) => [sample(i), SAMPLE.replace(from, to)])),
    };
    const { options } = ts.convertCompilerOptionsFromJson(
      { strict: true, target: 'ES2022', module: 'NodeNext', lib: ['ES2023', 'DOM'], types: [] },
      ROOT,
    );
    const host = ts.createCompilerHost(options);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
    host.readFile = (name) => unwritten[name] ?? ts.sys.readFile(name);
    program = ts.createProgram([fixture('program.ts'), ...Object.keys(unwritten)], options, host);
  });
  const errorsIn = (file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

  it('are each exported where they were', () => expect(errorsIn(CURRENT)).toEqual([]));

  it('let the typed program compile', () => expect(errorsIn(fixture('program.ts'))).toEqual([]));

  it('take every option and give every result that they did', () => {
    expect(breakingChanges(program, RELEASED, CURRENT)).toEqual([]);
  });

  it('are compared so that additions pass and breaks do not', () => {
    EDITS.forEach(([, to, fault], i) => {
      const faults = breakingChanges(program, sample('before'), sample(i));
      if (fault) expect(faults).toContain(fault);
      else expect(faults, to).toEqual([]);
    });
  });
});
