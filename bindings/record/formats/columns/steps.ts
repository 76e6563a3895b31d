// The time step that the titles and comments above a table state. A unit belongs to the number that it stands beside.
import { quoted, rounded } from '../../../common/format.js';
import { faultAt } from '../format.js';
import { lineAt, positive, type Span } from '../header.js';

export interface StatedStep {
  /** s. */
  dt: number;
  line: number;
  /** The words that state it. */
  text: string;
  /** Whether it is called the original one. */
  former?: boolean;
}

const STEP_KEYS = String.raw`dt|[Δδ]\s?t|delta[ _]?t|time[ _]?(?:step|increment|interval)|step(?:[ _]size)?(?=\s*[:=(])|sampl\w+[ _]?(?:interval|period)|(?:intervalo|per[ií]odo) de (?:muestreo|tiempo)|paso de tiempo|pas de temps|passo (?:temporale|di campionamento)|zeitschritt|[öo]rnekleme aral\S+|采样间隔|时间间隔|時間刻み`;
/** These also name distances, and what is no step at all. */
const VAGUE_KEYS = 'sampl\\w+[ _]time|delta|spacing|intervals?|spaced at';
const RATE_KEYS = String.raw`fs|sps|sampl\w+[ _]?(?:rate|freq\w*)|samples per second|(?:tasa|frecuencia) de muestreo|frequenza di campionamento|fr[ée]quence d.[ée]chantillonnage|abtast(?:rate|frequenz)|采样频?率|サンプリング周波数`;
/** These need a unit to say whether a step or a rate follows. */
const EITHER_KEYS = String.raw`(?:re)?sampl(?:ed|ing)(?: at| to)?|(?:decimat|downsampl|interpolat|digiti[sz])ed (?:at|to)|muestreo`;
const NUMBER = String.raw`\d*[.,]?\d+(?:[ed][-+]?\d+)?|\d+\.`;
/** Neither a part of a longer number, nor the start of a date or a clock time. */
const VALUE = String.raw`(?<value>${NUMBER})(?:\s*/\s*(?<divisor>\d+))?(?![\d/]|[.:-]\d)`;
const PER_SECOND = String.raw`sps|(?:samples|muestras|pts|points)\s*(?:/|per|por)\s*s(?:e[cg]\w*)?`;
const KEYED = new RegExp(
  String.raw`(?<![a-z]|\d\s?(?=(?:sps|samples per second)(?!\s*[:=])))(?:(?<step>${STEP_KEYS})|(?<rate>${RATE_KEYS})|(?<vague>${VAGUE_KEYS})|${EITHER_KEYS})` +
    String.raw`(?:_(?<suffix>[a-z]+)|\s*[([](?:in )?(?<bracket>[^)\]\d]{1,16})[)\]]|\s+in\s+(?<named>[a-z]+))?` +
    String.raw`[\s"=:,;]*(?:(?:of|is)[\s:=]*)?${VALUE}`,
  'gi',
);
const COUNTED = new RegExp(
  String.raw`(?<![\w.,])(?<value>${NUMBER})\s*(?=${PER_SECOND})(?!sps\s*[:=])`,
  'gi',
);

/** Each turns a number into a step in s. */
const UNITS: readonly [RegExp, (value: number) => number][] = [
  [new RegExp(`^(?:hz|hertz|1/s|${PER_SECOND})(?![a-z])`, 'i'), (value) => 1 / value],
  [/^khz\b/i, (value) => 1 / (1000 * value)],
  // Ms is a magnitude, and ms-2 an acceleration.
  [
    /^(?!Ms\b|MS\s*\d\.\d)(?:[Mm][Ss](?:ec|EC|eg)?[Ss]?|[Mm]ill?ise\w+|MILLISE\w+)(?![A-Za-z]|[-^]|\s*[=:]\s*[4-9]\.)/,
    (value) => value / 1000,
  ],
  [/^(?:[uµμ]s(?:ec)?|microse\w+)(?![a-z])/i, (value) => value / 1e6],
  [/^(?:s|sn|se[cg]s?|se[cg][ou]nd\w*|秒)(?![a-z])/i, (value) => value],
];
const OTHER_UNIT = /^(?:[ckm]?m|ft|deg\w*|°|%|min(?:utes?)?|h|hours?|days?|years?)(?![a-z]|\s*[=:])/i;

function parseStep({ 0: whole, groups = {}, index, input }: RegExpExecArray, line: number): StatedStep[] {
  const after = input.slice(index + whole.length).replace(/^[\s,;"([]*/, '');
  const spelt = [groups.suffix ?? groups.bracket ?? groups.named ?? '', after];
  const units = spelt.map((text) => UNITS.find(([pattern]) => pattern.test(text.trim())));
  const unit = units[0] ?? units[1];
  const text = `${whole.trim()} ${units[1]?.[0].exec(after)?.[0] ?? ''}`.trim().replace(/\s+/g, ' ');
  const sure = groups.step ?? groups.rate;
  // FS is also a sensor's full scale.
  if (/^fs/i.test(whole) && /^(?:g|gal|v)\b/i.test(after)) return [];
  const foreign = !unit && spelt.some((words) => OTHER_UNIT.test(words));
  if (!sure && (foreign || !(unit ?? groups.vague))) return [];
  const doubt = (cause: string): Error =>
    faultAt(line, `the time step in ${quoted(input.trim())} is in doubt: ${cause}`);
  if (units[0] && units[1] && units[0] !== units[1]) throw doubt('it has two units');
  if (!unit && (spelt[0] || foreign)) throw doubt('its unit is none of s, ms and Hz');
  if (/^[1-9]\d{0,2},\d{3}$/.test(groups.value)) throw doubt('its comma may group thousands');
  const field = { line, text: groups.value.replace(',', '.') };
  const value =
    positive(field, groups.rate ? 'a sampling rate' : 'a time step') / Number(groups.divisor ?? 1);
  const dt = unit ? unit[1](value) : groups.rate ? 1 / value : value;
  if (dt < 1 || (unit && dt === 1 && sure))
    return [{ dt, line, text, former: /\boriginal\w*\W*$/i.test(input.slice(0, index)) }];
  if (sure) throw doubt(`it would be ${rounded(dt)} s. Write it with its unit, as in "dt = 0.01 s"`);
  return [];
}

export function stepsIn({ lines, start, end }: Span): StatedStep[] {
  return lines.slice(start, end).flatMap((_, i) => {
    const text = lineAt(lines, start + i);
    return [...text.matchAll(KEYED), ...text.matchAll(COUNTED)].flatMap((match) =>
      parseStep(match, start + i),
    );
  });
}

export const agree = (a: number, b: number): boolean => Math.abs(a - b) <= 0.01 * b;

/** The one step that all the statements give. */
export function agreedStep(steps: readonly StatedStep[]): StatedStep | undefined {
  const [first] = steps;
  const other = steps.find(({ dt }) => !agree(dt, first.dt));
  if (!other) return steps.find(({ former }) => !former) ?? first;
  throw faultAt(
    other.line,
    `expected one time step, found ${rounded(other.dt, 6)} s in ${quoted(other.text)}, but ${rounded(first.dt, 6)} s on line ${first.line + 1}, in ${quoted(first.text)}. Delete the one that does not hold`,
  );
}
