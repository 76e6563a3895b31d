// Runs the other programs on a case's work, and refuses any time whose results differ from ours.
import { execFileSync, spawnSync } from 'node:child_process';
import { compile, OUTPUT } from '../compiler.js';
import { bestTime } from '../timing.js';
import { solve, SOLVERS } from './javascript.js';
import { jobText, type Job, type Task } from './job.js';

export interface Comparison {
  job: Job;
  /** Ours, in the order of the rivals' results. */
  results: readonly number[];
  /** Relative. */
  tolerance: number;
  /** Results smaller than this are not compared. */
  least?: number;
}

interface Answer {
  /** ns. */
  time: number;
  results: readonly number[];
}

interface Rival {
  name: string;
  tasks: readonly Task[];
  /** One answer for each variant that was timed; none if the rival is not installed. */
  run(job: Job): Answer[];
}

const environment = {
  ...process.env,
  NUMBA_CACHE_DIR: `${OUTPUT}/numba`,
  PYTHONDONTWRITEBYTECODE: '1',
  OMP_NUM_THREADS: '1',
  OPENBLAS_NUM_THREADS: '1',
};

function ask(program: string, leading: string[], job: Job): Answer[] {
  const output = execFileSync(program, [...leading, job.task], {
    input: jobText(job),
    env: environment,
    encoding: 'utf8',
  });
  return output
    .trim()
    .split('\n')
    .map((line) => {
      const [seconds, ...results] = line.split(' ').map(Number);
      return { time: 1e9 * seconds, results };
    });
}

const OSCILLATORS: Task[] = ['elastic', 'ratios', 'pinching'];

function inC(name: string, file: string, flags: string[]): Rival {
  const sources = ['main', 'elastic', 'bilinear', 'pinching'].map((source) => `bench/rivals/${source}.c`);
  return {
    name,
    tasks: OSCILLATORS,
    run: (job) => ask(compile(file, sources, ['-O3', '-march=native', ...flags]), [], job),
  };
}

/** What the run found of Python's packages, for its heading. */
export const packages = new Map<string, string>();

function findPython(name: string, module: string): string | null {
  for (const python of process.env.PYTHON ? [process.env.PYTHON] : ['/usr/bin/python3', 'python3']) {
    const { status, stdout } = spawnSync(python, ['-c', `import ${module}; print(${module}.__version__)`], {
      env: environment,
      encoding: 'utf8',
    });
    if (status !== 0) continue;
    packages.set(name, stdout.trim());
    return python;
  }
  packages.set(name, 'not installed');
  return null;
}

function inPython(name: string, tasks: Task[]): Rival {
  const module = name.toLowerCase();
  let python: string | null | undefined;
  return {
    name,
    tasks,
    run(job) {
      if (python === undefined) python = findPython(name, module);
      return python === null ? [] : ask(python, [`bench/rivals/with_${module}.py`], job);
    },
  };
}

function inJavaScript(job: Job): Answer[] {
  const solver = SOLVERS[job.task];
  return solver ? [{ time: bestTime(() => solve(job, solver)), results: solve(job, solver) }] : [];
}

export const RIVALS: readonly Rival[] = [
  inC('C, 128 bits', 'narrow', [
    '-DWIDTH=2',
    ...(process.arch === 'x64' ? ['-mprefer-vector-width=128'] : []),
  ]),
  inC('C, native', 'native', []),
  { name: 'JavaScript', tasks: OSCILLATORS, run: inJavaScript },
  inPython('SciPy', ['elastic', 'ratios', 'pulse', 'hazard']),
  inPython('Numba', OSCILLATORS),
];

export function checkAgreement(
  name: string,
  found: readonly number[],
  { job, results, tolerance, least = 0 }: Comparison,
): void {
  if (found.length !== results.length)
    throw new Error(`${name} gave ${found.length} results for ${job.task}, and nearfault ${results.length}.`);
  const agrees = (ours: number, i: number): boolean =>
    Math.abs(found[i] - ours) <= tolerance * Math.abs(ours) ||
    Math.max(Math.abs(ours), Math.abs(found[i])) < least;
  const wrong = results.findIndex((ours, i) => !agrees(ours, i));
  if (wrong >= 0)
    throw new Error(
      `${name} gave ${found[wrong]} as result ${wrong + 1} of ${job.task}, and nearfault ${results[wrong]}.`,
    );
}

/** The best time of each rival that can do the work, in ns. */
export function timeRivals(comparison: Comparison): Map<string, number> {
  const times = new Map<string, number>();
  for (const { name, tasks, run } of RIVALS) {
    const answers = tasks.includes(comparison.job.task) ? run(comparison.job) : [];
    for (const { results } of answers) checkAgreement(name, results, comparison);
    if (answers.length > 0) times.set(name, Math.min(...answers.map(({ time }) => time)));
  }
  return times;
}
