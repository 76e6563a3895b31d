// Slow, plain hysteresis rules, written from their definitions and sharing nothing with the kernel.
// `plainRule(hysteresis, K, Fy)` gives a state at rest; `state.to(u)` gives the state one step later.

const clamp = (x, a, b) => Math.max(Math.min(a, b), Math.min(Math.max(a, b), x));
const slope = ([x0, f0], [x1, f1]) => (f1 - f0) / (x1 - x0);

function simpleRule({ type, hardening: b = 0, dissipation }, K, Fy) {
  const twoLines = (u, strength) =>
    Math.sign(u) * Math.min(K * Math.abs(u), strength + b * (K * Math.abs(u) - strength));
  return (now, u) => {
    const trial = now.force + K * (u - now.u);
    if (type === 'elastic') now.force = K * u;
    if (type === 'bilinear') now.force = clamp(trial, b * K * u - (1 - b) * Fy, b * K * u + (1 - b) * Fy);
    if (type === 'bilinear-elastic') now.force = twoLines(u, Fy);
    if (type === 'flag') now.force = clamp(trial, twoLines(u, (1 - dissipation) * Fy), twoLines(u, Fy));
  };
}

function menegottoPinto({ hardening: b = 0, r0 = 20, cr1 = 0.925, cr2 = 0.15 }, K, Fy) {
  return (now, u) => {
    const s = Math.sign(u - now.u);
    now.farthest ??= { 1: Fy / K, [-1]: Fy / K };
    if (s !== now.curve?.s) {
      now.farthest = { ...now.farthest, [-s]: Math.max(now.farthest[-s], -s * now.u) };
      const ua = (s * (1 - b) * Fy - now.force + K * now.u) / ((1 - b) * K);
      const xi = Math.abs(s * now.farthest[s] - ua) / (Fy / K);
      now.curve = { s, ur: now.u, Fr: now.force, ua, R: r0 * (1 - (cr1 * xi) / (cr2 + xi)) };
    }
    const { ur, Fr, ua, R } = now.curve;
    const e = (u - ur) / (ua - ur);
    now.force = Fr + K * (ua - ur) * (b * e + ((1 - b) * e) / (1 + Math.abs(e) ** R) ** (1 / R));
  };
}

/** What the Ibarra-Medina-Krawinkler rules share. A side is in mirrored coordinates. */
function imkParts(rule, K, Fy) {
  const { hardening = 0, cappingDuctility = 1e6, postCapSlope = -1, deterioration = {} } = rule;
  const uy = Fy / K;
  const Fr = (rule.residualStrength ?? 0) * Fy;
  const line = ({ Fc, uc, Kp, Kc }, x) => Fc + (x < uc ? Kp : Kc) * (x - uc);
  const beta = (now, mode, stored = 0) => {
    const capacity = (deterioration[mode] ?? deterioration.capacity ?? Infinity) * Fy * uy;
    const [spent, left] = [Math.max(0, now.W - stored - now.W0), capacity - now.W + stored];
    if (spent > 0 && spent > left) now.failed = true;
    return now.failed ? 1 : (spent / left) ** (deterioration.exponent ?? 1);
  };
  const virgin = {
    Fy,
    Kp: hardening * K,
    Kc: postCapSlope * K,
    uc: cappingDuctility * uy,
    Fc: Fy * (1 + hardening * (cappingDuctility - 1)),
  };
  return {
    Fr,
    uu: (rule.ultimateDuctility ?? Infinity) * uy,
    virgin,
    line,
    beta,
    backbone: (side, x) => Math.max(Fr, line(side, x)),
    soften: (now) => (now.Ku *= 1 - beta(now, 'unloading', now.force ** 2 / (2 * now.Ku))),
    weakened(now, side, fallFor) {
      const [kept, capKept] = [1 - beta(now, 'strength'), 1 - beta(now, 'postCap')];
      if (kept === 1 && capKept === 1) return side;
      const [strength, Kp] = [kept * side.Fy, kept * side.Kp];
      const [Kc, intercept] = [fallFor(strength), capKept * (side.Fc - side.Kc * side.uc)];
      const uc = Kp > Kc ? (intercept - strength + (Kp * strength) / K) / (Kp - Kc) : side.uc;
      return { ...side, Fy: strength, Kp, Kc, uc, Fc: strength + Kp * (uc - strength / K) };
    },
  };
}

