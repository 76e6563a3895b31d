import { expect, it } from 'vitest';
import { incrementalAnalysis, pulseIda, stripeAnalysis } from '../../bindings/index.js';
import { summariseStripe, summariseStripes } from '../../bindings/risk/stripes.js';
import { buildSubject, shakenSchema } from '../../bindings/risk/subject.js';
import { close, messages } from '../support/close.js';
import { bilinear, portal } from '../support/frames.js';
import { G, sampled } from '../support/motions.js';

const subject = (shaken) => buildSubject(shakenSchema.parse(shaken));
const record = sampled(0.01, 60, (t) => 0.2 * Math.sin(9 * t));
const period = (2 * Math.PI) / 5;

it('starts an oscillator at half its yield, and puts C0 on every displacement', () => {
  const found = subject({ oscillator: { period, yieldSa: 0.3, pDelta: 0.125 }, c0: 1.25 });
  // It yields at 0.012 g·s², and collapses at 8 times that.
  expect(found).toMatchObject(
    close({ period, demand: 'displacement', elasticSa: 0.15, collapseDemand: 0.12 * G }),
  );
  expect(found.respond(record, 90)).toEqual(close({ status: 'collapsed', demand: 0.12 * G }));
  expect(subject({ oscillator: { period }, c0: 1.25 })).toMatchObject({
    elasticSa: 0.05,
    collapseDemand: undefined,
  });
});

it('starts a frame at half its first yield, and gives a collapse the collapse drift', () => {
  const found = subject({ frame: portal({ column: { hinge: bilinear(1.2e5) }, collapseDrift: 0.07 }) });
  expect(found).toMatchObject(
    close({ demand: 'storey-drift', elasticSa: 1.2 / G, collapseDemand: 0.07 }, 1e-6),
  );
  expect(found.respond(record, 90)).toEqual({ status: 'collapsed', demand: 0.07 });
  const broken = { ...record, acceleration: record.acceleration.with(0, 0.1).with(9, NaN) };
  expect(found.respond(broken, 1).status).toBe('not-converged');
  expect(subject({ frame: portal() })).toMatchObject({ elasticSa: 0.05, collapseDemand: undefined });
});

it('takes no sliding of locked dampers for collapse by the slope rule, while the structure is elastic', () => {
  // Both have ω² = 150 and yield at 0.016 m, and their dampers hold about half that force at any speed.
  const oscillator = {
    period: (2 * Math.PI) / Math.sqrt(150),
    yieldSa: 2.4 / G,
    damper: { coefficient: 1.5, exponent: 0.1 },
  };
  const frame = portal({
    column: { hinge: bilinear(1.2e5, 0) },
    damper: { coefficient: 7.5e4, exponent: 0.1 },
  });
  for (const [structure, atYield] of [
    [{ oscillator }, 0.016],
    [{ frame }, 0.004],
  ]) {
    const settings = { records: [record], rule: 'slope', step: 0.2 };
    const [{ curve, collapseSa }] = incrementalAnalysis({ ...structure, ...settings }).records;
    expect(curve[0].demand).toBeLessThan(0.01 * atYield);
    expect(curve.findLast(({ sa }) => sa <= (collapseSa ?? Infinity)).demand).toBeGreaterThan(atYield);
  }
});

it('knows the elastic demand without its dampers only where they lock', () => {
  const undamped = (exponent, coefficient = 1) =>
    subject({ oscillator: { period, damping: 0, damper: { coefficient, exponent } }, c0: 1.25 }).undamped;
  // A sudden 0.1 g takes it to twice 0.1·g/25.
  expect(undamped(0.99)(sampled(0.01, 100, () => 0.1))).toBeWithin(0.01 * G, 1e-3);
  expect([undamped(1), undamped(0.5, 0)]).toEqual([undefined, undefined]);
});

it('scales each record to the Sa of its stripe', () => {
  const { stripes } = stripeAnalysis({
    oscillator: { period },
    stripes: [0.4, 0.6].map((sa) => ({ sa, records: [record] })),
    limit: 0.02 * G,
  });
  expect(stripes).toMatchObject(
    close([
      { failures: 0, responses: [{ demand: 0.016 * G }] },
      { failures: 1, responses: [{ demand: 0.024 * G }] },
    ]),
  );
});

it('counts collapse and the limit itself as failures, and leaves out what did not converge', () => {
  const responses = [
    ['completed', 0.29],
    ['completed', 0.3],
    ['collapsed', 0.1],
    ['not-converged', 0.9],
  ].map(([status, demand]) => ({ status, demand }));
  const stripe = summariseStripe(0.7, responses, 0.3);
  expect(stripe).toMatchObject({ runs: 3, failures: 2, notConverged: 1 });
  expect(messages(summariseStripes(1, [stripe]))).toEqual([
    expect.stringContaining('there is no fragility'),
    expect.stringContaining('1 run did not converge'),
  ]);
  expect(summariseStripes(1, [{ ...stripe, notConverged: 0 }]).warnings).toHaveLength(1);
});

it('needs one structure, and a record that moves', () => {
  const run = (options) => () => incrementalAnalysis({ records: [record], ...options });
  expect(run({})).toFailWith('invalid-input', 'found neither');
  expect(run({ oscillator: { period }, frame: portal() })).toFailWith('invalid-input', 'found both');
  expect(run({ oscillator: { period }, records: [sampled(0.01, 9, () => 0)] })).toFailWith(
    'invalid-record',
    'only zeros',
  );
});

it('at a fixed T/Tp leaves out periods below 0.3 s, and has μ = R while elastic', () => {
  const run = (...periods) =>
    pulseIda({
      motions: periods.map((pulsePeriod) => ({ record, pulsePeriod })),
      periodRatio: 0.1,
      maxSa: 0.5,
    });
  const found = run(2.9, 3, 7);
  expect(found.records.map(({ curve }) => curve)).toMatchObject(
    close(Array(2).fill([{ sa: 0.5, demand: 0.5 }]), 2e-3),
  );
  expect(messages(found).at(-1)).toMatch('1 record would need a period below 0.3 s');
  expect(run(3).warnings.map(({ code }) => code)).toEqual(['collapse-unavailable']);
  expect(() => run(2.9)).toFailWith('out-of-range', 'every record needs a period below 0.3 s');
});
