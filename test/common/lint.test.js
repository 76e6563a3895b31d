import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

it.each([
  ['hazard', "export * from '../demand/simulation.js';", 'no-restricted-imports'],
  ['record/formats', "export * from '../../index.js';", 'no-restricted-imports'],
  ['study', "export * from 'node:fs';", 'no-restricted-imports'],
  ['pulse', "export * from '../kernel/memory.js';", 'no-restricted-imports'],
  ['demand', 'export const x = Math.exp(1);', 'no-restricted-properties'],
  ['demand', 'export const x = 2 ** 0.5;', 'no-restricted-syntax'],
])('the linter rejects, in %s: %s', async (folder, code, rule) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath: `bindings/${folder}/sample.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});
