import type { Progress } from '../batch/progress.js';
import { printable } from '../report/html.js';

const WIDTH = 24;

/** Draws on stderr: in place on a terminal, and one line for each finished stage in a log. */
export function drawProgress({ stage, done, total }: Progress): void {
  const filled = Math.round((WIDTH * done) / total);
  const line = `${printable(stage).slice(0, 28).padEnd(28)} [${'#'.repeat(filled).padEnd(WIDTH, '.')}] ${done}/${total}`;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${done < total ? line : ''}`);
  else if (done === total) process.stderr.write(`${line}\n`);
}
