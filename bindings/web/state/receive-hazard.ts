import { matchFiles } from '../document/attachments.js';
import { edited } from '../document/edit.js';
import { addHazardFiles, hazardFileKind, TELLING_BYTES } from '../document/hazard-files.js';
import { attach, attachOne, topFolder } from './attach.js';
import { notify } from './notices.js';
import type { Dropped } from './transfer.js';
import { commit, missing, work, written } from './work.js';

export const hazardKind = async ({ file }: Dropped): Promise<ReturnType<typeof hazardFileKind>> =>
  hazardFileKind(await file.slice(0, TELLING_BYTES).text());

/** Adds the sources and hazard curves among the files, and gives back the others. */
export async function takeHazardFiles(files: readonly Dropped[]): Promise<Dropped[]> {
  const { id } = work.peek();
  // A folder that holds other things may hold curves that were only written there.
  const mixed = new Set(
    files.filter(({ path }) => path.includes('/') && !/\.(xml|geojson)$/i.test(path)).map(topFolder),
  );
  const kinds = await Promise.all(
    files.map((file) => (mixed.has(topFolder(file)) ? undefined : hazardKind(file))),
  );
  const taken = await Promise.all(files.filter((_, i) => kinds[i]).map(attachOne));
  if (taken.length > 0 && work.peek().id === id) {
    const { text, attachments: before } = work.peek();
    const attachments = new Map([...before, ...taken]);
    const named = (kind: string): string[] =>
      files.filter((_, i) => kinds[i] === kind).map(({ path }) => path);
    const contents = new Map(
      [...attachments].map(
        ([
          name,
          {
            files: [{ data }],
          },
        ]) => [name, data],
      ),
    );
    const changes = addHazardFiles(
      written([]),
      { sources: named('sources'), curves: named('curves') },
      contents,
    );
    commit({ text: edited(text, changes), attachments });
    // A tree may name its models by other paths than they came with.
    const models = await attach(matchFiles(missing.peek(), files));
    if (models.length > 0) commit({ attachments: new Map([...work.peek().attachments, ...models]) });
    notify('done', `Added ${taken.map(([name]) => name).join(', ')} to the hazard.`);
  }
  return files.filter((_, i) => !kinds[i]);
}
