// ITACA's files before the DYNA header: "Name : value" lines, a line with the unit, then fields 14 wide.
import { checkedValues, readValues } from './block.js';
import { notAcceleration, type Format } from './format.js';
import { find, firstLines, need, positive, present, promised, statedUnit, findText } from './header.js';
import { parseDirection } from './labels.js';

const ADVICE = 'Use the .acc file of the same record.';
const FIELD_WIDTH = 14;

export const itaca: Format = {
  id: 'itaca-old',
  name: 'old ITACA',
  detect: ({ lines }) => find(firstLines(lines, 3), /^\s*Station Code \/ Name\s*:/i) !== undefined,
  read({ lines }) {
    const header = firstLines(lines, 16);
    const other = findText(header, /^\s*(velocity|displacement) time series/i);
    if (other) throw notAcceleration(other.toLowerCase(), ADVICE);
    const series = /time series in\s+(.*)/i;
    if (!find(header, series) && find(header, /spectr|damping|period/i))
      throw notAcceleration('a response spectrum', ADVICE);
    const last = need(header, series, 'a line such as "Acceleration time series in m/s/s"');
    const size = promised(need(header, /^\s*Number of Data\s*:(.*)/i, 'Number of Data'));
    const corners = findText(header, /^\s*Filter Cut-off[^:]*:(.*\d.*)/i);
    return [
      {
        ...statedUnit(last, ADVICE),
        dt: positive(need(header, /^\s*Time Increment[^:]*:(.*)/i, 'Time Increment'), 'a time step'),
        samples: checkedValues(
          readValues({ lines, start: last.line + 1, end: lines.length }, FIELD_WIDTH),
          size,
        ),
        event: findText(header, /^\s*Event Date[^:]*:(.*)/i),
        station: findText(header, /^\s*Station Code[^:]*:(.*)/i),
        ...parseDirection(findText(header, /^\s*Orientation\s*:(.*)/i) ?? ''),
        processing: present([
          findText(header, /^\s*Processing Info\s*:(.*)/i),
          corners && `corners ${corners} Hz`,
        ]),
        statedPeak: findText(header, /^\s*PGA[^:]*:(.*)/i),
        uncorrected: !corners,
      },
    ];
  },
};
