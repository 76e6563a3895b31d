// AFAD's older text files: "NAME : value" lines, then a column for each component, in gal.
import { checkedValues, takeColumn, readRows } from './block.js';
import { parseInstant } from './facts.js';
import type { Format } from './format.js';
import { find, firstLines, joined, need, positive, promised, statedUnit, findText } from './header.js';
import { parseDirection } from './labels.js';

/** The files are in Windows-1254, which differs from the code page that we decode in these letters. */
const TURKISH: Record<string, string> = { Ð: 'Ğ', Ý: 'İ', Þ: 'Ş', ð: 'ğ', ý: 'ı', þ: 'ş' };

export const afad: Format = {
  id: 'afad-txt',
  name: 'AFAD text',
  detect: ({ lines }) => find(firstLines(lines, 1), /^\s*STRONG GROUND MOTION RECORDS OF T/i) !== undefined,
  read({ lines }) {
    const header = firstLines(lines, 40);
    const size = promised(need(header, /^\s*NUMBER OF DATA\s*:(.*)/i, 'NUMBER OF DATA'), 'NUMBER OF DATA');
    const dt = positive(need(header, /^\s*SAMPLING INTERVAL[^:]*:(.*)/i, 'SAMPLING INTERVAL'), 'a time step');
    const peaks = find(header, /PGA VALUES\s*\(([^)]*)\)/i);
    const unit = peaks ? statedUnit(peaks, 'Use the acceleration file.') : { unit: undefined };
    const headings = need(
      header,
      /^\s*((?:(?:[NSEWUD]-[NSEWUD]|[LTV])(?:\s+|$))+)$/i,
      'the column names N-S, E-W and U-D',
    );
    const labels = headings.text.split(/\s+/);
    const values = readRows({ lines, start: headings.line + 1, end: lines.length }, labels.length);
    const place = findText(header, /^\s*PLACE\s*:(.*)/i)?.replace(/[ÐÝÞðýþ]/g, (char) => TURKISH[char]);
    return labels.map((label, column) => ({
      ...unit,
      dt,
      samples: checkedValues(takeColumn(values, column, labels.length), size),
      event: findText(header, /^\s*EARTHQUAKE DATE\s*:(.*)/i),
      station: joined([findText(header, /^\s*STATION ID\s*:(.*)/i), place]),
      ...parseDirection(label),
      startTime: parseInstant(findText(header, /^\s*RECORD TIME\s*:(.*)/i), 'day'),
      statedPeak: findText(header, new RegExp(`PGA VALUES.*\\(${label}\\)\\s*(\\S+)`, 'i')),
      uncorrected: find(header, /^\s*RAW PGA/i) !== undefined,
    }));
  },
};
