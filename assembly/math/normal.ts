// The normal tail is density × Mills' ratio M. Since M' = xM − 1, Taylor series about a grid follow by recurrence.
import { at, from, set } from './array';

const NODES_PER_UNIT = 8;
const TABLE_END = 8;
const TERMS = 10;
const TAYLOR = memory.data((NODES_PER_UNIT * TABLE_END + 1) * TERMS * 8, 8);
let tabulated = false;

/** Laplace's continued fraction. */
function millsFraction(x: f64, depth: i32): f64 {
  let tail = x;
  for (let k = depth; k > 0; k--) tail = x + <f64>k / tail;
  return 1 / tail;
}

function millsSeries(x: f64): f64 {
  let term = x;
  let sum = x;
  for (let k = 1; k < 40; k++) {
    term *= (x * x) / <f64>(2 * k + 1);
    sum += term;
  }
  return 0.5 / normalDensity(x) - sum;
}

function tabulate(): void {
  for (let node = 0; node <= NODES_PER_UNIT * TABLE_END; node++) {
    const x = <f64>node / NODES_PER_UNIT;
    const row = from(TAYLOR, node * TERMS);
    set(row, 0, x < 1.5 ? millsSeries(x) : millsFraction(x, 200));
    set(row, 1, x * at(row, 0) - 1);
    for (let k = 2; k < TERMS; k++) set(row, k, (x * at(row, k - 1) + at(row, k - 2)) / <f64>k);
  }
  tabulated = true;
}

function millsRatio(x: f64): f64 {
  if (!(x < TABLE_END)) return millsFraction(x, 16);
  if (!tabulated) tabulate();
  const node = <i32>(x * NODES_PER_UNIT + 0.5);
  const offset = x - <f64>node / NODES_PER_UNIT;
  const row = from(TAYLOR, node * TERMS);
  let sum = at(row, TERMS - 1);
  for (let k = TERMS - 2; k >= 0; k--) sum = sum * offset + at(row, k);
  return sum;
}

export function normalDensity(x: f64): f64 {
  return 0.3989422804014327 * Math.exp(-0.5 * x * x);
}

/** 1 − Φ(x), for callers that already hold the density at x. */
export function tailFromDensity(x: f64, density: f64): f64 {
  const tail = density * millsRatio(abs(x));
  return x < 0 ? 1 - tail : tail;
}

/** 1 − Φ(x), accurate in relative terms far into the tail. */
export function normalTail(x: f64): f64 {
  return tailFromDensity(x, normalDensity(x));
}
