import { describe, expect, it } from 'vitest';
import {
  designParameters,
  governing,
  LISTED_PERIODS,
  lowerLimit,
  mappedFloor,
  maximumDirectionFactor,
  siteClass,
} from '../../../bindings/hazard/design/chapter-21.js';
import {
  hazardCurves,
  riskTargetedMotion,
  scenarioSpectra,
  siteSpecificSpectrum,
} from '../../../bindings/index.js';
import { close } from '../../support/close.js';
import { describeWithShared, sharedJson } from '../../support/shared.js';

const kinds = ({ warnings }) => warnings.map(({ code, kind }) => kind ?? code);
const [OLD, NEW] = ['asce-7-16', 'asce-7-22'];

describe('the rules of chapter 21', () => {
  it('have a factor for the maximum direction', () => {
    expect([0.1, 0.6, 3, 8].map((period) => maximumDirectionFactor(OLD, period))).toEqual(
      close([1.1, 1.2, 1.4, 1.5]),
    );
    expect([0.1, 0.6, 5.5, 12].map((period) => maximumDirectionFactor(NEW, period))).toEqual(
      close([1.2, 1.225, 1.275, 1.3]),
    );
  });

  it('class a site by its Vs30', () => {
    const classes = (code, edges) =>
      edges.flatMap((vs30) => [siteClass(code, vs30 + 1), siteClass(code, vs30)]).join(' ');
    expect(classes(OLD, [1500, 760, 365.76, 182.88])).toBe('A B B C C D D E');
    expect(classes(NEW, [1500, 914, 640, 442, 305, 213, 152])).toBe('A B B BC BC C C CD CD D D DE DE E');
  });

  it('have a lower limit for each class', () => {
    expect(
      [2000, 1000, 500, 250, 150].map((vs30) => [0.6, 4].map((period) => lowerLimit(OLD, vs30, period))),
    ).toEqual(
      close([
        [0.8, 0.12],
        [0.8, 0.12],
        [1.4, 0.21],
        [1.5, 0.375],
        [1.5, 0.6],
      ]),
    );
    expect([2000, 1000, 500].map((vs30) => lowerLimit(OLD, vs30, 0.2))).toEqual(close([1.2, 1.35, 1.8]));
    expect([lowerLimit(OLD, 250, 0.1), lowerLimit(OLD, 250, 10, 8)]).toEqual(close([1.05, 0.12]));
    // The sums of the table's columns.
    const sums = [2000, 1000, 700, 500, 400, 250, 200, 100].map((vs30) =>
      LISTED_PERIODS.reduce((total, period) => total + lowerLimit(NEW, vs30, period), 0),
    );
    expect(sums).toEqual(close([11.995, 13.743, 16.872, 20.009, 21.889, 21.78, 20.89, 20.68]));
  });

  it.each([
    [[1, 2, 0.5], 1, 'probabilistic'],
    [[3, 2, 0.5], 2, 'deterministic'],
    [[3, 1, 1.5], 1.5, 'lower-limit'],
    [[1.2, 1, 1.5], 1.2, 'probabilistic'],
    [[3, undefined, 1.5], 3, 'probabilistic'],
    [[3, 1, 1.5, 1.6], 1.6, 'floor'],
  ])('take %j to %s', (values, sa, governs) => expect(governing(...values)).toEqual({ sa, governs }));

  it('floor it at 80 % of the mapped spectrum, with the site factors of §21.3', () => {
    const floor = (mapped) => mappedFloor(OLD, { type: OLD, tl: 8, ...mapped }, [0.3, 4]);
    expect(floor({ ground: 'D', ss: 2, s1: 0.6 })).toEqual(close({ floor: [1.6, 0.3], warnings: [] }));
    expect(floor({ ground: 'D', ss: 0.5, s1: 0.15 }).floor).toEqual(close([0.56, 0.072]));
    expect(floor({ ground: 'C', ss: 2, s1: 0.6 }).floor).toEqual(close([1.92, 0.168]));
    const soft = floor({ ground: 'E', ss: 1.5, s1: 0.3 });
    expect([soft.floor, kinds(soft)]).toEqual([close([1.2, 0.24]), ['unconfirmed-model']]);
    expect(mappedFloor(NEW, { type: 'asce-7-two-period', sds: 1, sd1: 0.5, tl: 8 }, [0.3, 4]).floor).toEqual(
      close([1.2, 0.15]),
    );
  });

  it('give SDS and SD1', () => {
    const [periods, mce] = [
      [0.1, 0.2, 1, 2, 5, 10],
      [3, 2, 1, 0.525, 0.3, 0.3],
    ];
    const sm1 = (code, vs30) => designParameters(code, vs30, periods, mce).sm1;
    expect([sm1(OLD, 400), sm1(OLD, 300), sm1(NEW, 500), sm1(NEW, 400)]).toEqual(close([1.05, 1.5, 1, 1.35]));
    expect(designParameters(OLD, 300, periods, mce)).toEqual(close({ sds: 1.2, sd1: 1, sms: 1.8, sm1: 1.5 }));
    expect(designParameters(OLD, 300, periods.slice(0, 4), mce)).toBeNull();
  });
});

