import fc from 'fast-check';
import { expect, it } from 'vitest';
import { oscillatorResponses } from '../../bindings/index.js';
import { G, noise, pulseRecord, sampled } from '../support/motions.js';
import { newmark } from '../support/reference.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../support/shared.js';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
const bilinear = ({ hardening, ...rest }) => ({ ...rest, hysteresis: { type: 'bilinear', hardening } });
const parameters = fc.record({
  period: between(0.1, 4),
  damping: between(0.04, 0.3),
  yieldSa: between(0.01, 0.4),
  hardening: between(0, 0.3),
});
const respond = (record, oscillator, scale) =>
  oscillatorResponses({ record, oscillators: [oscillator], scale })[0];

it('agrees with Newmark and Newton at a very small step', () => {
  fc.assert(
    fc.property(parameters, fc.nat(1000), fc.constantFrom(0.005, 0.02), (given, seed, dt) => {
      const record = noise(seed, { dt, count: 500 });
      const expected = newmark(record, given);
      const { peakDisplacement, residualDisplacement } = respond(record, bilinear(given));
      expect(peakDisplacement).toBeWithin(expected.peak, 0.005);
      expect(Math.abs(residualDisplacement - expected.residual)).toBeLessThan(0.01 * expected.peak);
    }),
  );
});

it('gives the same bits alone as in any batch', () => {
  const record = noise(2);
  fc.assert(
    fc.property(
      fc.array(fc.oneof(parameters.map(bilinear), fc.record({ period: between(0.05, 4) })), {
        maxLength: 20,
      }),
      (oscillators) => {
        expect(oscillatorResponses({ record, oscillators })).toEqual(
          oscillators.map((oscillator) => respond(record, oscillator)),
        );
      },
    ),
  );
});

it('runs on after a record that ends mid-motion', () => {
  const record = sampled(0.01, 30, () => 0.5);
  for (const given of [{ period: 3 }, { period: 3, yieldSa: 0.05 }]) {
    expect(respond(record, given).peakDisplacement).toBeWithin(newmark(record, given).peak, 1e-3);
  }
});

it('treats a scale as a stronger or reversed record', () => {
  const record = pulseRecord(2);
  const expected = respond(
    { ...record, acceleration: record.acceleration.map((value) => -2 * value) },
    { period: 1, yieldSa: 0.2 },
  );
  const scaled = respond(record, { period: 1, yieldSa: 0.2 }, -2);
  expect(scaled.peakDisplacement).toBeWithin(expected.peakDisplacement, 1e-10);
  expect(scaled.residualDisplacement).toBeWithin(expected.residualDisplacement, 1e-9);
});

it('reports a softening oscillator that loses its strength as collapsed', () => {
  const response = respond(pulseRecord(2), bilinear({ period: 0.1, yieldSa: 0.05, hardening: -0.25 }));
  expect(response).toMatchObject({ status: 'collapsed', residualDisplacement: null });
  expect(response.ductility).toBeCloseTo(5, 10);
});

it('refuses impossible oscillators by name', () => {
  const record = noise(1);
  expect(() => respond(record, { period: -1 })).toFailWith(
    'invalid-input',
    /oscillators\[0\]\.period: .* found -1/,
  );
  expect(() => respond(record, { period: 1, damping: 5 })).toFailWith('invalid-input', 'damping');
  expect(() => respond(record, { period: 1, hysteresis: { type: 'bilinear' } })).toFailWith(
    'invalid-input',
    'yieldSa',
  );
  expect(() => respond(record, { period: 1, dampnig: 0.02 })).toFailWith(
    'invalid-input',
    'did you mean "damping"',
  );
  expect(() =>
    respond(
      sampled(0.01, 5, () => NaN),
      { period: 1 },
    ),
  ).toFailWith('invalid-input', 'sample 1, found NaN');
});

describeWithShared('against OpenSees', () => {
  it('has every elastic, epp and bilinear peak within 0.5 %', () => {
    const rows = sharedCsv('reference/opensees/sdof.csv').filter(({ model }) =>
      ['elastic', 'epp', 'bilinear'].includes(model),
    );
    expect(rows).toHaveLength(175);
    for (const { record, model, T, Fy, peak, residual } of rows) {
      const oscillator =
        model === 'elastic'
          ? { period: T }
          : bilinear({ period: T, yieldSa: Fy / G, hardening: model === 'epp' ? 0 : 0.03 });
      const response = respond(sharedRecord(record), oscillator);
      expect(response.peakDisplacement).toBeWithin(peak, 0.005);
      expect(Math.abs(response.residualDisplacement - residual)).toBeLessThan(0.005 * peak);
    }
  });
});
