import { CommanderError } from 'commander';
import { NearfaultError, type ErrorCode } from '../common/errors.js';
import { printable } from '../report/html.js';
import { buildProgram } from './program.js';
import { writeError, writeOut } from './streams.js';

const [FAILED, BAD_INPUT] = [1, 2];
const NOT_THE_INPUT: readonly ErrorCode[] = [
  'cannot-write',
  'kernel-unavailable',
  'out-of-memory',
  'executor-failed',
  'aborted',
];

const clearBar = (): string => (process.stderr.isTTY ? '\r\x1b[K' : '');

function reportFailure(error: unknown): number {
  if (error instanceof AggregateError) return Math.max(...error.errors.map(reportFailure));
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof NearfaultError) {
    writeError(`${clearBar()}error: ${printable(error.message)}\n`);
    return NOT_THE_INPUT.includes(error.code) ? FAILED : BAD_INPUT;
  }
  const detail =
    process.env.NEARFAULT_DEBUG && error instanceof Error
      ? error.stack
      : `${printable(String(error))}. Set NEARFAULT_DEBUG=1 for details.`;
  writeError(`${clearBar()}error: nearfault itself failed: ${detail}\n`);
  return FAILED;
}

/** What to do instead, if an input was of the wrong kind. */
const advise = async (error?: NearfaultError | CommanderError): Promise<string | undefined> =>
  (await import('./advice/advice.js')).adviceOn(program, error);

async function fail(error: unknown): Promise<number> {
  const isRefusal = error instanceof NearfaultError && !NOT_THE_INPUT.includes(error.code);
  const isMisuse = error instanceof CommanderError && error.exitCode !== 0;
  const advice = isRefusal || isMisuse ? await advise(error) : undefined;
  if (advice === undefined) return reportFailure(error);
  writeError(`${clearBar()}${isRefusal ? 'error: ' : ''}${printable(advice)}\n`);
  return BAD_INPUT;
}

// The parser prints help at once, but only an awaited write shows a full disk.
let help = '';
const program = buildProgram((text) => (help += text), process.argv);
try {
  try {
    await program.parseAsync();
  } finally {
    if (help) await writeOut(help);
  }
  // One file among many was refused, and the rest were done.
  const advice = process.exitCode === FAILED ? await advise() : undefined;
  if (advice !== undefined) writeError(`${printable(advice)}\n`);
} catch (error) {
  process.exitCode = await fail(error);
}
