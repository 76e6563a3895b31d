// The ranges of members' keys, the loads that reach each column, and the strains beyond which fibres are not believed.
import { expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { overstrain } from '../../../bindings/structure/frame/members/damage.js';
import {
  gravitySchema,
  memberSchema,
  overridden,
  panelZoneSchema,
} from '../../../bindings/structure/frame/members/schema.js';
import { lineLoads } from '../../../bindings/structure/frame/members/spans.js';
import { rangeCases } from '../../support/ranges.js';

const member = (given) => validate(memberSchema, given);
const gravity = (given) => validate(gravitySchema, given);
const panel = (given) => validate(panelZoneSchema, { type: 'krawinkler', ...given });
const PLATED = { area: 1, inertia: 1, flangePlates: { length: 1, thickness: 0.01 } };

it.each([
  ...rangeCases(member, PLATED, {
    stiffnessFactor: '[0.01, 10]',
    'fibres.points': '[3, 7]',
    'fibres.layers': '[2, ]',
    'flangePlates.length': '[0.05, 100]',
    'flangePlates.thickness': '[0.001, 0.5]',
    'flangePlates.width': '[0.01, 5]',
  }),
  ...rangeCases(
    gravity,
    { joints: [0] },
    { beam: '[0, 1e9]', joints: ['{, 31}', 0], 'joints.0': '[0, 1e13]' },
  ),
  ...rangeCases(panel, {}, { doubler: '[0, 0.5]', hardening: '[0, 0.5]' }),
])('%s has its range', (_, check) => check());

it('has five points, no load, no doubler and a panel hardening of 1 % by default', () =>
  expect([member({ ...PLATED, fibres: {} }).fibres.points, gravity({}), panel({})]).toEqual([
    5,
    { beam: 0 },
    { type: 'krawinkler', doubler: 0, hardening: 0.01 },
  ]));

it('drops the plates of a member that an override pins, and no others', () =>
  expect(
    ['pin', 'elastic'].map((type) => 'flangePlates' in overridden(PLATED, { bay: 1, hinge: { type } })),
  ).toEqual([false, true]));

it('hands half of each beam to each of its columns', () => {
  const columns = [{}, {}, {}];
  const storeys = [
    { columns, gravity: { beam: 10, joints: [1, 2, 3] } },
    { columns, gravity: { beam: 2 } },
    { columns },
  ];
  expect(lineLoads({ bays: [4, 6], storeys })).toEqual([
    [21, 52, 33],
    [4, 10, 6],
    [0, 0, 0],
  ]);
});

it.each([
  [[[0.06], [0.01, 0.02]], undefined],
  [[[0.061]], 'the steel of storey 1, beam 1 is strained beyond 6 %'],
  // The worst is the one that is farthest beyond its own limit: 1.5, 2 and 1.17 times here.
  [[[0.09], [0.01, 0.04], [0.07]], 'the core of storey 1, beam 2 is strained beyond 2 %'],
  [[[0.01, 0.03], [0.15], [0.01, 0.04]], 'the steel of storey 1, beam 2 is strained beyond 6 %'],
])('of the strains %j says %s', (strains, words) => {
  const sections = strains.map(([peakSteelStrain, peakConcreteStrain], i) => ({
    member: 'beam',
    storey: 1,
    position: i + 1,
    peakSteelStrain,
    peakConcreteStrain,
    crushingStrain: peakConcreteStrain && 0.02,
  }));
  expect(overstrain({ sections })).toBe(words);
});
