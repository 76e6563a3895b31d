// Site A of Baltzopoulos et al. (2015): 5 km off the end of a 200 km strike-slip fault, with Gutenberg-Richter
// magnitudes from 4.5 to 7.5. On the fault's line θ is 0, and a rupture that starts at x0 is x0 + 5 km away.
import { booreAtkinson2008 } from './ground-motion-models.js';
import { density, integral, nodes, normal, root, sum } from './numerics.js';
import { fema440, iervolino2012 } from './ratios.js';
import { idealise, spectralDisplacement } from './static-procedures.js';

const { exp, log, log10, max, min, LN10 } = Math;
const FAULT = 200;

/** Iervolino & Cornell's logistic, integrated over the epicentre; it is zero beyond R = 30 and s = 40 km. */
function pulseProbability(R, length) {
  const primitive = (s) => log(1 + exp(0.859 - 0.111 * R + 0.0187 * s)) / 0.0187;
  return R > 30 ? 0 : (primitive(min(length, 40)) - primitive(0)) / length;
}

/** The annual rate of earthquakes at each magnitude and distance, in all and with a pulse. */
function earthquakes() {
  const kept = normal(3) - normal(-3);
  return nodes([4.5, 5.25, 6, 6.75, 7, 7.25, 7.5]).flatMap(([M, dM]) => {
    const rate = (0.2 * dM * LN10 * 10 ** (4.5 - M)) / (1 - 1e-3);
    // Wells & Coppersmith's subsurface length, z standard deviations from its median, cut at ±3.
    const length = (z) => 10 ** (-2.57 + 0.62 * M + 0.15 * z);
    const zAt = (km) => max(-3, min(3, (log10(km) + 2.57 - 0.62 * M) / 0.15));
    const floating = nodes([0, 0.1, 1, 4, 12, 25, 45, 75, 120, 160, 190, FAULT]).map(([x0, dx]) => {
      const longest = zAt(FAULT - x0);
      const edges = [
        -3,
        ...[40, FAULT - 4 * x0, FAULT - 20 * x0]
          .map((km) => min(longest, zAt(max(km, 40))))
          .sort((a, b) => a - b),
        longest,
      ];
      const over = (share) =>
        (rate * dx * integral((z) => (density(z) * share(length(z))) / (FAULT - length(z)), edges, 3)) / kept;
      return { M, R: x0 + 5, all: over(() => 1), pulse: over((km) => pulseProbability(x0 + 5, km)) };
    });
    const whole = (rate * (normal(3) - normal(zAt(FAULT)))) / kept;
    return [...floating, { M, R: 5, all: whole, pulse: whole * pulseProbability(5, FAULT) }];
  });
}

/** The lognormal terms of the hazard at one period. Those with a pulse have a `Tp`. */
function hazardTerms(quakes, T) {
  const [classical, nearSource] = [[], []];
  for (const { M, R, all, pulse } of quakes) {
    const [mean, sigma] = booreAtkinson2008(T, { M, rake: 0, rjb: R, V: 400 });
    classical.push({ rate: all, mean, sigma, R, Tp: 0 });
    nearSource.push({ rate: all - pulse, mean, sigma, R, Tp: 0 });
    for (let z = -6; pulse > 0 && z < 7; z += 0.2) {
      const Tp = exp(-6.19 + 1.07 * M + 0.59 * z);
      nearSource.push({
        rate: pulse * 0.2 * density(z),
        mean: mean + exp(-(log(T / Tp) ** 2)),
        sigma,
        R,
        Tp,
      });
    }
  }
  return { classical, nearSource };
}

function uniformHazard(terms, years) {
  const rate = (lnSa) => sum(terms, ({ rate, mean, sigma }) => rate * normal((mean - lnSa) / sigma));
  return exp(root((lnSa) => log(years * rate(lnSa)), -1, -0.8));
}

/** Given that Sa occurs: the probability of a pulse, and the mean of any quantity with a pulse and without. */
function disaggregate(terms, sa) {
  const [pulse, noPulse] = [true, false].map((wanted) => {
    const part = terms.filter(({ Tp }) => Tp > 0 === wanted);
    const weights = part.map(({ rate, mean, sigma }) => (rate * density((log(sa) - mean) / sigma)) / sigma);
    const total = sum(weights);
    return { total, mean: (quantity) => sum(part, (term, i) => weights[i] * quantity(term)) / total };
  });
  return { probability: pulse.total / (pulse.total + noPulse.total), pulse, noPulse };
}

const CURVE = [
  [0, 0],
  [0.01117546, 140700],
  [0.07026499, 232800],
  [0.6, 299494.1],
];

/** The roof displacement that reproduces itself. 0.6 Vy stays on the curve's first segment, so Te is 0.5 s. */
const target = (sa, ratio) =>
  root(
    (roof) => 1.279 * ratio((sa * 1e6) / idealise(CURVE, roof).shear) * spectralDisplacement(sa, 0.5) - roof,
    0.04,
    0.05,
  );

export function answers() {
  const quakes = earthquakes();
  const [short, long] = [0.5, 1].map((T) => hazardTerms(quakes, T));
  const [classical, nearSource] = [short.classical, short.nearSource].map((terms) =>
    uniformHazard(terms, 2475),
  );
  const [printed, own] = [0.612, nearSource].map((sa) => disaggregate(short.nearSource, sa));
  const c1 = (R) => fema440(0.5, R, 90);
  const pulse = target(nearSource, (R) => own.pulse.mean(({ Tp }) => iervolino2012(0.5 / Tp, R)));
  const noPulse = target(nearSource, c1);
  return {
    uniformHazardSpectrum: {
      'Classical Sa at 0.5 s, g': classical,
      'Near-source Sa at 0.5 s, g': nearSource,
      'Near-source Sa at 1 s, g': uniformHazard(long.nearSource, 2475),
    },
    disaggregate: {
      'Pulse probability at 0.612 g': printed.probability,
      'Mean pulse period, s': printed.pulse.mean(({ Tp }) => Tp),
      'Mean distance without a pulse, km': printed.noPulse.mean(({ R }) => R),
    },
    nearSourceIda: { 'Weight of the pulses at 0.348 g': disaggregate(long.nearSource, 0.348).probability },
    'targetDisplacement, baltzopoulos-2015': {
      'With a pulse, m': pulse,
      'Without, m': noPulse,
      'Near-source, m': own.probability * pulse + (1 - own.probability) * noPulse,
      'Ordinary, m': target(classical, c1),
    },
  };
}
