// What the forms call the study's keys and values, and which keys come first. A key that is not listed is spelled out.
import type { Path } from '../../common/validate.js';

const keyNames = (path: Path): string[] => path.filter((key) => typeof key === 'string');
export const lastKey = (path: Path): string => keyNames(path).at(-1) ?? '';

/** The entry for `parent.key`, or else for the key alone. */
function lookUp<Entry>(table: Readonly<Record<string, Entry>>, names: readonly string[]): Entry | undefined {
  const name = [names.slice(-2).join('.'), ...names.slice(-1)].find((key) => Object.hasOwn(table, key));
  return name === undefined ? undefined : table[name];
}

// prettier-ignore
const LABELS: Record<string, string> = {
  units: 'Units shown', checker: 'Checked by', x: 'East', y: 'North', lon: 'Longitude', lat: 'Latitude',
  vs30Measured: 'Vs30 was measured', z1: 'Z1.0', z2p5: 'Z2.5', min: 'Least magnitude', max: 'Largest magnitude',
  'magnitudes.b': 'b-value', a: 'a', b: 'b', of: 'Measure', sigma: 'Spread σ', slipMmPerYear: 'Or slip', traceAt: 'Trace lies at',
  scaling: 'Size of ruptures', maxDistance: 'Read within', background: 'Background sources', point: 'Epicentre', points: 'Epicentres',
  groundMotionModel: 'Ground-motion model', 'hazard.periods': 'Periods in the report', measures: 'Other measures',
  'records.unit': 'Unit, if not stated', dt: 'Step, if not stated', 'records.sheet': 'Sheets of workbooks, if not all',
  'records.files': 'Paths', 'records.select': 'Selection for the hazard', synthetic: 'Synthetic motions', 'records.scale': 'Scale in respond',
  'records.overrides': 'Pulse verdicts', exclude: 'Left out', isPulse: 'Has a pulse', rsn: 'RSN',
  pulseRatio: 'Ratio given a pulse', ordinaryRatio: 'Ratio without a pulse', spectrum: 'Spectrum', 'checks.spectrum': 'Its own spectrum',
  ag: 'ag', sds: 'SDS', sd1: 'SD1', tl: 'TL', ss: 'SS', tcStar: 'Tc*', 'spectrum.mce': 'MCE_R', 'mapped.mce': 'MCE_R', mapped: 'Mapped spectrum',
  ground: 'Ground class', 'spectrum.column': 'Column of Sa', 'suite.spectrum': 'Target', 'suite.count': 'Pairs', pulseCount: 'With a pulse',
  'suite.periods': 'Period range', match: 'Matching', 'limits.scale': 'Scale factors', keep: 'Pairs to keep', replace: 'Pairs rejected',
  'collapse.model': 'What is shaken', years: 'Span', maxSa: 'Largest Sa', 'limitStates.demand': 'Reached at',
  yieldSa: 'Yield strength', 'oscillator.pDelta': 'P-Delta θ', pDelta: 'P-Delta', damping: 'Damping ratio', 'frame.damping': 'Damping',
  'damping.ratio': 'Damping ratio', 'damping.modes': 'At modes', masses: 'Floor masses', system: 'Structural system',
  'pushover.hysteresis': 'Loops in the IDA', hardening: 'Hardening ratio', cappingDuctility: 'Ductility at cap', postCapSlope: 'Slope after cap',
  dissipation: 'Dissipation β', postCapRotation: 'Post-cap rotation', cumulativeRotation: 'Cumulative Λ', cr1: 'cR1', cr2: 'cR2',
  negative: 'Under negative bending', frame: 'Kind of frame', bays: 'Bay widths', elasticModulus: 'Modulus', collapseDrift: 'Drift at collapse',
  pattern: 'Load pattern', 'section.name': 'Shape', 'beam.hinge': 'Beam hinge', 'column.hinge': 'Column hinge', 'beam.section': 'Beam section',
  'column.section': 'Column section', pin: 'Pinned end', 'fibres.points': 'Points', 'gravity.beam': 'On beams', joints: 'On joints',
  gravity: 'Gravity on members', overrides: 'Single members', line: 'Column line', 'bars.depth': 'From the top',
};

