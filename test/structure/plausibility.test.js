// Where each sign of a wrong unit in a frame begins.
import { frameSlips } from '../../bindings/structure/plausibility/frame.js';
import { itHasEdges } from '../support/ranges.js';

const STOREY = { height: 3, mass: 1e5 };
const sized = (...storeys) =>
  frameSlips({ bays: [4, 6], storeys: storeys.map((storey) => ({ ...STOREY, ...storey })) }, []);
/** With L = 2 m and EI = 1e6 N·m², the rotation at yield is My/3e6. */
const member = (more) =>
  frameSlips({ bays: [6], storeys: [STOREY] }, [{ length: 2, modulus: 1e10, inertia: 1e-4, ...more }]);
const hinged = (more) => member({ hinge: { type: 'imk', yieldMoment: 3e4, plasticRotation: 0.02, ...more } });

itHasEdges([
  ['no building material', 5e8, 4.9e8, (modulus) => member({ modulus })],
  ['no building material', 1e12, 1.01e12, (modulus) => member({ modulus })],
  ['yield at rotations', 300, 297, (yieldMoment) => hinged({ yieldMoment })],
  ['yield at rotations', 1.5e6, 1.51e6, (yieldMoment) => hinged({ yieldMoment })],
  ['beyond any real hinge', 0.5, 0.51, (plasticRotation) => hinged({ plasticRotation })],
  ['heaviest floor', 1000, 999, (mass) => sized({ mass }, { mass: 1 })],
  ['m long', 100, 101, (height) => sized({ height })],
  // A fiftieth of the weight of 100 t is 19 613 N.
  ['tiny part', 19_700, 19_500, (gravityLoad) => sized({ gravityLoad }, {})],
  ['tiny part', 0, 0.5, (gravityLoad) => sized({ gravityLoad })],
]);
