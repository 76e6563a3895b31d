import { GRAVITY } from '../../common/units.js';
import { driftEstimates } from '../../demand/drift/estimates.js';
import { mirandaShape } from '../../demand/drift/miranda-1999.js';
import { square } from '../../kernel/math.js';
import { incrementalAnalysis } from '../../risk/ida.js';
import { spectrumAnalysis } from '../../spectrum/drift/combination.js';
import { driftSpectrum } from '../../spectrum/drift/drift-spectrum.js';
import type { Hinge } from '../../structure/frame/hinge.js';
import { frameModes } from '../../structure/frame/modes.js';
import { framePushover } from '../../structure/frame/pushover.js';
import { frameResponse } from '../../structure/frame/response.js';
import type { Frame } from '../../structure/frame/schema.js';
import { saToDisplacement, OVERSHOOT, step } from '../inputs.js';
import { closedForm, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

const [MASS, HEIGHT, MODULUS] = [1e5, 4, 2e11];
/** Gives that mass a period of 1 s, N/m. */
const STIFFNESS = MASS * square(2 * Math.PI);

/** Its periods are 1 and 0.5 s, with participation factors of 4/3 and −1/3 at the roof. */
const TWO_STOREYS = {
  type: 'shear',
  storeys: [
    { height: HEIGHT, mass: 2 * MASS, stiffness: 4 * STIFFNESS },
    { height: HEIGHT, mass: MASS, stiffness: 2 * STIFFNESS },
  ],
} satisfies Frame;

/** With a beam that is all but rigid, a portal is an oscillator of 1 s. */
function portal(hinge?: Hinge, damper?: { coefficient: number; exponent: number }, pDelta = false): Frame {
  const column = { area: 100, inertia: (STIFFNESS * HEIGHT * square(HEIGHT)) / (24 * MODULUS), hinge };
  const storey = { height: HEIGHT, mass: MASS, column, beam: { area: 100, inertia: 10 }, damper };
  return { bays: [6], elasticModulus: MODULUS, damping: 0, pDelta, storeys: [storey] };
}
/** Four of these give the portal a strength of 0.4 g. */
const PLASTIC: Hinge = { type: 'bilinear', yieldMoment: (0.4 * MASS * GRAVITY * HEIGHT) / 4 };

const TEN_STOREYS: Frame = { type: 'idealised', storeyCount: 10, stiffnessRatio: 0.75 };

function flatSpectrum(combination: 'cqc' | 'srss'): ReturnType<typeof spectrumAnalysis> {
  return spectrumAnalysis({ frame: TWO_STOREYS, periods: [0.1, 2], sa: [0.5, 0.5], combination });
}

function tenStoreyDrifts(
  id: string,
): { groundStoreyDrift: number | null; maxDrift: number | null } | undefined {
  const [{ estimates }] = driftEstimates({ frame: TEN_STOREYS, sd: 0.03 }).comparisons;
  return estimates.find(({ method }) => method === id);
}

export const FRAMES: Trial[] = [
  closedForm('frameModes', 'The eigenproblem of two storeys', (keep) => {
    const { periods, modes } = keep(frameModes({ frame: TWO_STOREYS }));
    return [
      relative('Second period, s', periods[1], 0.5, 1e-9),
      relative('First participation factor', modes[0].participationFactor, 4 / 3, 1e-9),
    ];
  }),
  thirdParty('frameModes', "OpenSees 3.8, for one of Yazgan's frames", (keep) => {
    const { periods } = keep(frameModes({ frame: TEN_STOREYS }));
    return [
      relative('Second period, s', periods[1], 0.33033608, 1e-6),
      relative('Tenth period, s', periods[9], 0.052987013, 1e-6),
    ];
  }),
  closedForm('framePushover', 'The sway mechanism of a portal: 4·My/h − P·Δ/h', (keep) => {
    const { curve } = keep(framePushover({ frame: portal(PLASTIC, undefined, true), roofDrift: 0.05 }));
    return [relative('Base shear at a drift of 5 %, N', curve.at(-1)?.[1], 0.35 * MASS * GRAVITY, 1e-6)];
  }),
  closedForm(
    'frameResponse',
    'A step load on two undamped modes, on a yielding portal and on a damped one',
    (keep) => {
      const record = step(0.3);
      const peak = (frame: Frame, method: 'modal' | 'direct'): number =>
        keep(frameResponse({ frame, record, method })).peakDisplacement;
      const [undamped, roof] = [{ ...TWO_STOREYS, damping: 0 }, saToDisplacement(0.8, 1)];
      const damper = { coefficient: 0.2 * Math.PI * MASS, exponent: 1 };
      return [
        relative('Roof by modes, m', peak(undamped, 'modal'), roof, 1e-4),
        relative('Roof by direct integration, m', peak(undamped, 'direct'), roof, 1e-4),
        relative(
          'Portal at a ductility of 2, m',
          peak(portal(PLASTIC), 'direct'),
          saToDisplacement(0.8, 1),
          2e-4,
        ),
        relative(
          'Portal with a damper, m',
          peak(portal(undefined, damper), 'direct'),
          saToDisplacement(0.3 * OVERSHOOT, 1),
          2e-4,
        ),
      ];
    },
  ),
  closedForm(
    'incrementalAnalysis',
    'The yielding portal reaches a ductility of 2 under a step of 0.3 g',
    (keep) => {
      const settings = {
        rule: 'demand',
        limit: saToDisplacement(0.8, 1) / HEIGHT,
        tolerance: 0.002,
      } as const;
      const { records } = keep(
        incrementalAnalysis({ frame: portal(PLASTIC), records: [step(0.1, 2)], ...settings }),
      );
      return [relative('Capacity of a frame, g', records[0].collapseSa, 0.3 * OVERSHOOT, 0.002)];
    },
  ),
  closedForm(
    'spectrumAnalysis',
    'Two modes under a flat spectrum move the roof by 4/3 and −1/12 of Sd at 1 s',
    (keep) => [
      relative(
        'Roof by SRSS, m',
        keep(flatSpectrum('srss')).peakDisplacements[1],
        (Math.sqrt(257) / 12) * saToDisplacement(0.5, 1),
        1e-9,
      ),
    ],
  ),
  secondImplementation('spectrumAnalysis', 'structures', (keep) => [
    relative('Roof by CQC, m', keep(flatSpectrum('cqc')).peakDisplacements[1], 0.165735617, 1e-7),
  ]),
  closedForm('driftSpectrum', 'One storey drifts by Sd/h', (keep) => {
    const { maxDrift } = keep(driftSpectrum({ record: step(0.3), periods: [1], storeyCount: 1 }));
    return [relative('Drift', maxDrift[0], saToDisplacement(0.3 * OVERSHOOT, 1) / 3, 1e-4)];
  }),
  thirdParty('driftEstimates', "OpenSees 3.8, the first mode of one of Yazgan's frames", (keep) => [
    // Its participation factor is 1.2756772, and its first floor moves 0.1089735 of the roof.
    relative(
      'Ground storey, first mode',
      keep(tenStoreyDrifts('first-mode'))?.groundStoreyDrift,
      0.0013901501,
      1e-6,
    ),
  ]),
  secondImplementation('driftEstimates, gulkan-akkar-2002, yazgan-2003-drift', 'structures', (keep) => [
    relative(
      'Ground storey, shear beam',
      keep(tenStoreyDrifts('gulkan-akkar-2002'))?.groundStoreyDrift,
      0.0019867177,
      1e-6,
    ),
    relative('Largest drift, Yazgan', keep(tenStoreyDrifts('yazgan-2003'))?.maxDrift, 0.0020580877, 1e-6),
  ]),
  secondImplementation('driftEstimates, miranda-1999', 'structures', () => [
    relative('ψ at mid-height, for α = 2', mirandaShape(2).shape(0.5), 0.4016798, 1e-6),
    relative('ψ at a quarter, for α = 40', mirandaShape(40).shape(0.25), 0.34207925, 1e-6),
  ]),
];
