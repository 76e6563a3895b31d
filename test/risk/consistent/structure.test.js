// The defaults, limits and warnings of a structure's hazard-consistent risk.
import { expect, it } from 'vitest';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { hazardConsistentRisk, structureRisk } from '../../../bindings/index.js';
import { intensityPeriods, spectraAtDemand } from '../../../bindings/risk/consistent/capacities.js';
import { siteHazards } from '../../../bindings/risk/consistent/spread.js';
import { risksFromCurves, weakSourceWarnings } from '../../../bindings/risk/consistent/structure.js';
import { flat, ORIGIN, wholeFault } from '../../hazard/worked.js';
import { noise } from '../../support/motions.js';
import { itHasEdges, rangeCases } from '../../support/ranges.js';

const setting = {
  site: { ...ORIGIN, y: 150 },
  faults: [wholeFault()],
  groundMotionModel: flat(0.2, 0.6),
  pulseModel: 'none',
};
const siteWith = (more) => buildSiteModel(settingSchema.parse({ ...setting, ...more }));

const standing = (collapseSa) => ({
  shape: [1],
  trace: { collapseSa, curve: [{ sa: 1, demand: 0.1, status: 'completed' }] },
});
const rate = ({ lnMedian }) => Math.exp(-lnMedian) / 4;
const risks = (count, settings, collapseSa = null) =>
  risksFromCurves(
    {},
    {
      subject: { period: 1 },
      curves: Array(count).fill(standing(collapseSa)),
      settings: { limitStates: [], years: 50, ...settings },
      returnPeriods: [],
      hazards: { hazard: { periods: [1], nearSource: rate, ordinary: rate, pulse: rate }, models: [] },
    },
  );
const reaching = (min, max) => ({ groundMotions: [{ model: { ranges: { period: { min, max } } } }] });

/** The sources give 0.684 g at 2475 years, where ε is 2.0496. */
const beneath = (sa) => {
  const official = { measure: 1, levels: [sa / 10, sa * 10], rates: [100 / 2475, 0.01 / 2475] };
  return weakSourceWarnings(siteWith({ officialCurves: [official] }), 1);
};

itHasEdges([
  ['demand against return period rests on only 19 recordings', 20, 19, (count) => risks(count)],
  ['demand against return period rests', 2, null, (collapseSa) => risks(6, {}, collapseSa)],
  ['demand against return period rests', 4, 5, (count) => risks(count)],
  ['give only 70 % of the official Sa at 2475 years', 0.975, 0.979, beneath],
  // The periods after the first are 1.71 and 2.236 times it.
  [
    'stop short of 2 s, so the averaged intensity ends at 1.71 s',
    2.24,
    2.23,
    (max) => intensityPeriods({ period: 1 }, reaching(0, max)),
  ],
]);

it('takes periods at both ends of a model’s range, and two higher modes at most', () => {
  const { periods } = intensityPeriods({ period: 1, higherPeriods: [0.2, 0.1, 0.3] }, reaching(0.1, 5));
  expect([...periods.slice(0, 4), periods.at(-1), periods.length]).toEqual([0.1, 0.2, 0.6, 1, 5, 10]);
});

it('leaves out a motion with no completed run, and counts a demand that is just met as reached', () => {
  const lost = { shape: [1], trace: { collapseSa: null, curve: [] } };
  expect(spectraAtDemand([lost, standing(null)], 0.1)).toEqual([{ sa: [1], censored: false }]);
});

it('gives demands their own dispersion, or else the lesser of 0.2 and that of collapse', () =>
  expect(
    [{ demandDispersion: 0.4 }, { modelDispersion: 0.1 }, {}].map(
      (own) => risks(5, own).demandHazard.modelDispersion,
    ),
  ).toEqual([0.4, 0.1, 0.2]));

it('compares no models where the site has but one', () =>
  expect(siteHazards(siteWith(), [1], 1).models).toEqual([]));

const structure = { ...setting, oscillator: { period: 1 }, rule: 'demand', limit: 0.1, step: 1 };
const records = [1, 2, 3, 4, 5].map((seed) => noise(seed, { count: 50 }));

it('reads demands at 475 and 2475 years by default', () =>
  expect(structureRisk({ ...structure, records }).demandHazard.returnPeriods).toMatchObject([
    { returnPeriod: 475 },
    { returnPeriod: 2475 },
  ]));

it.each([
  ...rangeCases(hazardConsistentRisk, { ...setting, spectra: [] }, { periods: ['{1, 20}', 1] }),
  ...rangeCases(structureRisk, structure, { records: '{1, }' }),
])('bounds %s', (_, check) => check());

it('checks the first of the periods and of the spectra too', () => {
  const refused =
    (periods, ...spectra) =>
    () =>
      hazardConsistentRisk({ ...setting, periods, spectra: spectra.map((sa) => ({ sa })) });
  expect(refused([2, 1, 3])).toFailWith('invalid-input', 'rising periods');
  expect(refused([1], [1, 2], [1])).toFailWith('invalid-input', 'spectra[0].sa');
});
