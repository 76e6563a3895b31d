// What the titles and comments above a table say of the record: whose it is, its directions, its length and its peak.
import { offGroundIn, parseInstant } from '../facts.js';
import type { Channel } from '../format.js';
import { find, findText, lineAt, promised, type Promised, type Span } from '../header.js';
import { parseDirection, scaledUnitAt, type Direction } from '../labels.js';

const BEFORE_VALUE = String.raw`[\s"=:,;]*(?:(?:of|is)[\s:=]*)?`;
const COUNT = new RegExp(
  String.raw`(?<![a-z])(?:npts|ndata|n(?:umber|o\.) of (?:points|samples|data)|n[uú]mero (?:total )?de (?:muestras|puntos|datos))${BEFORE_VALUE}(\d+)`,
  'i',
);
const DIRECTION_KEY = String.raw`comp(?:onente?s?|osantes?)?|orienta(?:tions?|ci[oó]n)|dir(?:ections?|ecci[oó]n)?|chan(?:nels?)?|canal(?:es)?|stream|ax[ie]s|azimuth|成分|方向`;

/** The text after a key, up to the next key on its line. Without a colon, the key must start its line. */
function valuesAfter({ lines, start, end }: Span, key: string): string[] {
  const pattern = new RegExp(
    String.raw`(?:^\W*(?:${key})(?![a-z])\.?[\s,;]*[:=]?|[\s,;](?:${key})\s*[:=])[\s,;"]*(.*?)[\s,;"]*(?=[\s,;][\p{L}.]+\s*[:=]|$)`,
    'giu',
  );
  return lines.slice(start, end).flatMap((_, i) =>
    [
      ...lineAt(lines, start + i)
        .replace(/\s+/g, ' ')
        .matchAll(pattern),
    ].flatMap((match) => match[1] || []),
  );
}

/** A single digit numbers a channel. */
const labelled = (label: string): Direction =>
  /^[1-9]$/.test(label) ? { component: label } : parseDirection(label);

/** A title such as "El Centro, vertical component" or "N-S component". */
function directionInTitle({ lines, start, end }: Span): Direction | undefined {
  const titles = lines
    .slice(start, end)
    .map((_, i) => lineAt(lines, start + i))
    .join('\n');
  const words =
    /(?<![\w-])(?:([a-z][\w-]{1,12}|[ZNEV]) (?:comp(?:onent)?|direction)\b|comp(?:onente?)?\.? ([\w-]+)|(vertical|U-?D|N-?S|E-?W)(?![\w-]| (?:array|datum|scale)))/gi;
  const found = [...titles.matchAll(words)]
    .map(([, before, after, alone]) => labelled(before ?? after ?? alone))
    .filter(({ orientation }) => orientation);
  const [first] = found;
  const agreed = found.every(
    ({ orientation, azimuth }) => orientation === first.orientation && azimuth === first.azimuth,
  );
  return agreed && !(first?.orientation === 'vertical' && /horizontal/i.test(titles)) ? first : undefined;
}

/** The direction of each of `count` channels, from "Component: UP" or "components: E N Z". */
export function directionsIn(notes: Span, count: number): Direction[] {
  const values = valuesAfter(notes, DIRECTION_KEY);
  if (count === 1) {
    const stated = values.map(labelled);
    const keyed = findText(notes, /^\W*(?:component|orientation|direction)\s*[:=][\s,;"]*(.*?)[\s,;"]*$/i);
    return [
      stated.find(({ orientation }) => orientation) ?? directionInTitle(notes) ?? labelled(keyed ?? ''),
    ];
  }
  const lists = values.map((text) =>
    /^[NEZ]{2,3}$/.test(text) ? [...text] : text.split(/[\s,;/|"'[\]()]+/),
  );
  // Each channel may have a line of its own: "Channel 1: Z".
  const numbered = valuesAfter(notes, String.raw`(?:${DIRECTION_KEY}|col(?:umna?)?) ?\d`);
  return (
    [...lists, numbered]
      .map((labels) => labels.filter((label) => label && !/^(?:time|t|and)$/.test(label)).map(labelled))
      .find((list) => list.length === count && list.some(({ orientation }) => orientation)) ?? []
  );
}

/** Lines such as "Station: Hill". */
export function identityIn(notes: Span): Pick<Channel, 'event' | 'station' | 'startTime' | 'offGround'> {
  const value = (key: string): string | undefined => valuesAfter(notes, key)[0];
  const station = value(String.raw`(?:station|estaci[oó]n)(?=\s*[:=])|station[ _]code`);
  // Without an event, any date keeps the recordings of one station from being paired with each other.
  const dated = station && findText(notes, /\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[T ]+\d\d?[:-]\d\d/);
  return {
    event:
      value(String.raw`(?:event|earthquake|evento|sismo|tiempo de origen)(?=\s*[:=])|origin time`) ?? dated,
    station,
    startTime: parseInstant(value('start[ _]?time|recorder time|time of first sample')),
    offGround: offGroundIn(valuesAfter(notes, 'location|observing point|sensor|position')),
  };
}

export function countIn(notes: Span): Promised | undefined {
  const field = find(notes, COUNT);
  return field && promised(field);
}

export function peakIn(notes: Span): Pick<Channel, 'statedPeak' | 'peakUnit'> {
  const stated = findText(notes, /\b(?:pga|peak (?:value|acc\w*)|max\w*\.? acc\w*)\.?(.*)/i) ?? '';
  const [, before, statedPeak, after] =
    /^(?:[([](.*?)[)\]])?[\s:=,;"]*([-+]?\d*\.?\d+(?:e[-+]?\d+)?)(?![\d.]|,\d)[\s([]*(.*)/i.exec(stated) ??
    [];
  return { statedPeak, peakUnit: scaledUnitAt(before ?? after ?? '') };
}

/** The number that the notes declare to stand for a missing sample. */
export function missingMarkIn(notes: Span): number | undefined {
  const key =
    /\b(?:missing|no[ _]?data|null|fill|undefined|unknown|gaps?)(?:[ _](?:values?|data|samples?))?[^\d\n-]{0,24}(-?9{3,}(?:\.\d+)?|-\d{3,})/i;
  const mark = findText(notes, key);
  return mark === undefined ? undefined : Number(mark);
}
