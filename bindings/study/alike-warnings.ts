// Warnings that say one thing of several structures, return periods or records, joined so that no place or figure is lost.
import { rankWarnings, warningSeverity, type Warning } from '../common/warnings.js';

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[-+]\d+)?`;
const UNIT = String.raw`(?: %| (?:g|cm|m|km|s|Hz|rad|N|kN|years)(?:[/·]\w+|[²³⁴])*(?!\w))?`;
/**
 * A figure with its unit, its range or its whole, as "0.16 m", "2 to 3 s" or "5 of the 27". A year in brackets cites a
 * source, and digits that are joined to letters, as in "fema-356", are part of a name.
 */
const FIGURE = new RegExp(
  String.raw`(?<![\w.-])(?!(?<=\()\d{4}\))${NUMBER}(?: of (?:the )?\d+|${UNIT}(?: to ${NUMBER}${UNIT})?)(?!\w|\.\d)`,
  'g',
);

interface Parts {
  item: Warning;
  /** Each that `warningsAt` put before it. */
  place: string[];
  figures: string[];
}

/** After the first, a place is a few words, as "with a pulse". More are a clause of what is said. */
const MOST_WORDS = 5;

function splitPlace(message: string): { place: string[]; said: string } {
  const pieces = message.split(': ');
  const start = pieces.findIndex(
    (piece, i) => i === pieces.length - 1 || (i > 0 && piece.split(' ').length > MOST_WORDS),
  );
  return { place: pieces.slice(0, start), said: pieces.slice(start).join(': ') };
}

function joined([first, ...others]: readonly Parts[]): Warning {
  if (others.length === 0) return first.item;
  const varies = first.figures.map((figure, i) => others.some(({ figures }) => figures[i] !== figure));
  const endsAlike = (back: number): boolean =>
    others.every(({ place }) => place.length > back && place.at(-back) === first.place.at(-back));
  let shared = 0;
  while (endsAlike(shared + 1)) shared++;
  const places = others.map(({ place, figures }) => {
    const own = figures.filter((_, i) => varies[i]);
    return `${place.slice(0, place.length - shared).join(', ')}${own.length > 0 ? ` (${own.join(', ')})` : ''}`;
  });
  return { ...first.item, message: `${first.item.message} Likewise ${places.join('; ')}.` };
}

/** In order of rank. The first of each kind is given whole, and then each other's place with the figures that differ. */
export function joinAlike(warnings: readonly Warning[]): Warning[] {
  const groups = new Map<string | Warning, Parts[]>();
  for (const item of rankWarnings(warnings)) {
    const { code, kind, count, message } = item;
    const { place, said } = splitPlace(message);
    // Each file that failed keeps a line of its own.
    const standsAlone = place.length === 0 || code === 'record-failed';
    const key = standsAlone
      ? item
      : [code, kind, warningSeverity(item), count, said.replace(FIGURE, '#')].join(' ');
    const parts = { item, place, figures: said.match(FIGURE) ?? [] };
    if (!groups.get(key)?.push(parts)) groups.set(key, [parts]);
  }
  return [...groups.values()].map(joined);
}
