import { expect, it } from 'vitest';
import { siteHazard } from '../../bindings/index.js';
import { describeWithShared, sharedJson } from '../support/shared.js';

const slipMmPerYear = 2;
const M6 = { type: 'characteristic', magnitude: 6, slipMmPerYear };

// The definitions of PEER report 2018/03, Set 1. Every rate comes from the slip rate.
const CASES = [
  ['1', { ...M6, magnitude: 6.5 }, 0],
  ['2', M6, 0],
  ['4', M6, 0],
  ['5', { type: 'gutenberg-richter', min: 5, max: 6.5, b: 0.9, slipMmPerYear }, 0],
  ['6', { ...M6, magnitude: 6.2, sigma: 0.25, min: 5, max: 6.5 }, 0],
  ['7', { type: 'youngs-coppersmith', min: 5, magnitude: 6.2, b: 0.9, slipMmPerYear }, 0],
  ['8a', M6, undefined],
  ['8b', M6, 2],
  ['8c', M6, 3],
];

describeWithShared('PEER Set 1', () => {
  it.each(CASES)(
    'matches case %s within a hundredth of its largest probability',
    (name, magnitudes, truncation) => {
      const { cases, faults, sites, pga_g: levels } = sharedJson('reference/hazard/peer-set1.json');
      const { fault: key, expected_annual_probability: expected } = cases[name];
      const given = faults[key];
      const fault = {
        name: key,
        // From north to south, so that it dips to the west.
        trace: given.trace_lat_lon.map(([lat, lon]) => [lon, lat]).reverse(),
        dip: given.dip_deg,
        rake: given.rake_deg,
        upperDepth: given.top_km,
        lowerDepth: given.bottom_km,
        scaling: { of: 'area', a: -4, b: 1, aspectRatio: 2 },
        magnitudes,
      };
      const errors = sites.flatMap(({ lon, lat }, i) => {
        const models = { groundMotionModel: 'sadigh-1997', pulseModel: 'none', truncation };
        const { measures } = siteHazard({
          site: { lon, lat, vs30: 800 },
          faults: [fault],
          ...models,
          periods: [],
          measures: ['pga'],
          levels,
        });
        return measures[0].classical.map((rate, j) => Math.abs(1 - Math.exp(-rate) - expected[i][j]));
      });
      expect(Math.max(...errors) / Math.max(...expected.flat())).toBeLessThan(0.01);
    },
  );
});
