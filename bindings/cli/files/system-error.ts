import { NearfaultError } from '../../common/errors.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on the size of a file',
  ENAMETOOLONG: 'the name is too long',
  EROFS: 'the disk is read-only',
};

/** Runs file operations, turning the system's errors into ours. */
export function onFile<T>(action: 'read' | 'write', path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const { syscall, code, message } = cause as NodeJS.ErrnoException;
    if (!syscall && code !== 'ERR_INVALID_ARG_VALUE') throw cause;
    throw new NearfaultError(
      `cannot-${action}`,
      `${path}: cannot ${action} it: ${REASONS[code ?? ''] ?? message}`,
      { cause },
    );
  }
}
