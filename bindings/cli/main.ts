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

function reportFailure(error: unknown): number {
  if (error instanceof AggregateError) return Math.max(...error.errors.map(reportFailure));
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const clearBar = process.stderr.isTTY ? '\r\x1b[K' : '';
  if (error instanceof NearfaultError) {
    writeError(`${clearBar}error: ${printable(error.message)}\n`);
    return NOT_THE_INPUT.includes(error.code) ? FAILED : BAD_INPUT;
  }
  const detail =
    process.env.NEARFAULT_DEBUG && error instanceof Error
      ? error.stack
      : `${printable(String(error))}. Set NEARFAULT_DEBUG=1 for details.`;
  writeError(`${clearBar}error: nearfault itself failed: ${detail}\n`);
  return FAILED;
}

// The parser prints help at once, but only an awaited write shows a full disk.
let help = '';
try {
  try {
    await buildProgram((text) => (help += text)).parseAsync();
  } finally {
    if (help) await writeOut(help);
  }
} catch (error) {
  process.exitCode = reportFailure(error);
}
