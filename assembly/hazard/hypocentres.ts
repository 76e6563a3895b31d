// Where on a rupture it may start, as fractions of its length and of its width from the top edge.
import { at } from '../math/array';
import { gaussNode, gaussWeight } from './gauss';

enum Hypocentres {
  Spread,
  /** Of the one hypocentre, if it is fixed. */
  Along,
  Down,
}

/** The tapered forms are those of the University of Canterbury's GMHazard, by mechanism. */
export enum Spread {
  Uniform,
  Fixed,
  StrikeSlip,
  DipSlip,
  Oblique,
}

export let spread = Spread.Uniform;
export let fixedAlong = 0.0;
export let fixedDown = 0.0;
let alongScale = 1.0;
let downScale = 1.0;

function weibull(fraction: f64, shape: f64, scale: f64): f64 {
  const power = Math.pow(fraction / scale, shape);
  return (power * Math.exp(-power)) / fraction;
}

export function alongDensity(fraction: f64): f64 {
  if (spread == Spread.Uniform) return 1;
  const z = (fraction - 0.5) / 0.23;
  return alongScale * Math.exp(-0.5 * z * z);
}

export function downDensity(fraction: f64): f64 {
  if (spread == Spread.Uniform) return 1;
  if (!(fraction > 0)) return 0;
  if (spread == Spread.DipSlip) return downScale * Math.pow(fraction, 6.364) * Math.exp(-fraction / 0.072);
  return (
    downScale *
    (spread == Spread.StrikeSlip ? weibull(fraction, 3.921, 0.626) : weibull(fraction, 3.353, 0.612))
  );
}

/** Node `k` of the 4 · `panels` that integrate from 0 to 1. */
export function panelNode(panels: i32, k: i32): f64 {
  return (<f64>(k >> 2) + gaussNode(4, k & 3)) / panels;
}

export function panelWeight(panels: i32, k: i32): f64 {
  return gaussWeight(4, k & 3) / panels;
}

export function setHypocentres(row: usize): void {
  spread = <i32>at(row, Hypocentres.Spread);
  fixedAlong = at(row, Hypocentres.Along);
  fixedDown = at(row, Hypocentres.Down);
  if (spread <= Spread.Fixed) return;
  alongScale = downScale = 1;
  let along = 0.0;
  let down = 0.0;
  for (let k = 0; k < 16; k++) {
    along += panelWeight(4, k) * alongDensity(panelNode(4, k));
    down += panelWeight(4, k) * downDensity(panelNode(4, k));
  }
  alongScale = 1 / along;
  downScale = 1 / down;
}