function peakOriented(rule, K, Fy) {
  const { type, pinchingForce = 0.5, pinchingDisplacement = 0.5, pinchesBeforeYield = true } = rule;
  const { uu, virgin, beta, backbone, soften, weakened } = imkParts(rule, K, Fy);
  const cross = (now, s, z) => {
    const side = { ...weakened(now, now[s], () => now[s].Kc) };
    let x = (1 + beta(now, 'reloading')) * side.G[0];
    now.W0 = now.W;
    side.G = [x, K * x < side.Fy ? K * x : backbone(side, x)];
    if (x <= z) side.G = [(x = z + side.G[1] / now.Ku), backbone(side, x)];
    const { G, L } = side;
    const path = [[z, 0]];
    if (type === 'pinching') {
      const xP = (1 - pinchingDisplacement) * (G[0] - G[1] / now.Ku);
      side.P = [xP, (pinchingForce * G[1] * (xP - z)) / (G[0] - z)];
      if (z < xP && (pinchesBeforeYield || xP > 1e-9 * G[0])) path.push(side.P);
    }
    const last = path.at(-1);
    if (last[0] < L[0] && L[1] < G[1] && slope(last, L) > slope(last, G)) path.push(L);
    Object.assign(now, { [s]: side, s, path: [...path, G] });
  };
  const resume = (now) => {
    const { G, L, P } = now[now.s];
    const between = P && [0, 1].every((axis) => L[axis] < P[axis] && P[axis] < G[axis]);
    now.path = between && slope(L, P) < slope(L, G) ? [L, P, G] : [L, G];
  };
  return (now, u) => {
    for (const s of [1, -1]) now[s] ??= { ...virgin, G: [Fy / K, Fy], L: [Fy / K, Fy] };
    if (!now.s && Math.abs(u) <= Fy / K) return void (now.force = K * u);
    if (!now.s) Object.assign(now, { s: Math.sign(u), path: [] });
    if (now.path && now.s * (u - now.u) < 0) {
      const [side, L] = [now[now.s], [now.s * now.u, now.s * now.force]];
      now[now.s] = { ...side, L, G: L[0] > side.G[0] ? L : side.G };
      soften(now);
      now.path = null;
    }
    if (!now.path) {
      const { s } = now;
      const [xL, fL] = now[s].L;
      now.force = s * (fL + now.Ku * (s * u - xL));
      if (s * now.force < 0) cross(now, -s, fL / now.Ku - xL);
      else if (s * u > xL) resume(now);
      else return;
    }
    const x = now.s * u;
    const next = now.path.findIndex(([end], i) => i > 0 && x < end);
    const [from, to] = [now.path[next - 1], now.path[next]];
    now.force = now.s * (to ? from[1] + slope(from, to) * (x - from[0]) : backbone(now[now.s], x));
    if (x >= uu || (!to && now.force === 0)) now.failed = true;
  };
}

function cappedBilinear(rule, K, Fy) {
  const { Fr, uu, virgin, line, backbone, soften, weakened } = imkParts(rule, K, Fy);
  const flat = (side) => ({ ...side, Fy: Fr, Fc: Fr, Kp: 0, Kc: 0 });
  return (now, u) => {
    for (const s of [1, -1]) now[s] ??= virgin;
    const s = Math.sign(u - now.u);
    const [x, x0, f0] = [s * u, s * now.u, s * now.force];
    if (now.onBackbone === -s) {
      if (now.spent) now.Ku = K / 2;
      else soften(now);
      now.onBackbone = 0;
    }
    const trial = f0 + now.Ku * (x - x0);
    if (f0 < 0 && trial >= 0 && now.yielded) {
      const side = weakened(now, now[s], (left) => (virgin.Kc * Math.max(0, left - Fr)) / (Fy - Fr));
      const turned = (side.Fc - Fr) / (side.uc - x0 - (Fr - f0) / now.Ku);
      now[s] = side.Fc < Fr ? flat(side) : { ...side, Kp: turned > 0 ? Math.min(turned, side.Kp) : side.Kp };
      now.W0 = now.W;
    }
    const bound = () => (now[s].lost ? 0 : backbone(now[s], x));
    const falling = x > now[s].uc && trial >= bound();
    if (falling && line(now[s], x) <= Fr) now.spent = true;
    if (x >= uu || (falling && bound() === 0)) {
      Object.assign(now, { [s]: { ...now[s], lost: true }, [-s]: flat(now[-s]), spent: true });
      if (now[-s].lost || Fr === 0) now.failed = true;
    }
    if (trial >= bound()) Object.assign(now, { yielded: true, onBackbone: s });
    now.force = s * Math.min(trial, bound());
  };
}

