// Refits Esfahanian & Aghakouchak's C_N for each mechanism, and writes the module that is shipped. The records are in g,
// and a --list must give their mechanisms. See docs/validation.md.
import { writeFileSync } from 'node:fs';
import { measureRatios, refitRatios } from 'nearfault';
import { seal } from './seal.js';
import { printWarnings, suiteFromArguments } from './suite-arguments.js';

const { motions, suite, out } = suiteFromArguments();
const periodRatios = [
  0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.625, 0.65, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.35, 1.5, 1.65,
  1.8, 2,
];
const data = measureRatios({ motions, periodRatios, strengthRatios: [2, 3, 4, 5, 6] });
printWarnings(data.warnings);

/** @type {(digits: number) => (key: string, value: unknown) => unknown} */
const keeping = (digits) => (_, value) =>
  typeof value === 'number' ? Number(value.toPrecision(digits)) : value;

const fits = /** @type {const} */ (['strike-slip', 'dip-slip', 'oblique']).map((group) => {
  const name = `esfahanian-refit-${group}`;
  const { fit, warnings } = refitRatios({ data, form: 'esfahanian-2015', group, name, bootstrap: 1000 });
  printWarnings(warnings);
  if (!fit.converged) process.exit(1);
  // The terms of the polynomials cancel, so their coefficients need many more digits than the rest.
  const kept = Object.entries(fit).map(([key, value]) => [
    key,
    JSON.parse(JSON.stringify(value, keeping(key === 'coefficients' ? 9 : 4))),
  ]);
  return [group, Object.fromEntries(kept)];
});

const entries = fits.map(([group, fit]) => {
  const fields = Object.entries(fit).map(([key, value]) => `    ${key}: ${JSON.stringify(value)},`);
  return `  '${group}': {\n${fields.join('\n')}\n  },`;
});

writeFileSync(
  out,
  `// Written by scripts/mechanism-refits.js. These are this project's fits, not published values.
${seal(Object.fromEntries(fits))}
import type { Faulting } from '../ratio-model.js';
import type { RatioFit } from './fitted.js';

export const REFIT_SUITE = ${JSON.stringify(suite)};

// prettier-ignore
export const MECHANISM_REFITS: Record<Faulting, RatioFit> = {
${entries.join('\n')}
};
`,
);
