// The R-μ-T/Tp model. It keeps the structure of Baltzopoulos (2015), with tables in place of his coefficients.
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import type { ModelInfo } from '../common/model.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { cornerDuctilities, type ResolvedBackbone, type StrengthCurve } from './backbone.js';
import { SHORTEST_PERIOD, type PulseIdaTables } from './tables.js';

export const pulseIdaModel: ModelInfo = {
  id: 'pulse-ida-tables',
  name: 'the pulse-like IDA tables',
  purpose: 'fractile IDA curves under pulse-like motion',
  citation:
    "This project's own IDA of 116 recorded pulses, arranged as in chapter 5 of Baltzopoulos G (2015), doctoral thesis, University of Naples Federico II.",
  evidence: 'unconfirmed',
  evidenceNote:
    'The coefficients printed in the thesis are unusable, so these tables are ours and not published values.',
  ranges: {
    periodRatio: { label: 'T/Tp', min: 0.2, max: 2 },
    hardening: { label: 'Hardening', min: 0, max: 0.5 },
    cappingDuctility: { label: 'Capping ductility', min: 1, max: 6 },
    slope: { label: 'Descending slope', min: 0.05, max: 4 },
  },
};

export function tablesWarning({ suite }: PulseIdaTables): Warning {
  return warning(
    'own-fit',
    `the pulse-like curves rest on IDA made with nearfault, not on published coefficients. The suite: ${suite}.`,
  );
}

const span = (axis: readonly number[]): [number, number] => [axis[0], axis[axis.length - 1]];

/** Throws outside the tables. */
export function checkPulseDomain(
  tables: PulseIdaTables,
  backbone: ResolvedBackbone,
  period: number,
  periodRatio?: number,
): void {
  const { hardening, cappingDuctility, postCapSlope } = backbone;
  const { ranges } = pulseIdaModel;
  const domain: [string, number | undefined, number, number][] = [
    ['periods in s', period, SHORTEST_PERIOD, 100],
    ['T/Tp', periodRatio, ...span(tables.periodRatios)],
    ['hardening', hardening, ...span(tables.hardenings)],
    ['hardening before a cap', postCapSlope && hardening, 0, ranges.hardening.max],
    ['capping ductilities', cappingDuctility, 1, ranges.cappingDuctility.max],
    ['descending slopes', postCapSlope && -postCapSlope, ...span(tables.slopes)],
  ];
  for (const [label, value, least, most] of domain) {
    if (value === undefined || (value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9))) continue;
    const message = `the pulse-like tables cover ${label} from ${least} to ${most}, not ${rounded(value)}. Use direct IDA.`;
    throw new NearfaultError('out-of-range', message);
  }
}

/** The two nodes around `x`, each with its weight. */
function neighbours(axis: readonly number[], x: number): [index: number, weight: number][] {
  const position = interpolate(axis, [...axis.keys()], x);
  const low = Math.min(Math.floor(position), axis.length - 2);
  return [
    [low, 1 - (position - low)],
    [low + 1, position - low],
  ];
}

/** The three curves at a T/Tp, which is held at the tables' edges; and the ductility at which a curve runs off them. */
export function pulseCurves(
  tables: PulseIdaTables,
  backbone: ResolvedBackbone,
  periodRatio: number,
): { curves: StrengthCurve[]; reach: number[] } {
  const { hardening, cappingDuctility = Infinity, postCapSlope } = backbone;
  const columns = neighbours(tables.periodRatios.map(log), log(periodRatio));
  /** One fractile's part of a row, interpolated bilinearly in `scaled` values. */
  const blend = (
    table: number[][],
    rows: [number, number][],
    k: number,
    scaled: (value: number) => number,
  ): number[] => {
    const size = table[0].length / 3;
    return Array.from({ length: size }, (_, j) => {
      let total = 0;
      for (const [row, a] of rows)
        for (const [column, b] of columns)
          total += a * b * scaled(table[row * tables.periodRatios.length + column][k * size + j]);
      return total;
    });
  };
  const lnStrengths = [0, ...tables.strengthRatios.map(log)];
  const lnDuctilities = [0, 1, 2].map((k) => {
    let highest = 0;
    // A counted fractile can dip; the first crossing is what counts.
    return [
      0,
      ...blend(tables.hardening, neighbours(tables.hardenings, hardening), k, log).map(
        (value) => (highest = Math.max(highest + 1e-12, value)),
      ),
    ];
  });
  const curves = lnDuctilities.map((own, k): StrengthCurve => {
    const hardened = (ductility: number): number => exp(interpolate(own, lnStrengths, log(ductility)));
    if (postCapSlope === undefined) return hardened;
    const { peak } = cornerDuctilities(hardening, cappingDuctility, postCapSlope);
    const rows = neighbours(tables.slopes.map(log), log(-postCapSlope));
    const strengths = [
      1,
      ...blend(tables.softening, rows, k, (value) => log(Math.max(value - 1, 1e-9))).map(
        (value) => 1 + exp(value),
      ),
    ];
    const shares = [0, ...tables.shares];
    // Section 5.4.2.3 subtracts μpeak from the ductility; it must divide it.
    const softened = (ductility: number): number =>
      interpolate(shares, strengths, (1 - ductility / peak) * postCapSlope);
    const factor = hardened(cappingDuctility) / softened(cappingDuctility);
    return (ductility) =>
      ductility <= cappingDuctility ? hardened(ductility) : factor * softened(ductility);
  });
  return { curves, reach: lnDuctilities.map((own) => exp(own[own.length - 1])) };
}
