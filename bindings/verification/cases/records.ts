import { GRAVITY } from '../../common/units.js';
import { cos, square } from '../../kernel/math.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { integrateRecord } from '../../record/integrate.js';
import { processRecord, type ProcessingStep } from '../../record/process.js';
import { readRecords } from '../../record/reading/read.js';
import { rotatePair } from '../../record/rotate.js';
import { writeRecord } from '../../record/write.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { fourierSpectrum } from '../../spectrum/fourier.js';
import { intensityMeasures } from '../../spectrum/measures.js';
import { rotatedSpectrum } from '../../spectrum/rotated.js';
import { cosine, saToDisplacement, OVERSHOOT, polarised, sampled, step } from '../inputs.js';
import { absolute, closedForm, relative, type Trial } from '../trial.js';

const STEP_RESPONSE = 'A step load: peak over static is 1 + exp(−πζ/√(1 − ζ²))';

export const RECORDS: Trial[] = [
  closedForm('readRecords', 'Standard gravity is 980.665 cm/s²', (keep) => {
    const data = 'time (s),acceleration (cm/s2)\n0,0\n0.01,490.3325\n0.02,-98.0665\n';
    const [record] = keep(readRecords({ name: 'case.csv', data })).records;
    const at2 = keep(writeRecord({ record, format: 'at2' }));
    const [again] = keep(readRecords({ name: 'case.AT2', data: at2 })).records;
    return [
      relative('490.3325 cm/s² in CSV, g', record.acceleration[1], 0.5, 1e-12),
      relative('The same through AT2, g', again.acceleration[1], 0.5, 1e-7),
    ];
  }),
  closedForm('readRecords', 'A decimal is read as its nearest double', (keep) => {
    // Only bytes, of more lines than any header has, take the reader in the core.
    const text = `PEER NGA STRONG MOTION DATABASE RECORD
Case, 1/1/2000, Station, 90
ACCELERATION TIME SERIES IN UNITS OF G
NPTS= 60, DT= .0100 SEC
${'   .1234567E-02  -.7654321E+00   .1000001E-29\n'.repeat(20)}`;
    const data = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    const [{ acceleration }] = keep(readRecords({ name: 'case.AT2', data })).records;
    return [0.1234567e-2, -0.7654321, 0.1000001e-29].map((value, i) =>
      absolute(`Sample ${i + 1} of an AT2 file, g`, acceleration[i], value, 0),
    );
  }),
  closedForm('integrateRecord', 'Constant acceleration: at²/2', (keep) => {
    const { displacement } = keep(integrateRecord({ record: step(0.1) }));
    return [relative('0.1 g for 4 s, m', displacement.at(-1), 0.8 * GRAVITY, 1e-10)];
  }),
  closedForm('intensityMeasures', 'The defining integrals of a cosine and of a step', (keep) => {
    const found = keep(intensityMeasures({ record: cosine(1) }));
    const [amplitude, omega] = [0.2 * GRAVITY, 2 * Math.PI];
    const housner = (0.1 * GRAVITY * OVERSHOOT * (square(2.5) - square(0.1))) / (4 * Math.PI);
    return [
      relative('PGV, m/s', found.pgv, amplitude / omega, 2e-4),
      relative('PGD, m', found.pgd, (2 * amplitude) / square(omega), 5e-4),
      relative('Arias intensity, m/s', found.arias, (5 * Math.PI * square(amplitude)) / GRAVITY, 1e-6),
      relative('CAV, m/s', found.cav, (40 * amplitude) / Math.PI, 2e-4),
      relative('Significant duration, s', found.significantDuration, 18, 1e-4),
      relative('Velocity pulse duration, s', found.velocityPulseDuration, 1, 1e-4),
      relative('Predominant period, s', found.predominantPeriod, 1, 0.01),
      relative('Housner intensity, m', keep(intensityMeasures({ record: step(0.1) })).housner, housner, 2e-5),
    ];
  }),
  closedForm('processRecord', "Butterworth's gain; the sampling theorem; least squares", (keep) => {
    const processed = (one: ProcessingStep, record = cosine(1)): Float64Array =>
      keep(processRecord({ record, steps: [one] })).acceleration;
    const gain = (one: ProcessingStep): number => absolutePeak(processed(one).subarray(1800, 2200)) / 0.2;
    const resampled = processed({ type: 'resample', dt: 0.003 })[3001];
    const drifting = sampled(0.01, 500, (time) => 0.01 + 0.002 * time);
    return [
      relative(
        'Causal low-pass gain at the corner',
        gain({ type: 'filter', lowPass: 1, causal: true }),
        Math.SQRT1_2,
        1e-6,
      ),
      relative('Zero-phase high-pass gain at the corner', gain({ type: 'filter', highPass: 1 }), 0.5, 1e-6),
      relative('A cosine between its samples, g', resampled, 0.2 * cos(2 * Math.PI * 9.003), 1e-5),
      absolute(
        'A line less its baseline, g',
        absolutePeak(processed({ type: 'baseline', order: 1 }, drifting)),
        0,
        1e-10,
      ),
    ];
  }),
  closedForm('rotatePair', 'A motion along one line', (keep) => {
    const { angle } = keep(rotatePair({ pair: polarised(cosine(1)), to: 'maximum-velocity' }));
    return [relative('Direction of the largest velocity, degrees', angle, 30, 1e-10)];
  }),
  closedForm('fourierSpectrum', 'A whole number of cycles: amplitude × duration/2', (keep) => {
    const record = sampled(1 / 128, 1024, (time) => 0.2 * cos(4 * Math.PI * time + 1));
    const { frequencies, amplitudes } = keep(fourierSpectrum({ record }));
    return [relative('Amplitude at 2 Hz, m/s', amplitudes[frequencies.indexOf(2)], 0.8 * GRAVITY, 1e-10)];
  }),
  closedForm('responseSpectrum', STEP_RESPONSE, (keep) => {
    const record = step(0.3);
    keep(responseSpectrum({ record: cosine(1) }));
    const undamped = keep(responseSpectrum({ record, periods: [0.02, 1], damping: 0 }));
    const damped = keep(responseSpectrum({ record, periods: [2] }));
    return [
      relative('Undamped Sa at 0.02 s, g', undamped.psa[0], 0.6, 1e-9),
      relative('Undamped Sd at 1 s, m', undamped.sd[1], saToDisplacement(0.6, 1), 1e-9),
      relative('5 %-damped Sa at 2 s, g', damped.psa[0], 0.3 * OVERSHOOT, 1e-5),
    ];
  }),
  closedForm('rotatedSpectrum', 'A step along one line: RotD50 is RotD100 × cos 45°', (keep) => {
    const found = keep(rotatedSpectrum({ pair: polarised(step(0.3)), periods: [1], damping: 0 }));
    return [
      relative('RotD100, g', found.rotD100[0], 0.6, 1e-9),
      relative('RotD50, g', found.rotD50[0], 0.6 * Math.SQRT1_2, 1e-9),
    ];
  }),
];
