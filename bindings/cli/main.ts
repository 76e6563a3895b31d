import { CommanderError } from 'commander';
import { NearfaultError, type ErrorCode } from '../common/errors.js';
import { printable } from '../report/html.js';
import { buildProgram } from './program.js';

const [FAILED, BAD_INPUT] = [1, 2];
const NOT_THE_INPUT: readonly ErrorCode[] = [
  'cannot-write',
  'kernel-unavailable',
  'out-of-memory',
  'executor-failed',
  'aborted',
];

function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const clearBar = process.stderr.isTTY ? '\r\x1b[K' : '';
  if (error instanceof NearfaultError) {
    process.stderr.write(`${clearBar}error: ${printable(error.message)}\n`);
    return NOT_THE_INPUT.includes(error.code) ? FAILED : BAD_INPUT;
  }
  const detail =
    process.env.NEARFAULT_DEBUG && error instanceof Error
      ? error.stack
      : `${printable(String(error))}. Set NEARFAULT_DEBUG=1 for details.`;
  process.stderr.write(`${clearBar}error: nearfault itself failed: ${detail}\n`);
  return FAILED;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(
    error.code === 'EPIPE'
      ? 0
      : reportFailure(new NearfaultError('cannot-write', `cannot print: ${error.message}`)),
  ),
);

try {
  await buildProgram().parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
