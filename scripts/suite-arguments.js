// The command line that the scripts which make shipped data share.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { calibrationSuite, readRecordList } from 'nearfault';
import { loadRecords } from 'nearfault/node';

/** @param {readonly { message: string }[]} warnings */
export function printWarnings(warnings) {
  for (const { message } of warnings) console.error(`warning: ${message}`);
}

/** The pulse-like motions named on the command line, the words that describe them, and the file to write. */
export function suiteFromArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      list: { type: 'string', multiple: true },
      'listed-pulses': { type: 'boolean' },
      suite: { type: 'string' },
      out: { type: 'string' },
    },
  });
  const { list = [], suite, out } = values;
  if (positionals.length === 0 || !suite || !out) {
    console.error('Arguments: FOLDER... --suite WORDS --out FILE [--list FILE]... [--listed-pulses]');
    process.exit(2);
  }
  const read = loadRecords({ files: positionals, unit: 'g' });
  const { motions, warnings } = calibrationSuite({
    records: read.records,
    listings: list.flatMap((name) => readRecordList({ name, data: readFileSync(name) }).listings),
    listedPulses: values['listed-pulses'],
  });
  printWarnings([...read.warnings, ...warnings]);
  return { motions: motions.filter(({ pulsePeriod }) => pulsePeriod !== null), suite, out };
}
