// Whole commands against one another: start-up, two threads against one, and memory over ten times the records.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchFiles, MOTIONS, scratch, shared } from '../files.js';
import { benchFrame } from '../frame.js';
import { markdown } from '../markdown.js';
import { REPORT_PEAK } from '../memory.js';
import { NINE_STOREY } from './index.js';
import { BIN, env, node, onThreads } from './processes.js';

type Pair = [number, number];

/** The best of runs by turns, and that of a bare Node. */
function startUp(...args: string[]): Pair {
  const rounds = Array.from({ length: 15 }, () => [node([BIN, ...args]).time, node(['-e', '0']).time]);
  const best = (i: number): number => Math.min(...rounds.map((round) => round[i]));
  return [best(0), best(1)];
}

function oneAndTwo(args: readonly string[]): Pair {
  const [one, two] = [onThreads(1, args), onThreads(2, args)];
  if (one.stdout !== two.stdout) throw new Error(`One thread and two give different results of ${args[0]}.`);
  return [one.time, two.time];
}

function tallFrames(): string[] {
  const structures = (['deteriorating', 'self-centering'] as const).flatMap((variant) =>
    [3, 4].map((repeats) => ({ name: `${variant} ${repeats}`, frame: benchFrame(variant, { repeats }) })),
  );
  writeFileSync(scratch('frames.json'), JSON.stringify({ version: 1, structures }));
  return ['ida', scratch('frames.json'), '--records', benchFiles(MOTIONS)];
}

const ratios = (): string[] => [
  'ratios',
  benchFiles(400),
  '--periods',
  '0.1:3:0.004',
  '--strength-ratios',
  '1.5:5:0.5',
];

/** What the machine itself gives: two separate runs, one after the other and side by side. */
async function twoProcesses(): Promise<Pair> {
  const alone = onThreads(1, ratios()).time;
  const args = [BIN, ...ratios(), '--json', '--threads', '1', '--checkpoint'];
  const start = performance.now();
  await Promise.all(
    ['a', 'b'].map((name) =>
      once(spawn(process.execPath, [...args, scratch(name)], { env, stdio: 'ignore' }), 'exit'),
    ),
  );
  return [2 * alone, performance.now() - start];
}

function peakOver(count: number): number {
  const { stderr } = node([
    '--import',
    REPORT_PEAK,
    BIN,
    'spectrum',
    benchFiles(count),
    '--json',
    '--threads',
    '2',
  ]);
  return Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 2 ** 20;
}

interface Comparison {
  name: string;
  aim: string;
  values: Pair;
  unit: string;
}

const row = (
  name: string,
  aim: string,
  measure: () => Pair | Promise<Pair>,
  unit = 'ms',
): { name: string; measure: () => Promise<Comparison> } => ({
  name,
  measure: async () => ({ name, aim, unit, values: await measure() }),
});

const THREADS = 'at least 1.7';

export const SCALING = {
  rows: [
    row('Start-up: `--help` over a bare `node`', 'at most 3', () => startUp('--help')),
    row('Start-up: `spectrum` of one record over a bare `node`', 'at most 3', () =>
      startUp('spectrum', join(benchFiles(1), '0.AT2')),
    ),
    {
      ...row('Threads: one over two, that `assess`', THREADS, () =>
        oneAndTwo(['assess', shared(NINE_STOREY)]),
      ),
      needs: [NINE_STOREY],
    },
    row('Threads: one over two, `ida` of 4 tall frames × 30 records', THREADS, () => oneAndTwo(tallFrames())),
    row('Threads: one over two, `ratios` of 400 records', THREADS, () => oneAndTwo(ratios())),
    row("Threads: the machine's ceiling, two such processes", '', twoProcesses),
    row(
      'Memory: `spectrum` of 10 000 records over 1000',
      'flat',
      () => [peakOver(10_000), peakOver(1000)],
      'MiB',
    ),
  ],
  table: (rows: readonly Comparison[]): string =>
    markdown(
      [
        ['Whole commands', ({ name }) => name],
        ['Aim', ({ aim }) => aim],
        [
          'Measured',
          ({ values, unit }) => `${values.map((value) => value.toFixed(0)).join(' over ')} ${unit}`,
        ],
        ['Ratio', ({ values: [first, second] }) => (first / second).toFixed(2)],
      ],
      rows,
      2,
    ),
};
