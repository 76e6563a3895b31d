import { counted, rounded } from '../../common/format.js';
import { tabulate, textTable, type Table } from '../../report/tables/table.js';
import { verify, type Verification, type VerificationCase } from '../../verification/verify.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { VERIFY } from '../definitions/services.js';
import { print } from '../output.js';

const shown = (value: number | null, digits: number): string | null =>
  value === null
    ? null
    : value !== 0 && Math.abs(value) < 1e-3
      ? Number(value.toPrecision(digits)).toExponential()
      : rounded(value, digits);

/** Lined up as one table, with the method and source above each run of cases that share them. */
function caseLines(cases: VerificationCase[]): string {
  const [headings, rule, ...lines] = textTable(
    tabulate(cases, {
      result: ({ passed }) => (passed ? 'ok' : 'FAILED'),
      case: ({ name }) => name,
      expected: ({ expected }) => shown(expected, 8),
      obtained: ({ obtained }) => shown(obtained, 8),
      tolerance: ({ tolerance }) => shown(tolerance, 2),
    }),
  ).split('\n');
  const title = ({ method, basis, source }: VerificationCase): string => `${method} [${basis}] ${source}`;
  const rows = cases.flatMap((one, i) => [
    ...(i > 0 && title(cases[i - 1]) === title(one) ? [] : ['', title(one)]),
    `  ${lines[i]}${one.error ? `  ${one.error}` : ''}`,
  ]);
  return [`  ${headings}`, `  ${rule}`, ...rows].join('\n');
}

function verdict({ nearfault, cases }: Verification): string {
  const failed = cases.filter(({ passed }) => !passed);
  if (failed.length === 0) return `nearfault ${nearfault} passed all ${counted(cases.length, 'case')}.`;
  const methods = [...new Set(failed.map(({ method }) => method))].join('; ');
  return `nearfault ${nearfault} FAILED ${failed.length} of ${counted(cases.length, 'case')}: ${methods}.`;
}

export async function run(flags: CommandFlags<typeof VERIFY>): Promise<void> {
  const result = verify();
  const table = (): Table =>
    tabulate(result.cases, {
      method: ({ method }) => method,
      case: ({ name }) => name,
      expected: ({ expected }) => expected,
      obtained: ({ obtained }) => obtained,
      tolerance: ({ tolerance }) => tolerance,
      passed: ({ passed }) => passed,
      basis: ({ basis }) => basis,
      source: ({ source }) => source,
      error: ({ error }) => error,
      digest: () => result.digest,
    });
  const text = (): string => `${caseLines(result.cases)}\n\n${verdict(result)}\nDigest: ${result.digest}\n`;
  if (!result.passed) process.exitCode = 1;
  await print(flags, { json: result, table, text, warnings: [] });
}
