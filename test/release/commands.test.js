// Scripts written against the command line of bd24ec7 keep working.
import { describe, expect, it } from 'vitest';
import { until, workspace } from '../support/cli.js';
import { describeInCi } from '../support/needs.js';
import { fixtureJson, inputFiles } from './fixtures.js';
import {
  asText,
  csvHeadings,
  filesOutline,
  flagsInHelp,
  keyPaths,
  lostInFiles,
  lostNames,
  readFolder,
} from './outline.js';

const RUNS = Object.entries(fixtureJson('outputs.json.gz'));
// A result lists the ranges of the models that it used. These are those of the old default pulse model, which the
// run of `models` still locks.
const OLD_DEFAULT_RANGES = /models\[\]\.ranges\.(distance|length|width)\b/;

describeInCi('with --help', () => {
  it.each(Object.entries(fixtureJson('flags.json')))(
    'nearfault %s has its flags and their choices',
    (command, flags) => {
      const { status, stdout } = workspace().run(...[command, '--help'].filter(Boolean));
      expect(status).toBe(0);
      expect(stdout).toContain(`nearfault ${command}`);
      const current = flagsInHelp(stdout);
      for (const [flag, { takes, choices = [] }] of Object.entries(flags)) {
        expect(current[flag]?.takes, flag).toBe(takes);
        expect(lostNames(choices, current[flag].text.split(/[\s",;()]+/)), flag).toEqual([]);
      }
    },
  );
});

describeInCi('with --json', () => {
  it.each(RUNS)('nearfault %s has its JSON keys, files and headings', (line, { json, files }) => {
    const folder = workspace(inputFiles());
    const printed = folder.json(...line.split(' '));
    expect(printed.version).toBe(1);
    const lost = [
      ...lostNames(json, keyPaths(printed)),
      ...lostInFiles(files, filesOutline(asText(readFolder(folder.path('out'))))),
    ];
    expect(lost.filter((name) => !(line.startsWith('assess') && OLD_DEFAULT_RANGES.test(name)))).toEqual([]);
  });
});

it('nearfault serve prints its address', async () => {
  const server = workspace().start('serve', '--port', '0', '--json');
  await until(() => server.stdout.trimEnd().endsWith('}'));
  expect(JSON.parse(server.stdout)).toMatchObject({ version: 1, url: expect.any(String), warnings: [] });
});

describeInCi('with --csv', () => {
  it.each(RUNS.filter(([, { csv }]) => csv))('nearfault %s has its headings', (line, { csv }) => {
    const { status, stdout, stderr } = workspace(inputFiles()).run(...line.split(' '), '--csv');
    expect(status, stderr).toBe(0);
    expect(lostNames(csv, csvHeadings(stdout))).toEqual([]);
  });
});

describe('the comparison of keys', () => {
  const released = [...keyPaths({ sites: [{ sa: 1 }], warnings: [{ code: 'a' }] })];
  const lost = (current) => lostNames(released, keyPaths(current));

  it('passes new keys, other numbers and no warnings', () => {
    expect(lost({ sites: [{ sa: 2, component: 'b' }], warnings: [] })).toEqual([]);
  });

  it('finds a key that is gone or holds something else', () => {
    expect(lost({ sites: [{ sa: '1' }], warnings: [{}] })).toEqual([
      'sites[].sa:number',
      'warnings[].code',
      'warnings[].code:string',
    ]);
  });
});