describe('a site-specific MCE_R', () => {
  const fault = (name, y, magnitude, rate) => ({
    name,
    trace: [
      [0, y],
      [60, y],
    ],
    scaling: 'whole-fault',
    magnitudes: { type: 'characteristic', magnitude, rate },
  });
  const setting = {
    site: { x: 58, y: 3, vs30: 400 },
    faults: [fault('Main', 0, 7.2, 0.01)],
    groundMotionModel: 'boore-2014',
  };
  const at3 = (result, values) => values[result.periods.indexOf(3)];
  const levels = Array.from({ length: 150 }, (_, i) => 0.005 * 1.05 ** i);
  const targeted = (keys, part) =>
    riskTargetedMotion({
      hazard: { levels, rates: hazardCurves({ ...setting, ...keys, periods: [3], levels }).curves[0][part] },
    }).riskTargeted;

  it('takes its directivity from the RotD50 models, and applies the factor to both results once', () => {
    const result = siteSpecificSpectrum({ ...setting, code: OLD });
    const keys = { directivityModel: 'recommended' };
    const [scenario] = scenarioSpectra({ ...setting, ...keys, periods: [3] }).scenarios;
    const steps = (branch) => [
      at3(result, branch.riskTargeted) / 1.4,
      at3(result, branch.deterministic) / 1.4,
    ];
    expect(steps(result.ordinary)).toEqual(close([targeted(keys, 'classical'), scenario.ordinary[0]], 0.002));
    expect(steps(result.directivity)).toEqual(
      close([targeted(keys, 'nearSource'), scenario.directivity.sa[0]], 0.002),
    );
    expect(result.sa).toEqual(
      close(
        result.sa.map((_, j) => Math.max(result.ordinary.sa[j], result.directivity.sa[j])),
        1e-5,
      ),
    );
    expect([at3(result, result.withDirectivity), at3(result, result.design)]).toEqual([
      true,
      at3(result, result.sa) / 1.5,
    ]);
    expect(result.warnings[0]).toMatchObject({ kind: 'no-floor', severity: 'critical' });
    expect(siteSpecificSpectrum({ ...setting, ...keys, code: OLD, component: 'rotd100' }).sa).toEqual(
      result.sa,
    );
  });

  it("never applies the factor to a result in the pulse's direction", () => {
    const result = siteSpecificSpectrum({ ...setting, code: OLD, directivity: 'pulse-model', reduce: true });
    expect(new Set(result.directivity.directionFactor)).toEqual(new Set([1]));
    expect(at3(result, result.directivity.riskTargeted)).toBeWithin(targeted({}, 'nearSource'), 0.002);
    expect(result.sa).toEqual(result.directivity.sa);
  });

  it('takes the earthquakes of 7-22 from the disaggregation, without its small sources', () => {
    const faults = [fault('Rare', 2, 7.5, 1e-7), ...setting.faults];
    const [older, newer] = [OLD, NEW].map((code) =>
      siteSpecificSpectrum({ ...setting, faults, code, directivity: 'none' }),
    );
    expect([older, newer].map((result) => at3(result, result.ordinary.earthquakes))).toEqual([
      'Rare, M 7.5',
      'Main, M 7.2',
    ]);
    const factor = 1.25 + (0.05 * 2) / 9;
    expect(at3(newer, newer.ordinary.deterministic)).toBeWithin(
      factor * scenarioSpectra({ ...setting, periods: [3] }).scenarios[0].ordinary[0],
      0.005,
    );
    expect([newer.directivity, kinds(newer).includes('unconfirmed-model')]).toEqual([null, true]);
  });

  it('scales a small deterministic spectrum as a whole after Supplement 1', () => {
    const { ordinary } = siteSpecificSpectrum({
      ...setting,
      faults: [fault('Far', 30, 6.5, 0.01)],
      code: OLD,
      supplement: true,
      directivity: 'none',
    });
    const factor = 1.8 / Math.max(...ordinary.deterministic);
    expect(ordinary.lowerLimit).toEqual(close(ordinary.deterministic.map((sa) => factor * sa)));
  });

  it("takes the user's earthquakes in place of the code's, at their 84th percentile", () => {
    const scenarios = [{ fault: 'Main', magnitude: 6.5 }];
    const result = siteSpecificSpectrum({
      ...setting,
      directivity: 'none',
      code: OLD,
      scenarios: [{ ...scenarios[0], epsilon: 0 }],
    });
    expect(at3(result, result.ordinary.deterministic)).toBeWithin(
      1.4 * scenarioSpectra({ ...setting, scenarios, periods: [3] }).scenarios[0].ordinary[0],
      1e-9,
    );
  });

  it('rests on official curves', () => {
    // A power law of slope 3 through 1e-4 a year at 1 g has the risk-targeted motion 0.6302406 g.
    const officialCurves = [0.2, 1].map((measure) => ({ measure, levels: [0.01, 10], rates: [100, 1e-7] }));
    const result = siteSpecificSpectrum({ ...setting, officialCurves });
    expect([result.periods[0], result.periods.at(-1), result.parameters]).toEqual([0.2, 1, null]);
    expect([result.ordinary.riskTargeted[0], result.ordinary.riskTargeted.at(-1)]).toEqual(
      close([1.2 * 0.6302406, 1.25 * 0.6302406], 1e-4),
    );
    expect(kinds(siteSpecificSpectrum({ site: setting.site, officialCurves }))).toContain('no-deterministic');
  });
});

describeWithShared('chapter 21 and the USGS', () => {
  it('agree on the lower limit, MCE_R, SMS and SM1 of a reply for ASCE 7-22', () => {
    const { data, metadata } = sharedJson('reference/design-motions/usgs-asce7-22-excerpt.json').response;
    const { riskTargetedSpectrum, eightyFourthSpectrum } = data.underlyingData;
    const limits = LISTED_PERIODS.map((period) => lowerLimit(NEW, metadata.vs30, period));
    expect(limits).toEqual(metadata.sadFloor.ordinates);
    const sa = limits.map(
      (limit, j) => governing(riskTargetedSpectrum.ordinates[j], eightyFourthSpectrum.ordinates[j], limit).sa,
    );
    expect(sa).toEqual(data.multiPeriodMCErSpectrum.ordinates);
    const { sms, sm1, sds, sd1 } = data;
    expect(designParameters(NEW, metadata.vs30, LISTED_PERIODS, sa)).toEqual(
      close({ sms, sm1, sds, sd1 }, 0.004),
    );
  });
});
