// Activity that no source on Earth has betrays a slip: a return period or a percentage typed as a rate, or a wrong unit.
import { rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { exp } from '../../kernel/math.js';
import type { Node } from '../../numerics/quadrature.js';
import { sum } from '../../numerics/statistics.js';
import { faultArea, faultSize } from '../geometry/fault-surface.js';
import { isGeographic, sitePlane, type Point } from '../geometry/plane.js';
import type { OfficialCurve } from '../official.js';
import type { ResolvedSetting } from '../options.js';
import { backgroundCorners } from './background.js';
import type { ResolvedFault } from './fault.js';
import { magnitudeRates } from './magnitudes.js';

/** mm a year. The fastest crustal faults slip half as fast; slower ones than the least are rarely mapped as active. */
const [MOST_SLIP, LEAST_SLIP] = [100, 0.05];
const RIGIDITY = 3e10;
/** Earthquakes of M 5 and above, a year and km²: some thousand times the Earth's mean of 1500 a year over 5e8 km². */
const MOST_DENSITY = 2e-3;
/** A point or a line stands for a zone this wide, km. */
const LEAST_WIDTH = 50;

const tenTo = (power: number): number => exp(Math.LN10 * power);
const slip = (kind: string, message: string): Warning => warning('implausible-input', message, { kind });

/** The rate above M 5 that these rates imply with b = 1. Beyond M 6.5 a source may be characteristic, so it is not extended. */
function rateAboveFive(nodes: readonly Node[]): number {
  let [above, most] = [0, 0];
  for (const { value, weight } of [...nodes].sort((a, b) => b.value - a.value))
    most = Math.max(most, (above += weight) * tenTo(Math.min(value, 6.5) - 5));
  return most;
}

function tooOften(name: string, nodes: readonly Node[], why: string): Warning {
  const rate = sum(nodes.map(({ weight }) => weight));
  const remedy =
    rate > 1
      ? `If ${rounded(rate)} is a return period in years, the rate is ${rounded(1 / rate)}.`
      : 'A rate is earthquakes a year, not a percentage or a probability in 50 years.';
  return slip('rate-too-high', `${name}: a rate of ${rounded(rate)} a year ${why}. ${remedy}`);
}

function crowded(name: string, nodes: readonly Node[], length: number, width: number): Warning[] {
  const area = Math.max(length, LEAST_WIDTH) * Math.max(width, LEAST_WIDTH);
  return rateAboveFive(nodes) > MOST_DENSITY * area
    ? [tooOften(name, nodes, 'is more than any region of its size has at these magnitudes')]
    : [];
}

const givenSlip = ({ magnitudes }: ResolvedFault): number | undefined =>
  magnitudes.type === 'tabulated' ? undefined : magnitudes.slipMmPerYear;

function faultWarnings(fault: ResolvedFault, geographic: boolean): Warning[] {
  const [{ name, magnitudes }, given] = [fault, givenSlip(fault)];
  if (given !== undefined) {
    const message = `${name}: a slip of ${given} mm a year is faster than that of any crustal fault. Check its unit.`;
    return given > MOST_SLIP ? [slip('slip-too-fast', message)] : [];
  }
  const size = faultSize(fault, geographic);
  const nodes = magnitudeRates(magnitudes, 0, [], 1);
  const largest = Math.max(...nodes.map(({ value }) => value));
  // A trace may show only a part of its fault, which is at least as large as its ruptures: about 10^(M − 4) km².
  const area = Math.max(faultArea(fault, size, geographic), tenTo(largest - 4));
  const momentRate = sum(nodes.map(({ value, weight }) => weight * tenTo(9.05 + 1.5 * value)));
  const implied = (1000 * momentRate) / (RIGIDITY * 1e6 * area);
  return implied > MOST_SLIP
    ? [
        tooOften(
          name,
          nodes,
          `needs a slip of ${rounded(implied)} mm a year, and the fastest crustal faults slip about 50`,
        ),
      ]
    : crowded(name, nodes, size.length, 0);
}

/** One slow fault among others is ordinary. Where all are slow, the unit is the likelier cause. */
function slowWarnings(faults: readonly ResolvedFault[]): Warning[] {
  const fastest = Math.max(0, ...faults.map((fault) => givenSlip(fault) ?? 0));
  const message = `No fault that is given by its slip moves more than ${fastest} mm a year. If slipMmPerYear is in m or cm, the hazard is far too low.`;
  return fastest > 0 && fastest < LEAST_SLIP ? [slip('slip-too-slow', message)] : [];
}

function extent(points: readonly Point[], axis: 0 | 1): number {
  const values = points.map((point) => point[axis]);
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}

/** No national model expects 10 g, or 10 m/s of PGV, once in 1000 years. */
function officialWarnings({ measure, levels, rates }: OfficialCurve): Warning[] {
  const index = levels.findIndex((level, i) => level >= 10 && rates[i] >= 1e-3);
  if (index < 0 || measure === 'arias') return [];
  const [name, unit] = [
    typeof measure === 'number' ? `Sa(${measure} s)` : measure,
    measure === 'pgv' ? 'm/s' : 'g',
  ];
  const message = `The official curve of ${name} passes ${rounded(levels[index])} ${unit} every ${rounded(1 / rates[index])} years. Check that its levels are in ${unit}, and its rates per year.`;
  return [slip('hazard-too-high', message)];
}

export function activityWarnings(setting: ResolvedSetting): Warning[] {
  const { site, faults = [], background = [], officialCurves = [] } = setting;
  return [
    ...faults.flatMap((fault) => faultWarnings(fault, isGeographic(site))),
    ...slowWarnings(faults),
    ...background.flatMap((source) => {
      const corners = backgroundCorners(source).map(sitePlane(site));
      const nodes = magnitudeRates(source.magnitudes, 0, [], 1);
      return crowded(source.name, nodes, extent(corners, 0), extent(corners, 1));
    }),
    ...officialCurves.flatMap(officialWarnings),
  ];
}

export function returnPeriodWarnings(returnPeriods: readonly number[]): Warning[] {
  return returnPeriods
    .filter((years) => years < 1)
    .map((years) =>
      slip(
        'return-period-too-short',
        `A return period of ${years} years looks like a rate or a probability. For 10 % in 50 years give 475, and for 2 % give 2475.`,
      ),
    );
}
