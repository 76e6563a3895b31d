// SPO2IDA for the moderately pinching model, without a residual plateau.
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { rangeWarnings, type ModelInfo } from '../common/model.js';
import type { Warning } from '../common/warnings.js';
import { exp, log, square } from '../kernel/math.js';
import { dot } from '../numerics/matrix.js';
import { sum } from '../numerics/statistics.js';
import { cornerDuctilities, type ResolvedBackbone, type StrengthCurve } from './backbone.js';

export const spo2ida: ModelInfo = {
  id: 'spo2ida',
  name: 'SPO2IDA',
  purpose: 'fractile IDA curves under ordinary motion',
  citation:
    'Vamvatsikos D, Cornell CA (2006). Direct estimation of the seismic demand and capacity of oscillators with multi-linear static pushovers through IDA. Earthquake Engineering and Structural Dynamics 35, 1097-1117.',
  evidence: 'checked',
  evidenceNote: 'It reproduces a public implementation; the article itself was not consulted.',
  ranges: {
    period: { label: 'Period', min: 0.3, max: 3, unit: 's' },
    hardening: { label: 'Hardening', min: 0, max: 0.5 },
    slope: { label: 'Descending slope', min: 0.1, max: 3 },
  },
};

// Each table holds the 16, 50 and 84 % coefficients, as a matrix over two lists of terms.
/** Of ductility. Rows: 1, αh, √αh. Columns: 1, ln T, ln²T, 1/ln(1 + T). */
const B0 = [
  [
    [-0.9309, 0.43, -0.2934, 0.3409],
    [0.7201, 0.3105, -0.3343, 0.0778],
    [0.1358, -0.7301, 0.6055, -0.4094],
  ],
  [
    [0.0288, -0.1718, 0.1189, -0.0986],
    [0.8073, -0.2548, -0.0561, -0.343],
    [-0.85, 0.4165, -0.0806, 0.4322],
  ],
  [
    [0.2987, 0.0438, -0.1008, -0.0267],
    [0.0962, 0.3569, -0.4138, -0.151],
    [-0.4004, -0.3644, 0.4698, 0.1895],
  ],
];
const B1 = [
  [
    [0.1151, -0.094, 0.0539, 0.0073],
    [-0.4092, 0.1534, 0.0216, 0.1651],
    [0.2733, -0.0338, -0.0801, -0.1586],
  ],
  [
    [-0.4671, 0.4071, -0.2373, 0.4093],
    [-1.0761, 0.7899, -0.2518, 0.6914],
    [1.5106, -1.1673, 0.4927, -1.0815],
  ],
  [
    [-0.5994, 0.2858, -0.131, 0.4984],
    [-0.9235, 0.5074, -0.091, 0.716],
    [1.5379, -0.7999, 0.2387, -1.2277],
  ],
];
/** Of capacity. Rows: powers 0 to 3 of ln ac. Columns: 1, ln T. */
const SOFTENING = [
  [
    [0.2391, 0.0517],
    [-1.2399, -0.0976],
    [0.0971, 0.0641],
    [-0.0009, 0.0072],
  ],
  [
    [0.3846, 0.0887],
    [-1.3531, -0.1158],
    [0.1124, 0.0501],
    [0.0041, 0.0067],
  ],
  [
    [0.5834, 0.1351],
    [-1.4585, -0.1317],
    [0.11, 0.0422],
    [0.0056, 0.0074],
  ],
];
/** Of capacity, all times ln μeq. Rows: 1, ln T, ln²T. Columns: 1, ac, ac², 1/ac. */
const PLATEAU = [
  [
    [-0.2508, -0.5517, 0.0941, 0.0059],
    [0.1681, 0.1357, -0.0127, 0.001],
    [-0.1579, 0.2551, -0.0602, 0.0087],
  ],
  [
    [-0.2762, -0.1992, -0.0031, 0.0101],
    [0.2451, -0.0199, 0.0091, -0.0075],
    [-0.0135, -0.0841, 0.0222, -0.0003],
  ],
  [
    [-0.2928, -0.4394, 0.0683, 0.0131],
    [0.185, 0.1783, -0.0305, -0.0066],
    [0.0027, 0.0447, -0.0151, -0.0025],
  ],
];

