import { figure, markdown } from '../markdown.js';
import type { Call } from './calls.js';

/** Times are in ns. A command has only a `first`, since each of its runs is one. */
export interface JobTimes extends Omit<Call, 'prepare'> {
  first: number;
  best?: number;
}

const over = (value: number, budget = Infinity): string => (value > budget ? ' (over)' : '');

/** `yardstick` is Y in ns. */
export function jobTable(rows: readonly JobTimes[], yardstick: number): string {
  const time = ({ best, first }: JobTimes): number => best ?? first;
  const faster = ({ peer }: JobTimes, ours: number): string => figure(peer && (peer.time * yardstick) / ours);
  const firstCall = ({ first, best, firstCallBudget }: JobTimes): string =>
    best === undefined ? '' : figure(first / 1e6) + over((first - best) / 1e6, firstCallBudget);
  return markdown(
    [
      ['Job', ({ name }) => name],
      ['Peer', ({ peer }) => peer?.name ?? ''],
      ['Y', (row) => figure(time(row) / yardstick) + over(time(row) / yardstick, row.budget)],
      ['Budget (Y)', ({ budget }) => figure(budget)],
      ['ms', (row) => figure(time(row) / 1e6)],
      ['First call (ms)', firstCall],
      ['Peer (Y)', ({ peer }) => figure(peer?.time)],
      ['Peer (ms)', ({ peer }) => figure(peer && (peer.time * yardstick) / 1e6)],
      ['Times faster', (row) => faster(row, time(row))],
      ['On the first call', (row) => faster(row, row.first)],
    ],
    rows,
    2,
  );
}
