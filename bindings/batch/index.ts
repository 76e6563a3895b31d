export type { Executor, JobContext, JobData, JobOutcome } from './executor.js';
export { runJobs, type Job, type JobFunctions, type RunJobsOptions } from './jobs.js';
export type { Progress, RunControl } from './progress.js';
export { serveJobs, webWorkerPool, type JobWorker, type WebWorkerPoolOptions } from './web-workers.js';
