// Two slips can cancel in a frame's period, as tonnes and kPa do, so each kind of quantity is also checked alone.
import { rounded } from '../../common/format.js';
import { GRAVITY } from '../../common/units.js';
import type { Warning } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
import type { Span } from '../frame/members/spans.js';
import { unitSlip } from './strength.js';

/** From weak masonry to five times steel, Pa. */
const [LEAST_MODULUS, MOST_MODULUS] = [5e8, 1e12];
/** Of the heaviest floor, for each m of the frame's width, kg. A light roof on frames 5 m apart has more. */
const LEAST_MASS = 100;
const LONGEST_MEMBER = 100;
/** A member's chord rotation at yield, My·L/6EI, is 0.002 to 0.03 in practice. */
const [LEAST_YIELD, MOST_YIELD] = [1e-4, 0.5];
const MOST_PLASTIC_ROTATION = 0.5;
/** Gravity load over weight. */
const LEAST_LOAD = 0.02;

/** A few members may be made rigid or strong on purpose, so only a value that all of them share counts. */
function hingeSlips(spans: readonly Span[]): (Warning | false)[] {
  const rotations = spans.flatMap(({ hinge, length, modulus, inertia }) =>
    hinge && hinge.type !== 'elastic' && 'yieldMoment' in hinge
      ? [(hinge.yieldMoment * length) / (6 * modulus * inertia)]
      : [],
  );
  const plastic = spans.flatMap(({ hinge }) => (hinge?.type === 'imk' ? [hinge.plasticRotation] : []));
  return [
    rotations.length > 0 &&
      (rotations.every((value) => value < LEAST_YIELD) || rotations.every((value) => value > MOST_YIELD)) &&
      unitSlip(
        'moment',
        `its members yield at rotations such as ${rounded(rotations[0])} rad; 0.002 to 0.03 is usual. Check that moments are in N·m.`,
      ),
    plastic.length > 0 &&
      plastic.every((value) => value > MOST_PLASTIC_ROTATION) &&
      unitSlip(
        'rotation',
        `a plasticRotation of ${rounded(plastic[0])} rad is beyond any real hinge. If it is a percentage, write its unit.`,
      ),
  ];
}

interface Sizes {
  bays: readonly number[];
  storeys: readonly { height: number; mass: number; gravityLoad?: number }[];
}

export function frameSlips({ bays, storeys }: Sizes, spans: readonly Span[]): Warning[] {
  const modulus = spans.find((span) => span.modulus < LEAST_MODULUS || span.modulus > MOST_MODULUS)?.modulus;
  const heaviest = Math.max(...storeys.map(({ mass }) => mass));
  const longest = Math.max(...bays, ...storeys.map(({ height }) => height));
  const loaded = storeys.filter(({ gravityLoad = 0 }) => gravityLoad > 0);
  return [
    modulus !== undefined &&
      unitSlip(
        'modulus',
        `no building material has a modulus of ${rounded(modulus)} Pa. Steel has 2e11 Pa, or 200 GPa.`,
      ),
    heaviest < LEAST_MASS * sum(bays) &&
      unitSlip(
        'mass',
        `its heaviest floor is ${rounded(heaviest)} kg over ${rounded(sum(bays))} m. Check that masses are in kg, not tonnes.`,
      ),
    longest > LONGEST_MEMBER &&
      unitSlip('length', `a member is ${rounded(longest)} m long. Check that bays and heights are in m.`),
    loaded.length > 0 &&
      loaded.every(({ gravityLoad = 0, mass }) => gravityLoad < LEAST_LOAD * mass * GRAVITY) &&
      unitSlip(
        'gravity-load',
        "its gravityLoad is a tiny part of the floors' weight, which all but removes P-Delta. Check that it is in N.",
      ),
    ...hingeSlips(spans),
  ].filter((item) => item !== false);
}