const combine = (table: readonly number[][], rows: readonly number[], columns: readonly number[]): number =>
  sum(table.map((row, i) => rows[i] * dot(row, columns)));

/** `k` is 0, 1 or 2 for the 16, 50 and 84 % ductility curve. */
function fractileCurve(backbone: ResolvedBackbone, period: number, k: number): StrengthCurve {
  const { hardening, cappingDuctility = Infinity, postCapSlope } = backbone;
  const lnT = log(period);
  const [b0, b1Plus1] = [B0, B1].map((table) =>
    exp(combine(table[k], [1, hardening, Math.sqrt(hardening)], [1, lnT, lnT * lnT, 1 / log(1 + period)])),
  );
  const b1 = b1Plus1 - 1;
  // A parabola that turns back before this ductility is taken at its top.
  const lnStrength = (lnMu: number): number =>
    b0 * b0 + 4 * b1 * lnMu > 0 ? (2 * lnMu) / (b0 + Math.sqrt(b0 * b0 + 4 * b1 * lnMu)) : -b0 / (2 * b1);
  const hardened = (ductility: number): number => exp(lnStrength(log(ductility)));
  if (postCapSlope === undefined) return hardened;

  const { end, peak, equivalent } = cornerDuctilities(hardening, cappingDuctility, postCapSlope);
  const [ac, lnAc] = [-postCapSlope, log(-postCapSlope)];
  const atCap = hardened(cappingDuctility);
  // The curve of 16 % ductility ends at the 84 % capacity.
  const softening = Math.max(
    1,
    ac * exp(combine(SOFTENING[2 - k], [1, lnAc, lnAc * lnAc, lnAc * lnAc * lnAc], [1, lnT])),
  );
  const plateau = exp(
    log(equivalent) * combine(PLATEAU[2 - k], [1, lnT, lnT * lnT], [1, ac, ac * ac, 1 / ac]),
  );
  const capacity = atCap + (softening - 1) * (plateau + hardening * (peak - plateau));

  // A quadratic Bézier curve in (ln μ, ln R), which leaves the cap on its tangent and ends flat.
  const rise = log(capacity / atCap);
  const tangent = cappingDuctility === 1 ? 1 : Math.max(0, b0 + 2 * b1 * log(atCap));
  const span = log(end / cappingDuctility);
  const control = Math.min(span, tangent * rise);
  return (ductility) => {
    if (ductility <= cappingDuctility) return hardened(ductility);
    const x = Math.min(span, log(ductility / cappingDuctility));
    const t = x / (control + Math.sqrt(Math.max(0, square(control) + (span - 2 * control) * x)));
    return atCap * exp(rise * t * (2 - t));
  };
}

/** The three curves, and warnings outside the range where the fit behaves. Throws outside the range of its data. */
export function ordinaryCurves(
  backbone: ResolvedBackbone,
  period: number,
): { curves: StrengthCurve[]; warnings: Warning[] } {
  const { hardening, cappingDuctility = 1, postCapSlope = -1 } = backbone;
  const domain = [
    ['periods in s', period, 0.1, 4],
    ['hardening', hardening, 0, 0.9],
    ['capping ductilities', cappingDuctility, 1, 9],
    ['descending slopes', -postCapSlope, 0.02, 4],
  ] as const;
  for (const [label, value, least, most] of domain) {
    if (value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9)) continue;
    const message = `SPO2IDA covers ${label} from ${least} to ${most}, not ${rounded(value)}. Use direct IDA.`;
    throw new NearfaultError('out-of-range', message);
  }
  const inputs = Object.entries({ period, hardening, slope: -postCapSlope });
  return {
    curves: [0, 1, 2].map((k) => fractileCurve(backbone, period, k)),
    warnings: inputs.flatMap(([key, value]) => rangeWarnings(spo2ida, key, value)),
  };
}