const spelled = (key: string): string =>
  key.charAt(0).toUpperCase() + key.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** A label within a sentence, where symbols such as Vs30 keep their capital. */
export const inSentence = (label: string): string =>
  label.replace(/^[A-Z](?=[a-z]+(?:[ ,-]|$))/, (letter) => letter.toLowerCase());

export const keyLabel = (path: Path): string => lookUp(LABELS, keyNames(path)) ?? spelled(lastKey(path));

// prettier-ignore
const NOUNS: Record<string, string> = {
  background: 'background source', points: 'epicentre', bars: 'row of bars', 'records.overrides': 'pulse verdict', overrides: 'single member',
  sourceBranches: 'source branch', keep: 'pair to keep', catalogue: 'row', groundMotionModel: 'ground-motion model',
};

/** What one item of a list is called. */
export const itemNoun = (path: Path): string =>
  lookUp(NOUNS, keyNames(path)) ?? spelled(lastKey(path)).toLowerCase().replace(/s$/, '');

// prettier-ignore
const VALUES: Record<string, string> = {
  true: 'Yes', false: 'No', list: 'Weighted alternatives', keys: 'In detail', text: 'From a file', named: 'By fault', si: 'SI', us: 'US: inches and kips',
  'pulseModel.keys': 'Part by part', 'scaling.keys': 'A relation of your own', 'catalogue.list': 'Typed in', 'keep.text': 'By name', 'keep.keys': 'With its scale',
  'pulseRatio.text': 'A refit’s file', 'ordinaryRatio.text': 'A refit’s file', 'pulseRatio.keys': 'A refit, typed in',
  'ordinaryRatio.keys': 'A refit, typed in', 'synthetic.keys': 'Where there are no records', 'conventions.keys': 'Choice by choice',
  'gutenberg-richter': 'Gutenberg-Richter', 'youngs-coppersmith': 'Youngs-Coppersmith', 'menegotto-pinto': 'Menegotto-Pinto', 'karsan-jirsa': 'Karsan-Jirsa',
  imk: 'Ibarra-Medina-Krawinkler', 'lignos-krawinkler': 'From a steel beam (Lignos-Krawinkler)', 'lignos-column': 'From a steel column (Lignos)',
  haselton: 'From a concrete section (Haselton)', 'moment-curvature': 'From the moment-curvature', rbs: 'Reduced beam section',
  'steel-i': 'Steel I', 'concrete-rectangle': 'Concrete rectangle', 'frame.moment': 'Moment frame', 'frame.shear': 'Shear building',
  'ec8-type-1': 'Eurocode 8, type 1', 'ec8-type-2': 'Eurocode 8, type 2', ec8: 'Eurocode 8', 'asce-7-two-period': 'ASCE 7, from SDS and SD1',
  'asce-7-16': 'ASCE 7-16', 'asce-7-22': 'ASCE 7-22', 'ntc-2018': 'NTC 2018', 'tbdy-2018': 'TBDY 2018', 'nzs-1170.5': 'NZS 1170.5',
  table: 'A table, typed in', file: 'A file, or a USGS reply', 'site-specific': 'The site’s own MCE_R', mce: 'MCE_R',
  'procedures.esfahanian-2015': 'Esfahanian', 'fema-356': 'FEMA 356', 'fema-440': 'FEMA 440', 'asce-41': 'ASCE 41', 'fema-p695': 'FEMA P695', pga: 'PGA', pgv: 'PGV', rotd50: 'RotD50', rotd100: 'RotD100',
  'rule.instability': 'Dynamic instability', 'rule.demand': 'A limit on demand', 'rule.slope': 'A flattening curve',
  'model.frame': 'The whole frame', 'model.oscillator': 'Its equivalent oscillator', 'peak-oriented': 'Peak-oriented', 'self-centering': 'Self-centering',
  'match.none': 'None: scale only', 'match.mean': 'The mean', 'match.each': 'Each pair',
};

