// A slow, plain moment frame, written from the manual: the whole frame in one dense matrix, with an unknown on each side
// of every spring, Newton's method on the true forces, and nothing condensed, mirrored or kept between steps.
import { G } from '../../support/motions.js';
import { solveDense } from '../linear-algebra.js';
import { plainRule } from '../plain-rules.js';

const GROUND = -1;

/** A deformation is a list of [unknown, weight]. */
const measure = (terms, u) => terms.reduce((total, [i, weight]) => total + weight * (u[i] ?? 0), 0);
const difference = (to, from, weight = 1) => [
  [to, weight],
  [from, -weight],
];

function springsInSeries(hinge, K) {
  if (!hinge) return [];
  if (hinge.type === 'self-centering') {
    const {
      dissipatorShare: share = 0.05,
      postTensionStiffness,
      decompressionMoment,
      dissipatorMoment,
    } = hinge;
    const bars = { type: 'bilinear-elastic', hardening: postTensionStiffness / K / (1 - share) };
    const parts = [
      { stiffness: 1 - share, strength: decompressionMoment, hysteresis: bars },
      { stiffness: share, strength: dissipatorMoment, hysteresis: { type: 'bilinear' } },
    ];
    return [plainRule({ type: 'parallel', parts }, K, 1), ...springsInSeries(hinge.beamHinge, K)];
  }
  const { yieldMoment: My, capRatio = 1.1, plasticRotation, postCapRotation, cumulativeRotation } = hinge;
  if (hinge.type !== 'imk') return [plainRule(hinge, K, My)];
  const rule = {
    ...hinge,
    type: hinge.loops ?? 'bilinear',
    hardening: (capRatio * My - My) / plasticRotation / K,
    cappingDuctility: (My / K + plasticRotation) / (My / K),
    postCapSlope: -(capRatio * My) / postCapRotation / K,
    ultimateDuctility: hinge.ultimateRotation / (My / K),
    deterioration: { capacity: cumulativeRotation / (My / K) },
  };
  return [plainRule(rule, K, My)];
}

/** The floors' sways are the first unknowns. Linear parts are { terms, stiffness, beta }, where beta scales damping. */
function assemble({ bays, storeys, elasticModulus: E, pDelta }) {
  let size = storeys.length;
  const [linear, springs] = [[], []];
  const addMember = ({ inertia, hinge }, length, joints, chord) => {
    const states = springsInSeries(hinge, (66 * E * inertia) / length);
    const beta = 11 / (11 - states.length);
    const [a, b] = joints.map((joint) =>
      states.reduce((side, state) => (springs.push({ terms: difference(size, side), state }), size++), joint),
    );
    // Double curvature takes 6EI/L at each end, and single curvature 2EI/L.
    const flexural = (beta * E * inertia) / length;
    const twice = chord.map(([i, weight]) => [i, -2 * weight]);
    linear.push({ terms: [[a, 1], [b, 1], ...twice], stiffness: 3 * flexural, beta });
    linear.push({ terms: difference(a, b), stiffness: flexural, beta });
    return beta;
  };
  let below = [0, ...bays].map(() => ({ turn: GROUND, lift: GROUND }));
  storeys.forEach(({ height, beam, column, overrides = [] }, i) => {
    const joints = below.map(() => ({ turn: size++, lift: size++ }));
    joints.forEach(({ turn, lift }, j) => {
      const member = { ...column, ...overrides.find(({ line }) => line === j + 1) };
      const beta = addMember(member, height, [below[j].turn, turn], difference(i - 1, i, 1 / height));
      linear.push({ terms: difference(lift, below[j].lift), stiffness: (E * member.area) / height, beta });
    });
    bays.forEach((width, j) => {
      const [left, right] = joints.slice(j);
      const member = { ...beam, ...overrides.find(({ bay }) => bay === j + 1) };
      addMember(member, width, [left.turn, right.turn], difference(right.lift, left.lift, 1 / width));
    });
    const weight = storeys.slice(i).reduce((total, { mass }) => total + mass * G, 0);
    if (pDelta) linear.push({ terms: difference(i, i - 1), stiffness: -weight / height, beta: 0 });
    below = joints;
  });
  return { size, linear, springs };
}

