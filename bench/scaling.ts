// Whole commands against one another: start-up, two threads against one, and memory over ten times the records.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commandFiles, RATIO_FLAGS } from './command.js';
import { benchFrame } from './frames.js';

const BIN = 'dist/cli/main.js';

/** Certificates named in the environment would slow every start alike, and flatter the ratios. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function node(args: string[]): { time: number; stdout: string; stderr: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    env,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(stderr);
  return { time: performance.now() - start, stdout, stderr };
}

/** The best times, in ms, of commands run by turns. */
function race(repeats: number, commands: string[][], mustAgree = false): number[] {
  const rounds = Array.from({ length: repeats }, () => commands.map(node));
  if (mustAgree && new Set(rounds.flat().map(({ stdout }) => stdout)).size > 1)
    throw new Error('The outputs differ.');
  return commands.map((_, i) => Math.min(...rounds.map((round) => round[i].time)));
}

const compared = ([first, second]: number[], unit: string): string =>
  `${first.toFixed(0)} over ${second.toFixed(0)} ${unit} | ${(first / second).toFixed(2)}`;

const startUp = (...args: string[]): string =>
  compared(
    race(20, [
      [BIN, ...args],
      ['-e', '0'],
    ]),
    'ms',
  );

const twoThreads = (repeats: number, ...args: string[]): string =>
  compared(
    race(
      repeats,
      ['1', '2'].map((threads) => [BIN, ...args, '--json', '--threads', threads]),
      true,
    ),
    'ms',
  );

function frameIda(): string {
  const files = commandFiles().slice(0, 30);
  const study = join(dirname(files[0]), 'frames.json');
  const structures = (['bilinear', 'deteriorating', 'self-centering'] as const).map((name) => ({
    name,
    frame: benchFrame(name),
  }));
  writeFileSync(study, JSON.stringify({ version: 1, records: { files }, structures }));
  return twoThreads(2, 'ida', study);
}

/** Ten times the work, so that start-up counts for less. */
const longRatios = (): string =>
  twoThreads(2, 'ratios', ...commandFiles(), ...RATIO_FLAGS, '--periods', '0.1:3:0.005');

/** What the machine itself gives: two separate runs, one after the other and side by side. */
async function twoProcesses(): Promise<string> {
  const args = [
    BIN,
    'ratios',
    ...commandFiles(),
    ...RATIO_FLAGS,
    '--json',
    '--threads',
    '1',
    '--no-checkpoint',
  ];
  const [alone] = race(3, [args]);
  let together = Infinity;
  for (let repeat = 0; repeat < 3; repeat++) {
    const start = performance.now();
    await Promise.all(
      [0, 1].map(() => once(spawn(process.execPath, args, { env, stdio: 'ignore' }), 'exit')),
    );
    together = Math.min(together, performance.now() - start);
  }
  return compared([2 * alone, together], 'ms');
}

/** On Linux `maxRSS` starts from the parent's size, so the process's own mark is read where there is one. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`import fs from 'node:fs';
process.on('exit', () => console.error('peak', (fs.existsSync('/proc/self/status') && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]) || process.resourceUsage().maxRSS));`)}`;

function peakOver(count: number): number {
  const files = commandFiles();
  const folder = join(dirname(files[0]), `${count} records`);
  mkdirSync(folder);
  for (let i = 0; i < count; i++) linkSync(files[i % files.length], join(folder, `${i}.AT2`));
  const { stderr } = node(['--import', REPORT_PEAK, BIN, 'spectrum', folder, '--json', '--threads', '2']);
  return Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024;
}

/** Each gives the cells "Measured" and "Ratio". */
export const SCALING = [
  { name: 'Start-up: `--help` over a bare `node`', aim: 'at most 3', measure: () => startUp('--help') },
  {
    name: 'Start-up: `spectrum` of one record over a bare `node`',
    aim: 'at most 3',
    measure: () => startUp('spectrum', commandFiles()[0]),
  },
  {
    name: 'Threads: one over two, `ratios` as above',
    aim: 'at least 1.7',
    measure: () => twoThreads(5, 'ratios', ...commandFiles(), ...RATIO_FLAGS),
  },
  { name: 'Threads: one over two, the same at 10 × the periods', aim: 'at least 1.7', measure: longRatios },
  { name: 'Threads: one over two, `ida` of 3 frames × 30 records', aim: 'at least 1.7', measure: frameIda },
  {
    name: 'Threads: the ceiling, two `ratios` processes in turn over side by side',
    aim: '',
    measure: twoProcesses,
  },
  {
    name: 'Memory: `spectrum` of 10 000 records over 1000',
    aim: 'flat',
    measure: () => compared([10_000, 1000].map(peakOver), 'MiB'),
  },
];
