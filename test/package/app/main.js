import { assess, NearfaultError, readStudy, responseSpectrum, runJobs, webWorkerPool } from 'nearfault';
import { reportHtml } from 'nearfault/report';

const record = { name: 'step', dt: 0.01, acceleration: new Float64Array(200).fill(0.25) };
const options = { record, periods: [1], damping: 0 };

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
const inWorker = new Promise((resolve, reject) => {
  worker.addEventListener('message', ({ data }) => resolve(data));
  worker.addEventListener('error', ({ message }) => reject(new Error(message)));
});
worker.postMessage(options);

const executor = webWorkerPool({
  createWorker: () => new Worker(new URL('./jobs.js', import.meta.url), { type: 'module' }),
  threads: 2,
});
const inPool = [];
const jobs = [options, { ...options, damping: -1 }].map((options) => ({ kind: 'responseSpectrum', options }));
for await (const { result, error } of runJobs({ jobs, executor })) inPool.push(result?.psa ?? error.code);
await executor.close();

const study = readStudy({
  data: `version: 1
site: { x: 20, y: 5, vs30: 400 }
faults: [{ name: Main, trace: [[0, 0], [40, 0]], magnitudes: { type: characteristic, magnitude: 7, rate: 0.005 } }]
hazard: { periods: [1], returnPeriods: [975] }
structures: [{ name: Shed, oscillator: { period: 1, yieldSa: 0.2 } }]`,
});
const report = reportHtml({ assessment: await assess({ study }) });

let refusal;
try {
  reportHtml({});
} catch (error) {
  refusal = error;
}

globalThis.found = {
  inPage: responseSpectrum(options).psa,
  inWorker: await inWorker,
  inPool,
  hasFigures: report.includes('<svg'),
  oneErrorClass: refusal instanceof NearfaultError,
  violations: globalThis.violations,
};
