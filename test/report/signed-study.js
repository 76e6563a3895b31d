// One small assessment with all that a summary shows, made once for the tests of the pages.
import { assess } from '../../bindings/index.js';
import { noise, pulseRecord } from '../support/motions.js';
import { CHARACTERISTIC } from '../support/studies.js';

const hysteresis = { type: 'pinching', cappingDuctility: 6, postCapSlope: -0.1 };

/** The fault runs east along y = 0 and dips south, so its plane lies beneath the site, 3 km from its trace. */
const study = {
  version: 1,
  title: 'Depot',
  project: 'Job 114',
  author: 'Author',
  date: '2026-03-01',
  site: { x: 20, y: -3, vs30: 400 },
  // prettier-ignore
  faults: [{ name: 'Main', trace: [[0, 0], [40, 0]], dip: 45, rake: 90, lowerDepth: 10, magnitudes: CHARACTERISTIC }],
  hazard: { periods: [0.5], returnPeriods: [475, 2475], levels: [0.01, 0.1, 1] },
  records: { synthetic: false },
  collapse: { step: 0.5, tolerance: 0.1, limitStates: [{ name: 'damage', demand: 0.05 }] },
  structures: [
    {
      name: 'Shed',
      oscillator: { period: 0.5, yieldSa: 1.2, hysteresis },
      checks: [{ name: 'loose', limit: 2, returnPeriod: 475 }],
    },
    {
      name: 'Tank',
      oscillator: { period: 0.5, yieldSa: 1, hysteresis },
      checks: [{ name: 'tight', limit: 0.001, returnPeriod: 475 }],
    },
  ],
};

const weak = (record) => ({ ...record, acceleration: record.acceleration.map((value) => value / 100) });
const records = [
  ...[1, 2, 3].map((seed) => weak(noise(seed, { count: 500 }))),
  ...[1, 2, 4].map(pulseRecord),
];

let made;

/** A copy, which a test may change. */
export const signedAssessment = async () => structuredClone(await (made ??= assess({ study, records })));
