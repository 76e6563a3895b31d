// How the sources of a file are placed, and how gravely those that are left out are reported.
import { expect, it } from 'vitest';
import { kilometres, startSurvey } from '../../../bindings/hazard/formats/survey.js';
import { close } from '../../support/close.js';
import { points } from '../worked.js';

const site = { lon: 0, lat: 0, vs30: 400 };
const TOPIC = { kind: 'test', words: 'it is a test' };
/** A degree of a great circle. */
const DEGREE = 111.19493;

function report(action, distances, options = { site }, topic = TOPIC) {
  const survey = startSurvey(options);
  distances.forEach((distance, i) => survey[action]({ name: `S${i}`, distance }, topic));
  return survey.warnings()[0];
}

it.each([
  ['leaveOut', 50, { site }, 'critical'],
  ['leaveOut', 51, { site }, 'caution'],
  ['leaveOut', 30, { site, hasOfficial: true }, 'critical'],
  ['leaveOut', 31, { site, hasOfficial: true }, 'note'],
  ['leaveOut', undefined, { site }, 'critical'],
  ['remark', 30, { site }, 'caution'],
  ['remark', 31, { site }, 'note'],
  ['remark', undefined, {}, 'caution'],
])('%s at %s km with %j is %s', (action, distance, options, severity) =>
  expect(report(action, [distance], options).severity).toBe(severity),
);

it('cautions at any distance where a model is out of its range', () =>
  expect(report('remark', [150], { site }, { ...TOPIC, code: 'outside-model-range' }).severity).toBe(
    'caution',
  ));

it.each([
  ['leaveOut', 31, 20],
  ['leaveOut', 30, 100],
  ['remark', 30, 10],
])('%s at %d km names %d sources', (action, distance, most) => {
  expect(report(action, Array(most).fill(distance)).message).toMatch(/km\.$/);
  expect(report(action, Array(most + 1).fill(distance)).message).toMatch(/km and 1 more\.$/);
});

it('lists first what it cannot place, and gives tenths only under 10 km', () => {
  for (const distances of [
    [0.5, undefined],
    [undefined, 0.5],
  ])
    expect(report('leaveOut', distances).message).toMatch(/unknown distance, S\d at 0.5 km/);
  expect([9.94, 9.96].map(kilometres)).toEqual(['9.9 km', '10 km']);
});

it('admits sources as far as 200 km, and those that it cannot place', () =>
  expect(
    [200, 201, undefined].map((distance) => startSurvey({ site }).admit({ name: 'S', distance })),
  ).toEqual([true, false, true]));

it('measures to an outline from outside, also along the side that closes it', () => {
  const { distanceTo } = startSurvey({ site });
  const around = points(0.001, 0.001, -0.001, 0.001, -0.001, -0.001, 0.001, -0.001);
  const open = points(0.1, 0.1, 0.3, 0.1, 0.3, -0.1, 0.1, -0.1);
  expect([
    distanceTo([around], true),
    distanceTo([around]),
    distanceTo([open], true),
    distanceTo([open]),
  ]).toEqual(close([0, 0.001 * DEGREE, 0.1 * DEGREE, 0.1 * Math.SQRT2 * DEGREE], 1e-5));
});
