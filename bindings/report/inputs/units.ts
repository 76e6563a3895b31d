// The unit in which each key of a study is printed.
import { rounded } from '../../common/format.js';
import { inShownUnit, unitName, type ShownKind } from '../../common/shown-units.js';

export interface Unit {
  name: string;
  /** From the study's own unit. */
  convert: (value: number) => number;
}

/** Those that follow the study's `units`. A key may be qualified by the one that holds it. */
const SHOWN: Partial<Record<ShownKind, string>> = {
  displacement: 'mechanismDisplacement',
  length: 'bays height heights storeyHeight unbracedLength',
  size: 'section.depth bars.depth width flangeWidth flangeThickness webThickness rootRadius cover diameter spacing thickness length doubler cut hingeLength',
  area: 'area',
  inertia: 'inertia',
  mass: 'mass masses massMatrix',
  force: 'pushover.weight gravityLoad joints',
  moment: 'yieldMoment decompressionMoment dissipatorMoment',
  stress:
    'elasticModulus modulus yieldStress concrete.strength core.strength residualStress tensileStrength tensionSoftening rigidity',
};

/** Those that are printed as the study has them. */
const FIXED: Record<string, string> = {
  s: 'period periods conditionalPeriods firstModePeriods cornerPeriod pulsePeriod tcStar tl dt measure',
  g: 'ag ss s1 sds sd1 sa mce maxSa yieldSa hazard.levels capacities',
  km: 'x y z1 z2p5 depth upperDepth lowerDepth distance maxDistance rrup rjb',
  '°': 'lon lat dip rake strike orientation azimuth',
  years: 'returnPeriod returnPeriods years',
  '1/yr': 'rate rates',
  'mm/yr': 'slipMmPerYear',
  rad: 'plasticRotation postCapRotation ultimateRotation cumulativeRotation',
};

/** Shares, under a key that elsewhere has a unit. */
const PURE = ['parts.stiffness'];

export const shown = (kind: ShownKind): Unit => ({
  name: unitName(kind),
  convert: (value) => inShownUnit(kind, value),
});

const plain = (name: string): Unit => ({ name, convert: (value) => value });

const ratio = (over: ShownKind, under: ShownKind): Unit => ({
  name: `${unitName(over)}/${unitName(under)}`,
  convert: (value) => inShownUnit(over, value) / inShownUnit(under, 1),
});

const COMPOUND: Record<string, () => Unit> = {
  vs30: () => ({ ...shown('length'), name: `${unitName('length')}/s` }),
  'gravity.beam': () => ratio('force', 'length'),
  stiffness: () => ratio('force', 'size'),
  stiffnessMatrix: () => ratio('force', 'size'),
  postTensionStiffness: () => ({ ...shown('moment'), name: `${unitName('moment')}/rad` }),
  'damper.coefficient': () => plain('in SI units'),
};

const byKey = (table: Record<string, string>, unit: (name: string) => Unit): [string, () => Unit][] =>
  Object.entries(table).flatMap(([name, keys]) =>
    keys.split(' ').map((key): [string, () => Unit] => [key, () => unit(name)]),
  );

const UNITS = new Map([
  ...byKey(FIXED, plain),
  ...byKey(SHOWN, (kind) => shown(kind as ShownKind)),
  ...Object.entries(COMPOUND),
]);

/** Undefined for a pure number. */
export function unitAt(path: readonly string[]): Unit | undefined {
  const qualified = path.slice(-2).join('.');
  if (PURE.includes(qualified)) return undefined;
  return (UNITS.get(qualified) ?? UNITS.get(path[path.length - 1]))?.();
}

export const DRIFT: Unit = { name: '% drift', convert: (value) => 100 * value };

/** Enough digits to show any value as it was written, but not the noise of converting it. */
export function numberText(value: number, unit?: Unit): string {
  const converted = unit?.convert(value) ?? value;
  const digits = unit?.name === '°' ? 9 : Math.abs(converted) >= 1e5 ? 7 : 5;
  return rounded(converted, digits);
}
