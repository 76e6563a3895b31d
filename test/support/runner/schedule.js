// How Vitest shares out the test files.
import { readdirSync, readFileSync } from 'node:fs';
import { BaseSequencer } from 'vitest/node';

const folder = new URL('../..', import.meta.url);

/** Files that replace or reload a module, and so cannot share the loaded library with others. */
export const NEEDING_ISOLATION = readdirSync(folder, { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.test.js'))
  .filter((name) => /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(new URL(name, folder), 'utf8')))
  .map((name) => `test/${name}`);

const LONGEST =
  /test\/(web\/workbench|package\/(git|packed)|docs\/examples|batch\/queue|release\/commands)\./;

/** Starts the longest files first, so that none is left running alone at the end. */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
