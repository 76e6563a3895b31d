// The springs of a hinge, the steps of a push, and modes that leave the roof still.
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { frameModes, framePushover } from '../../../bindings/index.js';
import { hingeParts, hingeSchema } from '../../../bindings/structure/frame/hinge.js';
import { between } from '../../../bindings/structure/frame/push/push-state.js';
import { close } from '../../support/close.js';
import { itHasEdges, rangeCases } from '../../support/ranges.js';

const IMK = { type: 'imk', yieldMoment: 100, plasticRotation: 0.5, postCapRotation: 1, capRatio: 1.25 };
/** It yields at a rotation of 1/8. */
const hinge = (more) => hingeParts(validate(hingeSchema, { ...IMK, ...more }), 800)[0];
const connection = (more) =>
  hingeParts(
    validate(hingeSchema, {
      type: 'self-centering',
      decompressionMoment: 100,
      postTensionStiffness: 10,
      dissipatorMoment: 0,
      dissipatorShare: 0.25,
      ...more,
    }),
    800,
  )[0];

describe('a hinge', () => {
  it.each(rangeCases(hinge, {}, { softeningShare: '[0.01, 100]' }))('%s has its range', (_, check) =>
    check(),
  );

  itHasEdges([
    ['more than 0.0313 rad', 0.032, 1 / 32, (plasticRotation) => hinge({ plasticRotation })],
    ['more than the yield rotation', 0.126, 0.125, (ultimateRotation) => hinge({ ultimateRotation })],
    [
      "closed joint's 600",
      599,
      600,
      (postTensionStiffness) => connection({ dissipatorMoment: 0.5, postTensionStiffness }),
    ],
  ]);

  it.each([
    [undefined, 200],
    [0.5, 100],
  ])('is exhausted by Λ·My, and softens by a share of %s of that', (softeningShare, work) =>
    expect(hinge({ cumulativeRotation: 2, softeningShare }).springs(1, false)[0].own).toMatchObject(
      close({ strengthWork: 200, capWork: work, unloadingWork: work, workExponent: 1, residualForce: 0 }),
    ),
  );

  it('that is weaker one way yields at the lesser moment, and has the mean capacity for work', () => {
    const uneven = hinge({ cumulativeRotation: 2, negative: { yieldMoment: 60 } });
    expect([uneven.yieldMoment, uneven.workCapacity, uneven.springs(1, false)[0].own.strengthWork]).toEqual(
      close([60, 160, 160]),
    );
  });

  it('has dissipators only where they have strength', () =>
    expect(
      [0, 0.5]
        .map((dissipatorMoment) => connection({ dissipatorMoment }))
        .map((part) => [part.springs(1).length, part.yieldRotation]),
    ).toEqual([
      [1, 1 / 8],
      [2, 1 / 6],
    ]));
});

describe('a push', () => {
  const member = {
    area: 0.01,
    inertia: 2e-4,
    hinge: { type: 'bilinear', yieldMoment: 1e5, hardening: 0.01 },
  };
  const frame = {
    bays: [6],
    elasticModulus: 2e11,
    pDelta: false,
    storeys: [{ height: 4, mass: 3e4, beam: member, column: member }],
  };
  const drifts = (roofDrift) => framePushover({ frame, roofDrift }).curve.map(([roof]) => roof / 4);

  it('takes one elastic step, fine ones to a drift of 0.5 %, and longer ones to its end', () => {
    const found = drifts(0.0056);
    expect([found.length, ...found.slice(0, 4), ...found.slice(-5)]).toEqual(
      close([105, 0, 1e-7, 5e-5, 1e-4, 0.00495, 0.005, 0.00525, 0.0055, 0.0056], 1e-6),
    );
  });

  it('does not repeat a step at which it ends', () => expect(drifts(1.5e-4)).toHaveLength(5));

  it('is straight between two states', () => {
    const state = (value) => ({ shear: value, displacements: [value], rotations: [value], strains: [value] });
    expect(between(state(2), state(10), 0.25)).toEqual(state(4));
  });
});

it('scales a mode that leaves the roof still by its largest ordinate', () => {
  // The roof is free of the two floors below, whose modes are (1, 2) and (2, −1).
  const stiffnessMatrix = [
    [8e6, -2e6, 0],
    [-2e6, 5e6, 0],
    [0, 0, 1e6],
  ];
  const massMatrix = [
    [1e4, 0, 0],
    [0, 1e4, 0],
    [0, 0, 1e4],
  ];
  const { modes } = frameModes({
    frame: { type: 'matrices', heights: [3, 3, 3], massMatrix, stiffnessMatrix },
  });
  expect(modes.map(({ shape }) => shape)).toEqual(
    close([
      [0, 0, 1],
      [0.5, 1, 0],
      [1, -0.5, 0],
    ]),
  );
});
