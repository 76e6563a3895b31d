import { bendSection, strainSection } from '../../kernel/section.js';
import { sectionFibres } from '../../structure/section/fibres.js';
import type { ConcreteRectangle } from '../../structure/section/schema.js';
import { closedForm, relative, thirdParty, type Trial } from '../trial.js';

const law = { type: 'karsan-jirsa' } as const;

/** 450 mm square, with twelve bars of 18 mm. */
const CONCRETE_COLUMN: ConcreteRectangle = {
  type: 'concrete-rectangle',
  width: 0.45,
  depth: 0.45,
  cover: 0.03,
  concrete: { ...law, strength: 28e6, peakStrain: 0.002, residualStress: 5.6e6, ultimateStrain: 0.006 },
  core: { ...law, strength: 35e6, peakStrain: 0.0025, residualStress: 7e6, ultimateStrain: 0.04 },
  steel: { type: 'menegotto-pinto', yieldStress: 550e6, hardening: 0.01, r0: 20, cr1: 0.925, cr2: 0.15 },
  bars: [4, 2, 2, 4].map((count, i) => ({ count, diameter: 0.018, depth: 0.045 + 0.12 * i })),
};

export const SECTIONS: Trial[] = [
  closedForm('Fibre section', 'The areas of cover, core and bars times their stresses', (keep) => {
    const { axialForce } = keep(strainSection(sectionFibres(CONCRETE_COLUMN, 2e11), [-0.001], [0]));
    // 0.0504 m² at 21 MPa, 0.1521 m² at 22.4 MPa and 3053.6 mm² at 200 MPa.
    return [relative('Axial force at a strain of −0.001, N', axialForce[0], -5076165.6, 1e-7)];
  }),
  thirdParty('Fibre section', 'OpenSees 3.8, a concrete column under 850 kN', (keep) => {
    const curvatures = Array.from({ length: 57 }, (_, i) => 0.001 * (i + 1));
    const { moment } = keep(bendSection(sectionFibres(CONCRETE_COLUMN, 2e11), -850e3, curvatures));
    return [relative('Moment at a curvature of 0.057/m, N·m', moment.at(-1), 417356.24, 5e-4)];
  }),
];
