// The work behind the commands that take a study's structures one by one, without the command line.
import { expect, it } from 'vitest';
import { readStudy } from '../../../bindings/index.js';
import { forEachFrame } from '../../../bindings/study/frames.js';
import { studyIda, studyPulseIda, studyStripes } from '../../../bindings/study/ida.js';
import { noise, pulseVelocity, withVelocity } from '../../support/motions.js';
import { told } from '../../support/ranges.js';

const study = (structures, more) => readStudy({ data: JSON.stringify({ version: 1, structures, ...more }) });
const hysteresis = { type: 'bilinear', hardening: -0.25 };
const SOFTENING = { name: 'Softening', oscillator: { period: 1, yieldSa: 0.1, hysteresis } };
const RISING = {
  name: 'Rising',
  pushover: {
    period: 1,
    weight: 1e6,
    c0: 1,
    curve: [
      [0.025, 1e5],
      [0.2, 2e5],
    ],
  },
};
const SHEAR = {
  name: 'Shear',
  frame: { type: 'shear', storeys: [{ height: 3, mass: 1e5, stiffness: 4e6 }] },
};
const ORDINARY = noise(1, { dt: 0.02, count: 150 });
const PULSE = withVelocity((t) => pulseVelocity(t, { period: 1, centre: 1.5 }), 0.02, 200);
const request = (structures, records = [ORDINARY], more = {}) => ({
  study: study(structures, more),
  records,
});

it('analyses the frames, and names what it leaves out', () => {
  const result = forEachFrame(study([RISING, SHEAR]), ({ heights }) => ({ heights }));
  expect([result.structures, told(() => result)]).toEqual([
    [{ name: 'Shear', heights: [3] }],
    expect.stringContaining('Rising is not a frame'),
  ]);
  expect(() => forEachFrame(study([RISING]), Object)).toFailWith('invalid-study', 'expected a frame');
  expect(() => forEachFrame(study([]), Object)).toFailWith(
    'invalid-study',
    /^(?!.*expected a frame).*structures/,
  );
});

it('runs stripes for the structures that can collapse', async () => {
  const result = await studyStripes(request([RISING, SOFTENING]), [0.05]);
  // Still elastic, so the demand is Sa·g·(T/2π)².
  expect(result.structures).toMatchObject([
    { name: 'Softening', stripes: [{ responses: [{ demand: expect.closeTo(0.01242, 4) }] }] },
  ]);
  expect(told(() => result)).toContain('Rising has no collapse analysis');
});

it('runs an IDA at fixed T/Tp on the pulses alone', async () => {
  const { structures } = await studyPulseIda(request([SOFTENING], [ORDINARY, PULSE]), 0.5);
  expect(structures).toMatchObject([{ name: 'Softening', records: [{ name: 'pulse' }] }]);
});

it.each([
  [/structures/, () => studyIda(request([]))],
  [/Rising has no collapse analysis/, () => studyIda(request([RISING]))],
  [/records/, () => studyIda(request([SOFTENING], []))],
  [
    /cannot use the slope rule/,
    () => studyStripes(request([SOFTENING], [ORDINARY], { collapse: { rule: 'slope' } }), [1]),
  ],
  [/needs records with a pulse/, () => studyPulseIda(request([SOFTENING]), 0.5)],
  [
    /cannot use a demand limit/,
    () => studyPulseIda(request([SOFTENING], [PULSE], { collapse: { rule: 'demand', limit: 0.1 } }), 0.5),
  ],
])('refuses with %s', (words, run) =>
  expect(run()).rejects.toMatchObject({ name: 'NearfaultError', message: expect.stringMatching(words) }),
);
