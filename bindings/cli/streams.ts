// stdout and stderr, where a failed or short write must never pass in silence.
import { fstatSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { onFile } from './files/system-error.js';

const [STDOUT, STDERR] = [1, 2];

/** Node's own stream for a file takes a short write, as on a full disk, for a whole one. */
function isFile(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isFile() || (stats.isCharacterDevice() && !isatty(descriptor));
}

/** Each write hears of its own failure, which the stream would otherwise throw as well. */
function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners('error').includes(ignore) ? stream : stream.on('error', ignore);
}
const ignore = (): void => {};

/** False once the reader, such as `head`, has left. That is no failure. */
export async function writeOut(text: string): Promise<boolean> {
  if (isFile(STDOUT)) {
    onFile('write', 'the output', () => writeFileSync(STDOUT, text));
    return true;
  }
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    quiet(process.stdout).write(text, resolve),
  );
  if (!error || error.code === 'EPIPE' || error.code === 'ECONNRESET') return !error;
  return onFile('write', 'the output', () => {
    throw error;
  });
}

/** Never stops a run. A log that lost warnings to a full disk shows in the exit status. */
export function writeError(text: string): void {
  if (!isFile(STDERR)) return void quiet(process.stderr).write(text);
  try {
    writeFileSync(STDERR, text);
  } catch {
    process.exitCode ||= 1;
  }
}
