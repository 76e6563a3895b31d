import type { StaticProcedure } from '../../demand/static/settings.js';
import { staticTarget } from '../../demand/static/static-target.js';
import { sum } from '../../numerics/statistics.js';
import { designSpectrum, type DesignSpectrum } from '../../spectrum/design-spectrum.js';
import type { Pushover } from '../../structure/pushover/schema.js';
import { elastoplastic } from '../inputs.js';
import { relative, secondImplementation, type Trial } from '../trial.js';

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
  ['n2', MODE, 'D', 0.17543472],
];

const GROUNDS = ['A', 'B', 'C', 'D', 'E'] as const;
/** One on each branch of every spectrum, s. */
const PERIODS = [0.03, 0.22, 1, 3];

export const STATIC_PROCEDURES: Trial[] = [
  secondImplementation('designSpectrum, ec8', 'static-procedures', (keep) => {
    const ordinates = (spectrum: DesignSpectrum, periods = PERIODS): number =>
      sum(keep(designSpectrum({ spectrum, periods })).sa);
    const total = (type: 'ec8-type-1' | 'ec8-type-2'): number =>
      sum(GROUNDS.map((ground) => ordinates({ type, ground, ag: 0.35 })));
    const damped = ordinates({ type: 'ec8-type-1', ground: 'C', ag: 0.35, damping: 0.1 }, [1]);
    return [
      relative(
        'Sa summed over five grounds and four periods, type 1, g',
        total('ec8-type-1'),
        11.758347,
        1e-6,
      ),
      relative(
        'Sa summed over five grounds and four periods, type 2, g',
        total('ec8-type-2'),
        12.531896,
        1e-6,
      ),
      relative('Sa at 1 s and 10 % damping, g', damped, 0.4929598, 1e-6),
    ];
  }),
  ...TARGETS.map(([procedure, keys, ground, expected]) =>
    secondImplementation(`staticTarget, ${procedure}-procedure`, 'static-procedures', (keep) => {
      const spectrum = { type: 'ec8-type-1', ground, ag: 0.35 } as const;
      const { displacement } = keep(
        staticTarget({ procedure, pushover: { ...BUILDING, ...keys }, spectrum, vs30: 400 }),
      );
      return [relative('Target, m', displacement, expected, 1e-6)];
    }),
  ),
  secondImplementation('staticTarget, esfahanian-2015-procedure', 'static-procedures', (keep) => {
    const { displacement } = keep(
      staticTarget({
        procedure: 'esfahanian-2015',
        pushover: elastoplastic(0.15),
        spectrum: { type: 'table', periods: [0.1, 4], sa: [0.6, 0.6], cornerPeriod: 0.5 },
        vs30: 400,
        scenario: { pulsePeriod: 0.5 },
      }),
    );
    return [relative('Target, m', displacement, 0.043248315, 1e-6)];
  }),
];