/** The move that balances parts given as [terms, force, tangent]. */
function newtonMove(size, parts) {
  const matrix = Array.from({ length: size }, () => new Float64Array(size));
  const right = new Float64Array(size);
  for (const [terms, force, tangent] of parts) {
    const free = terms.filter(([i]) => i !== GROUND);
    for (const [i, a] of free) {
      right[i] -= a * force;
      for (const [j, b] of free) matrix[i][j] += a * b * tangent;
    }
  }
  return solveDense(matrix, right);
}

/** Newton's method. It falls into cycles among corners, so late moves stop where the forces cease to do work. */
function balance(start, partsAt) {
  for (let iteration = 0, u = start; iteration < 200; iteration++) {
    const move = newtonMove(u.length, partsAt(u));
    const moved = (share) => u.map((value, i) => value + share * move[i]);
    if (Math.max(...move.map(Math.abs)) < 1e-10) return moved(1);
    const overshoots = (share) =>
      partsAt(moved(share)).reduce((work, [terms, force]) => work + force * measure(terms, move), 0) > 0;
    let share = 1;
    if (iteration > 5 && overshoots(1))
      for (let gap = 0.5; gap > 1e-4; gap /= 2) if (overshoots(share - gap)) share -= gap;
    u = moved(share);
  }
  throw new Error('the plain frame did not converge');
}

function springPart({ terms, state }, u) {
  const rotation = measure(terms, u);
  const nudge = rotation < state.u ? -1e-11 : 1e-11;
  const { force } = state.to(rotation);
  return [terms, force, (state.to(rotation + nudge).force - force) / nudge];
}

/** The two circular frequencies of a frame of two storeys. */
export function plainFrequencies(frame) {
  const { size, linear, springs } = assemble(frame);
  const parts = [
    ...linear.map(({ terms, stiffness }) => [terms, 0, stiffness]),
    ...springs.map((s) => springPart(s, [])),
  ];
  const [[a, b], [c, d]] = frame.storeys.map(({ mass }, i) =>
    newtonMove(size, [...parts, [[[i, 1]], -mass, 0]]),
  );
  return [1, -1].map((sign) => ((a + d) / 2 + sign * Math.sqrt((a - d) ** 2 / 4 + b * c)) ** -0.5);
}

/** Newmark's average acceleration at the record's own interval, with Rayleigh damping in both modes of two storeys. */
export function plainResponse(frame, { dt, acceleration }, scale) {
  const { size, linear, springs } = assemble(frame);
  const [w1, w2] = plainFrequencies(frame);
  const [onMass, onStiffness] = [w1 * w2, 1].map((factor) => (2 * frame.damping.ratio * factor) / (w1 + w2));
  let [u, v] = [0, 1].map(() => new Array(size).fill(0));
  let a = u.map(() => -scale * G * acceleration[0]);
  const rows = [{ u, accelerations: [0, 0], rotations: springs.map(() => 0) }];
  for (const sample of acceleration.slice(1)) {
    const ground = scale * G * sample;
    const motionAt = (next) => {
      const velocity = next.map((value, i) => (2 * (value - u[i])) / dt - v[i]);
      return [next, velocity, velocity.map((value, i) => (2 * (value - v[i])) / dt - a[i])];
    };
    const partsAt = (next) => {
      const [, velocity, inertia] = motionAt(next);
      const parts = springs.map((spring) => springPart(spring, next));
      for (const { terms, stiffness, beta } of linear) {
        const [strain, rate] = [measure(terms, next), measure(terms, velocity)];
        const damping = beta * onStiffness;
        parts.push([terms, stiffness * (strain + damping * rate), stiffness * (1 + (2 * damping) / dt)]);
      }
      frame.storeys.forEach(({ mass, damper }, i) => {
        const force = mass * (inertia[i] + ground + onMass * velocity[i]);
        parts.push([[[i, 1]], force, mass * (4 / dt / dt + (2 * onMass) / dt)]);
        if (!damper) return;
        const rate = measure(difference(i, i - 1), velocity);
        const secant = damper.coefficient * Math.max(1e-9, Math.abs(rate)) ** (damper.exponent - 1);
        parts.push([difference(i, i - 1), secant * rate, (2 * secant) / dt]);
      });
      return parts;
    };
    [u, v, a] = motionAt(balance(u, partsAt));
    for (const spring of springs) spring.state = spring.state.to(measure(spring.terms, u));
    rows.push({
      u,
      accelerations: frame.storeys.map((_, i) => (a[i] + ground) / G),
      rotations: springs.map(({ state }) => state.u),
    });
  }
  return rows;
}
