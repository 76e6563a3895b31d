import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

it('finds the median spectrum of synthetic motions of the same size as the models', () => {
  const script = join(ROOT, 'examples/synthetic-spectra.js');
  const [, ...lines] = execFileSync(process.execPath, [script, '20'], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const logs = lines.flatMap((line) => line.split(': ')[1].split(' ').map(Math.log));
  expect(logs).toHaveLength(4 * 2 * 7);
  // The motions are not fitted to these models, and the median of 20 is uncertain by about 15 %.
  expect(Math.max(...logs.map(Math.abs))).toBeLessThan(Math.log(2.5));
  expect(Math.abs(logs.reduce((sum, value) => sum + value) / logs.length)).toBeLessThan(Math.log(1.3));
});
