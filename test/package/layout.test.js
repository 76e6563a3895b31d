// The rules of docs/architecture.md that span files, which the linter cannot see.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

const MOST_FILES = 16;
const LISTS = /\/(models|formats|commands)$/;

const filesUnder = (folder) =>
  readdirSync(`${ROOT}/${folder}`, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );

/** By file, the files that it imports in any way: values, types, re-exports and `import()`. */
function importGraph(sources) {
  const locate = (file, name) => {
    const stem = posix.join(posix.dirname(file), name).replace(/\.js$/, '');
    return [`${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`].find((path) => sources.has(path)) ?? [];
  };
  return new Map(
    [...sources].map(([file, text]) => [
      file,
      ts
        .preProcessFile(text)
        .importedFiles.flatMap(({ fileName }) => (fileName.startsWith('.') ? locate(file, fileName) : [])),
    ]),
  );
}

function findCircles(sources) {
  const graph = importGraph(sources);
  const [seen, circles] = [new Set(), new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.add([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph.get(file)) visit(next, [...trail, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  return [...circles];
}

it.each([
  "import { a } from '../a.js';",
  "import { a } from '../a';",
  "import type { A } from '../a.js';",
  "export * from '../a.js';",
  "const load = () => import('../a.js');",
  "type A = typeof import('../a.js');",
])('sees a circle that is closed by %s', (line) => {
  const sources = { 'a.ts': "import './b.js';", 'b.tsx': "import './c';", 'c/index.ts': line };
  expect(findCircles(new Map(Object.entries(sources)))).toEqual(['a.ts > b.tsx > c/index.ts > a.ts']);
});

it.each(['bindings', 'assembly'])('has no import circle in %s/', (folder) => {
  const files = filesUnder(folder).filter((file) => /\.tsx?$/.test(file));
  const sources = new Map(files.map((file) => [file, readFileSync(`${ROOT}/${file}`, 'utf8')]));
  expect(findCircles(sources)).toEqual([]);
});

it(`has at most ${MOST_FILES} files in a folder, unless it lists models, formats or commands`, () => {
  const counts = new Map();
  for (const folder of ['assembly', 'bench', 'bindings', 'scripts', 'test']
    .flatMap(filesUnder)
    .map(posix.dirname))
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  expect([...counts].filter(([folder, count]) => count > MOST_FILES && !LISTS.test(folder))).toEqual([]);
});
