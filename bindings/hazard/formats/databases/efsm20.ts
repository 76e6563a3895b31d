// The crustal faults of the European Fault-Source Model 2020.
import { NearfaultError } from '../../../common/errors.js';
import { findNumber, requiredNumber, findText, type Collection } from './features.js';
import type { MappedFault } from './slip-source.js';

export function efsmFaults({ name: layer, features }: Collection): MappedFault[] {
  // The other layers have the same attributes, on lines or outlines that lie elsewhere.
  const other = /CF_(PLD|BOT|MID)|CFDepths/i.exec(`${layer} ${features[0].id}`)?.[0];
  if (other ?? features.every(({ shape }) => shape.includes('Polygon')))
    throw new NearfaultError(
      'unsupported',
      `expected the layer EFSM20_CF_TOP, which holds the top edges of the faults, found ${other ?? 'polygons'}`,
    );
  return features.map((feature) => {
    const [id, origin] = [findText(feature, 'idfs') ?? feature.id, findText(feature, 'idsource')];
    const gigapascals = findNumber(feature, 'mu');
    return {
      name: origin ? `${id} (${origin})` : id,
      ids: [id],
      lines: feature.lines,
      read: () => ({
        dip: requiredNumber(feature, 'dipavg'),
        rake: requiredNumber(feature, 'rakeavg'),
        upperDepth: requiredNumber(feature, 'mindepth'),
        lowerDepth: requiredNumber(feature, 'maxdepth'),
        traceAt: 'top-edge',
        dipDirection: 'right',
        slip: findNumber(feature, 'sramean'),
        seismicShare: 1,
        rigidity: gigapascals && 1e9 * gigapascals,
        // Its faults reach 1000 km, and their area would give a far larger magnitude.
        magnitude: requiredNumber(feature, 'mwmaxavg'),
      }),
    };
  });
}
