// Which horizontal component a result is in, and weights that must sum to 1.
import { expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { componentSentence, horizontalComponents } from '../../../bindings/hazard/components.js';
import { alternatives, sourceBranchesSchema, weightedFractile } from '../../../bindings/hazard/logic-tree.js';
import { DIRECTIVITY_MODELS } from '../../../bindings/hazard/models/index.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { pulsePeriodsSchema } from '../../../bindings/hazard/pulse-periods.js';
import { finiteRupturesSchema } from '../../../bindings/hazard/sources/finite-ruptures.js';
import { itHasEdges } from '../../support/ranges.js';
import { ORIGIN, steadyPulses, wholeFault } from '../worked.js';

const halves = (...models) => models.map((model) => ({ model, weight: 0.5 }));

it.each([
  [{}, 'strike-normal'],
  [{ pulseModel: 'none' }, 'rotd50'],
  [{ pulseModel: halves('shahi-baker-2011', 'none') }, 'mixed'],
  [{ pulseModel: steadyPulses(0.5) }, 'not-stated'],
  [{ directivityModel: 'bayless-somerville-2013', component: 'rotd50' }, 'rotd50'],
  [{ directivityModel: 'bayless-somerville-2013', component: 'strike-parallel' }, 'strike-parallel'],
  [{ directivityModel: 'bayless-somerville-2013', component: 'strike-parallel', faults: [] }, 'rotd50'],
])('near-source Sa with %j is %s', (keys, component) => {
  const setting = validate(settingSchema, {
    site: ORIGIN,
    faults: [wholeFault()],
    groundMotionModel: 'boore-2014',
    ...keys,
  });
  expect(horizontalComponents(setting)).toEqual({ component, classicalComponent: 'rotd50' });
});

it('has a sentence for the components only where both are named', () =>
  expect(
    [
      ['rotd50', 'rotd50'],
      [undefined, 'rotd50'],
      ['rotd50', undefined],
    ].map(([component, classicalComponent]) => componentSentence({ component, classicalComponent })),
  ).toEqual([expect.stringMatching(/^Sa is/), '', '']));

itHasEdges(
  [
    (weight) => validate(sourceBranchesSchema, [{ name: 'a', weight }]),
    (weight) => validate(pulsePeriodsSchema, { periods: [1], probabilities: [weight] }),
    (weight) => validate(finiteRupturesSchema, { lowerDepth: 10, depths: [{ depth: 5, weight }] }),
  ].map((call) => [/sum to 1, found 0.9999989$/, 0.99999905, 0.99999893, call]),
);

it('leaves out a branch of no weight, and counts a fractile that weights reach but for rounding', () => {
  expect(
    alternatives([
      { model: 'a', weight: 0 },
      { model: 'b', weight: 1 },
    ]),
  ).toEqual([{ model: 'b', weight: 1 }]);
  // 0.7 + 0.1 is a little under 0.8.
  expect(weightedFractile([1, 2, 3], [0.7, 0.1, 0.2], 0.8)).toBe(2);
});

// The magnitudes of each report, and the distance in km at which its taper ends for a rupture of 30 by 20 km.
it.each([
  ['bayless-2024-simulations', { min: 6, max: 8 }, 80],
  ['bayless-2020', { min: 5, max: 8 }, 80],
  ['bayless-somerville-2013', undefined, 40],
  ['chiou-spudich-2013', { min: 5.5, max: 8.5 }, 70],
])('%s holds for magnitudes %j, as far as %d km', (id, magnitude, reach) => {
  const { ranges, geometry } = DIRECTIVITY_MODELS[id];
  expect([ranges.magnitude, ranges.period, geometry.reach(30, 20)]).toMatchObject([
    magnitude,
    { min: 0.01, max: 10 },
    reach,
  ]);
});
