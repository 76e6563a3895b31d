// Reads dropped files into the attachments of a study.
import type { Match } from '../document/attachments.js';
import { readDropped, type Dropped } from './transfer.js';
import { newId, type Attachment } from './work.js';

export type Attached = [name: string, attachment: Attachment];

export const topFolder = ({ path }: Dropped): string => path.split('/')[0];

export async function attach(matches: ReadonlyMap<string, Match<Dropped>>): Promise<Attached[]> {
  const attached: Attached[] = [];
  for (const [name, { isFolder, files }] of matches) {
    const read = [];
    for (const item of files) read.push({ name: item.name, data: await readDropped(item.file) });
    attached.push([name, { id: newId(), isFolder, files: read }]);
  }
  return attached;
}

export const attachOne = async (dropped: Dropped): Promise<Attached> => [
  dropped.path,
  { id: newId(), isFolder: false, files: [{ name: dropped.path, data: await readDropped(dropped) }] },
];
