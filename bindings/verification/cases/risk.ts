import { exp, hypot, log, normalCdf, pow, square } from '../../kernel/math.js';
import { adjustFragility, type SpectralShape } from '../../risk/adjustments.js';
import { hazardConsistentRisk, structureRisk } from '../../risk/consistent/site-risk.js';
import { fitFragility } from '../../risk/fragility.js';
import { incrementalAnalysis, traceIda } from '../../risk/ida.js';
import { annualRisk } from '../../risk/integral.js';
import { nearSourceRisk } from '../../risk/near-source-risk.js';
import { pulseCapacity } from '../../risk/pulse-capacity.js';
import { pulseIda } from '../../risk/pulse-ida.js';
import { stripeAnalysis } from '../../risk/stripes.js';
import {
  cosine,
  LN_MEDIAN,
  oneEarthquake,
  OVERSHOOT,
  RATE,
  saToDisplacement,
  SIGMA,
  step,
} from '../inputs.js';
import { absolute, closedForm, relative, secondImplementation, type Trial } from '../trial.js';

const SOFTENING = {
  damping: 0,
  hysteresis: { type: 'bilinear', cappingDuctility: 1, postCapSlope: -0.2 },
} as const;
const OSCILLATOR = { ...SOFTENING, period: 1, yieldSa: 0.3 };

const COLLAPSE = 'A step p collapses a spring of falling slope a where (1 − p)² = a(2p − 1)';
/** That step's 5 %-damped Sa over the yield strength. */
const COLLAPSE_RATIO = OVERSHOOT * (1.2 - Math.sqrt(0.24));

const RISK_OPTIONS = {
  period: 1,
  pulseModel: 'iervolino-cornell-2008' as const,
  fragility: { median: 0.9, dispersion: 0.4 },
  pulseFragility: { pulsePeriods: [1, 10], medians: [0.6, 0.6], dispersion: 0.5 },
};

const UNIT_FRAGILITY = { median: 1, dispersion: 0.3 };
const shapeFactor = (spectralShape: SpectralShape): number =>
  adjustFragility({ fragility: UNIT_FRAGILITY, spectralShape }).median;

