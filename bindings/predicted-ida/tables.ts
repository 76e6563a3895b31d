import * as z from 'zod';
import { rule } from '../common/validate.js';
import { FORMAT_VERSION } from '../common/version.js';

/** Baltzopoulos (2015) leaves shorter periods out of chapter 5, s. */
export const SHORTEST_PERIOD = 0.3;

export const axisSchema = (least: number): z.ZodArray<z.ZodNumber> =>
  z
    .array(z.number().min(least).max(1000))
    .min(2)
    .max(200)
    .check(
      rule<number[]>((values) =>
        values.some((value, i) => i > 0 && value <= values[i - 1]) ? 'expected rising values' : undefined,
      ),
    );

/** The fractile IDA curves of pinching oscillators under pulse-like motions, on a grid. */
export interface PulseIdaTables {
  version: typeof FORMAT_VERSION;
  /** The records behind them. */
  suite: string;
  /** T/Tp. */
  periodRatios: number[];
  /** How many records served each T/Tp. */
  records: number[];
  hardenings: number[];
  strengthRatios: number[];
  /** The sizes of the descending slope. */
  slopes: number[];
  /** Shares of the way from yield to zero strength, ending at 1. */
  shares: number[];
  /** A row for each hardening and, within it, each T/Tp: the 16, then 50, then 84 % ductility at every strength ratio. */
  hardening: number[][];
  /** A row for each slope and, within it, each T/Tp: R at every share, on the 16, then 50, then 84 % ductility curve. */
  softening: number[][];
}

export const tablesSchema: z.ZodType<PulseIdaTables, PulseIdaTables> = z
  .object({
    version: z.literal(FORMAT_VERSION),
    suite: z.string(),
    periodRatios: axisSchema(0.01),
    records: z.array(z.int().min(1)),
    hardenings: axisSchema(0),
    strengthRatios: axisSchema(1.001),
    slopes: axisSchema(1e-3),
    shares: axisSchema(1e-3),
    hardening: z.array(z.array(z.number().positive())),
    softening: z.array(z.array(z.number().min(1))),
  })
  .check(
    rule(({ periodRatios, hardenings, strengthRatios, slopes, shares, hardening, softening }) => {
      const fault = (table: number[][], rows: number[], columns: number[]): string | false =>
        (table.length !== rows.length * periodRatios.length ||
          table.some(({ length }) => length !== 3 * columns.length)) &&
        `expected tables that fit their axes: ${rows.length * periodRatios.length} rows of ${3 * columns.length}`;
      if (shares[shares.length - 1] !== 1) return [['shares'], 'expected them to end at 1'];
      return fault(hardening, hardenings, strengthRatios) || fault(softening, slopes, shares) || undefined;
    }),
  );
