const [HARDENINGS, SLOPES, PERIOD_RATIOS, STRENGTHS] = [
  [0, 0.4],
  [0.25, 1],
  [0.25, 1],
  [2, 4, 16],
];

/**
 * Tables on which the interpolation is exact, with x = T/Tp and one entry for each fractile:
 * μ = R^e, where e = [1, 1.2, 1.5] − 0.4·log₄ x − αh/2; and R − 1 = [4, 2, 1]·x/ac at collapse, 0.8 of that halfway.
 */
export const TABLES = {
  version: 1,
  suite: 'power laws',
  records: [1, 1],
  periodRatios: PERIOD_RATIOS,
  hardenings: HARDENINGS,
  strengthRatios: STRENGTHS,
  slopes: SLOPES,
  shares: [0.5, 1],
  hardening: HARDENINGS.flatMap((hardening) =>
    PERIOD_RATIOS.map((x) =>
      [1, 1.2, 1.5].flatMap((power) =>
        STRENGTHS.map((r) => r ** (power - 0.2 * Math.log2(x) - hardening / 2)),
      ),
    ),
  ),
  softening: SLOPES.flatMap((slope) =>
    PERIOD_RATIOS.map((x) =>
      [4, 2, 1].flatMap((size) => [0.8, 1].map((share) => 1 + (share * size * x) / slope)),
    ),
  ),
};

/** It has no strength left at a ductility of 6. */
export const BACKBONE = { hardening: 0.1, cappingDuctility: 3, postCapSlope: -0.4 };
