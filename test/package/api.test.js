// Every export is a promise to later releases, so a change to any of them must be seen. `npm run api` accepts one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(exports)
  .filter(([, target]) => target.types)
  .map(([path, target]) => ({
    name: `nearfault${path.slice(1)}`,
    code: join(ROOT, target.default),
    names: readFileSync(join(ROOT, target.types), 'utf8')
      .match(/(?<=^ +)[\w ]+(?=,)/gm)
      .map((name) => name.trim()),
  }));

const api = ts.createSourceFile(
  'api.d.ts',
  readFileSync(join(ROOT, 'dist/api.d.ts'), 'utf8'),
  'ES2022',
  true,
);
const declared = api.statements
  .filter((node) => !ts.isExportDeclaration(node))
  .map((node) => ({ node, name: (node.name ?? node.declarationList.declarations[0].name).text }));
const values = declared.filter(
  ({ node }) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node),
);
const namesOf = (some) => some.map(({ name }) => name);

describe('the public API', () => {
  it('is as the committed report says', async () => {
    const lists = entries.map(
      ({ name, names }) => `## ${name}\n\n${names.map((one) => `- \`${one}\``).join('\n')}`,
    );
    const text = `# API report

Written by \`npm run api\` from the built declarations. The tests fail when the two differ.

${lists.join('\n\n')}

## Declarations

\`\`\`ts
${ts.createPrinter({ removeComments: true }).printFile(api)}\`\`\`
`;
    const filepath = join(ROOT, 'test/package/api-report.md');
    await expect(await format(text, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
      filepath,
    );
  });

  it.each(entries)('of $name is declared as it is built', async ({ code, names }) => {
    expect(Object.keys(await import(code)).sort()).toEqual(names.filter((name) => !name.startsWith('type ')));
  });

  it('exports every type that it mentions', () => {
    const exported = entries.flatMap(({ names }) => names.map((name) => name.replace('type ', '')));
    expect(namesOf(declared).sort()).toEqual(exported.sort());
  });

  it('gives every function, class and constant an example that uses it', () => {
    const exampleOf = (node) => /@example[\s*]+```js(.*?)```/s.exec(node.getFullText())?.[1] ?? '';
    const uses = ({ node, name }) => exampleOf(node).split(new RegExp(`\\b${name}\\b`)).length > 2;
    expect(namesOf(values.filter((one) => !uses(one)))).toEqual([]);
  });

  it('has every function, class and constant in the manual, by its @category', () => {
    const page = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
    expect(namesOf(values).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });

  it('passes every function one options object at most', () => {
    const isPlain = ({ parameters = [] }) => parameters.every(({ name }) => name.text === 'options');
    expect(namesOf(values.filter(({ node }) => !isPlain(node)))).toEqual([]);
  });

  it('hides no global of browsers', () => {
    const globals = readFileSync(join(ROOT, 'node_modules/typescript/lib/lib.dom.d.ts'), 'utf8');
    expect(namesOf(declared).filter((name) => globals.includes(`\ninterface ${name} `))).toEqual([]);
  });
});
