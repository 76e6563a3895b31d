// ObsPy's SLIST and TSPAIR: for each trace a line that starts TIMESERIES, then its samples, alone or each after its time.
import { quoted } from '../../common/format.js';
import { splitCells } from '../../table/cells.js';
import { checkedValues, readValues, takeColumn, readRows } from './block.js';
import { readClock } from './columns/clock.js';
import { agree } from './columns/steps.js';
import { inferStep } from './columns/times.js';
import { parseInstant } from './facts.js';
import { faultAt, type Format } from './format.js';
import {
  find,
  firstLines,
  lineAt,
  positive,
  promised,
  splitSections,
  statedUnit,
  type Span,
} from './header.js';
import type { ScaledUnit } from './labels.js';
import { accelerometersAmong, traceToChannel } from './seed/channels.js';
import type { Trace } from './seed/records.js';

const OPENING = /^\s*TIMESERIES\s+\S*_\S*,\s*\d+ samples,/;

function pairedSamples({ lines, start, end }: Span, dt: number): Float64Array {
  // Lines keep their numbers, for messages.
  const own = lines.slice(0, end).fill('', 0, start + 1);
  const block = { lines: readClock(own)?.lines ?? own, start: start + 1, end };
  const pairs = readRows(block, 2);
  const times = takeColumn(pairs, 0, 2);
  if (
    times.length > 1 &&
    !agree(
      inferStep(
        times,
        Array.from(times, (_, i) => start + 1 + i),
      ).dt,
      dt,
    )
  )
    throw faultAt(start, `its rate gives a step of ${dt} s, but its times another`);
  return takeColumn(pairs, 1, 2);
}

function readTrace(section: Span): Trace & { unit?: ScaledUnit } {
  const { lines, start: line } = section;
  const [id, count, rate = '', time, layout, , unit = ''] = splitCells(
    lineAt(lines, line).replace(/^\s*TIMESERIES/, ''),
    ',',
  );
  const dt = 1 / positive({ line, text: rate.replace(/sps$/, '') }, 'a sampling rate');
  const size = promised({ line, text: count.replace(/samples$/, '') });
  const startTime = parseInstant(time);
  if (startTime === undefined)
    throw faultAt(line, `expected the time of the first sample, found ${quoted(time ?? '')}`);
  const values =
    layout === 'TSPAIR' ? pairedSamples(section, dt) : readValues({ ...section, start: line + 1 });
  const [network, station = '', location = '', channel = ''] = id.split('_');
  return {
    codes: [network, station, location, channel],
    startTime,
    dt,
    samples: checkedValues(values, size),
    unit: /^(?:counts?)?$/i.test(unit)
      ? undefined
      : statedUnit({ line, text: unit }, 'Use a file of acceleration.'),
  };
}

export const obspy: Format = {
  id: 'obspy',
  name: "ObsPy's SLIST and TSPAIR",
  detect: ({ lines }) => find(firstLines(lines, 1), OPENING) !== undefined,
  read: ({ lines, sensors }) =>
    accelerometersAmong(splitSections(lines, OPENING).map(readTrace), (trace) =>
      traceToChannel(trace, sensors(), trace.unit),
    ),
};
