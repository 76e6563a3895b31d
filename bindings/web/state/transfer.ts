// Files into the page and out of it.
import { NearfaultError, within } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { checkFileSize } from '../../common/limits.js';

export interface Dropped {
  /** From the folder that was dropped, with its name; a loose file has only its own. */
  path: string;
  file: File;
}

export async function readDropped({ path, file }: Dropped): Promise<Uint8Array> {
  within(path, () => checkFileSize(file.size));
  return new Uint8Array(await file.arrayBuffer());
}

export const chosenFiles = (files: Iterable<File>): Dropped[] =>
  [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

async function gather(entry: FileSystemEntry, into: Dropped[]): Promise<void> {
  if (into.length > LIMITS.records)
    throw new NearfaultError('limit-exceeded', `expected at most ${LIMITS.records} files, found more`);
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return void into.push({ path: entry.fullPath.slice(1), file });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder is listed a part at a time.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (part.length === 0) return;
    for (const inner of part) if (!inner.name.startsWith('.')) await gather(inner, into);
  }
}

/** Must be called during the drop event, after which the browser hides the files. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<Dropped[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return chosenFiles(files);
  const all: Dropped[] = [];
  for (const entry of entries) await gather(entry, all);
  return all;
}

/** A title or a record's name as the start of a file's name. */
export const fileStem = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}._]+/gu, '-')
    .slice(0, 200)
    .replace(/^[-.]+|[-.]+$/g, '') || 'untitled';

/** Long enough for any browser to have started the download, in ms. */
const LINK_LIFE = 60_000;

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE);
}
