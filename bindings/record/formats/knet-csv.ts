// NIED's CSV download: comments that each have a line of names and a line of values, then columns that carry an offset.
import { mean } from '../../numerics/statistics.js';
import { withDecimalPoint } from '../../table/cells.js';
import { uncommented } from '../../table/lines.js';
import { parseNumber } from '../../table/numbers.js';
import { readRows } from '../../table/rows.js';
import { columns } from './columns.js';
import type { Format } from './format.js';
import { find, firstLines, joined } from './header.js';
import { JAPAN, KIK_COMPONENTS } from './knet.js';
import { parseDirection } from './labels.js';

export const knetCsv: Format = {
  id: 'knet-csv',
  name: 'K-NET and KiK-net CSV',
  detect: (file) =>
    find(firstLines(file.lines, 1), /^\W*(?:K-NET|KiK-net) CSV/i) !== undefined && columns.detect(file),
  read(file) {
    const header = firstLines(file.lines, 30);
    const valuesUnder = (names: RegExp, skip = 0): string[] => {
      const line = find(header, names)?.line;
      if (line === undefined) return [];
      const table = file.lines.slice(line + skip, line + skip + 2).map(uncommented);
      return readRows(table, [...table.keys()]).rows[0]?.cells ?? [];
    };
    const offsets = valuesUnder(/^\W*Offset/i, 1).map((cell) => parseNumber(withDecimalPoint(cell)));
    const channels = columns.read(file);
    return channels.map((channel, i) => {
      const offset = Number.isFinite(offsets[i]) ? offsets[i] : mean([...channel.samples]);
      const sensor = channels.length === 6 ? (i < 3 ? 'borehole' : 'surface') : undefined;
      return {
        ...channel,
        ...(!channel.orientation && sensor && parseDirection(KIK_COMPONENTS[i % 3])),
        samples: channel.samples.map((value) => value - offset),
        event: valuesUnder(/^\W*OriginTime/i)[0],
        station: joined([valuesUnder(/^\W*Code\b/i)[0], sensor], ' '),
        startTime: channel.startTime && channel.startTime - 3600 * JAPAN,
        offGround: sensor === 'borehole' ? 'in a borehole' : undefined,
        processing: ['offset removed'],
        uncorrected: true,
      };
    });
  },
};
