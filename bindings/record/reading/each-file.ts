// Goes through a file, or through the files of an archive and the sheets of a workbook, and reads the records of each.
import { addUnpacked, type ArchiveEntry, type Unpacked } from '../../common/archives/archive.js';
import { gunzip, isGzip } from '../../common/archives/gzip.js';
import { isTar, tarEntries } from '../../common/archives/tar.js';
import { isZip, zipEntries } from '../../common/archives/zip.js';
import { NearfaultError, orError, within } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { checkFileSize, LIMITS } from '../../common/limits.js';
import { warning, warningsAt } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
import type { Sheet } from '../../table/workbook/sheet.js';
import { chosenSheets, openWorkbook } from '../../table/workbook/workbook.js';
import { recordFile } from '../formats/file.js';
import { detectFormat } from '../formats/index.js';
import { isStationXml, readStationXml, type Sensor } from '../formats/seed/station-xml.js';
import { channelsToRecords } from './channels.js';
import type { Reading } from './read-many.js';
import type { RecordDefaults, RecordSet } from './record-set.js';

/** Agencies put a zip for each station inside a zip for the event, and no deeper. */
const DEEPEST_ARCHIVE = 3;

export interface NamedFile {
  name: string;
  /** Called only in the file's turn, so that only one file is in memory at a time. */
  content(): string | Uint8Array;
}

/** A file that is no archive: its content, its sheets, or why it cannot be opened. */
type Opened = { name: string; content: string | Uint8Array | Sheet[] | NearfaultError };

function filesIn(data: Uint8Array, unpacked: Unpacked, depth: number): ArchiveEntry[] {
  if (depth >= DEEPEST_ARCHIVE)
    throw new NearfaultError(
      'limit-exceeded',
      `expected archives nested at most ${DEEPEST_ARCHIVE} deep, found more`,
    );
  const entries = isZip(data)
    ? zipEntries(data, LIMITS.records - unpacked.files)
    : tarEntries(data, unpacked);
  if (isZip(data)) addUnpacked(unpacked, entries.length, sum(entries.map(({ size }) => size)));
  // Hidden files are left out, as in a folder.
  return entries.filter(({ path }) => !/(^|\/)(\.[^./]|__MACOSX\/)/.test(path));
}

function* openEach(
  file: NamedFile,
  unpacked: Unpacked = { bytes: 0, files: 0 },
  depth = 0,
): Generator<Opened> {
  const { name } = file;
  let entries: ArchiveEntry[] | undefined;
  const content = orError(() => {
    const given = file.content();
    return within(name, () => {
      checkFileSize(given.length);
      if (typeof given === 'string') return given;
      const data = isGzip(given) ? gunzip(given, unpacked) : given;
      const sheets = openWorkbook(data, unpacked);
      if (!sheets && (isZip(data) || isTar(data))) entries = filesIn(data, unpacked, depth);
      return sheets ?? data;
    });
  });
  if (!entries) return yield { name, content };
  for (const entry of entries) {
    const path = `${name}/${entry.path}`;
    yield* openEach({ name: path, content: () => within(path, entry.content) }, unpacked, depth + 1);
  }
}

/** The sensors of every StationXML among these files. They are looked for once, and only when a trace needs them. */
export function sensorsAmong(files: () => Iterable<NamedFile>): () => readonly Sensor[] {
  function* find(): Generator<Sensor> {
    for (const file of files())
      for (const { content } of openEach(file)) {
        if (Array.isArray(content) || content instanceof NearfaultError || !isStationXml(content)) continue;
        // A damaged file is reported in its own turn.
        const sensors = orError(() => readStationXml(content));
        if (Array.isArray(sensors)) yield* sensors;
      }
  }
  let found: Sensor[] | undefined;
  return () => (found ??= [...find()]);
}

export interface ReadingSettings extends RecordDefaults {
  sensors: () => readonly Sensor[];
}

const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).replace(/(?<=.)\.gz$/i, '');

function readOne(name: string, data: string | Uint8Array, settings: ReadingSettings, where = ''): RecordSet {
  const file = recordFile(data, settings.sensors);
  const format = detectFormat(file);
  return channelsToRecords(name, format.name + where, format.read(file), settings);
}

/** Workbooks hold all manner of sums. A faulty table without any of these words is no damaged record, but none at all. */
const RECORD_WORDS = /acc|acel|ivme|加速|gal|\(g\)|\/s|time|tiempo|dt|npts/i;

/** Undefined for an empty sheet that nobody asked for. */
function readSheet(
  sheet: Sheet,
  name: string,
  settings: ReadingSettings,
  advice: string,
): RecordSet | undefined {
  const { text, doubts } = sheet.cells().toText();
  const chosen = settings.sheet !== undefined;
  if (text === '' && !chosen) return undefined;
  const found = orError(() => readOne(name, text, settings, `, sheet ${quoted(sheet.name)}`));
  if (found instanceof NearfaultError) {
    if (found.code !== 'invalid-record' || chosen) throw found;
    const isRecord = RECORD_WORDS.test(text.slice(0, 2000)) || found.message.includes('the file states no');
    throw new NearfaultError(isRecord ? found.code : 'unknown-format', found.message + advice);
  }
  const notes = doubts.map((doubt) => warning('assumed-in-reading', doubt));
  return { ...found, warnings: [...warningsAt(name, notes), ...found.warnings] };
}

/** A workbook is read as a folder is, with a file for each sheet. A sheet's name joins the record's where there are several. */
function* readSheets(path: string, sheets: readonly Sheet[], settings: ReadingSettings): Generator<Reading> {
  const chosen = orError(() => within(path, () => chosenSheets(sheets, [settings.sheet ?? []].flat())));
  if (chosen instanceof NearfaultError) return yield { name: path, content: chosen };
  const amongOthers = sheets.length > 1 && chosen.length === 0;
  const advice = amongOthers ? ' (to read only some sheets, choose them with --sheet or `sheet`)' : '';
  for (const sheet of chosen.length > 0 ? chosen : sheets.filter(({ hidden }) => !hidden)) {
    const name = sheets.length > 1 ? `${baseName(path)} ${sheet.name}` : baseName(path);
    const content = orError(() =>
      within(`${path}: sheet ${quoted(sheet.name)}`, () => readSheet(sheet, name, settings, advice)),
    );
    if (content) yield { name: amongOthers ? `${path}/${sheet.name}` : path, content };
  }
}

/** Reads a file, or each file of an archive in turn. */
export function* readEachFile(file: NamedFile, settings: ReadingSettings): Generator<Reading> {
  for (const { name, content } of openEach(file)) {
    if (content instanceof NearfaultError) yield { name, content };
    else if (Array.isArray(content)) yield* readSheets(name, content, settings);
    else if (isStationXml(content)) {
      const sensors = orError(() => within(name, () => readStationXml(content)));
      yield { name, content: sensors instanceof NearfaultError ? sensors : 'StationXML' };
    } else
      yield { name, content: orError(() => within(name, () => readOne(baseName(name), content, settings))) };
  }
}
