// The scaling relations of NRML, as the median of log10 area = a + b · magnitude.
import { isAlongStrike, medianAreaRelation } from '../../models/wells-coppersmith-1994.js';

/** `a` and `b`, and the `a` of dip-slip ruptures where that differs. */
const RELATIONS: Record<string, [number, number, number?]> = {
  Leonard2014_Interplate: [-3.99, 1, -4],
  Leonard2014_SCR: [-4.18, 1, -4.19],
  Leonard2010_SCR: [-4.19, 1],
  Leonard2010_SCR_M0: [-4.22, 1],
  Leonard2010_SCR_MX: [-4, 1],
  PeerMSR: [-4, 1],
  CEUS2011: [-4.366, 1],
  ThingbaijamStrikeSlip: [-3.486, 0.942],
  ThingbaijamReverseFault: [-4.362, 1.049],
  ThingbaijamNormalFault: [-2.551, 0.808],
  ThingbaijamInterface: [-3.292, 0.949],
  StrasserInterface: [-3.476, 0.952],
  StrasserIntraslab: [-3.225, 0.89],
  GermanyMSR: [-2.44, 0.59],
  PointMSR: [-4, 0],
};

/** Nothing, if the name is not known. */
export function areaRelation(name: string, rake: number): { a: number; b: number } | undefined {
  if (name === 'WC1994') return medianAreaRelation(rake);
  const constant = /^\[?CScalingMSR[\s.\]]*C\s*=\s*(\d+(?:\.\d*)?)$/.exec(name)?.[1];
  if (constant) return { a: -Number(constant), b: 1 };
  if (!Object.hasOwn(RELATIONS, name)) return undefined;
  const [a, b, dipSlip = a] = RELATIONS[name];
  return { a: isAlongStrike(rake) ? a : dipSlip, b };
}