/** Ids of models, and symbols of units, stay as the report writes them. */
export function valueLabel(path: Path, value: unknown): string {
  const [key, id] = [lastKey(path), String(value)];
  const isSymbol = /\d{4}/.test(id) || /unit$/i.test(key);
  return (
    lookUp(VALUES, [key, id]) ??
    (isSymbol ? id : id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' '))
  );
}

/** Stands for the keys that a part needs, which otherwise follow those listed. */
const NEEDED = '*';
const member = ['section', 'hinge', 'fibres', 'pin'];
const loops = ['hardening', 'cappingDuctility', 'postCapSlope'];

/** For each part, the keys that show at once, beside those that it needs. The others are under "More". */
// prettier-ignore
const FIRST: Record<string, readonly string[]> = {
  site: [], faults: ['name', 'trace', 'dip', 'rake', 'upperDepth', 'lowerDepth', 'magnitudes'], background: ['name', 'point', 'polygon', 'depth'],
  magnitudes: ['min', 'max', 'magnitude', 'b', 'rate', 'slipMmPerYear'], sourceFiles: [], curve: ['file', 'reactions', 'displacementUnit', 'forceUnit'], officialCurves: [], records: ['unit', 'dt', 'sheet'],
  hazard: ['groundMotionModel', 'pulseModel', 'directivityModel', 'returnPeriods', 'periods'],
  static: ['spectrum', 'procedures'], suite: ['code', 'spectrum', 'periods', 'count', 'pulseCount', 'match'], mce: ['code', 'directivity', 'mapped'],
  collapse: ['rule', 'limit', 'model', 'modelDispersion', 'years', 'limitStates'], limitStates: [], checks: ['name', 'limit', 'returnPeriod', 'spectrum'],
  'structures.pushover': ['period', 'weight', 'c0', 'cm', 'masses', 'modeShape', 'system'], 'frame.pushover': ['pattern'],
  oscillator: ['period', 'yieldSa', 'damping', 'pDelta', 'hysteresis'], hysteresis: loops, frame: ['bays', 'elasticModulus', 'base', 'pDelta', 'damping'],
  storeys: ['beam', 'column'], typical: ['height', 'mass', 'beam', 'column'], beam: member, column: member, 'storeys.overrides': ['bay', 'line', ...member],
  'typical.overrides': ['bay', 'line', ...member], section: ['name', NEEDED, 'hoops'], steel: [], concrete: [], core: [], hoops: [NEEDED, 'legs'], catalogue: [],
  hinge: ['yieldMoment', 'cumulativeRotation', 'connection', 'unbracedLength', 'hingeLength', ...loops],
};

/** The keys of a part in the order shown. A part that is not listed shows all at once. */
export function sortKeys(
  path: Path,
  keys: readonly string[],
  isNeeded: (key: string) => boolean,
): [string[], string[]] {
  const listed = [...(lookUp(FIRST, keyNames(path)) ?? keys), NEEDED];
  const first = [
    ...new Set(
      listed.flatMap((name) => keys.filter((key) => (name === NEEDED ? isNeeded(key) : key === name))),
    ),
  ];
  return [first, keys.filter((key) => !first.includes(key))];
}

/** A key's description without its SI unit, since the label has the unit that applies. */
export function withoutUnit(about: string | undefined, unit = ''): string | undefined {
  const name = { deg: 'degrees', yr: 'years' }[unit] ?? unit;
  const rest = unit ? about?.replace(new RegExp(`^${name}[.;] ?|, ${name}(?=[.;])`, 'i'), '') : about;
  return rest ? rest.charAt(0).toUpperCase() + rest.slice(1).replaceAll('`', '') : undefined;
}

/** The default that a description states outright, for a key whose schema leaves it to later. */
export const statedDefault = (about = ''): string | undefined =>
  /Default ([\w.-]+)\.(?: |$)|(\w+), the default,/.exec(about.replaceAll('`', ''))?.slice(1).find(Boolean);
