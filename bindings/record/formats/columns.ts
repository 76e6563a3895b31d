// Plain text: one column, time and acceleration, several channels, or one channel wrapped over rows.
import { NearfaultError, orError } from '../../common/errors.js';
import { quoted, rounded } from '../../common/format.js';
import type { Warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { isBlank } from '../../table/lines.js';
import { firstRow, readTable, type Table } from '../../table/number-table.js';
import { checkedValues, missingSample } from './block.js';
import { assumed, inferLayout, listed, type Column, type Layout } from './columns/arrangement.js';
import { readClock } from './columns/clock.js';
import { findHeadings, TIME, type Heading } from './columns/headings.js';
import { countIn, directionsIn, identityIn, missingMarkIn, peakIn } from './columns/notes.js';
import { agree, agreedStep, stepsIn } from './columns/steps.js';
import { inferStep } from './columns/times.js';
import { ADVICE, agreedUnit, sameUnit, unitsIn } from './columns/units.js';
import { faultAt, notAcceleration, type Channel, type Format } from './format.js';
import { find, lineAt, type Span } from './header.js';
import { unitName } from './labels.js';

/** No spectrum has more periods. A longer series that keeps one sign is a record with an offset. */
const LONGEST_SPECTRUM = 2000;

/** A spectrum's file may hold several tables, and is no damaged record for that. */
function readNumbers(notes: Span): Table {
  try {
    return readTable(notes.lines, notes.end);
  } catch (error) {
    const isSpectrum = find(notes, /spe[ckt]tr|^\W*period/i) && !find(notes, /match|compatible|\btime\b/i);
    throw isSpectrum && error instanceof NearfaultError ? notAcceleration('a spectrum', ADVICE) : error;
  }
}

/** The ground shakes both ways, but a spectrum is positive throughout. A half sine starts and ends at rest. */
function checkNoSpectrum({ time, motions }: Layout): void {
  const name = time?.heading?.text ?? '';
  if (!time || TIME.test(name) || /^t(?![a-z])/.test(name)) return;
  const isOrdinate = ({ values }: Column): boolean =>
    values.every((value) => value >= 0) &&
    values.some((value) => value !== values[0]) &&
    Math.max(values[0], values[values.length - 1]) > 0.02 * absolutePeak(values);
  if (time.values.length >= 5 && time.values.length <= LONGEST_SPECTRUM && motions.every(isOrdinate))
    throw notAcceleration(
      'a spectrum or another curve that is never negative',
      'If it is a record after all, head its times "time (s)".',
    );
}

type Timing = Pick<Channel, 'dt' | 'stepFrom'> & { warnings: Warning[] };

function notedTiming({ rows }: Layout, { preamble }: Table, notes: Span): Timing {
  const { lines } = notes;
  const counted = preamble?.dt
    ? [{ dt: preamble.dt, line: preamble.line, text: lineAt(lines, preamble.line).trim() }]
    : [];
  const step = agreedStep([...stepsIn(notes), ...counted]);
  const blank = lines.findIndex(
    (text, line) => line > rows[0] && line < rows[rows.length - 1] && isBlank(text),
  );
  const note = `line ${blank + 1} is blank and was passed over, as were any like it; if samples are missing there, later ones come too early.`;
  const warnings = blank < 0 ? [] : [assumed(note)];
  // What the step was before the record was changed says nothing of it now.
  if (!step || step.former) return { dt: undefined, warnings };
  const stepFrom = `line ${step.line + 1}, ${quoted(step.text)}`;
  return {
    dt: step.dt,
    stepFrom,
    warnings: [...warnings, assumed(`the time step of ${rounded(step.dt, 6)} s is from ${stepFrom}.`)],
  };
}

function columnTiming(time: Column, rows: readonly number[], notes: Span): Timing {
  const { heading, values } = time;
  if (heading?.role === 'time' && heading.unknownUnit)
    throw faultAt(heading.line, `expected times in s or ms, found ${quoted(heading.unknownUnit)}`);
  const timing = inferStep(heading?.seconds === 0.001 ? values.map((value) => value / 1000) : values, rows);
  if (timing.dt > 1)
    throw faultAt(
      rows[1],
      `expected a time step of at most 1 s, found ${rounded(timing.dt)}. If the times are in milliseconds, head their column "time (ms)"`,
    );
  // The times settle a note that is in doubt.
  const stated = orError(() => stepsIn(notes));
  if (Array.isArray(stated) && stated.length > 0 && !stated.some(({ dt }) => agree(dt, timing.dt)))
    throw faultAt(
      stated[0].line,
      `expected the step of the time column, ${rounded(timing.dt, 6)} s, found ${rounded(stated[0].dt, 6)} s`,
    );
  return {
    ...timing,
    stepFrom: `the times in ${rows[0] === rows[1] && rows[0] === rows.at(-1) ? 'the first row' : listed([time])}`,
  };
}

type Unit = Pick<Channel, 'unit' | 'factor' | 'unitFrom'> & { warnings: Warning[] };

/** A heading gives its column's unit, unless a note declares another that no column has. */
function columnUnit(heading: Heading | undefined, headings: readonly Heading[], notes: Span): Unit {
  if (heading?.unknownUnit)
    throw faultAt(
      heading.line,
      `expected a unit of acceleration in ${quoted(heading.text)}, found ${quoted(heading.unknownUnit)}`,
    );
  if (!heading?.unit) {
    const stated = agreedUnit(notes);
    if (!stated) return { unit: undefined, warnings: [] };
    const unitFrom = `line ${stated.line + 1}, ${quoted(lineAt(notes.lines, stated.line).trim().replace(/\s+/g, ' '))}`;
    const { unit, factor } = stated;
    return {
      unit,
      factor,
      unitFrom,
      warnings: [assumed(`the unit ${unitName(stated)} is from ${unitFrom}.`)],
    };
  }
  const other = unitsIn({ ...notes, end: heading.line }).find(
    (stated) => stated.declared && !headings.some(({ unit }) => unit && sameUnit(unit, stated)),
  );
  if (other)
    throw faultAt(
      heading.line,
      `expected one unit of acceleration, found ${unitName(heading.unit)} in ${quoted(heading.text)}, but ${unitName(other)} on line ${other.line + 1}`,
    );
  return { ...heading.unit, unitFrom: `the heading ${quoted(heading.text)}`, warnings: [] };
}

function checkCounts({ motions }: Layout, { values, width, rows, preamble }: Table, notes: Span): void {
  const promised = countIn(notes);
  const found = motions[0].values.length;
  if (promised && promised.count !== found)
    throw faultAt(
      promised.line,
      `the header promises ${promised.count} samples, but the file holds ${found}`,
    );
  if (preamble && preamble.count !== rows.length && preamble.count !== values.length)
    motions[0].values = checkedValues(motions[0].values, preamble);
  const mark = missingMarkIn(notes);
  if (mark !== undefined && motions.some((motion) => motion.values.includes(mark)))
    throw missingSample(rows[Math.floor(values.indexOf(mark) / width)], mark);
}

export const columns: Format = {
  id: 'columns',
  name: 'plain columns',
  detect: ({ lines }) => firstRow(readClock(lines)?.lines ?? lines) !== undefined,
  read(file) {
    const clock = readClock(file.lines);
    const { lines } = clock ?? file;
    const notes = { lines, start: 0, end: firstRow(lines) as number };
    const table = readNumbers(notes);
    const headings = findHeadings(lines, notes.end, table) ?? [];
    const layout = inferLayout(
      table,
      headings,
      countIn(notes)?.count ?? table.preamble?.count,
      clock?.column,
    );
    const { time, motions, rows } = layout;
    if (!clock) checkNoSpectrum(layout);
    const { warnings, ...timing } = time
      ? columnTiming(time, rows, notes)
      : notedTiming(layout, table, notes);
    checkCounts(layout, table, notes);
    const identity = identityIn(notes);
    const lone = motions.length === 1;
    // The headings of other columns say nothing of this one's direction.
    const noted = directionsIn(
      { ...notes, end: headings.length > 1 ? headings[0].line : notes.end },
      motions.length,
    );
    return motions.map(({ values, heading }, i): Channel => {
      const unit = columnUnit(heading, headings, notes);
      // The title of a lone column is not the name of a component.
      const direction = heading?.direction.orientation ? heading.direction : (noted[i] ?? heading?.direction);
      return {
        ...unit,
        ...timing,
        ...direction,
        ...identity,
        ...(lone && peakIn(notes)),
        startTime: clock?.startTime ?? identity.startTime,
        uncorrected: find(notes, /\buncorrected\b/i) !== undefined,
        samples: values,
        warnings:
          i === 0 ? [...layout.warnings, ...warnings, ...unit.warnings, ...table.doubts.map(assumed)] : [],
      };
    });
  },
};
