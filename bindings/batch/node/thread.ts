// The script of each thread in the pool.
import { captureOutcome, type JobData, type JobOutcome, type Task } from '../executor.js';
import type { Pool } from './pool.js';

type JobRunner = (job: JobData) => JobOutcome;
type Tasks = Record<string, Task<never, unknown>>;

/** Short jobs repay a thread only if it starts fast, so their code is tried before all the rest is loaded. */
const LIGHT: (() => Promise<Tasks>)[] = [
  () => import('../tasks/spectra.js'),
  () => import('../tasks/inelastic.js'),
  () => import('../tasks/pulses.js'),
  () => import('../tasks/ida.js'),
];

async function load(kind: string): Promise<JobRunner> {
  for (const tasks of LIGHT) {
    const task = Object.values(await tasks()).find((other) => other.kind === kind);
    if (task) return ({ options }) => captureOutcome(() => task.run(options as never));
  }
  return (await import('../jobs.js')).performJob;
}

let last: { kind: string; run: Promise<JobRunner> } | undefined;

let fed: Promise<Pool> | undefined;

/** The work of a thread that feeds others. */
export async function handOn(job: JobData): Promise<JobOutcome> {
  fed ??= Promise.all([import('./pool.js'), import('piscina')]).then(([{ startPool }, { workerData }]) =>
    startPool(workerData as number, 1),
  );
  return (await fed).run(job);
}

export default async function perform(job: JobData): Promise<JobOutcome> {
  if (last?.kind !== job.kind) last = { kind: job.kind, run: load(job.kind) };
  return (await last.run)(job);
}
