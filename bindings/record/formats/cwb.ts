// Taiwan's Central Weather Bureau: "#Name: value" lines, then columns of time and three components.
import { quoted } from '../../common/format.js';
import { takeColumn, readRows, widthIn } from './block.js';
import { largerPeak, parseInstant } from './facts.js';
import { faultAt, type Format } from './format.js';
import { find, firstLines, joined, need, positive, statedUnit, findText } from './header.js';
import { parseDirection } from './labels.js';
import { checkCount } from '../../table/numbers.js';

/** Times are printed to the millisecond. */
const ROUNDING = 0.00051;

export const cwb: Format = {
  id: 'cwb',
  name: 'CWB',
  detect: ({ lines }) =>
    find(firstLines(lines, 40), /^#\s*StationCode\s*:/i) !== undefined &&
    find(firstLines(lines, 40), /^#\s*(DataSequence|AmplitudeUnit)/i) !== undefined,
  read({ lines }) {
    const head = firstLines(lines, 60);
    const header = { ...head, end: find(head, /^\s*[^#\s]/)?.line ?? head.end };
    const rate = positive(need(header, /^#\s*SampleRate[^:]*:(.*)/i, 'SampleRate'), 'a sampling rate');
    const length = need(header, /^#\s*RecordLength[^:]*:(.*)/i, 'RecordLength');
    const count = checkCount(Math.round(rate * positive(length, 'a duration')), length.line);
    const unit = statedUnit(
      need(header, /^#\s*AmplitudeUnit\s*:(.*)/i, 'AmplitudeUnit'),
      'Use the acceleration file.',
    );
    const sequence = need(header, /^#\s*DataSequence\s*:\s*Time[\s;,]*(.*)/i, 'DataSequence');
    const labels = sequence.text
      .split(/[\s;,]+/)
      .filter(Boolean)
      .map((label) => /^(\w+)(?:\(([-+])\))?$/.exec(label));
    const columns = labels.length + 1;
    const width = widthIn(`(${findText(header, /^#\s*Data\s*:(.*)/i)})`);
    const values = readRows({ lines, start: header.end, end: lines.length }, columns, width);
    const times = takeColumn(values, 0, columns);
    // The length is given in whole seconds.
    if (Math.abs(times.length - count) >= rate)
      throw faultAt(length.line, `RecordLength promises ${count} rows, but the file holds ${times.length}`);
    const odd = times.findIndex((time, i) => Math.abs(time - times[0] - i / rate) > ROUNDING + 0.25 / rate);
    if (odd > 0)
      throw faultAt(
        header.end + odd,
        `expected a step of ${1 / rate} s, found ${times[odd]} s after ${times[odd - 1]} s`,
      );
    return labels.map((label, i) => {
      if (!label)
        throw faultAt(
          sequence.line,
          `expected components such as U(+); N(+); E(+), found ${quoted(sequence.text)}`,
        );
      return {
        unit: unit.unit,
        factor: label[2] === '-' ? -unit.factor : unit.factor,
        dt: 1 / rate,
        samples: takeColumn(values, i + 1, columns),
        event:
          findText(header, /^#\s*Origin Time[^:]*:(.*)/i) ?? findText(header, /^#\s*StartTime[^:]*:(.*)/i),
        station: joined([
          findText(header, /^#\s*StationCode\s*:(.*)/i),
          findText(header, /^#\s*StationName\s*:(.*)/i),
        ]),
        ...parseDirection(label[1]),
        processing: find(header, /DCoffset\(corr\)/i) && ['offset removed'],
        startTime: parseInstant(findText(header, /^#\s*StartTime\(GMT\+08\):(.*)/i), undefined, 8),
        statedPeak: largerPeak(
          findText(header, new RegExp(String.raw`^#\s*AmplitudeMAX\.?\s*${label[1]}\s*:(.*)`, 'i'))
            ?.split('~')
            .map(Number) ?? [],
        ),
        uncorrected: true,
      };
    });
  },
};
