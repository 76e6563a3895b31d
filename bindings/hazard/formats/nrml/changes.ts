// What a branch of a source logic tree does to a source.
import { activityFromSlip, keepingMoment, readIncremental, type Exponential } from './distributions.js';
import type { Variant } from './source.js';
import { readSurface } from './surfaces.js';
import { child, numbersIn, textIn, type Element } from './xml.js';

/** Gives nothing for a source that lacks what it changes. `area` is that of the variant's fault, km². */
export type Change = (variant: Variant, area: () => number) => Variant | undefined;

const values = (model: Element, count: number): number[] =>
  numbersIn(textIn(model), 'uncertaintyModel', count);

const ofExponential =
  (change: (given: Exponential, area: () => number) => Exponential): Change =>
  (variant, area) => {
    const { distributions } = variant;
    return distributions.every((given) => given.type === 'exponential')
      ? { ...variant, distributions: distributions.map((given) => change(given, area)) }
      : undefined;
  };

const ofDip =
  (change: (dip: number) => number): Change =>
  ({ fault, ...variant }) =>
    fault && {
      ...variant,
      fault: { ...fault, surface: { ...fault.surface, dip: change(fault.surface.dip) } },
    };

const ofGeometry =
  (model: Element): Change =>
  (variant) =>
    variant.fault && { ...variant, fault: readSurface(model) };

/** By `uncertaintyType`, the change that an `uncertaintyModel` stands for. */
export const CHANGES: Record<string, (model: Element) => Change> = {
  abGRAbsolute(model) {
    const [a, b] = values(model, 2);
    return ofExponential((given) => ({ ...given, a, b }));
  },
  maxMagGRAbsolute(model) {
    const [max] = values(model, 1);
    return ofExponential((given) => ({ ...given, max }));
  },
  bGRRelative(model) {
    const [step] = values(model, 1);
    return ofExponential((given) => keepingMoment(given, { b: given.b + step }));
  },
  maxMagGRRelative(model) {
    const [step] = values(model, 1);
    return ofExponential((given) => keepingMoment(given, { max: given.max + step }));
  },
  truncatedGRFromSlipAbsolute(model) {
    const data = child(model, 'faultActivityData');
    return ofExponential((given, area) => ({ ...given, a: activityFromSlip(given, data, area()) }));
  },
  incrementalMFDAbsolute(model) {
    const table = readIncremental(child(model, 'incrementalMFD'));
    return (variant) => ({ ...variant, distributions: variant.distributions.map(() => table) });
  },
  simpleFaultDipRelative(model) {
    const [step] = values(model, 1);
    return ofDip((dip) => dip + step);
  },
  simpleFaultDipAbsolute(model) {
    const [dip] = values(model, 1);
    return ofDip(() => dip);
  },
  simpleFaultGeometryAbsolute: ofGeometry,
  complexFaultGeometryAbsolute: ofGeometry,
  characteristicFaultGeometryAbsolute: ofGeometry,
};