export const RISK: Trial[] = [
  closedForm('incrementalAnalysis', COLLAPSE, (keep) => {
    const { records } = keep(
      incrementalAnalysis({ oscillator: OSCILLATOR, records: [step(0.1)], tolerance: 0.001 }),
    );
    return [relative('Collapse Sa, g', records[0].collapseSa, 0.3 * COLLAPSE_RATIO, 0.0015)];
  }),
  closedForm('pulseIda', COLLAPSE, (keep) => {
    const motions = [{ record: step(0.1), pulsePeriod: 2 }];
    const { records } = keep(pulseIda({ ...SOFTENING, motions, periodRatio: 0.4, tolerance: 0.001 }));
    return [relative('Strength ratio at collapse', records[0].collapseSa, COLLAPSE_RATIO, 0.0015)];
  }),
  closedForm('stripeAnalysis', COLLAPSE, (keep) => {
    const stripes = [0.99, 1.01].map((share) => ({ sa: share * 0.3 * COLLAPSE_RATIO, records: [step(0.1)] }));
    const [below, above] = keep(stripeAnalysis({ oscillator: OSCILLATOR, stripes })).stripes;
    return [
      absolute('Collapses 1 % below that', below.failures, 0, 0),
      absolute('Collapses 1 % above', above.failures, 1, 0),
    ];
  }),
  closedForm('traceIda', 'A demand of Sa²/10 reaches 0.4 at 2 g', (keep) => {
    const respond = (sa: number): { status: 'completed'; demand: number } => ({
      status: 'completed',
      demand: square(sa) / 10,
    });
    const { collapseSa } = keep(
      traceIda({ respond, elasticSa: 0.1, rule: 'demand', limit: 0.4, tolerance: 0.001 }),
    );
    return [relative('Capacity, g', collapseSa, 2, 0.001)];
  }),
  closedForm('fitFragility', "Moments, with Student's t; two stripes at the quartiles", (keep) => {
    const moments = keep(fitFragility({ capacities: [2 * exp(-0.4), 2, 2 * exp(0.4)] }));
    const stripes = [
      { sa: 1, runs: 40, failures: 10 },
      { sa: 4, runs: 40, failures: 30 },
    ];
    const likelihood = keep(fitFragility({ stripes }));
    return [
      relative('Dispersion by moments', moments.dispersion, 0.4, 1e-12),
      relative(
        'Upper 90 % bound on the median, g',
        moments.medianInterval[1],
        2 * exp((2.91998558 * 0.4) / Math.sqrt(3)),
        1e-6,
      ),
      relative('Median by likelihood, g', likelihood.median, 2, 1e-5),
      relative('Dispersion by likelihood', likelihood.dispersion, Math.LN2 / 0.67448975, 1e-5),
    ];
  }),
  closedForm(
    'adjustFragility',
    'A 3-4-5 triangle; capacities that rise by a quarter for each unit of ε',
    (keep) => {
      const { dispersion } = keep(adjustFragility({ fragility: UNIT_FRAGILITY, modelDispersion: 0.4 }));
      const records = { targetEpsilon: 2, epsilons: [-1, 0, 1], capacities: [0.8, 1, 1.25] };
      return [
        relative('Total dispersion', dispersion, 0.5, 1e-12),
        relative('Factor, regression', shapeFactor({ method: 'regression', ...records }), 1.5625, 1e-12),
      ];
    },
  ),
  secondImplementation('adjustFragility', 'structures', () => {
    const p695 = (period: number, ductility: number): number =>
      shapeFactor({ method: 'fema-p695', targetEpsilon: 1.5, period, ductility });
    const haselton = (roofDrift: number): number =>
      shapeFactor({ method: 'haselton-2011', targetEpsilon: 1.5, recordEpsilon: 0.5, storeys: 5, roofDrift });
    return [
      relative('Factor, fema-p695', p695(0.9, 4), 1.28811093, 1e-7),
      relative('The same beyond its limits', p695(0.3, 12), 1.33016971, 1e-7),
      relative('Factor, haselton-2011', haselton(0.03), 1.26648693, 1e-7),
      relative('The same beyond its limit', haselton(0.06), 1.30152639, 1e-7),
    ];
  }),
  closedForm('pulseCapacity, kamaris-2015', 'The mean of 11 squares about 7² is 7² + 10', (keep) => {
    const pulsePeriods = Array.from({ length: 13 }, (_, i) => i + 1);
    const { medians } = keep(
      pulseCapacity({ pulsePeriods, capacities: pulsePeriods.map((period) => square(period) / 100) }),
    );
    return [relative('Median in the middle, g', medians[6], 0.59, 1e-12)];
  }),
  closedForm('annualRisk', 'A power-law hazard: λ(median) · exp(k²β²/2)', (keep) => {
    const levels = [0.001, 0.01, 0.1, 1, 10, 100];
    const hazard = { levels, rates: levels.map((level) => 1e-4 * pow(level, -2.5)) };
    const { annualRate } = keep(annualRisk({ hazard, fragility: { median: 1, dispersion: 0.4 } }));
    return [relative('Rate, per year', annualRate, 1e-4 * exp(0.5), 0.001)];
  }),
  closedForm('nearSourceRisk', 'A lognormal demand against a lognormal capacity', (keep) => {
    const { ordinary } = keep(nearSourceRisk({ ...oneEarthquake(), ...RISK_OPTIONS }));
    const expected = RATE * normalCdf((LN_MEDIAN - log(0.9)) / hypot(SIGMA, 0.4));
    return [relative('Ordinary rate, per year', ordinary.annualRate, expected, 5e-4)];
  }),
  closedForm('hazardConsistentRisk', 'Capacities whose geometric mean over two periods is 1 g', (keep) => {
    const spectra = [0.25, 0.5, 1, 2, 4].map((sa) => ({ sa: [sa, 1 / sa] }));
    const { weights, fragility } = keep(
      hazardConsistentRisk({ ...oneEarthquake(), periods: [1, 2], spectra }),
    );
    return [relative('Weight', weights[0], 0.5, 1e-6), relative('Median, g', fragility.median, 1, 1e-6)];
  }),
  closedForm(
    'structureRisk, hazard-consistent',
    'An elastic limit state returns the hazard curve',
    (keep) => {
      const { collapse } = keep(
        structureRisk({
          ...oneEarthquake(),
          oscillator: { period: 1 },
          records: [0.3, 0.45, 0.7, 1.1, 2].map(cosine),
          rule: 'demand',
          limit: saToDisplacement(0.1, 1),
          modelDispersion: 0,
        }),
      );
      const expected = RATE * normalCdf((LN_MEDIAN - log(0.1)) / SIGMA);
      return [relative('Ordinary rate, per year', collapse?.ordinary.annualRate ?? NaN, expected, 1e-4)];
    },
  ),
  secondImplementation('nearSourceRisk', 'one-earthquake', (keep) => {
    const { nearSource } = keep(nearSourceRisk({ ...oneEarthquake(), ...RISK_OPTIONS }));
    return [relative('Near-source rate, per year', nearSource.annualRate, 9.442858e-4, 3e-4)];
  }),
];
