// Writes small workbooks of each kind. A sheet is rows of cells: numbers, text, `{ percent }` or `{ date }`.
// The name of a hidden sheet starts with a dot.
import { zipSync } from 'fflate';

export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, Buffer.from(text)])), {
    level: 0,
  });
const escaped = (text) => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);
const filledCells = (rows) =>
  rows.flatMap((cells, row) => cells.flatMap((cell, column) => (cell === '' ? [] : [{ row, column, cell }])));
const textsIn = (sheets) => [
  ...new Set(
    Object.values(sheets)
      .flat(2)
      .filter((cell) => typeof cell === 'string'),
  ),
];
const style = (cell) => (cell.percent !== undefined ? 1 : cell.date !== undefined ? 2 : 0);
const number = (cell) => cell.percent ?? cell.date ?? cell;

/** A sheet may also be given as the XML of its rows. */
export function xlsxParts(sheets) {
  const [names, texts] = [Object.keys(sheets), textsIn(Object.values(sheets).filter(Array.isArray))];
  const cellXml = (cell, place) =>
    typeof cell === 'string'
      ? `<c r="${place}" t="s"><v>${texts.indexOf(cell)}</v></c>`
      : `<c r="${place}" s="${style(cell)}"><v>${number(cell)}</v></c>`;
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, j) => (cell === '' ? '' : cellXml(cell, `${String.fromCharCode(65 + j)}${row + 1}`))).join('')}</row>`;
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  return {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${escaped(name)}" r:id="r${i}"${name[0] === '.' ? ' state="hidden"' : ''}/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => link(`r${i}`, 'worksheet', `/xl/s${i}.xml`)).join('')}${link('t', 'sharedStrings', 't.xml')}${link('s', 'styles', 'f.xml')}</Relationships>`,
    'xl/t.xml': `<sst>${texts.map((text) => `<si><r><t>${escaped(text)}</t></r><rPh><t>no</t></rPh></si>`).join('')}</sst>`,
    'xl/f.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; mm&quot;;[Red]0"/><numFmt numFmtId="165" formatCode="hh:mm:ss.00"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="164"/><xf numFmtId="10"/><xf numFmtId="165"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${Array.isArray(rows) ? rows.map(rowXml).join('') : rows}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const xlsx = (sheets) => zip(xlsxParts(sheets));

export function ods(sheets) {
  const value = (cell) =>
    cell.date === undefined
      ? `office:value-type="${style(cell) ? 'percentage' : 'float'}" office:value="${number(cell)}"`
      : `office:date-value="${new Date(Math.round((cell.date - 25569) * 864e5)).toISOString().slice(0, -1)}"`;
  const cellXml = (cell) =>
    typeof cell === 'string'
      ? `<table:table-cell><office:annotation><text:p>no</text:p></office:annotation><text:p>${escaped(cell)}</text:p></table:table-cell>`
      : `<table:table-cell ${value(cell)}><text:p>9</text:p></table:table-cell>`;
  const rowXml = (cells) =>
    `<table:table-row>${cells.map(cellXml).join('')}<table:table-cell table:number-columns-repeated="1000"/></table:table-row>`;
  const tables = Object.entries(sheets).map(
    ([name, rows]) =>
      `<table:table table:name="${name}" table:style-name="${name[0]}">${Array.isArray(rows) ? rows.map(rowXml).join('') : rows}</table:table>`,
  );
  return zip({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:body><style:style style:name="."><style:table-properties table:display="false"/></style:style>${tables.join('')}</office:body>`,
  });
}

const packed =
  (Type) =>
  (...values) =>
    Buffer.from(Type.from(values).buffer);
export const [shorts, longs, doubles] = [Uint16Array, Int32Array, Float64Array].map(packed);
export function biff(type, ...parts) {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([shorts(type, data.length), data]);
}
const part = (records) => Buffer.concat([biff(0x809, shorts(0x600)), ...records, biff(0x0a)]);

/** A stream under 4096 bytes lies in short sectors. */
export function compoundFile(name, stream) {
  const count = Math.ceil(stream.length / 512);
  const tables = Math.ceil((count + 2) / 127);
  const chain = (first, length) => Array.from({ length }, (_, i) => (i === length - 1 ? -2 : first + i + 1));
  const sectors = (bytes, number = 1) => Buffer.concat([bytes], 512 * number);
  const entry = (title, first) =>
    Buffer.concat([Buffer.concat([Buffer.from(title, 'utf16le')], 116), longs(first, stream.length, 0)]);
  const header = Buffer.alloc(512, 0xff);
  header.set([0xd0, 0xcf, 0x11, 0xe0]);
  header.set(shorts(9), 30);
  header.set(longs(0, 0, 4096, 1, 1, -2, 0, ...Array.from({ length: tables }, (_, i) => count + 2 + i)), 48);
  return Buffer.concat([
    header,
    sectors(Buffer.concat([entry('Root Entry', 2), entry(name, stream.length < 4096 ? 0 : 2)])),
    sectors(longs(...chain(0, Math.min(64, 8 * count)))),
    sectors(stream, count),
    sectors(longs(-2, -2, ...chain(2, count)), tables),
  ]);
}

/** A sheet may also be given as its records. Each shared string is broken after its first letter, and goes on in two bytes a letter. */
export function xls(sheets) {
  const texts = textsIn(sheets).filter(Boolean);
  const cellRecord = ({ row, column, cell }) =>
    typeof cell === 'string'
      ? biff(0xfd, shorts(row, column, 0), longs(texts.indexOf(cell)))
      : biff(0x203, shorts(row, column, style(cell)), doubles(number(cell)));
  const bodies = Object.values(sheets).map((rows) =>
    part(Buffer.isBuffer(rows[0]) ? rows : filledCells(rows).map(cellRecord)),
  );
  const strings = texts.flatMap((text) => [
    biff(0x3c, shorts(text.length), [0], Buffer.from(text[0], 'latin1')),
    ...(text.length > 1 ? [biff(0x3c, [1], Buffer.from(text.slice(1), 'utf16le'))] : []),
  ]);
  const head = (start) =>
    part([
      ...[0, 10, 22].map((format) => biff(0xe0, shorts(0, format))),
      ...Object.keys(sheets).map((name, i) =>
        biff(
          0x85,
          longs(start + Buffer.concat(bodies.slice(0, i)).length),
          [Number(name[0] === '.'), 0, name.length, 0],
          name,
        ),
      ),
      biff(0xfc, longs(0, texts.length)),
      ...strings,
    ]);
  return compoundFile('Workbook', Buffer.concat([head(head(0).length), ...bodies]));
}