function chooseRule(rule) {
  if (rule.type === 'menegotto-pinto') return menegottoPinto;
  if (rule.type === 'peak-oriented' || rule.type === 'pinching') return peakOriented;
  const capped =
    rule.cappingDuctility ?? rule.residualStrength ?? rule.ultimateDuctility ?? rule.deterioration;
  return capped === undefined ? simpleRule : cappedBilinear;
}

function sideBySide(parts) {
  return {
    force: parts.reduce((total, { force }) => total + force, 0),
    failed: parts.every(({ failed }) => failed),
    to: (u) => sideBySide(parts.map((part) => part.to(u))),
  };
}

export function plainRule(rule, K, Fy) {
  if (rule.type === 'parallel')
    return sideBySide(
      rule.parts.map(({ hysteresis, stiffness, strength = 1 }) =>
        plainRule(hysteresis, stiffness * K, strength * Fy),
      ),
    );
  const move = chooseRule(rule)(rule, K, Fy);
  function to(u) {
    if (this.failed || u === this.u) return this;
    const next = { ...this };
    move(next, u);
    if (next.failed) next.force = 0;
    next.W += ((this.force + next.force) * (u - this.u)) / 2;
    next.u = u;
    return next;
  }
  return { u: 0, force: 0, failed: false, W: 0, W0: 0, Ku: K, to };
}

const capped = { hardening: 0.08, cappingDuctility: 3.3, postCapSlope: -0.17 };
const CAPPINGS = {
  'with a cap': capped,
  'with a plateau and an end': { ...capped, residualStrength: 0.35, ultimateDuctility: 9.5 },
  'with an end alone': { hardening: 0.04, ultimateDuctility: 7.5 },
  'that wears slowly': { ...capped, residualStrength: 0.25, deterioration: { capacity: 170 } },
  'that wears out': { ...capped, hardening: 0.3, residualStrength: 0.55, deterioration: { capacity: 45 } },
  'that wears in four ways': {
    ...capped,
    deterioration: { strength: 40, postCap: 70, reloading: 25, unloading: 55, exponent: 1.4 },
  },
  'that loses strength alone': { hardening: 0.06, deterioration: { strength: 35 } },
  'whose cap alone falls': { ...capped, residualStrength: 0.2, deterioration: { postCap: 40 } },
  'that reloads ever farther': { ...capped, deterioration: { reloading: 50 } },
  'that unloads ever softer': { hardening: 0.15, deterioration: { unloading: 22, exponent: 0.8 } },
};

/** Every rule, with parameters that all differ and that between them reach every branch. */
export const RULES = [
  ['bilinear', { type: 'bilinear', hardening: 0.13 }],
  ['bilinear-elastic', { type: 'bilinear-elastic', hardening: 0.13 }],
  ['flag', { type: 'flag', hardening: 0.13, dissipation: 0.7 }],
  ['menegotto-pinto', { type: 'menegotto-pinto', hardening: 0.07 }],
  ['round menegotto-pinto', { type: 'menegotto-pinto', hardening: 0.2, r0: 6, cr1: 0.7, cr2: 1.8 }],
  ['pinching that spares a side', { type: 'pinching', hardening: 0.05, pinchesBeforeYield: false }],
  ...[
    { type: 'bilinear' },
    { type: 'peak-oriented' },
    { type: 'pinching', pinchingForce: 0.3, pinchingDisplacement: 0.4 },
  ].flatMap((loops) =>
    Object.entries(CAPPINGS).map(([name, keys]) => [`${loops.type} ${name}`, { ...loops, ...keys }]),
  ),
  [
    'parallel',
    {
      type: 'parallel',
      parts: [
        { stiffness: 0.5, strength: 0.3, hysteresis: { type: 'peak-oriented', ultimateDuctility: 4 } },
        { stiffness: 0.3, strength: 0.6, hysteresis: { type: 'flag', dissipation: 0.4 } },
        { stiffness: 0.2, strength: 0.25, hysteresis: { type: 'bilinear', hardening: 0.1 } },
      ],
    },
  ],
];
