import type * as Plot from '@observablehq/plot';
import { rounded } from '../../../common/format.js';
import { log } from '../../../kernel/math.js';
import type { Axis, XY } from './spec.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A span that holds hardly any round value is left to Plot, which is told how many ticks to find. */
function logTicks([low, high]: XY): number[] | number {
  const [first, last] = [Math.floor(log(low) / Math.LN10), Math.ceil(log(high) / Math.LN10)];
  const decades = log(high / low) / Math.LN10;
  const ticks: number[] = [];
  for (let power = first; power <= last; power += Math.ceil(decades / 9)) {
    for (const digit of decades > 3 || (low < 1e-3 && decades > 1.5) ? [1] : [1, 2, 5])
      ticks.push(Number(`${digit}e${power}`));
  }
  const inside = ticks.filter((tick) => tick >= low * 0.999 && tick <= high * 1.001);
  return inside.length >= 2 ? inside : 4;
}

function tickText(value: number, asPower: boolean): string {
  const [digit, power] = value.toExponential(5).split('e');
  if (!asPower || Number(digit) !== 1 || value === 1) return rounded(value, 6).replace('-', '−');
  return `10${power
    .replace('+', '')
    .replace('-', '⁻')
    .replace(/\d/g, (d) => SUPERSCRIPTS[Number(d)])}`;
}

export function axisScale(
  { label, log: isLog, domain, ticks = 6 }: Axis,
  values: readonly number[],
  padded: boolean,
): { scale: Plot.ScaleOptions; axis: Plot.AxisXOptions & Plot.AxisYOptions } {
  const usable = isLog ? values.filter((value) => value > 0) : [0, ...values];
  let [low, high] = domain ?? [
    usable.reduce((a, b) => Math.min(a, b), Infinity),
    usable.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (!(high > low)) [low, high] = !isLog ? [0, 1] : usable.length > 0 ? [low / 2, low * 2] : [0.1, 10];
  if (!domain && !isLog) [low, high] = [low < 0 ? 1.04 * low : low, padded ? 1.04 * high : high];
  const text = (value: number): string => tickText(value, Boolean(isLog) && low < 1e-3);
  return {
    scale: { type: isLog ? 'log' : 'linear', domain: [low, high], nice: !domain && !isLog },
    axis: {
      ticks: isLog ? logTicks([low, high]) : ticks,
      text,
      label,
      labelAnchor: 'center',
      labelArrow: 'none',
    },
  };
}
