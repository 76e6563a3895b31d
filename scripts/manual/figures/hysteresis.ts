import { hysteresisLoop, type Hysteresis } from '../../../bindings/index.js';
import { chart, COLOURS, zip, type Figure } from '../../../bindings/report/figures/chart.js';
import { sheet } from './layout.js';

const REVERSALS = [0, 2, -2, 4, -4, 6, -6, 0];
const PATH = REVERSALS.slice(1).flatMap((end, leg) =>
  Array.from({ length: 101 }, (_, i) => REVERSALS[leg] + ((end - REVERSALS[leg]) * i) / 100),
);
const hardening = 0.05;
const capped = { hardening, cappingDuctility: 4, postCapSlope: -0.1 };

function loops(hysteresis: Hysteresis, title: string = hysteresis.type): Figure {
  const { displacements, forces } = hysteresisLoop({ hysteresis, displacements: PATH });
  return chart({
    title,
    x: { label: 'Ductility', domain: [-6.5, 6.5] },
    y: { label: 'Force over yield force', domain: [-1.5, 1.5], ticks: 3 },
    series: [{ points: zip(displacements, forces), colour: COLOURS.nearSource, width: 1.3 }],
    width: 266,
    height: 190,
  });
}

export const hysteresis = (): string =>
  sheet(
    'The hysteresis rules',
    [
      loops({ type: 'bilinear', hardening }),
      loops({ type: 'menegotto-pinto', hardening }),
      loops({ type: 'flag', hardening, dissipation: 0.6 }),
    ],
    [
      loops({ type: 'bilinear', ...capped, deterioration: { capacity: 150 } }, 'bilinear, deteriorating'),
      loops({ type: 'peak-oriented', ...capped }, 'peak-oriented, with a cap'),
      loops({ type: 'pinching', ...capped }, 'pinching, with a cap'),
    ],
  );
