// Parts of a study whose keys depend on their `type`, and the fields that the page has for each.
import { isCollection } from './content.js';

export interface KeyField {
  key: string;
  label: string;
  unit?: string;
  /** What a required key starts as. */
  initial?: number;
  /** The field is somewhere else on the page. */
  elsewhere?: boolean;
}

export type Variants = Record<string, { label: string; fields: KeyField[] }>;

const activity: KeyField[] = [
  { key: 'rate', label: 'Rate', unit: '1/yr' },
  { key: 'slipMmPerYear', label: 'Or slip', unit: 'mm/yr' },
];
const least = { key: 'min', label: 'Least magnitude', initial: 5 };
const slope = { key: 'b', label: 'b-value', initial: 1 };
const magnitude = { key: 'magnitude', label: 'Magnitude', initial: 7 };

export const MAGNITUDES: Variants = {
  'gutenberg-richter': {
    label: 'Gutenberg-Richter',
    fields: [least, { key: 'max', label: 'Largest magnitude', initial: 7.2 }, ...activity, slope],
  },
  characteristic: {
    label: 'Characteristic',
    fields: [magnitude, { key: 'sigma', label: 'Spread σ' }, ...activity],
  },
  'youngs-coppersmith': { label: 'Youngs-Coppersmith', fields: [least, magnitude, ...activity, slope] },
};

const hardening = { key: 'hardening', label: 'Hardening ratio' };
const capped: KeyField[] = [
  hardening,
  { key: 'cappingDuctility', label: 'Ductility at cap' },
  { key: 'postCapSlope', label: 'Slope after cap' },
];

export const HYSTERESIS: Variants = {
  elastic: { label: 'Elastic', fields: [] },
  bilinear: { label: 'Bilinear', fields: capped },
  'peak-oriented': { label: 'Peak-oriented', fields: capped },
  pinching: { label: 'Pinching', fields: capped },
  flag: { label: 'Flag', fields: [hardening, { key: 'dissipation', label: 'Dissipation β', initial: 0.6 }] },
};

const yieldMoment = { key: 'yieldMoment', label: 'Yield moment', initial: 1e6, elsewhere: true };
const yielding = (type: string): Variants[string] => ({
  ...HYSTERESIS[type],
  fields: [yieldMoment, ...HYSTERESIS[type].fields],
});

export const HINGES: Variants = {
  bilinear: yielding('bilinear'),
  imk: {
    label: 'Ibarra-Medina-Krawinkler',
    fields: [
      yieldMoment,
      { key: 'plasticRotation', label: 'Plastic rotation', unit: 'rad', initial: 0.03 },
      { key: 'postCapRotation', label: 'Post-cap rotation', unit: 'rad', initial: 0.15 },
      { key: 'cumulativeRotation', label: 'Cumulative Λ', unit: 'rad' },
    ],
  },
  'peak-oriented': yielding('peak-oriented'),
  pinching: yielding('pinching'),
  flag: yielding('flag'),
  'self-centering': {
    label: 'Self-centering',
    fields: [
      { key: 'decompressionMoment', label: 'Decompression', unit: 'N·m', initial: 4e5 },
      { key: 'postTensionStiffness', label: 'Bar stiffness', unit: 'N·m/rad', initial: 5e6 },
      { key: 'dissipatorMoment', label: 'Dissipator yield', unit: 'N·m', initial: 2e5 },
    ],
  },
  pin: { label: 'Pin', fields: [] },
};

/**
 * A part with another type. Keys of the old type that the new one has no use for go. Keys that the page has no field
 * for stay, so that the schema, and not silence, says if they no longer fit.
 */
export function asVariant(variants: Variants, part: unknown, type: string): Record<string, unknown> {
  const given = isCollection(part) && Object.hasOwn(variants, String(part.type)) ? part : {};
  const fielded = new Set([
    'type',
    ...Object.values(variants).flatMap(({ fields }) => fields.map(({ key }) => key)),
  ]);
  const own = variants[type].fields.map(({ key, initial }) => [key, given[key] ?? initial]);
  const others = Object.entries(given).filter(([key]) => !fielded.has(key));
  return Object.fromEntries([['type', type], ...own, ...others].filter(([, value]) => value !== undefined));
}
