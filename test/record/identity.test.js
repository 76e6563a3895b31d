// Which components are one recording, which way they point, and the doubts that a pair raises.
import { describe, expect, it } from 'vitest';
import { pairRecords, rotatePair } from '../../bindings/index.js';
import { withoutDuplicates } from '../../bindings/record/duplicates.js';
import { parseDirection } from '../../bindings/record/formats/labels.js';
import { contraryAzimuth, identify, isSynthetic } from '../../bindings/record/identity.js';
import { lineAngle } from '../../bindings/record/rotate.js';
import { closeToAll, expectBounds } from '../support/bounds.js';

const made = (name, more, values = [1, 2]) => ({
  name,
  dt: 0.01,
  acceleration: Float64Array.from(values),
  ...more,
});

it.each([
  ['N', 0],
  ['N-S', 0],
  ['north', 0],
  ['North-South', 0],
  ['S-N', 0],
  ['HNN', 0],
  ['360', 0],
  ['E', 90],
  ['EW', 90],
  ['WE', 90],
  ['east', 90],
  ['East-West', 90],
  ['HNE', 90],
  ['S', 180],
  ['south', 180],
  ['W', 270],
  ['west', 270],
  ['N28E', 28],
  ['N28W', 332],
  ['S28E', 152],
  ['S28W', 208],
  ['-30', 330],
  ['47.5 deg', 47.5],
  ['361', undefined],
  ['FN', undefined],
])('reads the label %s as azimuth %s', (label, azimuth) => {
  expect(parseDirection(label).azimuth).toBe(azimuth);
});

it('prefers the header to the name, and notes where they differ by over a degree', () => {
  expect(identify(made('RSN1_A_B090.AT2'))).toMatchObject({
    stem: 'RSN1_A_B',
    orientation: 'horizontal',
    azimuth: 90,
  });
  expect(identify(made('a_UP', { azimuth: 5 }))).toMatchObject({ orientation: 'horizontal', azimuth: 5 });
  expect(identify(made('a_EW', { orientation: 'vertical' }))).toMatchObject({
    orientation: 'vertical',
    azimuth: undefined,
  });
  expect(identify(made('a_x.txt'))).toMatchObject({ stem: 'a', orientation: 'horizontal' });
  const contrary = (name, azimuths) => azimuths.map((azimuth) => contraryAzimuth(made(name, { azimuth })));
  expect(contrary('a_EW', [89, 91, 450, -270, undefined])).toEqual(Array(5).fill(undefined));
  expect(contrary('a_EW', [88.9, 91.1, 270])).toEqual([90, 90, 90]);
  expect(contrary('a_NS', [359, 358.9])).toEqual([undefined, 0]);
});

it('knows a synthetic motion by its event', () => {
  expect(['Synthetic pulse', 'Kobe', undefined].map((event) => isSynthetic({ event }))).toEqual([
    true,
    false,
    false,
  ]);
});

it('drops a record only if its step and every sample are those of another', () => {
  const given = [made('a'), made('b', {}, [2, 1]), made('c', { dt: 0.02 }), made('d', {}, [2, 1]), made('a')];
  const { records, warnings } = withoutDuplicates(given);
  expect(records).toEqual(given.slice(0, 3));
  expect(warnings.map(({ message }) => message)).toEqual([
    'd has the same samples as b; it is used once.',
    'a was given twice; it is used once.',
  ]);
});

describe('a pair', () => {
  const rotate = (first, second, to = 0) =>
    rotatePair({ pair: [made('a', { azimuth: 0, ...first }), made('b', { azimuth: 90, ...second })], to });
  const doubts = (...input) => rotate(...input).warnings.map(({ message }) => message.replace(/^.*?: /, ''));

  it('may be 15° from square, with steps a millionth apart', () => {
    expect([75, 105, 255, 285].flatMap((azimuth) => doubts({}, { azimuth }))).toEqual([]);
    expect(() => rotate({}, { azimuth: 74.9 })).toFailWith('invalid-input', '74.9° apart');
    expect(() => rotate({}, { azimuth: 254.9 })).toFailWith('invalid-input', 'are 105° apart');
    expect(doubts({ dt: 0.01 * (1 + 0.95e-6) }, {})).toEqual([]);
    expect(() => rotate({ dt: 0.01 * (1 - 1.05e-6) }, {})).toFailWith(
      'invalid-input',
      /are 0.0099\d+ and 0.01 s/,
    );
  });

  it('is doubted for its origin, its directions, or over 1 % of lost energy', () => {
    expect(doubts({ station: 'A' }, { station: 'B' })).toEqual([
      expect.stringContaining('different recordings'),
    ]);
    expect(doubts({ name: 'p_NS' }, { name: 'q_EW' })).toEqual([
      expect.stringContaining('different recordings'),
    ]);
    expect([...doubts({ station: 'A' }, {}), ...doubts({ name: 'p_NS' }, {})]).toEqual([]);
    expect(doubts({ name: 'p_W' }, {})).toEqual([expect.stringContaining('azimuth 0 and its name 270')]);
    expect(doubts({}, { azimuth: undefined }, 'maximum-velocity')).toEqual([
      expect.stringContaining('which way'),
    ]);
    // 1 of 100, and 1 of 97.
    expect(
      doubts({ acceleration: Float64Array.of(7, 7, 1, 1) }, { acceleration: new Float64Array(3) }),
    ).toEqual([]);
    expect(
      doubts({ acceleration: Float64Array.of(8, 4, 4, 1) }, { acceleration: new Float64Array(3) }),
    ).toEqual([expect.stringContaining('drops 1 %')]);
  });

  it('notes the direction that it was turned to', () => {
    expect(rotate({ processing: ['x'] }, {}, -12.3456).record.processing).toEqual([
      'x',
      'rotated to azimuth 347.65',
    ]);
    // The velocity is longest at the second sample, along (3, 4), though each part is larger later.
    const moving = (values) => ({ azimuth: undefined, acceleration: Float64Array.from(values) });
    const { angle, record } = rotate(moving([0, 3, -2, -2]), moving([0, 4, -8, 12.5]), 'maximum-velocity');
    expect([angle, record.processing]).toEqual([
      expect.closeTo(53.1301, 4),
      ['rotated 53.13° from its first component'],
    ]);
    expect(
      [
        [1, 1],
        [-1, 1],
        [-1, -1],
        [0, -1],
        [-0, 0],
      ].map(([x, y]) => lineAngle(x, y)),
    ).toEqual(closeToAll([45, -45, 45, -90, 0], 12));
  });

  it('takes a strike within a full turn', () => {
    expectBounds((strike) => rotatePair({ pair: [made('a'), made('b')], to: 0, strike }), {
      min: -360,
      max: 360,
    });
  });

  it('is formed without azimuths only from components with different labels', () => {
    const level = (name, more) => made(name, { station: 'S', orientation: 'horizontal', ...more });
    const count = (...records) => Object.values(pairRecords({ records })).map(({ length }) => length);
    expect(count(level('a'), level('b'), level('c'))).toEqual([1, 1]);
    expect(count(level('a', { component: 'L' }), level('a', { component: 'T' }))).toEqual([1, 0]);
    expect(count(level('a', { azimuth: 0 }), level('a', { azimuth: 90 }))).toEqual([1, 0]);
    expect(count(level('a', { component: 'L' }), level('b', { component: 'L' }))).toEqual([0, 2]);
    expect(count(level('a', { azimuth: 0 }), level('b'))).toEqual([0, 2]);
    expect(count(level('a_X'), level('a_Y', { station: 'T' }))).toEqual([0, 2]);
  });
});
