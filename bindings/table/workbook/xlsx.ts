// Excel's Office Open XML: a zip of XML parts, with a list of sheets, their shared strings, and their number formats.
import type { ArchiveEntry } from '../../common/archives/archive.js';
import { decodeText } from '../../common/text.js';
import { visitXml, type Attribute, type XmlVisitor } from '../../common/xml.js';
import { Grid, type Cell } from './grid.js';
import { damagedWorkbook, numberKind, shownNumber, type NumberKind, type Sheet } from './sheet.js';

type Visit = (visitor: XmlVisitor) => void;

/** Gathers the text of a cell or a shared string. Japanese text carries its pronunciation, which is no part of it. */
function textGatherer(): Required<XmlVisitor> & { take(): string | undefined } {
  let [inside, phonetic] = [false, false];
  let gathered: string | undefined;
  return {
    open(name) {
      if (name === 'rPh') phonetic = true;
      inside = !phonetic && (name === 't' || name === 'v');
    },
    text(text) {
      if (inside) gathered = (gathered ?? '') + text;
    },
    close(name) {
      if (name === 'rPh') phonetic = false;
      inside = false;
    },
    take() {
      const text = gathered?.replace(/_x000[9AD]_/g, ' ');
      gathered = undefined;
      return text;
    },
  };
}

function readStrings(visit: Visit): string[] {
  const [strings, gatherer] = [[] as string[], textGatherer()];
  visit({
    ...gatherer,
    close: (name) => (name === 'si' ? strings.push(gatherer.take() ?? '') : gatherer.close(name)),
  });
  return strings;
}

/** Of each style. */
function readKinds(visit: Visit): NumberKind[] {
  const [codes, kinds] = [new Map<number, string | undefined>(), [] as NumberKind[]];
  let list = '';
  visit({
    open(name, attribute) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
      const id = Number(attribute('numFmtId'));
      if (name === 'numFmt' && list === 'numFmts') codes.set(id, attribute('formatCode'));
      if (name === 'xf' && list === 'cellXfs') kinds.push(numberKind(id, codes.get(id)));
    },
  });
  return kinds;
}

/** 27 for AB3. */
function columnIn(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

function readCells(
  visit: Visit,
  grid: Grid,
  toCell: (value: string, type: string, style: number) => Cell,
): Grid {
  const gatherer = textGatherer();
  let [row, column, type, style, formula] = [-1, -1, 'n', 0, false];
  visit({
    text: gatherer.text,
    open(name, attribute) {
      gatherer.open(name, attribute);
      if (name === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      if (name === 'f') formula = true;
      if (name !== 'c') return;
      const reference = attribute('r');
      column = reference ? columnIn(reference) : column + 1;
      [type, style, formula] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0), false];
    },
    close(name) {
      gatherer.close(name);
      if (name !== 'c') return;
      const value = gatherer.take();
      if (value?.trim()) grid.set(row, column, toCell(value, type, style));
      // A program that writes formulas may leave them for Excel to work out.
      else if (formula && type === 'n') grid.set(row, column, 'a formula with no saved value');
    },
  });
  return grid;
}

/** `path` is that of the part which lists the sheets. */
export function xlsxSheets(entries: readonly ArchiveEntry[], path: string): Sheet[] {
  const parts = new Map(entries.map((entry) => [entry.path.toLowerCase(), entry]));
  const part =
    (name: string | undefined): Visit =>
    (visitor) => {
      if (name === undefined) return;
      const entry = parts.get(name.toLowerCase());
      if (!entry) throw damagedWorkbook(`its part ${name} is missing`);
      visitXml(decodeText(entry.content()), visitor);
    };
  const each = <Item>(name: string, element: string, read: (attribute: Attribute) => Item): Item[] => {
    const items: Item[] = [];
    part(name)({ open: (found, attribute) => found === element && items.push(read(attribute)) });
    return items;
  };
  const folder = path.replace(/[^/]*$/, '');
  const links = each(`${folder}_rels/${path.slice(folder.length)}.rels`, 'Relationship', (attribute) => {
    const target = attribute('Target') ?? '';
    return {
      id: attribute('Id'),
      type: attribute('Type') ?? '',
      path: target.startsWith('/') ? target.slice(1) : folder + target,
    };
  });
  const byId = new Map(links.map((link) => [link.id, link]));
  const linked = (kind: string): Visit => part(links.find(({ type }) => type.endsWith(`/${kind}`))?.path);
  const [strings, kinds] = [readStrings(linked('sharedStrings')), readKinds(linked('styles'))];
  const from1904 = each(path, 'workbookPr', (attribute) =>
    /1|true/.test(attribute('date1904') ?? ''),
  ).includes(true);
  const toCell = (value: string, type: string, style: number): Cell => {
    if (type === 'n') return shownNumber(Number(value), kinds[style], from1904);
    if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
    const text = type === 's' ? strings[Number(value)] : value;
    if (text === undefined) throw damagedWorkbook('the text of a cell is missing');
    return text;
  };
  const count = { cells: 0 };
  const sheets = each(path, 'sheet', (attribute) => ({
    name: attribute('name') ?? '',
    hidden: /hidden/i.test(attribute('state') ?? ''),
    link: byId.get(attribute('id')),
  }));
  // Sheets that shared a part would each unpack it again, beyond the limit.
  const paths = new Set(sheets.map(({ link }) => link?.path.toLowerCase()));
  if (paths.has(undefined) || paths.size < sheets.length)
    throw damagedWorkbook('its list of sheets is broken');
  return sheets.map(({ name, hidden, link }) => ({
    name,
    hidden,
    cells: () =>
      readCells(part(link?.type.endsWith('/worksheet') ? link.path : undefined), new Grid(count), toCell),
  }));
}
