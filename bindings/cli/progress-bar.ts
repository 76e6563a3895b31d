import type { Progress } from '../batch/progress.js';
import { printable } from '../report/html.js';
import { writeError } from './streams.js';

const WIDTH = 24;
/** How often an unfinished stage is shown, in ms. */
const [ON_TERMINAL, IN_LOG] = [100, 10_000];

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Draws on stderr: in place on a terminal; in a log, a line now and then, and one as each stage of many steps ends. */
export function progressBar(): (progress: Progress) => void {
  const { isTTY } = process.stderr;
  let last = performance.now();
  return ({ stage, done, total, secondsLeft }) => {
    const now = performance.now();
    if (done < total ? now - last < (isTTY ? ON_TERMINAL : IN_LOG) : total === 1 && !isTTY) return;
    last = now;
    const bar = '#'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '.');
    const left = done < total && secondsLeft !== null ? `, ${duration(secondsLeft)} left` : '';
    const line = `${printable(stage).slice(0, 24).padEnd(24)} [${bar}] ${done}/${total}${left}`;
    writeError(isTTY ? `\r\x1b[K${done < total ? line : ''}` : `${line}\n`);
  };
}
