import type { StaticProcedure } from '../../demand/static/settings.js';
import { staticTarget } from '../../demand/static/static-target.js';
import { designSpectrum, type DesignSpectrum } from '../../spectrum/design-spectrum.js';
import type { Pushover } from '../../structure/pushover/schema.js';
import { saToDisplacement, elastoplastic } from '../inputs.js';
import { closedForm, relative, secondImplementation, type Trial } from '../trial.js';

const BUILDING: Pushover = {
  period: 0.35,
  weight: 3e6,
  c0: 1.3,
  cm: 0.9,
  curve: [
    [0.01, 400e3],
    [0.03, 800e3],
    [0.06, 1000e3],
    [0.15, 1100e3],
    [0.25, 1150e3],
  ],
};
const MODE = {
  c0: undefined,
  masses: [1e5, 1e5, 1e5],
  modeShape: [0.4, 0.75, 1],
  mechanismDisplacement: 0.15,
};

/** The procedure, what it needs to know of the building, its ground, and its target in m. */
const TARGETS: [StaticProcedure, Partial<Pushover>, 'B' | 'D', number][] = [
  ['fema-356', {}, 'B', 0.04932457],
  ['fema-440', { degrading: true }, 'B', 0.06108896],
  ['asce-41', {}, 'B', 0.06108896],
  ['n2', MODE, 'D', 0.1754347],
];

/** A spectrum, a period in s, and Sa in g. */
const ORDINATES: [DesignSpectrum, number, number][] = [
  [{ type: 'ec8-type-1', ground: 'B', ag: 0.35 }, 0.1, 0.84],
  [{ type: 'ec8-type-1', ground: 'C', ag: 0.35, damping: 0.1 }, 1, 0.4929598],
  [{ type: 'ec8-type-1', ground: 'D', ag: 0.35 }, 3, 0.21],
  [{ type: 'ec8-type-2', ground: 'C', ag: 0.35 }, 2, 0.0984375],
];

export const STATIC_PROCEDURES: Trial[] = [
  secondImplementation('designSpectrum, ec8', 'Its equations, in Python', (keep) =>
    ORDINATES.map(([spectrum, period, expected]) => {
      const { sa } = keep(designSpectrum({ spectrum, periods: [period] }));
      return relative(`Sa at ${period} s, ${spectrum.type}, g`, sa[0], expected, 1e-6);
    }),
  ),
  ...TARGETS.map(([procedure, keys, ground, expected]) =>
    secondImplementation(
      `staticTarget, ${procedure}-procedure`,
      'Its equations iterated to convergence, in Python',
      (keep) => {
        const spectrum = { type: 'ec8-type-1', ground, ag: 0.35 } as const;
        const { displacement } = keep(
          staticTarget({ procedure, pushover: { ...BUILDING, ...keys }, spectrum, vs30: 400 }),
        );
        return [relative('Target, m', displacement, expected, 1e-5)];
      },
    ),
  ),
  closedForm('staticTarget, esfahanian-2015-procedure', 'C0 · C1 · C_N · Sd, at R = 4 and T = Tp', (keep) => {
    const { displacement } = keep(
      staticTarget({
        procedure: 'esfahanian-2015',
        pushover: elastoplastic(0.15),
        spectrum: { type: 'table', periods: [0.1, 4], sa: [0.6, 0.6], cornerPeriod: 0.5 },
        vs30: 400,
        scenario: { pulsePeriod: 0.5 },
      }),
    );
    return [
      relative('Target, m', displacement, 1.3 * (1 + 12 / 90) * 0.7878 * saToDisplacement(0.6, 0.5), 1e-5),
    ];
  }),
];
