import { frameResponse } from '../frame/history';
import { framePushover } from '../frame/pushover';
import {
  beginMatrix,
  clearMatrix,
  couple,
  entry,
  factorise,
  layOutMatrix,
  solve,
} from '../frame/matrix/skyline';
import { frameFlexibility } from '../frame/system';
import { STIFFNESS, STRENGTH } from '../hysteresis/layout';
import { springSize } from '../hysteresis/spring';
import { at, set } from '../math/array';
import { beginScratch } from '../math/scratch';
import { array, blank, expectNear } from './support';

const RIGID = 1e40;

/** One column, 2 m tall with EI = 4, free to turn at its top, which carries a unit mass. Unknown 2 is the support. */
function cantilever(hinges: f64, geometricStiffness: f64 = 0, damper: f64 = 0): usize {
  const head: f64[] = [2, 1, 1, hinges, 0, 0, 0, 0, 0, 0];
  const column: f64[] = [2, 0, 2, 1, 2, 2, -2, 8, 0, 0, RIGID, RIGID, 0];
  const storey: f64[] = [1, 2, 1, geometricStiffness, damper, 1];
  const baseHinge: f64[] = [0, 0, 1, 1];
  return array(head.concat(column).concat(storey).concat(baseHinge));
}

/** Elastoplastic, with a stiffness of 12 and a strength of 1. */
function spring(): usize {
  const block = blank(springSize());
  set(block, STIFFNESS, 12);
  set(block, STRENGTH, 1);
  return block;
}

/** Holds the ground's acceleration at `level` for 10 s. */
function shake(model: usize, level: f64, collapseDrift: f64 = Infinity): usize {
  const samples = blank(1001);
  for (let n = 0; n <= 1000; n++) set(samples, n, level);
  const settings = array([1, collapseDrift, 1, 1e9, 1e9, 0, 0, 1, 0, 1, 1, 1, 1001, 0.01, 1]);
  const result = blank(9);
  frameResponse(model, spring(), blank(2000), samples, 1001, settings, result);
  return result;
}

function factorised(corner: f64): f64 {
  beginScratch(blank(100));
  beginMatrix(3);
  couple(0, 2);
  layOutMatrix();
  clearMatrix();
  set(entry(0, 0), 0, 4);
  set(entry(1, 1), 0, 2);
  set(entry(2, 0), 0, 2);
  set(entry(2, 2), 0, corner);
  return factorise();
}

describe('the skyline matrix', () => {
  it('solves a system with a gap in its profile', () => {
    const vector = array([10, 4, 17, 99]);
    factorised(5);
    solve(vector);
    for (let i = 0; i < 3; i++) expectNear(at(vector, i), i + 1, 1e-14);
    expect(at(vector, 3)).toBe(0);
  });

  it('tells a positive definite matrix from an indefinite one', () => {
    expectNear(factorised(5), 0.8, 1e-14);
    expect(factorised(0.5)).toBeLessThan(0);
  });
});

describe('a cantilever', () => {
  it('bends by h³/3EI, and by h²/k more on a spring', () => {
    const flexibility = blank(1);
    frameFlexibility(cantilever(0), 0, blank(2000), flexibility);
    expectNear(at(flexibility, 0), 2.0 / 3, 1e-12);
    frameFlexibility(cantilever(1), spring(), blank(2000), flexibility);
    expectNear(at(flexibility, 0), 1, 1e-12);
  });

  it('is unstable once P/h passes its stiffness', () => {
    expect(frameFlexibility(cantilever(0, 1.49), 0, blank(2000), blank(1))).toBeGreaterThan(0);
    expect(frameFlexibility(cantilever(0, 1.51), 0, blank(2000), blank(1))).toBeLessThan(0);
  });

  it('is pushed down the line My/h − P·u/h, and stops with no strength', () => {
    const rows = blank(12);
    const targets = array([0.25, 2, 6, 7]);
    const count = framePushover(
      cantilever(1, 0.1),
      spring(),
      blank(2000),
      array([1]),
      100,
      targets,
      4,
      99,
      rows,
    );
    expect(count).toBe(3);
    expectNear(at(rows, 0), 0.225, 1e-9);
    expectNear(at(rows, 3), 0.3, 1e-6);
    expectNear(at(rows, 6), -0.1, 1e-6);
  });

  it('moves twice its static displacement under a sudden load', () => {
    expectNear(at(shake(cantilever(1), 0.1), 6), 0.2, 1e-4);
  });

  it('overshoots less with a linear damper, as the closed form says', () => {
    const overshoot = Math.exp((-0.2 * Math.PI) / Math.sqrt(0.96));
    expectNear(at(shake(cantilever(1, 0, 0.4), 0.1), 6), 0.1 * (1 + overshoot), 1e-4);
  });

  it('reaches the ductility that a balance of work gives', () => {
    // μ = 1/(2·(1 − p/Fy)) = 2, at a yield displacement of 0.5.
    expectNear(at(shake(cantilever(1), 0.375), 6), 1, 1e-3);
  });

  it('tells collapse from a failure of the solver', () => {
    expect(at(shake(cantilever(1), 0.6, 1), 0)).toBe(1);
    expect(at(shake(cantilever(1), NaN, 1), 0)).toBe(2);
  });
});
