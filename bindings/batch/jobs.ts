// Every kind of job. A worker runs these and nothing else.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { validate } from '../common/validate.js';
import { captureOutcome, type JobData, type JobOutcome, type Task } from './executor.js';
import { controlKeys, type RunControl } from './progress.js';
import { mapStream, schedule, type Stream } from './schedule.js';
import { CALIBRATION_TASKS } from './tasks/calibration.js';
import { mapRowTask, mapTask } from './tasks/hazard.js';
import { driftsTask, incrementalTask, pulseIdaTask, stripesTask, traceTask } from './tasks/ida.js';
import { inelasticTask, ratiosTask, recordRatiosTask } from './tasks/inelastic.js';
import { infoTask, measuresTask } from './tasks/measures.js';
import { judgeTask, pulseTask, verdictTask } from './tasks/pulses.js';
import { SELECTION_TASKS } from './tasks/selection.js';
import { fourierTask, rotatedTask, spectrumTask } from './tasks/spectra.js';
import { screenedMotionTask } from './tasks/synthetic.js';

/** Each is named after the public function that it calls. */
const PUBLIC_TASKS = [
  spectrumTask,
  rotatedTask,
  fourierTask,
  inelasticTask,
  ratiosTask,
  measuresTask,
  pulseTask,
  incrementalTask,
  mapTask,
];

/** Pieces of larger calculations. They may change in any release. */
const INNER_TASKS = [
  infoTask,
  recordRatiosTask,
  verdictTask,
  judgeTask,
  screenedMotionTask,
  mapRowTask,
  traceTask,
  stripesTask,
  driftsTask,
  pulseIdaTask,
  ...SELECTION_TASKS,
  ...CALIBRATION_TASKS,
];

/** The function behind each kind of job. */
export type JobFunctions = { [T in (typeof PUBLIC_TASKS)[number] as T['kind']]: T['run'] };

/** One call of a function, as plain data: its name and its options. */
export type Job = {
  [Kind in keyof JobFunctions]: { kind: Kind; options: Parameters<JobFunctions[Kind]>[0] };
}[keyof JobFunctions];

function runMatchingTask(tasks: readonly Task<never, unknown>[], job: JobData | undefined): unknown {
  const task = tasks.find(({ kind }) => kind === job?.kind);
  if (task) return task.run(job?.options as never);
  const kinds = PUBLIC_TASKS.map(({ kind }) => kind).join(', ');
  throw new NearfaultError(
    'invalid-input',
    `kind: expected one of ${kinds}, found ${quoted(String(job?.kind))}`,
  );
}

/** What every worker does with a job. */
export function performJob(job: JobData): JobOutcome {
  return captureOutcome(() => runMatchingTask([...PUBLIC_TASKS, ...INNER_TASKS], job));
}

/** The options of {@link runJobs}. */
export interface RunJobsOptions<Given extends Job = Job> extends RunControl {
  /** A generator is read only as fast as the jobs are done. */
  jobs: Iterable<Given>;
  /** How many there are, for progress, if `jobs` is not a list. */
  total?: number;
}

const optionsSchema = z.strictObject({
  jobs: z.custom<Stream<Job>>(
    (value) => typeof value === 'object' && Symbol.iterator in Object(value),
    'expected a list or a generator of jobs',
  ),
  total: z.int().min(0).optional(),
  ...controlKeys,
});

/**
 * Runs many jobs and yields their outcomes in the order of the input. A job with bad input gives an `error`, and the rest go on.
 *
 * @category Core
 * @example
 * ```js
 * import { runJobs, syntheticPulse } from 'nearfault';
 *
 * const jobs = [1, 2, 4].map((period) => ({
 *   kind: 'responseSpectrum',
 *   options: { record: syntheticPulse({ period, amplitude: 1 }), periods: [1] },
 * }));
 * for await (const { result, error } of runJobs({ jobs })) console.log(error?.message ?? result.psa); // g
 * ```
 */
export function runJobs<Given extends Job>(
  options: RunJobsOptions<Given>,
): AsyncGenerator<JobOutcome<ReturnType<JobFunctions[Given['kind']]>>, void> {
  const { jobs, total, ...control } = validate(optionsSchema, options);
  const counted = { length: total ?? jobs.length, [Symbol.iterator]: () => jobs[Symbol.iterator]() };
  const works = mapStream(counted, (job) => ({
    job,
    run: () => runMatchingTask(PUBLIC_TASKS, job) as ReturnType<JobFunctions[Given['kind']]>,
  }));
  return schedule('Jobs', works, control);
}
