// A fault database in GeoJSON, recognised by its keys.
import { NearfaultError } from '../../../common/errors.js';
import { quoted } from '../../../common/format.js';
import { assumption, type Warning } from '../../../common/warnings.js';
import type { ResolvedFault } from '../../sources/fault.js';
import type { Listed, Survey, Topic } from '../survey.js';
import { efsmFaults } from './efsm20.js';
import type { Collection } from './features.js';
import { gemFaults } from './gem.js';
import { defaultsWarning, slipSource, type MappedFault } from './slip-source.js';
import { ucerfFaults, usgsSections, usgsSlipRates } from './usgs.js';

interface Database {
  name: string;
  detect(collection: Collection): boolean;
  faults(collection: Collection): MappedFault[];
  /** Ends the sentence of `defaultsWarning`. */
  defaults: string;
}

const FROM_AREA = 'at 30 GPa, about a magnitude of log10 area + 4';

const USGS: Database = {
  name: 'USGS 2023',
  detect: ({ has }) => has('dipdeg') || has('lower-depth'),
  faults: usgsSections,
  defaults: `90 % of the slip rate ${FROM_AREA}`,
};

const DATABASES: Database[] = [
  {
    name: 'UCERF3',
    detect: ({ has }) => has('dipdeg') && has('parentid') && has('sliprate'),
    faults: ucerfFaults,
    defaults: `the seismic slip rate of each parent fault ${FROM_AREA}`,
  },
  USGS,
  {
    name: 'EFSM20',
    detect: ({ has }) => has('idfs'),
    faults: efsmFaults,
    defaults: "the mean slip rate, about the file's mean largest magnitude",
  },
  {
    name: 'GEM',
    detect: ({ has }) => ['slip_type', 'net_slip_rate', 'average_rake'].some(has),
    faults: gemFaults,
    defaults: `the preferred slip rate ${FROM_AREA}, with depths of 0 to 15 km where none are given`,
  },
];

/** Whether it is the second of the two USGS files. */
export const holdsSlipRates = ({ has }: Collection): boolean => has('prefrate') && !has('dipdeg');

/** Whether it is the first of them. */
export const lacksSlipRates = (collection: Collection): boolean =>
  USGS.detect(collection) && !['prefrate', 'sliprate'].some(collection.has);

export function readSlipRates(collection: Collection): Map<string, number> {
  const rates = usgsSlipRates(collection);
  if (rates.size > 0) return rates;
  throw new NearfaultError(
    'unknown-format',
    'expected the USGS slip rates, with FaultID and PrefRate, found none',
  );
}

function recognise(collection: Collection, hasRates: boolean): Database {
  if (holdsSlipRates(collection))
    throw new NearfaultError(
      'invalid-input',
      'it holds slip rates alone. Give it as the slipRates of the fault sections: { file, slipRates }',
    );
  const database = DATABASES.find(({ detect }) => detect(collection));
  if (!database) {
    const keys = [...collection.features[0].properties.keys()].join(', ');
    throw new NearfaultError(
      'unknown-format',
      `expected the attributes of a fault database (${DATABASES.map(({ name }) => name).join(', ')}), found ${keys ? quoted(keys) : 'none'}`,
    );
  }
  if (!hasRates && lacksSlipRates(collection))
    throw new NearfaultError(
      'invalid-input',
      'the USGS fault sections have their slip rates in a second file. Name both: { file, slipRates } in a study, or after --faults',
    );
  return database;
}

const NO_SLIP: Topic = { kind: 'no-slip-rate', words: 'no slip rate is known (give one under slipRates)' };
const IN_PARTS: Topic = {
  kind: 'fault-in-parts',
  words:
    'the trace has several parts, and each is taken as a fault of its own, with smaller earthquakes than the whole',
};

export interface SlipRates {
  /** Mm a year, by the id or name of a fault. They replace the database's own. */
  rates: ReadonlyMap<string, number>;
  /** Whether the user wrote them, so that each should find its fault. */
  areOwn: boolean;
}

export function readDatabase(
  collection: Collection,
  slipRates: SlipRates | undefined,
  survey: Survey,
): { faults: ResolvedFault[]; warnings: Warning[] } {
  const database = recognise(collection, slipRates !== undefined);
  if (slipRates && !slipRates.areOwn && database !== USGS)
    throw new NearfaultError(
      'invalid-input',
      `slipRates: a file of rates serves the USGS 2023 sections, but this is ${database.name}`,
    );
  const mapped = database.faults(collection);
  const faults: ResolvedFault[] = [];
  const add = ({ name, ids, lines, read }: MappedFault, source: Listed): void => {
    if (lines.length === 0 || lines.some(({ length }) => length < 2))
      throw new NearfaultError(
        'invalid-input',
        'geometry: expected a line of longitudes and latitudes, found none',
      );
    const given = read();
    if ('words' in given) return survey.leaveOut(source, given);
    const slip =
      [...ids, name].map((id) => slipRates?.rates.get(id ?? '')).find((rate) => rate !== undefined) ??
      given.slip;
    if (slip === undefined) return survey.leaveOut(source, NO_SLIP);
    if (lines.length > 1) survey.remark(source, IN_PARTS);
    lines.forEach((line, i) => {
      const part =
        lines.length > 1 ? { name: `${name}, part ${i + 1}`, distance: survey.distanceTo([line]) } : source;
      survey.attempt(part, () => faults.push(slipSource(line, { ...given, slip }, part, survey)));
    });
  };
  for (const fault of mapped) {
    const source = { name: fault.name, distance: survey.distanceTo(fault.lines) };
    if (survey.admit(source)) survey.attempt(source, () => add(fault, source));
  }
  const warnings = faults.length > 0 ? [defaultsWarning(database.name, database.defaults)] : [];
  const known = new Set(mapped.flatMap(({ name, ids }) => [name, ...ids]));
  const unused = slipRates?.areOwn ? [...slipRates.rates.keys()].filter((id) => !known.has(id)) : [];
  if (unused.length > 0)
    warnings.push(
      assumption(
        'unused-slip-rate',
        `slipRates names no fault of the file in ${unused.map(quoted).join(', ')}.`,
        'caution',
      ),
    );
  return { faults, warnings };
}
