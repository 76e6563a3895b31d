// Gathers the weighted variants of sources. Those of one geometry become one source, and so does a grid of points.
import { counted } from '../../../common/format.js';
import { validate } from '../../../common/validate.js';
import type { Point } from '../../geometry/plane.js';
import { backgroundSchema, type ResolvedBackground } from '../../sources/background.js';
import { faultSchema, type ResolvedFault } from '../../sources/fault.js';
import type { FiniteRuptures } from '../../sources/finite-ruptures.js';
import type { Magnitudes } from '../../sources/magnitudes.js';
import { poolMagnitudes } from '../../sources/pooled-magnitudes.js';
import type { Survey } from '../survey.js';
import type { NrmlSource } from './source.js';

/** One variant of a fault, an area or a point. */
export interface Part {
  source: NrmlSource;
  magnitudes: Magnitudes;
  weight: number;
  fault?: ResolvedFault;
  ruptures?: FiniteRuptures;
  polygon?: Point[];
  point?: Point;
}

/** Up to this many point sources keep their own names. */
const MOST_NAMED_POINTS = 20;

function grouped<Item>(items: readonly Item[], toKey: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = toKey(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

const likeliest = <Item extends { weight: number }>(items: readonly Item[] = []): Item | undefined =>
  items.toSorted((a, b) => b.weight - a.weight)[0];

function toBackground(parts: readonly Part[], name: string): ResolvedBackground {
  const [{ ruptures, polygon }] = parts;
  const { magnitudes, shares } = poolMagnitudes(parts);
  const places = grouped([...parts.keys()], (i) => String(parts[i].point)).map((own) => {
    const rates = shares[0].map((_, k) =>
      Number(own.reduce((total, i) => total + shares[i][k], 0).toPrecision(7)),
    );
    return { point: parts[own[0]].point, weight: magnitudes.type === 'tabulated' ? rates : rates[0] };
  });
  const plane = likeliest(ruptures?.planes);
  return validate(backgroundSchema, {
    name,
    ...(polygon ? { polygon } : places.length === 1 ? { point: places[0].point } : { points: places }),
    dip: plane?.dip,
    rake: plane?.rake,
    depth: likeliest(ruptures?.depths)?.depth,
    magnitudes,
    ruptures,
  });
}

export function collectSources(
  parts: readonly Part[],
  survey: Survey,
): { faults: ResolvedFault[]; background: ResolvedBackground[] } {
  const isPoint = ({ source }: Part): boolean => source.kind === 'pointSource';
  const isGrid = new Set(parts.filter(isPoint).map(({ source }) => source.name)).size > MOST_NAMED_POINTS;
  // The parts of a source share these objects, so each is spelt out once.
  const spellings = new Map<object | undefined, string>();
  const spelt = (value: object | undefined): string =>
    spellings.get(value) ?? spellings.set(value, JSON.stringify(value ?? '')).get(value) ?? '';
  const groups = grouped(parts, (part) =>
    [
      isGrid && isPoint(part) ? '' : part.source.name,
      ...[part.fault, part.ruptures, part.polygon].map(spelt),
    ].join(),
  );
  const [faults, background]: [ResolvedFault[], ResolvedBackground[]] = [[], []];
  const uses = new Map<string, number>();
  for (const group of groups) {
    const [{ source, fault }] = group;
    const others = new Set(group.map((part) => part.source.name)).size - 1;
    const use = (uses.get(source.name) ?? 0) + 1;
    uses.set(source.name, use);
    const name = `${source.name}${others > 0 ? ` and ${counted(others, 'more point')}` : ''}${use > 1 ? `, variant ${use}` : ''}`;
    survey.attempt({ name, distance: source.distance }, () => {
      if (fault)
        faults.push(validate(faultSchema, { ...fault, name, magnitudes: poolMagnitudes(group).magnitudes }));
      else background.push(toBackground(group, name));
    });
  }
  return { faults, background };
}
