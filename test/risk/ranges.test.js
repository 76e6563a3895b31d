// The ranges of release 1. A narrower one would break programs, and a wider one would let wrong units through.
import { it } from 'vitest';
import {
  adjustFragility,
  annualRisk,
  fitFragility,
  incrementalAnalysis,
  pulseCapacity,
  pulseIda,
  stripeAnalysis,
  traceIda,
} from '../../bindings/index.js';
import { sampled } from '../support/motions.js';
import { rangeCases } from '../support/ranges.js';

const record = sampled(0.01, 3, () => 0.1);
const fragility = { median: 1, dispersion: 0.4 };
const oscillator = { period: 1 };
const shape = (spectralShape) => adjustFragility({ fragility, spectralShape });
const response = (given) => traceIda({ respond: () => given, elasticSa: 1 });

it.each([
  ...rangeCases(
    adjustFragility,
    { fragility },
    { 'fragility.median': '[1e-9, 1e6]', totalDispersion: '[0.01, 3]', modelDispersion: '[0, 3]' },
  ),
  ...rangeCases(shape, { method: 'factor' }, { factor: '[0.2, 5]' }),
  ...rangeCases(
    shape,
    { method: 'fema-p695', targetEpsilon: 1, period: 1, ductility: 2 },
    { targetEpsilon: '[-5, 5]', ductility: '[1, ]' },
  ),
  ...rangeCases(
    shape,
    { method: 'haselton-2011', targetEpsilon: 1, recordEpsilon: 0, storeys: 3, roofDrift: 0.1 },
    { storeys: '[1, 100]', roofDrift: '(0, 1]' },
  ),
  ...rangeCases(
    shape,
    { method: 'regression', targetEpsilon: 1, epsilons: [] },
    { capacities: ['{3, }', 1] },
  ),
  ...rangeCases(
    fitFragility,
    { stripes: [{ sa: 1, runs: 2, failures: 1 }] },
    { confidence: '[0.5, 0.999]', 'stripes.0.runs': '[1, 1e9]', 'stripes.0.failures': '[0, ]' },
  ),
  ...rangeCases(
    annualRisk,
    { hazard: { levels: [1, 2], rates: [2, 1] }, fragility },
    { years: '(0, 1e6]', 'hazard.levels': ['{2, 1000}', 1], 'hazard.rates.1': '[0, ]' },
  ),
  ...rangeCases(
    incrementalAnalysis,
    { oscillator, records: [record] },
    {
      records: '{1, }',
      limit: '(0, 1e6]',
      slope: '(0, 1)',
      tolerance: '[1e-4, 0.2]',
      step: '[0.005, 1]',
      maxSa: '(0, 1000]',
      limitStates: ['{, 20}', { name: 'a', demand: 1 }],
    },
  ),
  ...rangeCases(response, { status: 'completed' }, { demand: '[0, ]' }),
  ...rangeCases(
    stripeAnalysis,
    { oscillator, stripes: [{ sa: 1, records: [record] }] },
    { stripes: '{1, }', 'stripes.0.records': '{1, }', 'stripes.0.sa': '[1e-9, 1000]' },
  ),
  ...rangeCases(
    pulseIda,
    { motions: [{ record, pulsePeriod: 2 }], periodRatio: 0.5 },
    {
      motions: '{1, }',
      'motions.0.pulsePeriod': '[0.05, 50]',
      periodRatio: '[0.01, 10]',
      shortestPeriod: '[0.01, ]',
    },
  ),
  ...rangeCases(pulseCapacity, { capacities: [] }, { pulsePeriods: ['{3, }', 1] }),
])('%s has its range', (_, check) => check());
