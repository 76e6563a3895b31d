// The features of a GeoJSON file, and their attributes whatever their case.
import { NearfaultError } from '../../../common/errors.js';
import { quoted } from '../../../common/format.js';
import type { Point } from '../../geometry/plane.js';

export interface Feature {
  /** Its own id, or else its place in the file, from 1. */
  id: string;
  /** The `type` of its geometry. */
  shape: string;
  /** Empty where the geometry is not lines of numbers. */
  lines: Point[][];
  /** By key, in lower case. */
  properties: ReadonlyMap<string, unknown>;
}

const members = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};

const plain = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';

const isCoordinate = (value: unknown): boolean => plain(value) !== '' && Number.isFinite(Number(value));

const isLine = (line: unknown): line is unknown[][] =>
  Array.isArray(line) &&
  line.every((point) => Array.isArray(point) && isCoordinate(point[0]) && isCoordinate(point[1]));

function toFeature(given: unknown, index: number): Feature {
  const { id, geometry, properties } = members(given);
  const { type, coordinates } = members(geometry);
  const parts: unknown =
    type === 'LineString' ? [coordinates] : type === 'MultiLineString' ? coordinates : [];
  return {
    id: plain(id) || String(index + 1),
    shape: plain(type),
    lines:
      Array.isArray(parts) && parts.every(isLine)
        ? parts.map((line) => line.map(([lon, lat]) => [Number(lon), Number(lat)]))
        : [],
    properties: new Map(
      Object.entries(members(properties)).map(([key, value]) => [key.toLowerCase(), value]),
    ),
  };
}

export interface Collection {
  /** The layer's name, or nothing. */
  name: string;
  features: Feature[];
  /** Whether any feature has this key, given in lower case. */
  has(key: string): boolean;
}

export function readCollection(text: string): Collection {
  let content: Record<string, unknown>;
  try {
    content = members(JSON.parse(text));
  } catch (cause) {
    throw new NearfaultError('unknown-format', `not valid JSON: ${(cause as Error).message}`, { cause });
  }
  const list = content.type === 'Feature' ? [content] : content.features;
  if (!Array.isArray(list) || list.length === 0)
    throw new NearfaultError('unknown-format', 'expected GeoJSON with a list of features, found none');
  if (content.crs && !/CRS84|\b4326\b/i.test(JSON.stringify(content.crs)))
    throw new NearfaultError(
      'unsupported',
      `crs: expected longitude and latitude (CRS84 or EPSG 4326), found ${quoted(plain(members(members(content.crs).properties).name) || 'another')}. Save the layer in EPSG 4326`,
    );
  const features = list.map(toFeature);
  return {
    name: plain(content.name),
    features,
    has: (key) => features.some(({ properties }) => properties.has(key)),
  };
}

/** The first of these attributes that has any text. */
export const findText = ({ properties }: Feature, ...keys: string[]): string | undefined =>
  keys.map((key) => plain(properties.get(key))).find((text) => text !== '' && text !== 'None');

/** A number, or the first of a tuple such as `(6., 5., 7.)`. What is not a number is missing. */
function leadingNumber(value: unknown): number | undefined {
  const first = plain(Array.isArray(value) ? value[0] : value)
    .replace(/^[([]/, '')
    .split(/[,)\]]/, 1)[0]
    .trim();
  const isNumber =
    /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(first) && Number.isFinite(Number(first));
  // "0,39" is a decimal comma or half a tuple, and either reading could be far out.
  return isNumber && !/^[-+]?\d+,\d+$/.test(plain(value)) ? Number(first) : undefined;
}

/** The first of these attributes that has a number. */
export const findNumber = ({ properties }: Feature, ...keys: string[]): number | undefined =>
  keys.map((key) => leadingNumber(properties.get(key))).find((value) => value !== undefined);

export function requiredNumber(feature: Feature, ...keys: string[]): number {
  const value = findNumber(feature, ...keys);
  if (value !== undefined) return value;
  const found = findText(feature, ...keys);
  throw new NearfaultError(
    'invalid-input',
    `${keys[0]}: expected a number, found ${found ? quoted(found) : 'nothing'}`,
  );
}

const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

/** Degrees from north, from a number or a point of the compass. */
export function findAzimuth(feature: Feature, ...keys: string[]): number | undefined {
  const letters = (findText(feature, ...keys) ?? '').toUpperCase().replace(/ORTH|OUTH|AST|EST|[\s-]/g, '');
  return COMPASS.includes(letters) ? 22.5 * COMPASS.indexOf(letters) : findNumber(feature, ...keys);
}
