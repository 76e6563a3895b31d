// Puts each generated table under its `<!--table:NAME-->` mark in the manual.
import { readFileSync } from 'node:fs';
import { commandTables } from './command-tables.js';
import { functionTable } from './function-table.js';
import { studyTables } from './study-tables.js';

export const GENERATED: Record<string, () => Record<string, string>> = {
  'docs/study.md': studyTables,
  'docs/commands.md': commandTables,
  'docs/library.md': () => ({ functions: functionTable() }),
};

/** The page as it should be today. */
export function withTables(filepath: string): string {
  let page = readFileSync(filepath, 'utf8');
  for (const [name, rows] of Object.entries(GENERATED[filepath]())) {
    const place = new RegExp(`(<!--table:${name}-->\n)(\n(.* \\| .*\n)+)*`);
    if (!place.test(page)) throw new Error(`${filepath} has no <!--table:${name}-->`);
    page = page.replace(place, (_, mark: string) => `${mark}\n${rows}`);
  }
  return page;
}
