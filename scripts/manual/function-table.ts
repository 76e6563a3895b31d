// The table of docs/library.md, from the `@category` in each export's doc comment.
import { readdirSync, readFileSync } from 'node:fs';
import { codes, table } from './markdown.js';

/** The folders of bindings/ that make each row. */
const TOPICS = {
  'Studies and reports': ['study', 'report', 'cli'],
  'Records and spectra': ['record', 'spectrum', 'pulse', 'selection'],
  Hazard: ['hazard'],
  Structures: ['structure'],
  Demand: ['demand', 'calibration'],
  Risk: ['risk', 'predicted-ida'],
  'Running it': ['batch', 'verification', 'kernel', 'common'],
};

const TAGGED = /@category (\w+)\n(?:(?!\*\/)[^])*\*\/\nexport (?:async )?(?:function\*?|const|class) (\w+)/g;

export function functionTable(): string {
  const exported = readdirSync('bindings', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...readFileSync(`bindings/${file}`, 'utf8').matchAll(TAGGED)].map(([, category, name]) => ({
        folder: file.split(/[/\\]/)[0],
        category,
        name,
      })),
    );
  const cell = (folders: string[], category: string): string =>
    codes(
      exported
        .filter((one) => folders.includes(one.folder) && one.category === category)
        .map(({ name }) => name)
        .sort(),
    );
  return table(
    ['Topic', 'Core', 'Research'],
    Object.entries(TOPICS).map(([topic, folders]) => [
      topic,
      cell(folders, 'Core'),
      cell(folders, 'Research'),
    ]),
  );
}
