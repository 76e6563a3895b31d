// Scripts written against the command line of bd24ec7 keep working.
import { describe, expect, it } from 'vitest';
import { inOneProcess, until, workspace } from '../support/cli.js';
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
  it('every command has its flags and their choices', () => {
    const commands = Object.entries(fixtureJson('flags.json'));
    const helps = inOneProcess(commands.map(([command]) => [command, '--help'].filter(Boolean)));
    for (const [i, [command, flags]] of commands.entries()) {
      const { status, stdout } = helps[i];
      expect([status, stdout]).toEqual([0, expect.stringContaining(`nearfault ${command}`)]);
      const current = flagsInHelp(stdout);
      for (const [flag, { takes, choices = [] }] of Object.entries(flags)) {
        const place = `${command} ${flag}`;
        expect(current[flag]?.takes, place).toBe(takes);
        expect(lostNames(choices, current[flag].text.split(/[\s",;()]+/)), place).toEqual([]);
      }
    }
  });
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

// Each of these lines has had a process of its own above.
describeInCi('with --csv', () => {
  it('every command has its headings', () => {
    const tables = RUNS.filter(([, { csv }]) => csv);
    const printed = inOneProcess(
      tables.map(([line]) => [...line.split(' '), '--csv']),
      inputFiles(),
    );
    for (const [i, [line, { csv }]] of tables.entries()) {
      const { status, stdout, stderr } = printed[i];
      expect.soft(status, `${line}\n${stderr}`).toBe(0);
      expect.soft(lostNames(csv, csvHeadings(stdout)), line).toEqual([]);
    }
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
