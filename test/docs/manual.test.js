import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { buildProgram } from '../../bindings/cli/program.js';
import { studyJsonSchema } from '../../bindings/index.js';
import { FIGURES } from '../../scripts/manual/figures/index.js';
import { GENERATED, withTables } from '../../scripts/manual/tables.js';
import { ROOT } from '../support/cli.js';
import { BLOCK, PAGES, read } from './pages.js';

it('has at most 14 pages beside the README, and 26 000 words in all', () => {
  expect(PAGES.length - 1).toBeLessThanOrEqual(14);
  expect(PAGES.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThanOrEqual(26_000);
});

it.each(Object.keys(GENERATED))('%s has the tables that `npm run manual` writes', (page) => {
  expect(read(page)).toBe(withTables(page));
});

it('names every command and flag', () => {
  const page = read('docs/commands.md');
  const names = buildProgram(() => {}).commands.flatMap((one) => [
    one.name(),
    ...one.options.map(({ long }) => long),
  ]);
  expect(names.filter((name) => !new RegExp(`\`${name}[ \`]`).test(page))).toEqual([]);
});

it('names every key of a study that a user writes', () => {
  const unwritten = ['sourceWarnings', 'curveWarnings', 'curveFile'];
  const readFromFiles = ['pulseRatio', 'ordinaryRatio', 'catalogue'];
  const keys = new Set();
  JSON.stringify(studyJsonSchema(), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return [...unwritten, ...readFromFiles].includes(key) ? undefined : value;
  });
  const page = read('docs/study.md');
  expect([...keys].filter((key) => !new RegExp(`[\`.]${key}[\`.]`).test(page)).sort()).toEqual(
    unwritten.sort(),
  );
});

it('shows the figures that `npm run manual` draws, and keeps no others', () => {
  const shown = PAGES.flatMap((page) => read(page).match(/(?<=figures\/)[\w.-]+/g) ?? []).sort();
  expect(shown).toEqual(readdirSync(join(ROOT, 'docs/figures')).sort());
  expect(shown.filter((name) => name.endsWith('.svg'))).toEqual(Object.keys(FIGURES).sort());
});

it("prints in the first tutorial the study that the README's example runs", () => {
  expect(read('docs/tutorial-steel-frame.md')).toContain(read('examples/office.yaml'));
});

it('names each source that it cites', () => {
  expect(PAGES.filter((page) => /\bthe (paper|thesis)\b/i.test(read(page)))).toEqual([]);
});

const anchors = (page) =>
  [
    ...read(page)
      .replace(BLOCK, '')
      .matchAll(/^#+ (.*)$/gm),
  ].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('%s has no broken link', (page) => {
  for (const [link, file, anchor] of read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
    const target = file ? join(page, '..', file) : page;
    expect(existsSync(join(ROOT, target)), link).toBe(true);
    if (anchor) expect(anchors(target), link).toContain(anchor);
  }
});

it('has every page that the README or the source mentions', () => {
  const mentioned = (file) => read(file).match(/\bdocs\/[\w-]+\.md/g) ?? [];
  expect(new Set(['README.md', ...mentioned('README.md')])).toEqual(new Set(PAGES));
  const sources = ['assembly', 'bench', 'bindings', 'examples', 'scripts', 'test'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => /\.(tsx?|js|yaml)$/.test(name))
      .map((name) => join(folder, name)),
  );
  expect(sources.filter((file) => mentioned(file).some((page) => !PAGES.includes(page)))).toEqual([]);
});
