import { expect, it } from 'vitest';
import { buildSiteModel } from '../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../bindings/hazard/options.js';
import { siteHazards } from '../../bindings/risk/consistent/spread.js';
import { risksFromCurves } from '../../bindings/risk/consistent/structure.js';
import { expectNear, flat, ORIGIN, tail, wholeFault } from '../hazard/worked.js';

const setting = {
  site: { ...ORIGIN, y: 150 },
  faults: [wholeFault()],
  groundMotionModel: flat(0.2, 0.6),
  pulseModel: 'none',
};

// Made-up motions whose drift is 0.1 of their Sa at the second period, 0.3 s, and which collapse at 10 %.
const curves = [0.7, 0.8, 0.9, 1, 1 / 0.9, 1 / 0.8, 1 / 0.7].map((ratio) => {
  const curve = [0.1, 1].map((sa) => ({ sa: sa / ratio, status: 'completed', demand: 0.1 * sa }));
  return { trace: { curve, collapseSa: 1 / ratio }, shape: [ratio, 1, 1] };
});

it('weights a frame’s higher modes up to a drift of 3 %, and not beyond', () => {
  const limitStates = [0.03, 0.031].map((demand) => ({ name: `${demand}`, demand, modelDispersion: 0 }));
  const site = buildSiteModel(settingSchema.parse(setting));
  const risks = risksFromCurves(site, {
    subject: { period: 1, demand: 'storey-drift' },
    hazards: siteHazards(site, [0.3, 0.6, 1], 1),
    curves,
    settings: { limitStates, modelDispersion: 0, years: 50 },
    returnPeriods: [],
  });
  const [below, beyond] = risks.limitStates.map(({ risk }) => risk);
  expect(below.weights[0]).toBeWithin(1, 1e-4);
  expectNear([beyond.weights, risks.collapse.weights], Array(2).fill([0, 0.5, 0.5]), 1e-6);

  // Below, the rate is the hazard curve of Sa(0.3 s). Beyond, the scatter that Sa(1 s) leaves raises it.
  const { demands, ordinary } = risks.demandHazard;
  const overHazard = (demand) =>
    ordinary[demands.indexOf(demand)] / (0.02 * tail(Math.log(50 * demand) / 0.6));
  expect(overHazard(0.025)).toBeWithin(1, 1e-3);
  expect(overHazard(0.08)).toBeGreaterThan(1.1);
});
