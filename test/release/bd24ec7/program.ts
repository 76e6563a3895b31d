// A program written against the first release. It builds options by hand and passes results back.
import {
  NearfaultError,
  adjustFragility,
  annualRisk,
  assess,
  classifyPulse,
  oscillatorResponses,
  readRecords,
  readStudy,
  responseSpectrum,
  runJobs,
  syntheticPulse,
  writeRecord,
  type Accelerogram,
  type Assessment,
  type ErrorCode,
  type Fragility,
  type Job,
  type Oscillator,
  type Study,
  type Warning,
} from 'nearfault';
import { loadRecords, loadStudy, saveFiles, withCheckpoint } from 'nearfault/node';
import { reportFiles, reportHtml } from 'nearfault/report';

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Expected ${what}.`);
}

// A sudden, constant 0.1 g doubles the static response of an undamped oscillator.
const step: Accelerogram = { name: 'step', dt: 0.005, acceleration: new Float64Array(400).fill(0.1) };
const psa: number = responseSpectrum({ record: step, periods: [1], damping: 0 }).psa[0];
check(Math.abs(psa - 0.2) < 0.002, 'twice the static response');

const pulse = syntheticPulse({ period: 2, amplitude: 1 });
const [reread] = readRecords({ name: 'pulse.AT2', data: writeRecord({ record: pulse, format: 'at2' }) }).records;
const isPulse: boolean = classifyPulse({ record: reread }).isPulse;
check(isPulse, 'a pulse');

const oscillator: Oscillator = { period: 1, yieldSa: 0.2, hysteresis: { type: 'bilinear', hardening: 0.03 } };
const [response] = oscillatorResponses({ record: reread, oscillators: [oscillator] });
check(response.status === 'completed', 'a completed response');

const fragility: Fragility = { median: 1, dispersion: 0.4 };
const widened = adjustFragility({ fragility, totalDispersion: 0.6 });
const hazard = { levels: [0.01, 0.1, 1, 10], rates: [1, 1e-2, 1e-4, 1e-6] };
const rates: number[] = [fragility, widened].map((one) => annualRisk({ hazard, fragility: one }).annualRate);
check(rates[1] > rates[0], 'more risk from more dispersion');

const study: Study = {
  version: 1,
  site: { x: 45, y: 3, vs30: 400 },
  faults: [
    { name: 'Main', trace: [[0, 0], [40, 0]], magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.005 } },
  ],
  hazard: { periods: [1], returnPeriods: [975], levels: [0.01, 0.1, 1] },
  records: { synthetic: false },
  structures: [{ name: 'Shed', oscillator }],
};
const own: Warning = { code: 'outside-model-range', message: 'A warning of the program.', count: 1 };
const assessment: Assessment = await assess({ study, warnings: [own] });
check(assessment.warnings.some(({ message }) => message === own.message), 'its own warning in the result');
const target: number | null = assessment.structures[0].targetDisplacements[0].nearSource;
check(target !== null && target > 0, 'a target displacement');
check(reportHtml({ assessment }).includes('Shed'), 'the structure in the report');
const again = await assess({ study: assessment.study, warnings: assessment.warnings });
check(again.structures[0].targetDisplacements[0].nearSource === target, 'the same target from the resolved study');
check(readStudy({ data: JSON.stringify(study) }).structures.length === 1, 'one structure');

saveFiles({ directory: 'saved', files: reportFiles({ assessment }) });
const { study: loaded } = loadStudy({ file: 'study.yaml' });
const { records } = loadRecords({ files: loaded.records.files });
const executor = withCheckpoint({ file: 'program.checkpoint' });
const jobs = records.map((record) => ({ kind: 'responseSpectrum', options: { record, periods: [1] } }) satisfies Job);
let done = 0;
for await (const { result } of runJobs({ jobs, executor })) if (result && result.psa[0] > 0) done++;
await executor.close();
check(done === 8, 'eight spectra');

let code: ErrorCode | undefined;
try {
  responseSpectrum({ record: step, periods: [-1] });
} catch (error) {
  if (error instanceof NearfaultError) code = error.code;
}
check(code === 'invalid-input', 'a negative period to be refused');
console.log('The program ran.');
