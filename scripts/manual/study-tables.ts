// The tables of docs/study.md, from the study's JSON Schema.
import { studyJsonSchema } from '../../bindings/index.js';
import { code, codes, joinAlike, sentence, table, type Row } from './markdown.js';

interface Schema {
  description?: string;
  /** Of a quantity, it names the unit. */
  title?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema | Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

/** Each table, by the anchor of its heading, and one path to its keys. Other nested keys stay with their parent. */
const SECTIONS = {
  'top-level': '',
  site: 'site',
  faults: 'faults',
  magnitudes: 'faults.magnitudes',
  background: 'background',
  hazard: 'hazard',
  records: 'records',
  spectra: 'static.spectrum',
  'static-procedures': 'static',
  mce: 'mce',
  suite: 'suite',
  collapse: 'collapse',
  structures: 'structures',
  oscillator: 'structures.oscillator',
  hysteresis: 'structures.oscillator.hysteresis',
  pushover: 'structures.pushover',
  frame: 'structures.frame',
  storeys: 'structures.frame.storeys',
  members: 'structures.frame.storeys.beam',
  sections: 'structures.frame.storeys.beam.section',
  hinges: 'structures.frame.storeys.beam.hinge',
};

/** nearfault writes these itself as it reads a study's files. */
const FILLED_IN = ['sourceWarnings', 'curveFile', 'curveWarnings'];
/** These also take the content of the file that they name, which nobody types. */
const FROM_FILES = ['pulseRatio', 'ordinaryRatio', 'catalogue'];
/** `nearfault models` lists their choices. */
const MODEL_KEYS = /Ratio$|^periodRelation$|^(occurrence|period|amplification)$|Model$/;

/** The schema, its alternatives and the items of its lists. */
const forms = (schema: Schema): Schema[] => [
  schema,
  ...[schema.anyOf, schema.oneOf, schema.items].flatMap((inner) => inner ?? []).flatMap(forms),
];
const objects = (schema: Schema): Schema[] => forms(schema).filter(({ properties }) => properties);
const entries = (object: Schema): [string, Schema][] => Object.entries(object.properties ?? {});
const choices = (schema: Schema): unknown[] =>
  [...new Set(forms(schema).flatMap((form) => form.enum ?? form.const ?? []))].filter(Boolean);
const keyNames = (schema: Schema): string[] => [
  ...new Set(objects(schema).flatMap((object) => entries(object).map(([key]) => key))),
];

const find = (schema: Schema, path: string): Schema =>
  path
    .split('.')
    .filter(Boolean)
    .reduce(
      (parent, key) => ({ anyOf: objects(parent).flatMap((one) => one.properties?.[key] ?? []) }),
      schema,
    );

function defaultText(value: unknown): string {
  const items = [value].flat();
  if (value === undefined || items.length === 0 || items.length > 4) return '';
  return items.some((item) => typeof item === 'object') ? '' : `Default ${codes(items)}.`;
}

function meaning(key: string, schema: Schema): string {
  const all = forms(schema);
  const described = sentence(schema.description ?? all.find((form) => form.description)?.description ?? '');
  const unit = /a number in (\S+),/.exec(all.find(({ title }) => title)?.title ?? '')?.[1];
  const words = MODEL_KEYS.test(key) ? [] : choices(schema);
  const isNamed = (word: unknown): boolean => described.split(/[ ,.;:`]+/).includes(String(word));
  const listed = words.map((word) => code(word) + (word === schema.default ? ' (default)' : ''));
  const isListed = !words.every(isNamed);
  const hasDefault = /default/i.test(described) || (isListed && words.includes(schema.default));
  return [
    described || (unit ? `${unit}.` : ''),
    isListed ? `${words.length > 1 ? 'Choices: ' : ''}${listed.join(', ')}.` : '',
    hasDefault ? '' : defaultText(schema.default),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A key with nothing to say of it. The row of an alternative is in italics. */
const isBare = ([name, text]: Row): boolean => !text && !name.startsWith('_');

/** The key that tells alternatives apart. */
const tagKey = (alternatives: Schema[]): string | undefined =>
  alternatives.length > 1
    ? ['type', 'method'].find((key) => alternatives.every((one) => one.properties?.[key]))
    : undefined;

export function studyTables(): Record<string, string> {
  const root = studyJsonSchema() as Schema;
  const sections = Object.entries(SECTIONS).map(([anchor, path]) => ({ anchor, schema: find(root, path) }));
  const tags = (schema: Schema): unknown[] => choices(find(schema, 'type'));
  const rules = tags(find(root, SECTIONS.hysteresis));

  /** The section that describes these keys, and the keys that it lacks, such as an override's `bay`. */
  function sectionFor(own: string[]): { anchor: string; extra: string[] } | undefined {
    return sections
      .map(({ anchor, schema }) => ({ anchor, keys: keyNames(schema) }))
      .map(({ anchor, keys }) => ({ anchor, keys, extra: own.filter((key) => !keys.includes(key)) }))
      .sort((a, b) => a.extra.length - b.extra.length)
      .find(
        ({ keys, extra }) => 2 * (own.length - extra.length) > keys.length && 4 * extra.length < own.length,
      );
  }

  /** Where each set of nested keys was first described. */
  const described = new Map<string, string>();

  function keyRows(prefix: string, key: string, schema: Schema, isRequired: boolean): Row[] {
    const path = prefix + key;
    const name = isRequired ? `**${code(path)}**` : code(path);
    const row = (more = ''): Row => [name, `${meaning(key, schema)} ${more}`.trim()];
    const inner = FROM_FILES.includes(key) ? [] : keyNames(schema);
    if (inner.length === 0) return [row()];
    const section = sectionFor(inner);
    if (section)
      return [
        [`[${name}](#${section.anchor})`, meaning(key, schema) || 'Follow the link.'],
        ...section.extra.flatMap((one) => keyRows(`${path}.`, one, find(schema, one), false)),
      ];
    const nested = objects(schema).flatMap(entries);
    const isPlain = nested.every(([, one]) => !one.description && !objects(one).length);
    if (key.endsWith('Model') || (isPlain && !tagKey(objects(schema)))) {
      const types = tags(schema).length > 0 ? ` (${codes(tags(schema))})` : '';
      return [row(`Keys: ${codes(inner).replace('`type`', `$&${types}`)}.`)];
    }
    const earlier = described.get(inner.join());
    if (earlier) return [row(`Keys as in ${code(earlier)}.`)];
    described.set(inner.join(), path);
    return [...(row()[1] ? [row()] : []), ...objectRows(`${path}.`, objects(schema))];
  }

  function objectRows(prefix: string, alternatives: Schema[]): Row[] {
    const tag = tagKey(alternatives);
    const seen = new Set<string>();
    return alternatives.flatMap((object) => {
      const own = entries(object).filter(([key]) => key !== tag && !FILLED_IN.includes(key));
      const identity = ([key, schema]: [string, Schema]): string => key + meaning(key, schema);
      const repeated = own.filter((entry) => seen.has(identity(entry))).map(([key]) => key);
      for (const entry of own) seen.add(identity(entry));
      const rows = own
        .filter(([key]) => !repeated.includes(key))
        .flatMap(([key, schema]) => keyRows(prefix, key, schema, Boolean(object.required?.includes(key))));
      if (!tag) return rows;
      const unexplained = rows.filter(isBare).map(([name]) => name.replace(prefix, ''));
      const listed = [...repeated.map(code), ...unexplained].join(', ');
      const heading = `_${code(prefix + tag)} ${codes(choices(find(object, tag)))}_`;
      const about = [object.description, listed && `Takes ${listed}.`].filter(Boolean).join(' ');
      return [[heading, about], ...rows.filter((row) => !isBare(row))];
    });
  }

  // A hinge may follow any hysteresis rule, and the page says so in place of repeating their keys.
  const isRepeat = (anchor: string, object: Schema): boolean =>
    anchor === 'hinges' && tags(object).every((type) => rules.includes(type));

  return Object.fromEntries(
    sections.map(({ anchor, schema }) => {
      const alternatives = objects(schema).filter((object) => !isRepeat(anchor, object));
      const distinct = [...new Map(alternatives.map((one) => [JSON.stringify(one), one])).values()];
      return [anchor, table(['Key', 'Meaning'], joinAlike(objectRows('', distinct)))];
    }),
  );
}
