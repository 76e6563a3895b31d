import { scenarioSpectra } from '../../../bindings/index.js';
import { flat, single, wholeFault } from '../worked.js';

export const SIGMA = 0.6;

const traceLength = (trace) =>
  trace.slice(1).reduce((km, [x, y], i) => km + Math.hypot(x - trace[i][0], y - trace[i][1]), 0);

export const faultFor = ({ trace, magnitude, rake, dip, ztor, width }) =>
  wholeFault({
    trace,
    rake,
    dip,
    upperDepth: ztor,
    lowerDepth: ztor + width * Math.sin((dip * Math.PI) / 180),
    magnitudes: single(magnitude),
  });

/** The directivity of one rupture, from a hypocentre given in km along its trace and down its dip. */
export function adjustment(rupture, [x, y], periods, setting) {
  const { trace, width, hypocentre_along: along, hypocentre_down: down } = rupture;
  return scenarioSpectra({
    site: { x, y, vs30: 400 },
    faults: [faultFor(rupture)],
    groundMotionModel: flat(0.2, SIGMA),
    pulseModel: 'none',
    scenarios: [{ fault: 'F', hypocentre: { along: along / traceLength(trace), down: down / width } }],
    periods,
    ...setting,
  }).scenarios[0].directivity;
}
