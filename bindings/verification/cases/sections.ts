import { validate } from '../../common/validate.js';
import { cycleFrame } from '../../kernel/frame/static.js';
import { packFrame } from '../../kernel/frame/mesh.js';
import { bendSection, strainSection } from '../../kernel/section.js';
import { deriveHinge, type HingeToDerive } from '../../structure/derived-hinges/index.js';
import { layOutFrame } from '../../structure/frame/layout.js';
import { buildMesh } from '../../structure/frame/mesh.js';
import { frameModes } from '../../structure/frame/modes.js';
import { frameSchema, type Frame, type ResolvedFrame } from '../../structure/frame/schema.js';
import { sectionFibres } from '../../structure/section/fibres.js';
import { coreConcrete } from '../../structure/section/mander-1988.js';
import { momentCurvature } from '../../structure/section/moment-curvature.js';
import type { ConcreteRectangle, ResolvedSection, Section, SteelI } from '../../structure/section/schema.js';
import { closedForm, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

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

const HOOPED: ConcreteRectangle = {
  ...CONCRETE_COLUMN,
  core: undefined,
  hoops: { diameter: 0.008, spacing: 0.1, legs: 4, ultimateStrain: 0.075 },
};

const WELDED: SteelI = {
  type: 'steel-i',
  depth: 0.5,
  flangeWidth: 0.2,
  flangeThickness: 0.016,
  webThickness: 0.01,
  rootRadius: 0,
  steel: { type: 'bilinear', yieldStress: 355e6, hardening: 0.003 },
};

const MEMBER = { elasticModulus: 2e11, length: 4, compression: 850e3 };

const HINGES: [string, HingeToDerive, ResolvedSection, string, number][] = [
  [
    'lignos-krawinkler-2011',
    { type: 'lignos-krawinkler', connection: 'standard' },
    WELDED,
    'a welded beam',
    0.027584589,
  ],
  ['lignos-2019', { type: 'lignos-column' }, WELDED, 'a welded column', 0.012250828],
  [
    'haselton-2016',
    { type: 'haselton', edition: 2016, slip: true, stiffness: 'yield' },
    HOOPED,
    'a concrete column',
    0.039632784,
  ],
];

/** Two like columns of fibres under a pinned beam, which are two cantilevers. */
function cantilevers(section: Section, height: number, compression: number): Frame {
  const storey = {
    height,
    mass: 1e5,
    gravityLoad: 2 * compression,
    gravity: { joints: [compression, compression] },
    column: { section, fibres: {} },
    beam: { area: 1, inertia: 1, hinge: { type: 'pin' as const } },
  };
  return { bays: [6], elasticModulus: 2.1e11, pDelta: true, storeys: [storey] };
}

/** Moves the tip of one such cantilever to each sway in ten steps. */
export function cycleCantilever(
  section: Section,
  height: number,
  compression: number,
  sways: readonly number[],
): { shear: number; rotation: number; lift: number }[] {
  const frame = validate(frameSchema, cantilevers(section, height, compression)) as Extract<
    ResolvedFrame,
    { bays: unknown }
  >;
  const targets = sways.flatMap((sway, i) =>
    Array.from({ length: 10 }, (_, k) => sway + ((9 - k) / 10) * ((sways[i - 1] ?? 0) - sway)),
  );
  return cycleFrame(packFrame(buildMesh(layOutFrame(frame))), { pattern: [1], restraint: 1e11, targets })
    .filter((_, i) => i % 10 === 9)
    .map(({ shear, unknowns: [rotation, lift] }) => ({ shear: shear / 2, rotation, lift }));
}

export const SECTIONS: Trial[] = [
  thirdParty('Force-based member', 'OpenSees 3.8, a concrete cantilever under 850 kN', (keep) => {
    const sways = [1, 2, 3, 4, 5, 4, 3, 2, 1, 0].map((n) => 0.0016 * n);
    const rows = keep(
      cycleCantilever(
        { ...CONCRETE_COLUMN, steel: { ...CONCRETE_COLUMN.steel, modulus: 2e11 } },
        1.6,
        850e3,
        sways,
      ),
    );
    return [
      relative('Shear at a drift of 0.5 %, N', rows[4].shear, 226707.07, 1e-4),
      relative('Lift there, m', rows[4].lift, 2.298775e-4, 1e-3),
      relative('Shear back at no drift, N', rows[9].shear, -25027.9, 1e-3),
    ];
  }),
  closedForm('frameModes, gravity', 'A loaded portal: the fixed-end moment, shared by stiffness', (keep) => {
    const member = { area: 10, inertia: 1e-3 };
    const storey = { height: 4, mass: 1e5, beam: member, column: member, gravity: { beam: 3e4 } };
    const { gravity } = keep(frameModes({ frame: { bays: [8], elasticModulus: 2e11, storeys: [storey] } }));
    // wL²/12 = 160 kN·m; the column takes 1/(1 + 1/4) of it, and half of that reaches its foot.
    return [relative('Moment at the foot of the right column, N·m', gravity?.baseMoments[1], 64e3, 1e-9)];
  }),
  ...HINGES.map(([model, hinge, section, member, expected]) =>
    secondImplementation(model, 'hinges', (keep) => [
      relative(
        `θp of ${member}, rad`,
        keep(deriveHinge(hinge, { ...MEMBER, section }).hinge).plasticRotation,
        expected,
        1e-6,
      ),
    ]),
  ),
  secondImplementation('priestley-2007', 'hinges', (keep) => {
    const { hinge, inputs } = deriveHinge({ type: 'moment-curvature' }, { ...MEMBER, section: HOOPED });
    keep(hinge);
    return [relative('Hinge length of that column, m', inputs.hingeLength, 0.4356, 1e-6)];
  }),
  secondImplementation('mander-1988', 'hinges', (keep) => [
    relative('Strength of its core, MPa', keep(coreConcrete(HOOPED)).strength / 1e6, 39.559964, 1e-6),
  ]),
  closedForm('momentCurvature', 'A flange yields at a curvature of fy/(E·c)', (keep) => {
    const { positive } = keep(momentCurvature({ section: WELDED, elasticModulus: 2e11 }));
    return [relative('First yield of a welded beam, 1/m', positive.firstYield.curvature, 0.0071, 1e-9)];
  }),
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
