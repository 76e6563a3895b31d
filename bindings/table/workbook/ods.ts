// OpenDocument spreadsheets, as LibreOffice saves them: every sheet in one XML part, with equal cells and rows counted.
import { visitXml, type Attribute } from '../../common/xml.js';
import { checkCells, Grid, type Cell } from './grid.js';
import { damagedWorkbook, shownNumber, type Sheet } from './sheet.js';

/** Undefined for a cell of text. */
function typedValue(attribute: Attribute): Cell | undefined {
  const value = attribute('value');
  if (value === undefined) return attribute('date-value');
  return shownNumber(
    value.trim() ? Number(value) : NaN,
    attribute('value-type') === 'percentage' ? 'percent' : undefined,
  );
}

function repeats(text = '1'): number {
  if (!/^[1-9]\d*$/.test(text)) throw damagedWorkbook('a count of equal cells is broken');
  return Number(text);
}

export function odsSheets(content: string): Sheet[] {
  const [sheets, hiddenStyles, count] = [[] as Sheet[], new Set<string | undefined>(), { cells: 0 }];
  let [grid, style] = [new Grid(count), ''];
  let [row, rows, column, columns, notes] = [0, 1, 0, 1, 0];
  let [value, text]: [Cell | undefined, string] = [undefined, ''];
  visitXml(content, {
    open(name, attribute) {
      if (name === 'style') style = attribute('name') ?? '';
      else if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
      else if (name === 'annotation' || name === 'frame') notes++;
      else if (name === 'table') {
        const own = (grid = new Grid(count));
        sheets.push({
          name: attribute('name') ?? '',
          hidden: hiddenStyles.has(attribute('style-name')),
          cells: () => own,
        });
        row = 0;
      } else if (name === 'table-row') [rows, column] = [repeats(attribute('number-rows-repeated')), 0];
      else if (name.endsWith('table-cell'))
        [columns, value, text] = [repeats(attribute('number-columns-repeated')), typedValue(attribute), ''];
      else if (name === 'p' || name === 's' || name === 'tab') text += ' ';
    },
    text(part) {
      if (notes === 0) text += part;
    },
    close(name) {
      if (name === 'annotation' || name === 'frame') notes--;
      else if (name === 'table-row') row += rows;
      else if (name.endsWith('table-cell')) {
        // A formula that failed has the value 0, and its error as text.
        const cell = value === undefined || /^\s*(?:#[A-Z]|Err:)/.test(text) ? text.trim() : value;
        if (cell !== '') {
          checkCells(count.cells + rows * columns);
          for (let i = 0; i < rows * columns; i++)
            grid.set(row + Math.floor(i / columns), column + (i % columns), cell);
        }
        column += columns;
      }
    },
  });
  return sheets;
}
