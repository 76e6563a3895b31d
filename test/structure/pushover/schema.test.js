import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import {
  consistencyWarnings,
  inlinePushoverSchema,
  pushoverSchema,
} from '../../../bindings/structure/pushover/schema.js';
import { close } from '../../support/close.js';
import { G } from '../../support/motions.js';

const curve = [
  [0, 0],
  [0.02, 200e3],
  [0.08, 260e3],
];
const resolve = (more) => validate(pushoverSchema, { period: 0.5, weight: 1e6, curve, ...more });

it.each([
  ['shear-triangular', [1, 1.2, 1.2, 1.25, 1.3, 1.3, 1.3, 1.3]],
  ['shear-uniform', [1, 1.15, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2]],
  [undefined, [1, 1.2, 1.3, 1.35, 1.4, 1.44, 1.5, 1.5]],
])("reads C0 for %s from FEMA 356's table", (building, row) =>
  expect([1, 2, 3, 4, 5, 7, 10, 30].map((storeys) => resolve({ storeys, building }).c0)).toEqual(close(row)),
);

it.each([
  ['steel-moment-frame', 0.9],
  ['steel-braced-frame', 0.9],
  ['concrete-moment-frame', 0.9],
  ['concrete-wall', 0.8],
  ['concrete-pier-spandrel', 0.8],
  [undefined, 1],
])('gives %s a Cm of %s, from three storeys and up to 1 s', (system, cm) =>
  expect(
    [
      [3, 1],
      [2, 1],
      [3, 1.01],
    ].map(([storeys, period]) => resolve({ storeys, period, system }).cm),
  ).toEqual([cm, 1, 1]),
);

it('takes C0 from a mode shape of any scale, and prefers what is given', () => {
  // With φ = (0.25, 0.5, 1): (1 + 1.5 + 2)/(0.25 + 0.75 + 2).
  const floors = { masses: [4, 3, 2], modeShape: [-2, -4, -8], system: 'concrete-wall' };
  expect(resolve(floors)).toMatchObject({ c0: 1.5, cm: 0.8, c2: 1, c3: 1 });
  expect(resolve({ ...floors, c0: 1.1, cm: 0.7, storeys: 3, mechanismDisplacement: 0.08 })).toMatchObject({
    c0: 1.1,
    cm: 0.7,
  });
  expect(resolve({ masses: [1, 1, 1], modeShape: [0, 6, 5] }).c0).toBeWithin(2.2 / 2.44, 1e-12);
});

it.each([
  [{}, 'c0: expected a number, or masses'],
  [{ c0: 1.2, system: 'other' }, 'storeys: expected the number of storeys'],
  [{ masses: [1, 2] }, 'modeShape: expected 2 values, one for each floor, found none'],
  [{ modeShape: [1, 2] }, 'masses: expected 2 values, one for each floor, found none'],
  [{ masses: [1, 2], modeShape: [1] }, 'found 1'],
  [{ masses: [1, 2], modeShape: [0, 0] }, 'a first mode'],
  [{ masses: [1, 2], modeShape: [-0.1, 2] }, 'a first mode'],
  [{ masses: [1, 2], modeShape: [0.61, 0.5] }, 'a first mode'],
  [{ masses: [1, 2], modeShape: [1, 2], storeys: 3 }, 'storeys: expected 2'],
  [{ c0: 1, mechanismDisplacement: 0.081 }, 'expected at most 0.08 m'],
  [{ c0: 1, curveFile: { file: 'a.csv' } }, 'found both'],
  [
    {
      c0: 1,
      curve: [
        [2, 1],
        [1, 2],
      ],
    },
    'curve[1][0]: expected a displacement beyond 2',
  ],
])('refuses %j', (more, words) => expect(() => resolve(more)).toFailWith('invalid-input', words));

it('holds the place of a file, which only a study can read', () => {
  const waiting = resolve({ c0: 1, curve: 'a.csv', mechanismDisplacement: 3 });
  expect(waiting).toMatchObject({ curve: [], curveFile: { file: 'a.csv' } });
  expect(resolve(waiting)).toEqual(waiting);
  expect(() => validate(inlinePushoverSchema, waiting)).toFailWith('invalid-input', 'has not been read');
  expect(() => consistencyWarnings(waiting)).toFailWith('invalid-study', 'has not been read');
});

describe('a curve that says it was cleaned', () => {
  const cleaned = (points) => resolve({ c0: 1, curve: points, curveWarnings: [] });

  it('is not cleaned again', () => {
    const zigzag = Array.from({ length: 30 }, (_, i) => [i / 100, i && (i + 0.6 * (-1) ** i) / 100]);
    for (const points of [zigzag, [...zigzag, [0.4, 0]]]) expect(cleaned(points).curve).toEqual(points);
    expect(resolve({ c0: 1, curve: zigzag }).curveWarnings).toMatchObject([{ code: 'curve-cleaned' }]);
    expect(resolve({ c0: 1 })).not.toHaveProperty('curveWarnings');
  });

  it.each([
    [
      [
        [1, 0],
        [2, 5],
      ],
      [
        [0, 0],
        [1, 5],
      ],
    ],
    [
      [
        [1, 2],
        [2, 5],
      ],
      [
        [0, 0],
        [1, 2],
        [2, 5],
      ],
    ],
    [
      [[1, 2]],
      [
        [0, 0],
        [1, 2],
      ],
    ],
    [
      [
        [0, 0],
        [1, 5],
        [1, 5],
      ],
      [
        [0, 0],
        [1, 5],
      ],
    ],
    [
      [
        [0, 0],
        [1, 5],
        [3, -5],
      ],
      [
        [0, 0],
        [1, 5],
        [2, 0],
      ],
    ],
  ])('is, if it is %j', (points, expected) => expect(cleaned(points).curve).toEqual(expected));
});

describe('warnings', () => {
  const periodFor = (ratio) => 2 * Math.PI * Math.sqrt((ratio * 1e6) / G / 1.25e7);
  const warned = (more) =>
    consistencyWarnings(resolve({ c0: 1.25, period: periodFor(0.8), ...more })).map(({ message }) => message);

  it('come for a modal mass outside 40 to 150 % of the weight', () =>
    expect([0.39, 0.41, 1.49, 1.51].map((ratio) => warned({ period: periodFor(ratio) }))).toEqual([
      [expect.stringContaining('10000000 N/m imply a modal mass of 39 %')],
      [],
      [],
      [expect.stringContaining('151 %')],
    ]));

  it('come for masses over 10 % from the weight', () =>
    expect(
      [0.895, 0.905, 1.095, 1.105].map(
        (share) => warned({ masses: [(share * 1e6) / G], modeShape: [1] }).length,
      ),
    ).toEqual([1, 0, 0, 1]));

  it('come for a C0 from the table', () => {
    expect(warned({ c0: undefined, storeys: 2 })).toEqual([
      expect.stringContaining('C0 = 1.2 is from a table'),
    ]);
    const masses = [5e5 / G, 5e5 / G];
    const quiet = [
      { storeys: 2 },
      { c0: 1, storeys: 1 },
      { c0: 1.2 },
      { c0: 1.2, storeys: 2, masses, modeShape: [1, 2] },
    ];
    expect(quiet.flatMap(warned)).toEqual([]);
  });
});
