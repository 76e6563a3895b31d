import { markup } from '../html.js';
import type { Figure } from './chart.js';
import { areFiguresLive } from './chart/live.js';

/** Narrow figures joined two to a row, for a file that stacks what it is given. Live figures stay apart, each with its tools. */
export function inRows(figures: readonly Figure[]): Figure[] {
  if (areFiguresLive()) return [...figures];
  return figures.flatMap((left, i) => {
    if (i % 2 === 1) return [];
    const right = figures[i + 1];
    if (!right) return left;
    const body = markup`${left.body}<g transform="translate(${left.width},0)">${right.body}</g>`;
    return {
      title: left.title,
      width: left.width + right.width,
      height: Math.max(left.height, right.height),
      body,
    };
  });
}
